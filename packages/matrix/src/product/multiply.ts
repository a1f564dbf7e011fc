import { toMatrix } from '../input/result';
import type {
  MatrixLike,
  MultiplyOptions,
  OnlyVector,
  Product,
  Vector,
  VectorOptions,
  VectorProduct,
} from '../types';
import { readRequest } from './request';
import { run } from './run';
import { smallProduct } from './small';

const NO_OPTIONS: MultiplyOptions = {};

/**
 * The product of a matrix and a plain vector, as a vector of that form. Work is Θ(mk), and span
 * Θ(log mk).
 *
 * @example
 * ```ts
 * import { multiply } from '@workspan/matrix';
 *
 * multiply([[3, 4], [5, 6]], [1, 2]); // => [11, 17]
 * ```
 */
export function multiply<
  A extends MatrixLike,
  B extends Vector,
  Options extends VectorOptions = object,
>(a: A, b: OnlyVector<B>, options?: Options & VectorOptions): VectorProduct<A, B, Options>;
/**
 * The product of an m×k matrix and a k×n one, in the form of `a`: `{ rows, cols, data }` or an array
 * of rows. Numbers multiply as floats, bigints exactly, and other entries by `ring`. For doubles
 * the default gives the very bits of the naive triple loop, except on the native backend, which
 * fuses each multiplication with its addition.
 *
 * Classically, work is Θ(mkn) and span Θ(log mkn). Strassen's and Winograd's take Θ(n^2.81) and
 * Θ(log² n).
 *
 * @example
 * ```ts
 * import { modular, multiply } from '@workspan/matrix';
 *
 * multiply([[1, 2]], [[3, 4], [5, 6]]); // => [[13, 16]]
 * multiply([[1, 2]], [[3, 4], [5, 6]], { ring: modular(7) }); // => [[6, 2]]
 *
 * const column = { rows: 2, cols: 1, data: Float64Array.of(3, 4) };
 * multiply(column, column, { transposeA: true }).data; // => Float64Array.of(25)
 * ```
 */
export function multiply<
  A extends MatrixLike,
  B extends MatrixLike,
  Options extends MultiplyOptions = object,
>(a: A, b: B, options?: Options & MultiplyOptions): Product<A, B, Options>;
export function multiply(
  a: unknown,
  b: unknown,
  options: MultiplyOptions | VectorOptions = NO_OPTIONS,
): unknown {
  const small = options === NO_OPTIONS ? smallProduct(a, b) : undefined;
  if (small !== undefined) return small;
  const request = readRequest(a, b, options);
  run(request);
  return options.out ?? toMatrix(request.c);
}
