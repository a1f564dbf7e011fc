import { checkChoice, checkFunction, checkInteger, invalid } from '../check';
import { WorkspanError } from '../errors';
import { checkOptions, type OptionNames } from '../options';
import { type Account, type Listener, meter } from './state';
import { Tracer, type Tree } from './tracer';

/** What `measure` records, and when it stops the code. */
export interface MeasureOptions {
  /** Record the recursion tree. */
  trace?: boolean;
  /** The most tree nodes to keep; deeper levels are then kept as totals. Default 100,000. */
  maxNodes?: number;
  /**
   * The span of adding two n-bit numbers: O(log n) with 'lookahead', O(n) with 'ripple'. The
   * default is that of the enclosing measure, or else 'lookahead'.
   */
  addition?: 'lookahead' | 'ripple';
  /**
   * Stop the code with BUDGET_EXCEEDED after this many steps. A step is a unit of work, or a call
   * of `count`, `par` or `subproblem`. Default: no limit.
   */
  budget?: number;
}

const MEASURE_OPTIONS: OptionNames<MeasureOptions> = {
  trace: ['tracing'],
  maxNodes: [],
  addition: [],
  budget: ['maxSteps', 'fuel'],
};

/** What `measure` returns: the function's result, and what it cost. */
export interface Measurement<Value> {
  /** What the measured function returned. */
  value: Value;
  /** All operations charged: the time on one processor. */
  work: number;
  /** The longest chain of dependent operations: the time on unlimited processors. */
  span: number;
  /** work / span, or 1 when the span is 0. */
  parallelism: number;
  /** The tallies made by `count`. */
  counts: Record<string, number>;
  /** The recursion tree, with `trace: true`. */
  tree?: Tree;
}

function asyncRefusal(received: string): WorkspanError {
  return new WorkspanError(
    'ASYNC_MEASURE',
    `Expected a synchronous function to measure; received ${received}. ` +
      'Use measureAsync, inferAsync or an Async matcher.',
  );
}

/** Lets an enclosing tracer hear an inner measure, whose span starts again from 0. */
function offset(listener: Listener, by: number): Listener {
  let depth = 0;
  return {
    enter: (size, start) => listener.enter(size, depth++ === 0 ? start + by : start),
    leave: (work, span) => {
      depth--;
      listener.leave(work, span);
    },
  };
}

function openAccount(outer: Account | null, options: MeasureOptions, tracer?: Tracer): Account {
  const { addition = outer?.ripple ? 'ripple' : 'lookahead', budget = Infinity } = options;
  if (typeof budget !== 'number' || !(budget >= 0)) {
    throw invalid('budget', 'a number of at least 0', budget, 'INVALID_OPTION');
  }
  const tightest = outer !== null && outer.fuel < budget ? outer : { fuel: budget, budget };
  const inherited = outer?.listeners.map((listener) => offset(listener, outer.span)) ?? [];
  return {
    work: 0,
    span: 0,
    fuel: tightest.fuel,
    budget: tightest.budget,
    counts: new Map(),
    ripple: checkChoice('addition', addition, ['lookahead', 'ripple']) === 'ripple',
    listeners: tracer ? [...inherited, tracer] : inherited,
  };
}

function addToOuter(inner: Account, outer: Account, fuelAtStart: number): void {
  outer.work += inner.work;
  outer.span += inner.span;
  if (fuelAtStart !== Infinity) outer.fuel -= fuelAtStart - inner.fuel;
  for (const [name, times] of inner.counts) {
    outer.counts.set(name, (outer.counts.get(name) ?? 0) + times);
  }
}

/** A measure that is under way. */
interface OpenMeasure {
  close(): void;
  report<Value>(value: Value): Measurement<Value>;
}

function open(options: MeasureOptions): OpenMeasure {
  const { trace = false, maxNodes = 100_000 } = options;
  if (typeof trace !== 'boolean') throw invalid('trace', 'true or false', trace, 'INVALID_OPTION');
  checkInteger('maxNodes', maxNodes, 0, Infinity, 'INVALID_OPTION');

  const tracer = trace ? new Tracer(maxNodes) : undefined;
  const outer = meter.account;
  const account = openAccount(outer, options, tracer);
  const fuelAtStart = account.fuel;
  meter.account = account;
  return {
    close() {
      meter.account = outer;
      if (outer !== null) addToOuter(account, outer, fuelAtStart);
    },
    report(value) {
      const { work, span, recording } = account;
      // A recording knows nothing of `subproblem` or `par`, so it serves only where neither ran.
      if (tracer?.tree.levels.length === 0 && span === work) {
        recording?.replay(tracer.enter.bind(tracer), (cost) => tracer.leave(cost, cost));
      }
      const parallelism = span === 0 ? 1 : work / span;
      const counts = Object.fromEntries(account.counts);
      return { value, work, span, parallelism, counts, ...(tracer && { tree: tracer.tree }) };
    },
  };
}

/**
 * Runs synchronous code and reports what it charged. Measures nest: the inner one's cost counts
 * toward the outer one too. If `run` throws, the measure is closed and the error passes on.
 * It adds O(1) to each metered call.
 *
 * @example
 * ```ts
 * import { charge, measure } from '@workspan/core';
 *
 * const { value, work, span } = measure(() => {
 *   charge(100, 4);
 *   return 'done';
 * });
 * [value, work, span]; // => ['done', 100, 4]
 * ```
 */
export function measure<Value>(run: () => Value, options: MeasureOptions = {}): Measurement<Value> {
  checkFunction('run', run);
  checkOptions(options, MEASURE_OPTIONS);
  if (Object.prototype.toString.call(run).startsWith('[object Async')) {
    throw asyncRefusal('an async function');
  }
  const { close, report } = open(options);
  let value: Value;
  try {
    value = run();
  } finally {
    close();
  }
  if (typeof (value as PromiseLike<unknown> | undefined)?.then === 'function') {
    throw asyncRefusal('one that returned a promise');
  }
  return report(value);
}

/**
 * `measure` for code that awaits. The measure stays open until the promise settles, and whatever
 * else charges in that time is counted too. So it cannot begin while another measure is open.
 * A `subproblem` or a branch of `par` still ends when its function returns. O(1) a metered call.
 *
 * @throws A `WorkspanError`: `ASYNC_MEASURE` if another measure is open.
 *
 * @example
 * ```ts
 * import { charge, measureAsync } from '@workspan/core';
 *
 * const { work } = await measureAsync(async () => charge(await Promise.resolve(7)));
 * work; // => 7
 * ```
 */
export async function measureAsync<Value>(
  run: () => Value,
  options: MeasureOptions = {},
): Promise<Measurement<Awaited<Value>>> {
  checkFunction('run', run);
  checkOptions(options, MEASURE_OPTIONS);
  if (meter.account !== null) {
    throw new WorkspanError(
      'ASYNC_MEASURE',
      'An async measure cannot begin while another measure is open, since each would count the ' +
        'work of both. Await one before starting the next.',
    );
  }
  const { close, report } = open(options);
  let value: Awaited<Value>;
  try {
    value = await run();
  } finally {
    close();
  }
  return report(value);
}
