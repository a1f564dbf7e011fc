// Native code can work on a caller's typed arrays where they lie, which saves a copy of each.
import { WorkspanError } from '@workspan/core';
import type { Block } from '../algorithms/block';
import type { Reader } from '../input/entries';
import { type Grid, heightOf, type Operands, typeOf, widthOf } from '../input/grid';
import { allocateBlock } from './float-arithmetic';
import { type MatrixWorkspace, PACKING_BYTES } from './kernel';
import { FLOAT32, type Floats, type Kind, sizeOf, viewOf } from './kinds';
import { nativeKernelOf } from './native';
import { addressOf, nativeScratchBytes } from './native-product';
import { load, unload } from './transfer';

/** In bytes: a smaller array holds no whole huge page. */
const HUGE_PAGE_BYTES = 2 ** 21;

export function isReadable(grid: Grid, kind: Kind): boolean {
  const type = kind === FLOAT32 ? 'Float32Array' : 'Float64Array';
  return grid.nested === null && typeOf(grid.data) === type;
}

/** Two shared buffers can be one memory, so an `out` in one may overlap an operand unseen. */
export function isWritable(grid: Grid, kind: Kind): boolean {
  return isReadable(grid, kind) && (grid.data as Floats).buffer instanceof ArrayBuffer;
}

/** A grid's own array as a block, untransposed. */
export function borrow({ data, rows, cols }: Grid): Block {
  return { cells: data as Floats, at: 0, stride: cols, rows, cols };
}

/** A grid that is not borrowed, as a block in the kernel's memory. */
export function copyIn(
  workspace: MatrixWorkspace,
  kind: Kind,
  grid: Grid,
  reader?: Reader<number>,
): Block {
  const block = allocateBlock(workspace, kind, heightOf(grid), widthOf(grid));
  load(viewOf(workspace.heap, kind), block, grid, reader);
  return block;
}

/** A getter among the entries of one operand may have detached or resized the array of another. */
export function checkLengths(grids: readonly Grid[]): void {
  for (const { name, nested, data, rows, cols } of grids) {
    if (nested !== null || data.length === rows * cols) continue;
    throw new WorkspanError(
      'SHAPE_MISMATCH',
      `Expected ${name} to keep its ${rows * cols} entries until the call ends; it has ${data.length}.`,
    );
  }
}

/** Saves most of the page faults in a large result that is still unwritten. */
export function askForHugePages(workspace: MatrixWorkspace, { data }: Grid): void {
  if (ArrayBuffer.isView(data) && data.byteLength > HUGE_PAGE_BYTES) {
    workspace.exports.hugePages?.(data);
  }
}

/** The classical product in one native call. Only what is not in a typed array of its kind is copied. */
export function multiplyBorrowed(
  workspace: MatrixWorkspace,
  kind: Kind,
  { a, b, c, m, k, n }: Operands,
): void {
  const size = sizeOf(kind);
  const blockFor = (grid: Grid): Block =>
    isReadable(grid, kind) ? borrow(grid) : copyIn(workspace, kind, grid);
  const mark = workspace.mark();
  try {
    const scratchBytes = nativeScratchBytes(m, k, n, PACKING_BYTES);
    const scratch = workspace.allocate(scratchBytes);
    const left = blockFor(a);
    const right = a === b ? left : blockFor(b);
    const product = isWritable(c, kind) ? borrow(c) : allocateBlock(workspace, kind, m, n);
    const aTurned = a.transposed && left.cells !== null;
    const bTurned = b.transposed && right.cells !== null;
    checkLengths([a, b, c]);
    askForHugePages(workspace, c);
    // biome-ignore format: one operand to a line
    nativeKernelOf(workspace).multiply(
      kind, m, k, n,
      addressOf(product, 0, 0, size), n * size,
      addressOf(left, 0, 0, size), aTurned ? size : k * size, aTurned ? m * size : size,
      addressOf(right, 0, 0, size), bTurned ? size : n * size, bTurned ? k * size : size,
      1, 0, -m, scratch, scratchBytes,
    );
    if (product.cells === null) unload(viewOf(workspace.heap, kind), product, c);
  } finally {
    workspace.release(mark);
  }
}
