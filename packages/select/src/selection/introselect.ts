// 'auto' selection with a comparator. As in Floyd and Rivest's method, the pivot comes from a
// sample, just beyond the rank, so that two partitions leave little: about n + min(k, n − k)
// comparisons. Once the partitions have covered BUDGET · n elements, median of medians finishes,
// so the work is O(n) in the worst case. The expected span is that of three selections among
// n^(2/3), which is O(log³ n).
import type { Compare } from '../order/compare';
import { insertionSort } from '../order/insertion-sort';
import { type MutableList, swap } from '../order/list';
import { partition } from '../order/partition';
import { createDraw, type Draw } from '../order/random';
import { INSERTION_CUTOFF, SAMPLED_PIVOT_FROM } from '../thresholds';
import { medianOfMedians } from './median-of-medians';

const BUDGET = 5;

/** Gathers a random sample at the front of the range, and returns the index of a pivot in it. */
function choosePivot<Element>(
  values: MutableList<Element>,
  k: number,
  from: number,
  to: number,
  compare: Compare<Element>,
  draw: Draw,
): number {
  const size = to - from;
  const samples = size < SAMPLED_PIVOT_FROM ? 3 : Math.floor(size ** (2 / 3) / 2);
  for (let i = from; i < from + samples; i++) swap(values, i, draw(i, to));
  const share = (k - from) / size;
  // Lean toward the middle, so that the rank lands on the short side.
  const lean = (share < 0.5 ? 1 : -1) * (1 + 2.5 * Math.sqrt(samples * share * (1 - share)));
  const rank = samples === 3 ? Math.floor(3 * share) : Math.floor(share * samples + lean);
  introselect(values, from + rank, from, from + samples, compare, draw);
  return from + rank;
}

/** Partitions [from, to) so that index `k` holds the element that sorting would put there. */
export function introselect<Element>(
  values: MutableList<Element>,
  k: number,
  from: number,
  to: number,
  compare: Compare<Element>,
  draw?: Draw,
): void {
  let budget = BUDGET * (to - from);
  while (to - from > INSERTION_CUTOFF) {
    budget -= to - from;
    if (budget < 0) {
      medianOfMedians(values, k, from, to, compare);
      return;
    }
    draw ??= createDraw();
    const pivotAt = choosePivot(values, k, from, to, compare, draw);
    const [start, end] = partition(values, from, to, pivotAt, compare);
    if (k < start) to = start;
    else if (k >= end) from = end;
    else return;
  }
  insertionSort(values, from, to, compare);
}
