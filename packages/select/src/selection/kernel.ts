// The contract of kernels/select.ts, and its JavaScript fallback.
import { defineKernel, type Heap, type Kernel } from '@workspan/core/kernel';
import { selectBinary } from '../kernels.generated';

export interface SelectKernel {
  /**
   * Reads `groups` groups of eight doubles at the address `from`. Copies those strictly between
   * `low` and `high` to `out`, and returns their number. Adds to the four doubles at `tallies` how
   * many were below `low`, equal to `low`, equal to `high`, and NaN. `list` is scratch of four bytes
   * a group, and `out` needs room for all that are read.
   */
  sift(
    from: number,
    groups: number,
    low: number,
    high: number,
    list: number,
    out: number,
    tallies: number,
  ): number;
  /**
   * Continues a partition of `heap.f64`, in which [boundary, from) have failed the test so far.
   * Moves the doubles of [from, to) that are below `pivot`, or with `orEqual` not above it, to the
   * boundary. Returns the new boundary. NaN always fails.
   */
  partition(boundary: number, from: number, to: number, pivot: number, orEqual: boolean): number;
  /** Sorts the n doubles in [from, to) of `heap.f64`, none NaN, by a network of n(n − 1)/2 comparisons. */
  sortFew(from: number, to: number): void;
}

function fallback(heap: Heap): SelectKernel {
  return {
    sift(from, groups, low, high, _list, out, tallies) {
      const { f64 } = heap;
      const first = out >>> 3;
      const tally = tallies >>> 3;
      let kept = first;
      let below = 0;
      for (let i = from >>> 3, end = i + 8 * groups; i < end; i++) {
        const value = f64[i];
        const isBelow = +(value < low);
        below += isBelow;
        if (isBelow | +(value > high)) continue;
        if (value > low && value < high) f64[kept++] = value;
        if (value === low) f64[tally + 1]++;
        if (value === high) f64[tally + 2]++;
        if (Number.isNaN(value)) f64[tally + 3]++;
      }
      f64[tally] += below;
      return kept - first;
    },

    partition(boundary, from, to, pivot, orEqual) {
      const { f64 } = heap;
      for (let i = from; i < to; i++) {
        const value = f64[i];
        f64[i] = f64[boundary];
        f64[boundary] = value;
        boundary += orEqual ? +(value <= pivot) : +(value < pivot);
      }
      return boundary;
    },

    sortFew(from, to) {
      const { f64 } = heap;
      for (let top = from + 1; top < to; top++) {
        let carried = f64[top];
        for (let i = from; i < top; i++) {
          const held = f64[i];
          if (held <= carried) continue;
          f64[i] = carried;
          carried = held;
        }
        f64[top] = carried;
      }
    },
  };
}

export const selectKernel: Kernel<SelectKernel> = /* @__PURE__ */ defineKernel(
  selectBinary,
  fallback,
);
