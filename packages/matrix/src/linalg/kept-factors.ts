// Solving with a factorisation that the caller has kept, in Θ(n²) for each right-hand side.
import { WorkspanError } from '@workspan/core';
import { checkList, invalid } from '@workspan/core/internal';
import type { Blas } from '../blas/blas';
import { permuteRows } from '../blas/entries';
import { magnitudesOf } from '../blas/magnitudes';
import { lowerTriangle, solveTriangular, type Triangle, upperTriangle } from '../blas/triangular';
import { position, transposed, type View } from '../blas/view';
import { estimateCondition } from '../factorisations/condition';
import { equilibrate, scaleColumns } from '../factorisations/equilibrate';
import { MAX_CONDITION, solveSquare } from '../factorisations/square-system';
import { badEntry, checkSquare, type Grid } from '../input/grid';
import { readFloats } from './arguments';
import { loadFinite } from './transfer';
import type { Lu, Qr, SolveOptions } from './types';

/** A = left · right, after any permutation of its rows. With no `right`, it is the transpose. */
export interface Kept {
  readonly left: Grid;
  readonly right?: Grid;
  readonly orthogonal: boolean;
  readonly order?: number[];
}

function readPermutation(value: unknown, n: number): number[] {
  checkList('permutation', value);
  const order = Array.from(value as number[]);
  const valid = new Set(order.filter((i) => Number.isInteger(i) && i >= 0 && i < n));
  if (order.length === n && valid.size === n) return order;
  throw invalid('permutation', `a list of each of the ${n} row numbers once`, value);
}

/** Undefined for anything but a factorisation. */
export function readKept(value: unknown, options: SolveOptions): Kept | undefined {
  if (typeof value !== 'object' || value === null || Array.isArray(value) || 'data' in value)
    return undefined;
  const { l, u, permutation, q, r } = value as Lu & Qr;
  const orthogonal = q !== undefined;
  if (!orthogonal && l === undefined) return undefined;
  const left = orthogonal ? readFloats('q', q, options) : readFloats('l', l, options);
  if (!orthogonal && u === undefined && permutation === undefined) return { left, orthogonal };
  const right = orthogonal ? readFloats('r', r, options) : readFloats('u', u, options);
  if (left.cols !== right.rows || left.cols > Math.min(left.rows, right.cols)) {
    throw new WorkspanError(
      'SHAPE_MISMATCH',
      `Expected the factors of an m×n matrix to be m×k and k×n, with k = min(m, n); received ` +
        `${left.rows}×${left.cols} and ${right.rows}×${right.cols}.`,
    );
  }
  if (orthogonal) return { left, right, orthogonal };
  return { left, right, orthogonal, order: readPermutation(permutation, left.rows) };
}

/** Loads a triangular factor, and returns it with its 1-norm. */
export function loadTriangle(blas: Blas, grid: Grid, lower: boolean): Triangle & { norm: number } {
  const view = blas.allocate(grid.rows, grid.cols);
  const { norm } = loadFinite(blas, view, grid);
  const { cells } = blas;
  for (let i = 0; i < view.rows; i++) {
    const row = position(view, i, 0);
    for (let j = lower ? i + 1 : 0; j < (lower ? view.cols : i); j++) {
      if (cells[row + j] !== 0) throw badEntry(grid, i, j, '0, in a triangular factor');
    }
  }
  return { ...(lower ? lowerTriangle(view) : upperTriangle(view)), norm };
}

/** QᵀB, in new scratch. */
export function project(blas: Blas, q: Grid, b: View): View {
  const view = blas.allocate(q.rows, q.cols);
  const c = blas.allocate(q.cols, b.cols);
  loadFinite(blas, view, q);
  blas.multiply(c, transposed(view), b);
  return c;
}

export function checkKeptSquare({ left, right }: Kept): void {
  checkSquare({ ...left, cols: (right ?? left).cols });
}

/** Returns the view that will hold A⁻¹B. */
export function solveKept(blas: Blas, { left, right, orthogonal, order }: Kept, b: View): View {
  const n = left.rows;
  const factors = orthogonal ? [] : [loadTriangle(blas, left, true)];
  if (right !== undefined) factors.push(loadTriangle(blas, right, false));
  else factors.push({ ...upperTriangle(transposed(factors[0].view)), norm: n * factors[0].norm });
  const norm = factors.reduce((product, factor) => product * factor.norm, 1);
  const condition = estimateCondition(blas, factors, norm, MAX_CONDITION);
  const x = orthogonal ? project(blas, left, b) : b;
  if (order !== undefined) permuteRows(blas, x, order);
  if (condition < MAX_CONDITION) {
    for (const factor of factors) solveTriangular(blas, factor, x);
    return x;
  }
  // That norm was too high, and nothing was scaled. The matrix itself must decide.
  const a = orthogonal ? factors[0].view : blas.allocate(n, n);
  if (!orthogonal) blas.multiply(a, factors[0].view, factors[1].view);
  blas.inTurn(() => {
    const mark = blas.mark();
    // A small row of R may be all rounding, so only its columns may be scaled.
    const scaling = orthogonal
      ? { rows: null, cols: scaleColumns(blas, a), norm: magnitudesOf(blas, a).norm }
      : equilibrate(blas, a, magnitudesOf(blas, a));
    solveSquare(blas, a, scaling, x);
    blas.release(mark);
  });
  return x;
}
