// The contract of kernels/linalg.ts. Positions and steps count doubles. The entries of a vector, and
// of a row, are adjacent unless a step is given. A function may read a few entries past a row.
import { defineKernel, type Kernel } from '@workspan/core/kernel';
import { NATIVE_NAME } from '../kernel/native';
import { linalgBinary } from '../kernels.generated';
import { fallback } from './fallback';

export interface LinalgKernel {
  /**
   * C = αAB, or C += αAB, each entry summed in order. One of each operand's two steps is 1. Row i of
   * C may be left undefined before column i + `diagonal`. No dimension is 0. B is packed `maxDepth`
   * rows at a time, in `packingBytes` of scratch.
   */
  product(
    c: number,
    cDown: number,
    alpha: number,
    a: number,
    aDown: number,
    aAcross: number,
    b: number,
    bDown: number,
    bAcross: number,
    m: number,
    k: number,
    n: number,
    accumulate: boolean,
    diagonal: number,
    maxDepth: number,
    scratch: number,
  ): void;
  /** B = T⁻¹B, for a lower triangle of side n. Negative steps make it an upper one. `unit` is 0 or 1. */
  substitute(
    t: number,
    down: number,
    across: number,
    unit: number,
    b: number,
    bDown: number,
    n: number,
    cols: number,
  ): void;
  /**
   * Eliminates in columns `from` to `to` of an m×n matrix, with partial pivoting, and leaves the
   * multipliers below the diagonal. It swaps whole rows, and the same entries of the list `order`,
   * and returns the number of swaps.
   */
  eliminate(
    a: number,
    down: number,
    m: number,
    n: number,
    from: number,
    to: number,
    order: number,
  ): number;
  /** C = (I − vvᵀ)C, for an m×n matrix. */
  reflect(v: number, c: number, down: number, across: number, m: number, n: number): void;
  /** y = Ax. */
  rowsDot(y: number, a: number, down: number, x: number, m: number, n: number): void;
  /** y += αxᵀA. */
  rowsSum(
    y: number,
    alpha: number,
    x: number,
    step: number,
    a: number,
    down: number,
    m: number,
    n: number,
  ): void;
  /** y = Ax, for the symmetric matrix that has the upper triangle of A. */
  symmetricTimes(y: number, a: number, down: number, x: number, n: number): void;
  /** The largest magnitude in each row, and the sum of those in each column. Only sums keep NaN. */
  magnitudes(maxima: number, sums: number, a: number, down: number, m: number, n: number): void;
}

export const linalgKernel: Kernel<LinalgKernel> = /* @__PURE__ */ defineKernel(
  linalgBinary,
  fallback,
  NATIVE_NAME,
);
