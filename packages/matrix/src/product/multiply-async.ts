import type { AsyncOptions } from '@workspan/core';
import { touchPages } from '@workspan/core/internal';
import { checkAsyncOptions, runPlanAsync } from '@workspan/core/kernel';
import { holdsNumbers } from '../input/grid';
import { toMatrix, watchOut } from '../input/result';
import { type MatrixPlan, matrixKernel } from '../kernel/kernel';
import type { Request } from '../rings/domain';
import { MIN_THREADED_CUTOFF, THIN_SIDE, THREADS_FROM } from '../thresholds';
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

/** A thin product is bound by copying, and a recursion to tiny blocks by messages. */
function isWorthThreads({ m, k, n, choice }: Request): boolean {
  const coarse = (choice.cutoff ?? Infinity) >= MIN_THREADED_CUTOFF;
  return m * k * n >= THREADS_FROM && Math.min(m, k, n) > THIN_SIDE && coarse;
}

/** The caller's code runs while a batch does, so `check` comes before the plan can write. */
function* checkedAfterBatches(plan: MatrixPlan, check: () => void): MatrixPlan {
  for (const batch of plan) {
    yield batch;
    check();
  }
}

/**
 * The product of a matrix and a plain vector, as a vector of that form. Work is Θ(mk), and span
 * Θ(log mk).
 *
 * @example
 * ```ts
 * import { multiplyAsync } from '@workspan/matrix';
 *
 * await multiplyAsync([[3, 4], [5, 6]], [1, 2]); // => [11, 17]
 * ```
 */
export function multiplyAsync<
  A extends MatrixLike,
  B extends Vector,
  Options extends VectorOptions & AsyncOptions = object,
>(
  a: A,
  b: OnlyVector<B>,
  options?: Options & VectorOptions & AsyncOptions,
): Promise<VectorProduct<A, B, Options>>;
/**
 * `multiply` on the workers of `pool`, with the same result to the last bit. The inputs are read
 * before this returns, and `out` is written only on success. Small and thin products, a user's ring,
 * and the conversion of bigints stay on the calling thread. Work and span are those of `multiply`.
 *
 * @example
 * ```ts
 * import { multiplyAsync } from '@workspan/matrix';
 * import { createPool } from '@workspan/parallel';
 *
 * const pool = createPool({ workers: 2 });
 * const ones = { rows: 500, cols: 500, data: new Float64Array(250_000).fill(1) };
 * const square = await multiplyAsync(ones, ones, { pool });
 * square.data[0]; // => 500
 * await pool.close();
 * ```
 */
export function multiplyAsync<
  A extends MatrixLike,
  B extends MatrixLike,
  Options extends MultiplyOptions & AsyncOptions = object,
>(a: A, b: B, options?: Options & MultiplyOptions & AsyncOptions): Promise<Product<A, B, Options>>;
export async function multiplyAsync(
  a: unknown,
  b: unknown,
  options: (MultiplyOptions | VectorOptions) & AsyncOptions = {},
): Promise<unknown> {
  checkAsyncOptions(options);
  const request = readRequest(a, b, options);
  const { out, pool } = options;
  if (pool?.sharesMemory && isWorthThreads(request)) {
    const check = out === undefined ? () => {} : watchOut(out, request.c);
    const running = runPlanAsync(
      matrixKernel,
      (workspace, threads) => {
        const workers = workspace.shared ? threads : 0;
        return checkedAfterBatches(
          request.domain.planProduct(request, { workspace, workers }),
          check,
        );
      },
      options,
    );
    // The first write to a page is slow, so a new result takes its own while the workers multiply.
    const { nested, data } = request.c;
    if (out === undefined && nested === null && holdsNumbers(data)) touchPages(data);
    await running;
  } else {
    run(request);
  }
  return out ?? toMatrix(request.c);
}
