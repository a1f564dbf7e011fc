// A task that forks is a generator. It gives up its thread at a join, so a worker never blocks,
// and whoever drives it knows exactly which task each charge belongs to.
import { checkFunction, invalid } from '@workspan/core/internal';
import { Joining } from './joining';
import { warnOfSecondInput } from './second-input';

/** The return type of a generator function that forks subtasks and returns `Output`. */
export type Forking<Output> = Generator<readonly Fork<unknown>[], Output, unknown[]>;

/** A plain function, an async function, a generator that forks, or a `divideAndConquer` solver. */
export type Task<Input, Output> = (input: Input) => Forking<Output> | PromiseLike<Output> | Output;

/** A call that `join` will make. */
export interface Fork<Output> {
  readonly task: Task<never, Output>;
  readonly input: unknown;
  readonly size: number | undefined;
}

type Outputs<Forks> = {
  -readonly [Index in keyof Forks]: Forks[Index] extends Fork<infer Output> ? Output : never;
};

/**
 * Describes the call `task(input)`, for `join`. A task has one input, so put several in an object.
 * A fork whose `size` is below the job's `grain` stays on the worker that made it. O(1).
 *
 * @example
 * ```ts
 * import { type Forking, fork, join, runInline } from '@workspan/parallel';
 *
 * function* fibonacci(n: number): Forking<number> {
 *   if (n < 2) return n;
 *   const forks = [n - 1, n - 2].map((m) => fork(fibonacci, m, { size: m }));
 *   const [a, b] = yield* join(forks);
 *   return a + b;
 * }
 * runInline(fibonacci, 10); // => 55
 * ```
 */
export function fork<Input, Output>(
  task: Task<Input, Output>,
  input: NoInfer<Input>,
  options?: { readonly size: number },
): Fork<Output>;
/** @deprecated A bare size reads like a second input. Write `fork(task, input, { size })`. */
export function fork<Input, Output>(
  task: Task<Input, Output>,
  input: NoInfer<Input>,
  size?: number,
): Fork<Output>;
export function fork<Input, Output>(
  task: Task<Input, Output>,
  input: Input,
  options?: number | { readonly size: number },
): Fork<Output> {
  checkFunction('task', task);
  if (options === undefined) return { task, input, size: undefined };
  const size = typeof options === 'number' ? options : options?.size;
  if (!Number.isFinite(size) || options instanceof Map || options instanceof Set) {
    const expected = '{ size } with a finite number, since a task has one input';
    throw invalid("fork's third argument", expected, options);
  }
  if (size === options) warnOfSecondInput(task);
  return { task, input, size };
}

/**
 * With `yield*`, runs forks in parallel and gives their results in order. Their work adds, and
 * their span is the largest. If one throws, the whole job fails with that error and the others are
 * cancelled: a `catch` around the join does not see it. A join without `yield*` throws.
 * O(1) a fork.
 *
 * @example
 * ```ts
 * import { type Forking, fork, join, runInline } from '@workspan/parallel';
 *
 * const square = (x: number): number => x * x;
 * function* squares(xs: number[]): Forking<number[]> {
 *   return yield* join(xs.map((x) => fork(square, x)));
 * }
 * runInline(squares, [1, 2, 3]); // => [1, 4, 9]
 * ```
 */
export function join<const Forks extends readonly Fork<unknown>[]>(
  forks: Forks,
): Forking<Outputs<Forks>> {
  return new Joining<readonly Fork<unknown>[], Outputs<Forks>>(forks);
}
