import { expect, it } from 'vitest';
import { readLimbs } from '../src/kernel/fallback-bigints';
import { MAX_PI_DECIMALS } from '../src/limits';
import { seriesKernel } from '../src/pi/series-kernel';
import { onBothBackends } from './support';

const LAST_TERM = Math.ceil(MAX_PI_DECIMALS / 14.18) + 10;

onBothBackends('a run of the series for π', () => {
  it.each([1, 2, 65_500, Math.floor(2 ** 32 / 10_005) - 50, 2 ** 19 - 50, LAST_TERM - 100])(
    'from term %i is summed exactly',
    (from) => {
      let [p, q, t] = [1n, 1n, 0n];
      for (let k = BigInt(from); k < from + 100; k++) {
        const factor = (k * 640_320n) ** 3n / 24n;
        p *= (5n - 6n * k) * (2n * k - 1n) * (6n * k - 1n);
        q *= factor;
        t = t * factor + p * (13_591_409n + 545_140_134n * k);
      }
      const workspace = seriesKernel.workspace();
      workspace.scope(() => {
        const at = [0, 1, 2].map(() => workspace.allocate(1632));
        workspace.heap.u8.fill(0, at[0], workspace.mark());
        workspace.exports.sumRun(...at, from, from + 100);
        expect(at.map((start) => readLimbs(workspace.heap, start, 408))).toEqual([
          p,
          q >> 1500n,
          -t,
        ]);
      });
    },
  );
});
