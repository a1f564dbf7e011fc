import { defineKernel, type Heap, type Kernel } from '@workspan/core/kernel';
import { radixBinary } from '../kernels.generated';

/** A group is a run of digits as one number, below a `base` of at most 2^31. The first is the highest. */
export interface RadixExports {
  /** Horner's rule. It needs room for two limbs to a pair, and returns how many it used. */
  fromGroups(limbs: number, groups: number, pairs: number, base: number): number;
  /**
   * The groups that follow the point of a fraction, of which the first is below `firstBase`. Each of the
   * others uses up `limbsPerGroup` of its precision, so that many of its low limbs are dropped.
   */
  toGroups(
    groups: number,
    pairs: number,
    fraction: number,
    length: number,
    firstBase: number,
    base: number,
    limbsPerGroup: number,
  ): void;
}

function fallback(heap: Heap): RadixExports {
  /** x = x · factor + addend, in two halves so that every sum is exact. Returns the carry. */
  function multiplyAdd(from: number, to: number, factor: number, addend: number): number {
    const { u32 } = heap;
    let carry = addend;
    for (let i = from; i < to; i++) {
      const high = u32[i] * (factor >>> 16);
      const low = u32[i] * (factor & 0xffff) + (high & 0xffff) * 2 ** 16 + carry;
      u32[i] = low;
      carry = Math.floor(low / 2 ** 32) + Math.floor(high / 2 ** 16);
    }
    return carry;
  }

  return {
    fromGroups(limbs, groups, pairs, base) {
      let end = limbs / 4;
      for (const group of heap.u32.subarray(groups / 4, groups / 4 + 2 * pairs)) {
        const carry = multiplyAdd(limbs / 4, end, base, group);
        if (carry !== 0) heap.u32[end++] = carry;
      }
      return end - limbs / 4;
    },

    toGroups(groups, pairs, fraction, length, firstBase, base, limbsPerGroup) {
      for (let i = 0; i < 2 * pairs; i++) {
        const from = fraction / 4 + Math.floor(Math.max(0, i - 1) * limbsPerGroup);
        heap.u32[groups / 4 + i] = multiplyAdd(
          from,
          fraction / 4 + length,
          i ? base : firstBase,
          0,
        );
      }
    },
  };
}

export const radixKernel: Kernel<RadixExports> = /* @__PURE__ */ defineKernel(
  radixBinary,
  fallback,
  'radix@1',
);
