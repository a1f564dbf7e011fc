// The contract of kernels/matrix.ts. Matrices are row-major, with addresses and strides in bytes,
// and no dimension is 0. A product may read, but never writes, up to `OVERREAD` bytes past a row.
import { defineKernel, type Kernel, type Plan, type Workspace } from '@workspan/core/kernel';
import { matrixBinary, PACKING_HEADER, TILE_BYTES, TILE_ROWS } from '../kernels.generated';
import { PACKED_DEPTH, PACKED_ROW_BYTES } from '../thresholds';
import { fallback } from './fallback';
import type { Kind } from './kinds';
import { NATIVE_NAME } from './native';

export interface MatrixKernel {
  /**
   * The microkernel, on four rows of 32 bytes at `c`. For each of `depth` steps, `a` holds an entry
   * for each row, and `b` one for each column.
   */
  tile(
    kind: Kind,
    c: number,
    cStride: number,
    a: number,
    b: number,
    depth: number,
    accumulate: boolean,
  ): void;
  /**
   * C = (a + aSign · a2)(b + bSign · b2), or C += that; then D += dSign · C, and E += eSign · C.
   * A term whose sign and address are 0 is left out. B is packed `maxDepth` rows at a time, in
   * `packingBytes` of scratch.
   */
  packed(
    kind: Kind,
    c: number,
    cStride: number,
    a: number,
    aStride: number,
    aSign: number,
    a2: number,
    a2Stride: number,
    b: number,
    bStride: number,
    bSign: number,
    b2: number,
    b2Stride: number,
    dSign: number,
    d: number,
    dStride: number,
    eSign: number,
    e: number,
    eStride: number,
    m: number,
    k: number,
    n: number,
    accumulate: boolean,
    maxDepth: number,
    scratch: number,
  ): void;
  /** C = AB, or C += AB, `maxDepth` rows of B at a time. `scratch` holds one tile. */
  unpacked(
    kind: Kind,
    c: number,
    cStride: number,
    a: number,
    aStride: number,
    b: number,
    bStride: number,
    m: number,
    k: number,
    n: number,
    accumulate: boolean,
    maxDepth: number,
    scratch: number,
  ): void;
  /** The same, one entry at a time. */
  naive(
    kind: Kind,
    c: number,
    cStride: number,
    a: number,
    aStride: number,
    b: number,
    bStride: number,
    m: number,
    k: number,
    n: number,
    accumulate: boolean,
  ): void;
  /**
   * C = alpha · X + beta · Y, or min(X, Y) for MIN_PLUS. C may be X or Y. With doubles, a `modulus`
   * other than 0 then takes each sum s to s − modulus · round(s / modulus).
   */
  combine(
    kind: Kind,
    c: number,
    cStride: number,
    alpha: number,
    x: number,
    xStride: number,
    beta: number,
    y: number,
    yStride: number,
    m: number,
    n: number,
    modulus: number,
  ): void;
  /** Divides every entry of C. */
  divide(kind: Kind, c: number, cStride: number, m: number, n: number, divisor: number): void;
}

export type MatrixWorkspace = Workspace<MatrixKernel>;
export type MatrixPlan<Result = void> = Plan<MatrixKernel, Result>;

/** Where a plan runs. With no workers, it yields nothing and runs on the calling thread. */
export interface Context {
  readonly workspace: MatrixWorkspace;
  readonly workers: number;
}

export const OVERREAD: number = TILE_BYTES;

/** Room for one tile, a panel of A, and a block of B whose rows are `rowBytes` long. */
export function packingBytes(depth: number, rowBytes: number): number {
  return PACKING_HEADER + depth * (8 * TILE_ROWS + TILE_BYTES * Math.ceil(rowBytes / TILE_BYTES));
}

/** Enough for any product, native ones too. */
export const PACKING_BYTES: number = /* @__PURE__ */ packingBytes(PACKED_DEPTH, PACKED_ROW_BYTES);

export const matrixKernel: Kernel<MatrixKernel> = /* @__PURE__ */ defineKernel(
  matrixBinary,
  fallback,
  NATIVE_NAME,
);
