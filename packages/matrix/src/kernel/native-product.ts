// A product of blocks as calls of the native kernel.
import { type Block, type Factor, firstOf, isSum, type Update } from '../algorithms/block';
import { NATIVE_STRIP } from '../thresholds';
import { type Floats, type Kind, sizeOf } from './kinds';
import type { Address, Term } from './native';
import { type Scheduler, share } from './scheduler';

/** Whole tiles, in rows or in columns, on every instruction set. */
export const TILE_MULTIPLE = 48;
const NO_TERM: Term = [0, 0, 0];

/** Scratch in which both operands of a product fit when packed, unless that is more than `most`. */
export function nativeScratchBytes(m: number, k: number, n: number, most: number): number {
  return Math.min(most, 8 * (k + TILE_MULTIPLE) * (m + n + 2 * TILE_MULTIPLE));
}

/** Of entry (i, j). Only a native function can take a block of a caller's array. */
export function addressOf(block: Block, i: number, j: number, size: number): Address {
  const at = block.at + i * block.stride + j;
  const cells = block.cells as Floats | null;
  return cells === null ? at * size : at === 0 ? cells : cells.subarray(at);
}

/**
 * The size of the parts of an m×n result for about so many jobs. A is read where it lies and B is
 * packed, so columns are cut first, which repeats no work.
 */
export function nativeParts(m: number, n: number, pieces: number): [height: number, width: number] {
  const strips = Math.min(pieces, Math.ceil(n / NATIVE_STRIP));
  return [share(m, Math.floor(pieces / strips), TILE_MULTIPLE), share(n, strips, TILE_MULTIPLE)];
}

export function multiplyNatively(
  scheduler: Scheduler,
  kind: Kind,
  c: Block,
  a: Factor,
  b: Factor,
  accumulate: boolean,
  [d, e]: readonly Update[],
): void {
  const size = sizeOf(kind);
  const [x, y] = [firstOf(a), firstOf(b)];
  const { rows: m, cols: n } = c;
  const term = (sign: number, block: Block, i: number, j: number): Term => [
    sign,
    addressOf(block, i, j, size),
    block.stride * size,
  ];
  const [height, width] = nativeParts(m, n, scheduler.pieces(m * x.cols * n));
  for (let j = 0; j < n; j += width) {
    for (let i = 0; i < m; i += height) {
      // biome-ignore format: one operand to a line
      scheduler.call([
        'multiply', kind, Math.min(height, m - i), x.cols, Math.min(width, n - j),
        addressOf(c, i, j, size), c.stride * size,
        addressOf(x, i, 0, size), x.stride * size, size,
        addressOf(y, 0, j, size), y.stride * size, size,
        1, +accumulate, -m, scheduler.scratch(), scheduler.slotBytes,
        ...(isSum(a) ? term(a.sign, a.second, i, 0) : NO_TERM),
        ...(isSum(b) ? term(b.sign, b.second, 0, j) : NO_TERM),
        ...(d ? term(d.sign, d.target, i, j) : NO_TERM),
        ...(e ? term(e.sign, e.target, i, j) : NO_TERM),
      ]);
    }
  }
  scheduler.end();
}
