import {
  type Executor,
  type KernelJob,
  type Measurement,
  type MeasureOptions,
  WorkspanError,
} from '@workspan/core';
import {
  checkChoice,
  checkFunction,
  checkInteger,
  checkOptions,
  invalid,
  type OptionNames,
} from '@workspan/core/internal';
import { checkAsyncOptions } from '@workspan/core/kernel';
import { canShareMemory, coreCount, nodeProcess } from '../platform';
import type { Outcome, Settings, Totals } from '../protocol';
import type { Task } from '../tasks/fork-join';
import { type AnyTask, addressOf, ambiguousTask, namesIn, registry } from '../tasks/registry';
import { BatchJob } from './batch-job';
import { Scheduler } from './scheduler';
import type { AnyWorker } from './start-worker';
import { TaskJob } from './task-job';

const MAX_WORKERS = 1024;

/** The options of `createPool`. */
export interface PoolOptions {
  /** The most threads to start, from 1 to 1,024. Default: one for each core. */
  workers?: number;
  /**
   * Starts a new worker on the module that calls `registerTasks`. Write it out as
   * `() => new Worker(new URL('./tasks.js', import.meta.url), { type: 'module' })`, which bundlers
   * recognise. Workspan's own functions need none, and run on these workers too.
   */
  createWorker?: () => AnyWorker;
  /** Milliseconds that such a worker may take to reach `registerTasks`. Default 30,000. */
  startTimeout?: number;
}

/** The options of a pool's `run` and `measure`. */
export interface RunOptions {
  /** Aborting it stops the job, even in an endless loop, and rejects with the signal's reason. */
  signal?: AbortSignal;
  /** Forks and subproblems of a smaller size run inline. Default 0: any may move. */
  grain?: number;
}

/** Worker threads that run tasks, and the kernels of Workspan's `…Async` functions. */
export interface Pool extends Executor {
  /** Runs a registered task and all that it forks. Leave `input` unchanged until it settles. */
  run<Input, Output>(
    task: Task<Input, Output>,
    input: NoInfer<Input>,
    options?: RunOptions,
  ): Promise<Output>;
  /** As `run`, and reports what the tasks charged on all workers. None of them may be async. */
  measure<Input, Output>(
    task: Task<Input, Output>,
    input: NoInfer<Input>,
    options?: RunOptions & Pick<MeasureOptions, 'addition'>,
  ): Promise<Measurement<Output>>;
  /** Stops the workers, and rejects pending and later jobs with POOL_CLOSED. */
  close(): Promise<void>;
}

const POOL_OPTIONS: OptionNames<PoolOptions> = {
  workers: ['threads', 'maxThreads', 'maxWorkers', 'numWorkers'],
  createWorker: ['factory', 'workerFactory'],
  startTimeout: [],
};
const RUN_OPTIONS: OptionNames<Omit<RunOptions, 'signal'>> = {
  grain: ['grainSize', 'granularity'],
};

function checkRunOptions(options: RunOptions): void {
  if (typeof options !== 'object' || Array.isArray(options)) {
    const expected = 'an object of options, since a task has one input';
    throw invalid('the third argument', expected, options, 'INVALID_OPTION');
  }
  checkAsyncOptions(options);
}

function checkKernelJobs(jobs: readonly KernelJob[]): void {
  if (!Array.isArray(jobs)) throw invalid('jobs', 'an array', jobs);
  for (const job of jobs) {
    const valid =
      job?.module instanceof WebAssembly.Module &&
      job.memory instanceof WebAssembly.Memory &&
      Array.isArray(job.args);
    if (!valid) throw invalid('a kernel job', '{ module, memory, name, args }', job);
  }
}

/**
 * Makes a pool of worker threads, or of Web Workers in a browser. Workers start when there is work
 * for them, and an idle pool lets the process exit. O(1).
 *
 * @example
 * ```ts
 * import { createPool } from '@workspan/parallel';
 *
 * const pool = createPool({ workers: 2 });
 * [pool.workers, pool.sharesMemory]; // => [2, true]
 * await pool.close();
 * ```
 */
export function createPool(options: PoolOptions = {}): Pool {
  if ([options, Object(options).worker, options?.workers].some((x) => typeof x === 'function')) {
    const message = 'Expected a function that starts a worker as createPool({ createWorker }).';
    throw new WorkspanError('INVALID_OPTION', message);
  }
  checkOptions(options, POOL_OPTIONS);
  const {
    workers = Math.min(coreCount(), MAX_WORKERS),
    createWorker,
    startTimeout = 30_000,
  } = options;
  if (createWorker !== undefined) checkFunction('createWorker', createWorker, 'INVALID_OPTION');
  if (typeof startTimeout !== 'number' || !(startTimeout > 0)) {
    throw invalid('startTimeout', 'a positive number', startTimeout, 'INVALID_OPTION');
  }
  checkInteger('workers', workers, 1, MAX_WORKERS, 'INVALID_OPTION');
  if (registry.loading) {
    // Each worker would start workers of its own, without end.
    throw new WorkspanError('UNSUPPORTED', 'Expected registerTasks to come before createPool.');
  }
  const scheduler = new Scheduler(workers, { createWorker, startTimeout });
  const sharesMemory = canShareMemory();
  const tasksByName = new Map<string, AnyTask>();

  /** A worker from `createWorker` would run one function in place of another of the same name. */
  function distinctAddressOf(task: AnyTask): string {
    const address = addressOf(task);
    if (!createWorker) return address;
    const key = namesIn(address);
    if ((tasksByName.get(key) ?? task) !== task) throw ambiguousTask(address);
    tasksByName.set(key, task);
    return address;
  }

  function submit(
    task: AnyTask,
    input: unknown,
    options: RunOptions,
    meter: Settings['meter'],
  ): Promise<Outcome> {
    checkOptions(options, meter ? { ...RUN_OPTIONS, addition: [] } : RUN_OPTIONS);
    const { signal, grain = 0 } = options;
    const group = { forks: [[distinctAddressOf(task), input] as const] };
    if (typeof grain !== 'number' || !(grain >= 0)) {
      throw invalid('grain', 'a number of at least 0', grain, 'INVALID_OPTION');
    }
    scheduler.checkOpen();
    const job = new TaskJob(group, { grain, meter, offers: workers > 1 }, scheduler.memories);
    return scheduler.submit(job, signal) as Promise<Outcome>;
  }

  return {
    workers,
    sharesMemory,
    runsAddons: typeof nodeProcess()?.dlopen === 'function',

    async run(task, input, options = {}) {
      checkRunOptions(options);
      return (await submit(task, input, options, null)).values[0] as never;
    },

    async measure(task, input, options = {}) {
      checkRunOptions(options);
      const { addition = 'lookahead' } = options;
      checkChoice('addition', addition, ['lookahead', 'ripple']);
      const { values, span, totals } = await submit(task, input, options, { addition });
      const { work, counts } = totals as Totals;
      const parallelism = span === 0 ? 1 : work / span;
      return {
        value: values[0] as never,
        work,
        span,
        parallelism,
        counts: Object.fromEntries(counts),
      };
    },

    async runKernels(jobs, options = {}) {
      checkAsyncOptions(options);
      scheduler.checkOpen();
      if (!sharesMemory) {
        const message = 'Kernels need shared memory, but this page is not cross-origin isolated.';
        throw new WorkspanError('UNSUPPORTED', message);
      }
      checkKernelJobs(jobs);
      if (jobs.length === 0) return;
      await scheduler.submit(new BatchJob(jobs, scheduler.memories), options.signal);
    },

    close: () => scheduler.close(),
  };
}
