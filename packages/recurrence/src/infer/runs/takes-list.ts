// `run` is given the number n. A function that takes a list finds a number empty, so its loops never
// turn, and a quadratic one would pass as constant. One more run, on a list, tells the two apart.
import { WorkspanError } from '@workspan/core';
import type { Run } from '../types';
import type { Measuring } from './drive';
import { isInstrumenting } from './instrumented';
import type { Observation } from './observe';

const TRIAL_LENGTH = 64;
const TRIAL_BUDGET = 1e6;

interface Trial {
  /** The first property that was read, unless a number has it too. Arithmetic reads `toPrimitive`. */
  key?: PropertyKey;
  /** NaN if the run failed. */
  work: number;
}

function* tryList(run: Run): Measuring<Trial> {
  let first: PropertyKey | undefined;
  const values = Array.from({ length: TRIAL_LENGTH }, (_, i) => i);
  const list = new Proxy(values, {
    get(target, key) {
      first ??= key;
      return Reflect.get(target, key);
    },
  });
  let work = Number.NaN;
  try {
    ({ work } = yield [() => run(list as never), { budget: TRIAL_BUDGET }]);
  } catch {
    // What it read first is evidence all the same.
  }
  const isForNumbers = first === undefined || first === Symbol.toPrimitive || first in Object(0);
  return { key: isForNumbers ? undefined : first, work };
}

function takesList(cause?: unknown): WorkspanError {
  const message =
    'Expected a function of the number n; received one that takes a list or a string. Make its ' +
    'worst input yourself, as in (n) => f(Array.from({ length: n }, (_, i) => i)).';
  return new WorkspanError('INVALID_ARGUMENT', message, { cause });
}

/** Throws if instrumented code did the same at every size, and does more for a list. */
export function* checkTakesSize(run: Run, done: readonly Observation[]): Measuring<void> {
  const [{ steps }] = done;
  if (done.length < 2 || !done.every((one) => one.isInstrumented && one.steps === steps)) return;
  const { key, work } = yield* tryList(run);
  if (key !== undefined && !(work <= steps)) throw takesList();
}

/** The error to throw for one from the first run, where a number may have lacked a list's method. */
export function* explainFirstRun(run: Run, error: unknown): Measuring<unknown> {
  if (!isInstrumenting() || (error as Error | null)?.name !== 'TypeError') return error;
  const { key, work } = yield* tryList(run);
  const isForStrings = key !== undefined && key in String.prototype && !(key in Array.prototype);
  return isForStrings || (key !== undefined && work >= 0) ? takesList(error) : error;
}
