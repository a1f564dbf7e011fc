// The contract of what @workspan/native adds to both kernels: one product for every shape, which
// chooses its own blocks. It sums each entry in order, by fused multiply-adds.
import type { Floats, Kind } from './kinds';

/** Its number goes up whenever a contract here, or that of a function with a native form, changes. */
export const NATIVE_NAME = 'matrix@1';

/** An address in the kernel's memory or, on the calling thread, the start of a caller's array. */
export type Address = number | Floats;

/** ± a matrix that is stored by rows. Three zeros stand for none. */
export type Term = [sign: number, at: Address, stride: number];

/** Strides and steps are in bytes, and a flag is 0 or 1. Nothing is read past a row. */
export interface NativeKernel {
  /**
   * C = αAB, or C += αAB, with no dimension 0. One of each operand's two steps is one entry. Row i of
   * C may be left undefined before column i + `diagonal`. Four `Term`s may follow: one that is added
   * to A, one that is added to B, and the D and E of `packed`.
   */
  // biome-ignore format: one operand to a line
  multiply(
    kind: Kind, m: number, k: number, n: number,
    c: Address, cStride: number,
    a: Address, aDown: number, aAcross: number,
    b: Address, bDown: number, bAcross: number,
    alpha: number, accumulate: number, diagonal: number,
    scratch: number, scratchBytes: number,
    ...terms: Address[]
  ): void;
  /** As in `MatrixKernel`. */
  // biome-ignore format: one operand to a line
  combine(
    kind: Kind,
    c: Address, cStride: number,
    alpha: number, x: Address, xStride: number,
    beta: number, y: Address, yStride: number,
    m: number, n: number, modulus: number,
  ): void;
}

/** Only for a workspace that is `native`. */
export function nativeKernelOf(workspace: { readonly exports: unknown }): NativeKernel {
  return workspace.exports as NativeKernel;
}
