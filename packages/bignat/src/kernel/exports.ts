// What the kernel and its JavaScript fallback provide. Addresses and strides are in bytes; `size` and `count` are
// in elements of 32 bytes. The transform is described in ../fft/convolution.ts.

export { ELEMENT_BYTES, ROOT_BYTES } from '../kernels.generated';

/** `count` butterflies in one block, whose parts are `partBytes` long. */
type Butterflies = [at: number, partBytes: number, count: number, root: number];

/** A grid, and the columns of it to work on. `from` and `to` are multiples of `segment`. */
export type Columns = [
  grid: number,
  rows: number,
  columns: number,
  stride: number,
  segment: number,
  width: number,
  rowRoots: number,
  from: number,
  to: number,
];

/** Two magnitudes where they lie, each with its number of limbs, and room for what they make. */
type Operands = [out: Uint32Array, a: Uint32Array, limbsA: number, b: Uint32Array, limbsB: number];

/** What only the native backend has. The lengths are counts of limbs. */
export interface OnLimbs {
  /** `out` takes as many limbs as a, which is the longer. Each returns the carry or the borrow. */
  addLimbs(...args: Operands): number;
  subtractLimbs(...args: Operands): number;
  /** The low `length` limbs of a / 2^bits, where a has one more, and bits is from 1 to 31. */
  shiftLimbs(out: Uint32Array, a: Uint32Array, length: number, bits: number): void;
  longProduct(...args: Operands): void;
}

export interface Exports {
  forward2(...args: Butterflies): void;
  inverse2(...args: Butterflies): void;
  /** The same in each of `blocks` adjacent blocks, whose roots are adjacent too. */
  forward4(...args: [...Butterflies, blocks: number]): void;
  inverse4(...args: [...Butterflies, blocks: number]): void;
  /** Two levels of radix 4 at once, on the native backend alone. `children` is the first part's root. */
  forward16?(...args: [...Butterflies, children: number]): void;
  inverse16?(...args: [...Butterflies, children: number]): void;
  /** Writes the entries of nodes from..to − 1 in the table of ../fft/root-table.ts. */
  fillRoots(nodes: number, anchors: number, from: number, to: number): void;
  /** Transforms x, and y if asked; multiplies x by y; and transforms x back, times `size`. */
  convolveBlock(
    x: number,
    y: number,
    size: number,
    node: number,
    roots: number,
    rowRoot: number,
    transformY: number,
  ): void;
  /** Cuts limbs into digits and transforms down the columns. Eight zero bytes flank the limbs. */
  splitColumns(...args: [...Columns, limbs: number, pairs: number]): void;
  /**
   * Undoes `splitColumns`. Each run of `segment` pairs is carried alone, and leaves its carry. The
   * native form leaves the grid as it was, and returns the furthest that it rounded a coefficient.
   */
  carryColumns(...args: [...Columns, limbs: number, carries: number]): void;
  /** Adds each run's carry into the next. Returns the carry out of the last. */
  joinRuns(limbs: number, runBytes: number, runs: number, carries: number): number;
  /** Converts `words` of 64 bits, working back from the end of the text, which is in lower case. */
  hexToLimbs(textEnd: number, limbs: number, words: number): void;
  limbsToHex(textEnd: number, limbs: number, words: number): void;
  /** sum += a × factor, where `a` has `length` limbs and `sum` has room for the carry. */
  addProduct(sum: number, a: number, length: number, factor: number): void;
}
