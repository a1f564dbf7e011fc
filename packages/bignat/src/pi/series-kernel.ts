import { defineKernel, type Heap, type Kernel } from '@workspan/core/kernel';
import { writeLimbs } from '../kernel/fallback-bigints';
import { FIRST, ODD_FACTOR, STEP, seriesBinary, TWOS } from '../kernels.generated';

export interface SeriesExports {
  /**
   * Writes the magnitudes of P, Q and T for the terms from..to − 1, over zeros. Each needs room for
   * four limbs a term, and eight more. `to` is at most 18 million, so that each factor fits 64 bits.
   */
  sumRun(p: number, q: number, t: number, from: number, to: number): void;
}

function fallback(heap: Heap): SeriesExports {
  return {
    sumRun(atP, atQ, atT, from, to) {
      let [p, q, t] = [1n, 1n, 0n];
      for (let k = BigInt(from), sign = 1n; k < to; k++, sign = -sign) {
        const factor = k * k * k * BigInt(ODD_FACTOR);
        p *= (6n * k - 5n) * (2n * k - 1n) * (6n * k - 1n);
        q *= factor;
        t = t * (factor << BigInt(TWOS)) + p * (sign * (BigInt(FIRST) + BigInt(STEP) * k));
      }
      writeLimbs(heap, atP, p);
      writeLimbs(heap, atQ, q);
      writeLimbs(heap, atT, t);
    },
  };
}

export const seriesKernel: Kernel<SeriesExports> = /* @__PURE__ */ defineKernel(
  seriesBinary,
  fallback,
  'series@1',
);
