// Doubles crowd into a few exponents, so equal slices of the key space make very unequal buckets.
// A sample shows which cells are crowded, and each gets a power of two of buckets to match.
import { chargeLoop } from '@workspan/core/internal';
import { CELLS, DETAIL_BITS } from '../kernels.generated';
import { createDraw } from '../order/random';
import { MAX_FAN_OUT } from '../thresholds';
import { windowOf } from './fallback';
import type { SortWorkspace } from './kernel';

const SAMPLES_PER_BUCKET = 4;

/** Keys in kernel memory. */
export interface Sample {
  readonly at: number;
  readonly size: number;
}

/**
 * Enough random ones of `count` keys to plan buckets of about `bucketLength`. `copy` writes the key
 * at an index to an address.
 */
export function drawSample(
  workspace: SortWorkspace,
  count: number,
  bucketLength: number,
  copy: (index: number, address: number) => void,
): Sample {
  const size = SAMPLES_PER_BUCKET * Math.min(MAX_FAN_OUT, Math.ceil(count / bucketLength));
  const at = workspace.allocate(8 * size);
  const draw = createDraw();
  for (let i = 0; i < size; i++) copy(draw(0, count), at + 8 * i);
  return { at, size };
}

/**
 * Makes the table of cells for keys that share `prefix` bits. With `joinSparse`,
 * neighbouring cells of few keys share a bucket, whose keys may then have no longer a prefix.
 */
export function planCells(
  workspace: SortWorkspace,
  { at, size }: Sample,
  prefix: number,
  joinSparse: boolean,
): [cells: number, buckets: number] {
  const cells = workspace.allocate(4 * CELLS);
  const { i32 } = workspace.heap;
  const table = i32.subarray(cells / 4, cells / 4 + CELLS).fill(0);
  for (let i = 0; i < size; i++) table[windowOf(i32, at / 4 + 2 * i, prefix) >>> DETAIL_BITS]++;
  let buckets = 0;

  // The kernel sorts a bucket by the first bits that vary in it, so its cells are an aligned block.
  function assign(from: number, to: number): void {
    let found = 0;
    for (let cell = from; cell < to; cell++) found += table[cell];
    if (to - from === 1 || (joinSparse && found <= SAMPLES_PER_BUCKET)) {
      const bits = 32 - Math.clz32(Math.max(0, found - 1) / SAMPLES_PER_BUCKET);
      table.fill((buckets << 5) | (DETAIL_BITS - bits), from, to);
      buckets += 1 << bits;
    } else {
      assign(from, (from + to) / 2);
      assign((from + to) / 2, to);
    }
  }

  assign(0, CELLS);
  chargeLoop(size + CELLS);
  return [cells, buckets];
}
