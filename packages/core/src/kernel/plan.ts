// An algorithm is written once, as a plan: a generator of batches of independent kernel calls.
// One driver runs the batches on this thread, and the other hands them to an executor.
import { invalid } from '../check';
import { checkOptions, type OptionNames } from '../options';
import type { Kernel } from './define-kernel';
import type { AsyncOptions, Executor } from './executor';
import type { Workspace } from './workspace';

/** An export's name, then its arguments. */
export type Step<Exports> = {
  [Name in keyof Exports & string]: NonNullable<Exports[Name]> extends (
    ...args: infer Args
  ) => unknown
    ? readonly [Name, ...Args]
    : never;
}[keyof Exports & string];

/** Each batch is finished before the plan resumes. A plan frees the scratch that it allocates. */
export type Plan<Exports, Result> = Generator<readonly Step<Exports>[], Result, void>;

type Call = readonly [string, ...number[]];

function runBatch<Exports>(workspace: Workspace<Exports>, batch: readonly Step<Exports>[]): void {
  const exports = workspace.exports as Record<string, (...args: number[]) => unknown>;
  for (const [name, ...args] of batch as readonly unknown[] as readonly Call[]) {
    exports[name](...args);
  }
}

/** Runs a plan on the calling thread. */
export function runPlan<Exports, Result>(
  workspace: Workspace<Exports>,
  plan: Plan<Exports, Result>,
): Result {
  try {
    for (;;) {
      const next = plan.next();
      if (next.done) return next.value;
      runBatch(workspace, next.value);
    }
  } finally {
    plan.return(undefined as Result);
  }
}

async function runOnPool<Exports, Result>(
  workspace: Workspace<Exports>,
  plan: Plan<Exports, Result>,
  pool: Executor,
  signal?: AbortSignal,
): Promise<Result> {
  for (;;) {
    const next = plan.next();
    if (next.done) return next.value;
    const { shared } = workspace;
    if (!shared) {
      runBatch(workspace, next.value);
      continue;
    }
    const calls = next.value as readonly unknown[] as readonly Call[];
    const jobs = calls.map(([name, ...args]) => ({ ...shared, name, args }));
    await pool.runKernels(jobs, { signal });
    signal?.throwIfAborted();
  }
}

/**
 * Runs a plan on `options.pool`, in scratch of its own. `makePlan` is told how many threads will
 * run it, and starts before this returns, so a plan can copy its inputs before they can change.
 * With no pool or no shared memory, or when `worthThreads` is false, the plan runs to its end on the
 * calling thread.
 */
export async function runPlanAsync<Exports, Result>(
  kernel: Kernel<Exports>,
  makePlan: (workspace: Workspace<Exports>, threads: number) => Plan<Exports, Result>,
  options: AsyncOptions,
  worthThreads: boolean = true,
): Promise<Result> {
  checkAsyncOptions(options);
  const { pool, signal } = options;
  if (!worthThreads || !pool?.sharesMemory) {
    const workspace = kernel.workspace();
    return runPlan(workspace, makePlan(workspace, 1));
  }
  return kernel.withSharedWorkspace(
    (workspace) =>
      runOnPool(workspace, makePlan(workspace, workspace.shared ? pool.workers : 1), pool, signal),
    pool.runsAddons,
  );
}

const ASYNC_OPTIONS: OptionNames<AsyncOptions> = {
  pool: ['workerPool', 'threadPool'],
  signal: ['abortSignal'],
};

/** Checks `pool` and `signal`, and throws the signal's reason if it is aborted already. */
export function checkAsyncOptions(options: AsyncOptions): void {
  checkOptions(options, ASYNC_OPTIONS);
  const { pool, signal } = options;
  if (pool !== undefined && typeof pool?.runKernels !== 'function') {
    throw invalid('pool', 'a pool from createPool', pool, 'INVALID_OPTION');
  }
  if (signal !== undefined && typeof signal?.throwIfAborted !== 'function') {
    throw invalid('signal', 'an AbortSignal', signal, 'INVALID_OPTION');
  }
  signal?.throwIfAborted();
}
