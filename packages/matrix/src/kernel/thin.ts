// Small and thin products of floats, where copying is most of the cost. Nothing is packed, and a
// large operand passes through the kernel's memory in pieces that stay in cache, so it is read from
// memory once. Work Θ(mkn), in the order of the naive loop.
import { type Block, window } from '../algorithms/block';
import { type Grid, type Operands, transpose } from '../input/grid';
import { TILE_BYTES, TILE_ROWS } from '../kernels.generated';
import { STREAM_BYTES } from '../thresholds';
import { allocateBlock, unpackedDepth } from './float-arithmetic';
import { type MatrixWorkspace, PACKING_BYTES } from './kernel';
import { type Kind, sizeOf, viewOf } from './kinds';
import { nativeKernelOf } from './native';
import { load, unload } from './transfer';

/** The fewest rows in a piece: a whole number of tiles. */
const MIN_LINES = 2 * TILE_ROWS;

/** The same memory, as a smaller matrix with no gaps. */
function shrink(block: Block, rows: number, cols: number): Block {
  return { cells: null, at: block.at, stride: cols, rows, cols };
}

function stream(
  workspace: MatrixWorkspace,
  kind: Kind,
  a: Grid,
  b: Grid,
  c: Grid,
  m: number,
  k: number,
  n: number,
): void {
  const size = sizeOf(kind);
  const room = STREAM_BYTES / size;
  // Where B fits in one piece, take whole rows of A. Otherwise take some rows of B at a time.
  const rowsOfB = Math.floor(room / Math.max(n, Math.min(m, MIN_LINES)));
  const depth = m >= n && k * n <= room ? k : Math.min(k, Math.max(MIN_LINES, rowsOfB));
  const height = Math.min(m, MIN_LINES * Math.max(1, Math.floor(room / (MIN_LINES * depth))));
  const scratch = workspace.allocate(workspace.native ? PACKING_BYTES : TILE_ROWS * TILE_BYTES);
  const left = allocateBlock(workspace, kind, height, depth);
  const right = allocateBlock(workspace, kind, depth, n);
  const product = allocateBlock(workspace, kind, m, n);
  const x = left.at * size;
  const y = right.at * size;
  const cells = viewOf(workspace.heap, kind);
  for (let p = 0; p < k; p += depth) {
    const inner = Math.min(depth, k - p);
    load(cells, window(right, 0, 0, inner, n), b, undefined, p, 0);
    for (let i = 0; i < m; i += height) {
      const rows = Math.min(height, m - i);
      load(cells, shrink(left, rows, inner), a, undefined, i, p);
      const z = (product.at + i * n) * size;
      // biome-ignore format: one operand to a line
      if (workspace.native) {
        nativeKernelOf(workspace).multiply(
          kind, rows, inner, n,
          z, n * size,
          x, inner * size, size,
          y, n * size, size,
          1, +(p > 0), -rows, scratch, PACKING_BYTES,
        );
      } else {
        workspace.exports.unpacked(
          kind, z, n * size,
          x, inner * size,
          y, n * size,
          rows, inner, n, p > 0, unpackedDepth(kind, n), scratch,
        );
      }
    }
  }
  unload(cells, product, c);
}

export function multiplyThin(
  workspace: MatrixWorkspace,
  kind: Kind,
  { a, b, c, m, k, n }: Operands,
): void {
  const mark = workspace.mark();
  try {
    // By (AB)ᵀ = BᵀAᵀ, it is cheaper to transpose the two small matrices than the large one.
    const large = m >= n ? a : b;
    if (large.transposed && Math.min(k, Math.max(m, n)) > 2 * Math.min(m, n)) {
      stream(workspace, kind, transpose(b), transpose(a), transpose(c), n, k, m);
    } else {
      stream(workspace, kind, a, b, c, m, k, n);
    }
  } finally {
    workspace.release(mark);
  }
}
