import { bitLength } from '@workspan/core/internal';
import { defineKernel, type Heap, type Kernel } from '@workspan/core/kernel';
import { readLimbs, writeLimbs } from '../kernel/fallback-bigints';
import { lehmerBinary } from '../kernels.generated';

export interface LehmerExports {
  /**
   * Takes multiples of each of a and b from the other while both stay at least 2^floorBits, as far as
   * their top 63 bits can tell. Both have `length` limbs and three zero limbs above. Each row, which is
   * two numbers of `rowLength` limbs `stride` bytes apart with zeros above, is multiplied by the matrix
   * of the steps. `tallies` receives the number of passes, and of the pairs of limbs that they crossed.
   *
   * The top words stay above 2^32, so the matrix's entries are below 2^31. The dropped bits then move
   * a result by less than half, which is why the words keep one bit more than the floor asks.
   */
  reducePair(
    a: number,
    b: number,
    length: number,
    floorBits: number,
    rows: number,
    rowCount: number,
    stride: number,
    rowLength: number,
    tallies: number,
  ): void;
}

/** The same steps, on bigints. */
function fallback(heap: Heap): LehmerExports {
  return {
    reducePair(atA, atB, length, floorBits, rows, rowCount, stride, rowLength, tallies) {
      let [a, b] = [readLimbs(heap, atA, length), readLimbs(heap, atB, length)];
      const entries = Array.from({ length: 2 * rowCount }, (_, i) =>
        readLimbs(heap, rows + i * stride, rowLength),
      );
      let [passes, limbs, bits, entryLimbs] = [0, 0, 32 * length, rowLength];
      for (; ; passes++) {
        const skipped = Math.max(0, bits - 64);
        const top = (a >> BigInt(skipped)) | (b >> BigInt(skipped));
        bits = top === 0n ? bitLength(a | b) : skipped + bitLength(top);
        const shift = Math.max(0, bits - 63);
        const kept = Math.max(bits - shift - 31, shift === 0 ? floorBits : floorBits - shift + 1);
        const floor = 1n << BigInt(kept);
        let [x, y, p, q, r, s] = [a >> BigInt(shift), b >> BigInt(shift), 1n, 0n, 0n, 1n];
        const canStep = (): boolean => x - y >= floor || y - x >= floor;
        if (x < floor || y < floor || !canStep()) break;
        while (canStep()) {
          const quotient = x > y ? (x - floor) / y : (y - floor) / x;
          if (x > y) [x, q, s] = [x - quotient * y, q + quotient * p, s + quotient * r];
          else [y, p, r] = [y - quotient * x, p + quotient * q, r + quotient * s];
        }
        [a, b] = [s * a - q * b, p * b - r * a];
        limbs += Math.ceil(bits / 32) + rowCount * entryLimbs;
        for (let i = 0; i < entries.length; i += 2) {
          const [u, v] = entries.slice(i);
          entries.splice(i, 2, p * u + r * v, q * u + s * v);
        }
        if (entries.some((entry) => entry >> BigInt(32 * entryLimbs) > 0n)) entryLimbs++;
      }
      writeLimbs(heap, atA, a, length);
      writeLimbs(heap, atB, b, length);
      for (const [i, entry] of entries.entries())
        writeLimbs(heap, rows + i * stride, entry, entryLimbs);
      heap.i32.set([passes, limbs], tallies / 4);
    },
  };
}

export const lehmerKernel: Kernel<LehmerExports> = /* @__PURE__ */ defineKernel(
  lehmerBinary,
  fallback,
);
