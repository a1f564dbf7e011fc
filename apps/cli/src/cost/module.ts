// A user's module as a subject. It is always loaded with counters, since whether it charges for itself
// shows only when it runs, and that run could be endless. If it does, the counters are switched off.
import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { charge, count, measureAsync, par, subproblem, WorkspanError } from '@workspan/core';
import { meter } from '@workspan/core/internal';
import { install } from '@workspan/instrument/hooks/internal';
import { adapt, INPUTS } from '@workspan/instrument/internal';
import { createRandom } from '@workspan/kit/random';
import { countingArray, countingComparator, solve } from '@workspan/recurrence';
import { DataError, UsageError } from '../failure';
import { contained } from './contained';
import type { Choices, Subject } from './subject';

type UserFunction = (input: unknown, given?: object) => unknown;

interface Exports extends Pick<Subject, 'sizes' | 'subproblemSize'> {
  default?: unknown;
  run?: unknown;
  work?: unknown;
  span?: unknown;
}

/** Handed to a module, so that a lone file needs nothing installed beside it. */
const METER = { charge, count, par, subproblem, countingArray, countingComparator };
const NAMES_THE_METER = /\b(charge|subproblem|countingArray|countingComparator)\(/;
const TREE_SIZE = 8;
const TRIAL_SIZE = 4;
const TRIAL_BUDGET = 2e7;
/** A module may try itself out as it loads, but not for ever. */
const LOAD_BUDGET = 1e9;

/** The innermost line of the module in a stack. The counters' own code is past its last line. */
function lineIn(path: string, stack: string): number | undefined {
  const file = realpathSync(path);
  const length = readFileSync(file, 'utf8').split('\n').length;
  const places = stack.replaceAll(pathToFileURL(file).href, file).split(`${file}:`).slice(1);
  return places.map((place) => Number.parseInt(place, 10)).find((line) => line <= length);
}

/** The user's error with its place in their module, in place of a stack through ours. */
function blame(path: string, when: string, error: unknown): Error {
  if (error instanceof DataError) return error;
  const code = (error as Partial<WorkspanError> | undefined)?.code;
  // From the thread of Node's hooks, an error arrives without its class.
  if (code === 'SYNTAX' && when === 'to load') {
    return new DataError(`${path} failed to load: ${(error as Error).message}`);
  }
  const ours = error instanceof WorkspanError;
  const { stack = '' } = (ours && error.cause ? rootCause(error) : (error ?? {})) as Error;
  const line = lineIn(path, stack);
  const name = `${path}${line ? `, line ${line},` : ''}`;
  const tellsSize = ours && error.message.startsWith('At n = ');
  return new DataError(
    `${name} failed${tellsSize ? '' : ` ${when}`}: ${ours ? error.message : error}`,
  );
}

function rootCause(error: Error): Error {
  return error.cause instanceof Error ? rootCause(error.cause) : error;
}

function statedRecurrence(path: string, name: string, text: unknown): string | undefined {
  try {
    if (text !== undefined) solve(text as string);
    return text as string | undefined;
  } catch (error) {
    throw new DataError(`In the export ${name} of ${path}: ${(error as Error).message}`);
  }
}

async function load(path: string, budget: number = 0): Promise<Exports> {
  if (!existsSync(path) || statSync(path).isDirectory())
    throw new DataError(`There is no file ${path}.`);
  install(new URL('./hooks.js', import.meta.url), { sourceMaps: false });
  // What a module draws as it loads, and in a single tree, is to repeat too.
  Math.random = createRandom().float;
  const job = (): Promise<Exports> => import(pathToFileURL(realpathSync(path)).href);
  const options = { budget: Math.max(budget, LOAD_BUDGET) };
  const { value } = await contained(() => measureAsync(job, options)).catch((error) => {
    throw blame(path, 'to load', error);
  });
  // Node sees only some of the exports of CommonJS by name, and all of them as the default.
  const whole = value.default;
  const isObject = typeof whole === 'object' && whole !== null;
  return isObject ? { ...value, default: undefined, ...whole } : { ...(whole as object), ...value };
}

/** The default export, or `run`, or else the only function that is exported. */
function mainFunction(path: string, exported: Exports): UserFunction {
  const { subproblemSize: _, ...others } = exported;
  const functions = new Set(Object.values(others).filter((value) => typeof value === 'function'));
  const main =
    exported.default ?? exported.run ?? (functions.size === 1 ? [...functions][0] : undefined);
  if (typeof main === 'function') return main as UserFunction;
  throw new DataError(`Expected the default export of ${path} to be a function of the size n.`);
}

function chargedByLines(): number {
  const counts = meter.instrumented?.files.flatMap((file) => [...file.counts]) ?? [];
  return counts.reduce((a, b) => a + b, 0);
}

/** Whether one small run takes anything from the meter that it is given, and whether it charges. */
async function tryOut(
  main: UserFunction,
  n: number,
): Promise<{ takes: boolean; charges: boolean }> {
  let takes = main.length > 1 && NAMES_THE_METER.test(String(main));
  function get(target: object, key: string | symbol): unknown {
    takes ||= Object.hasOwn(METER, key);
    return Reflect.get(target, key);
  }
  const before = chargedByLines();
  // Any failure will come again in the real runs, which report it.
  const quietly = async (): Promise<void> => {
    try {
      const result = await main(n, new Proxy({ ...METER }, { get }));
      if (typeof result === 'function') await result();
    } catch {}
  };
  const { work, counts } = await contained(() => measureAsync(quietly, { budget: TRIAL_BUDGET }));
  return { takes, charges: work > chargedByLines() - before || Object.keys(counts).length > 0 };
}

export async function fromModule(path: string, choices: Choices): Promise<Subject> {
  if (choices.cutoff !== undefined)
    throw new UsageError('--cutoff applies only to a named algorithm.');
  const exported = await load(path, choices.budget);
  const main = mainFunction(path, exported);
  const { sizes, subproblemSize } = exported;
  const given = choices.sizes ?? sizes;
  const smallest = Array.isArray(given) && given.length > 0 ? Math.min(...given) : TRIAL_SIZE;
  const { takes, charges } = await tryOut(main, smallest);
  const isMetered = (takes || charges) && !choices.instrument;
  if (meter.instrumented) meter.instrumented.paused = isMetered;
  // Plain code may have a second parameter of its own, such as a memo.
  const { kind, run } =
    takes || charges
      ? await adapt((n) => (takes || isMetered ? main(n, METER) : main(n)), 'size')
      : await contained(() => adapt(main));

  let size = smallest;
  return {
    name: path,
    title: kind === 'size' ? path : `${path}, on ${INPUTS[kind].title}`,
    run(n) {
      // To explain a failure, infer may try a list in place of n.
      if (typeof n === 'number') size = n;
      return run(n);
    },
    guard: (job) =>
      (isMetered ? job() : contained(job)).catch((error) => {
        const isUsage = error instanceof WorkspanError && error.code === 'INVALID_OPTION';
        throw isUsage ? error : blame(path, `at n = ${size}`, error);
      }),
    sizes,
    subproblemSize,
    treeSize: TREE_SIZE,
    maxSize: Infinity,
    textbook: {
      work: statedRecurrence(path, 'work', exported.work),
      span: statedRecurrence(path, 'span', exported.span),
    },
  };
}
