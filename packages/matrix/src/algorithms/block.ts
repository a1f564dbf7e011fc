// A block is a window on a row-major matrix. Cutting one up copies nothing.

/** Entry (i, j) is at position `at + i * stride + j`. */
export interface Block {
  /** The array of a ring's entries, a caller's own floats, or null for the kernel's memory. */
  readonly cells: unknown[] | Float64Array | Float32Array | null;
  readonly at: number;
  readonly stride: number;
  readonly rows: number;
  readonly cols: number;
}

/** first + sign · second, not yet computed. */
export interface Sum {
  readonly first: Block;
  readonly sign: 1 | -1;
  readonly second: Block;
}

export type Factor = Block | Sum;

/** target += sign · a product, once all of the product is summed. */
export interface Update {
  readonly target: Block;
  readonly sign: 1 | -1;
}

export function addTo(target: Block): Update {
  return { target, sign: 1 };
}

export function subtractFrom(target: Block): Update {
  return { target, sign: -1 };
}

export function plus(first: Block, second: Block): Sum {
  return { first, sign: 1, second };
}

export function minus(first: Block, second: Block): Sum {
  return { first, sign: -1, second };
}

export function isSum(factor: Factor): factor is Sum {
  return 'sign' in factor;
}

/** The factor itself, or its first term: either way a block of its shape. */
export function firstOf(factor: Factor): Block {
  return isSum(factor) ? factor.first : factor;
}

export function window(block: Block, top: number, left: number, rows: number, cols: number): Block {
  const { cells, at, stride } = block;
  return { cells, at: at + top * stride + left, stride, rows, cols };
}

/** Cuts a block, whose sides must divide evenly, into `down` × `across` parts, listed by rows. */
export function split(block: Block, down: number = 2, across: number = 2): Block[] {
  const rows = block.rows / down;
  const cols = block.cols / across;
  const parts: Block[] = [];
  for (let i = 0; i < down; i++) {
    for (let j = 0; j < across; j++) parts.push(window(block, i * rows, j * cols, rows, cols));
  }
  return parts;
}
