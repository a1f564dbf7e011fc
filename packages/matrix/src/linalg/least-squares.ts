import type { AsyncOptions } from '@workspan/core';
import { WorkspanError } from '@workspan/core';
import { fitTall, fitTrapezoid, fitWide } from '../spectral/minimum-norm';
import type { MatrixLike, Vector } from '../types';
import { RANK_OPTIONS, readCutoff, readFloats, readRightSides, readTolerance } from './arguments';
import { FloatJob, type Job, runAsync } from './job';
import { loadTriangle, project, readKept } from './kept-factors';
import { checkInRange, loadFinite, toResult } from './transfer';
import type { LeastSquaresOptions, Qr, Solution } from './types';

/** Ignoring another library's request for an intercept would give wrong coefficients. */
function refuseIntercept(options: LeastSquaresOptions): void {
  for (const [key, value] of Object.entries(options)) {
    if (!value || !/^((fit|add|with)_?)?(intercept|constant|bias)$/i.test(key)) continue;
    const message = `Received the option "${key}", which does not exist; for an intercept, start each row with a 1.`;
    throw new WorkspanError('INVALID_OPTION', message);
  }
}

function leastSquaresJob<Result>(
  left: unknown,
  right: unknown,
  options: LeastSquaresOptions,
): Job<Result> {
  const cutoff = readCutoff(options, RANK_OPTIONS);
  refuseIntercept(options);
  const kept = readKept(left, options);
  if (kept?.orthogonal === false) {
    throw new WorkspanError(
      'INVALID_ARGUMENT',
      'Expected a matrix, or the result of qr; received other factors. Use solve.',
    );
  }
  const a = kept?.left ?? readFloats('a', left, options);
  const [m, n] = [a.rows, (kept?.right ?? a).cols];
  const b = readRightSides(right, m);
  const tolerance = readTolerance(options, m, n);
  return new FloatJob({ ...a, cols: n }, b.cols, 2, cutoff, (blas) => {
    const fit = { b: blas.allocate(m, b.cols), x: blas.allocate(n, b.cols), tolerance };
    loadFinite(blas, fit.b, b);
    if (kept?.right) {
      const r = loadTriangle(blas, kept.right, false).view;
      const projected = project(blas, a, fit.b);
      blas.inTurn(() => fitTrapezoid(blas, r, { ...fit, b: projected }));
    } else {
      const view = m < n ? blas.allocate(m, n) : blas.allocateByColumns(m, n);
      loadFinite(blas, view, a);
      (m < n ? fitWide : fitTall)(blas, view, fit);
    }
    return () => {
      checkInRange(blas, fit.x);
      return toResult(blas, fit.x, b.vector ? b : a);
    };
  });
}

/**
 * The x that minimises ‖Ax − b‖, for a matrix of any shape, or the result of `qr`. Where many do, it
 * is the shortest. Rank is judged with the columns scaled to one size, so their units do not matter.
 * `b` and the result are as in `solve`. With k = min(m, n), work is Θ(mnk), and span O(k log² mn).
 *
 * @example
 * ```ts
 * import { leastSquares } from '@workspan/matrix';
 *
 * // The line y = 1 + 2t through three points.
 * const line = leastSquares([[1, 0], [1, 1], [1, 2]], [1, 3, 5]);
 * line.map(Math.round); // => [1, 2]
 * ```
 */
export function leastSquares<
  A extends MatrixLike<number> | Qr,
  B extends MatrixLike<number> | Vector<number>,
>(a: A, b: B, options: LeastSquaresOptions = {}): Solution<A, B> {
  return leastSquaresJob<Solution<A, B>>(a, b, options).run();
}

/**
 * `leastSquares`, with its large products on `pool`. Its result, work and span are the same.
 *
 * @example
 * ```ts
 * import { leastSquaresAsync } from '@workspan/matrix';
 *
 * (await leastSquaresAsync([[1], [1]], [1, 3])).map(Math.round); // => [2]
 * ```
 */
export function leastSquaresAsync<
  A extends MatrixLike<number> | Qr,
  B extends MatrixLike<number> | Vector<number>,
>(a: A, b: B, options: LeastSquaresOptions & AsyncOptions = {}): Promise<Solution<A, B>> {
  return runAsync(options, () => leastSquaresJob<Solution<A, B>>(a, b, options));
}
