import { BigNat, multiply, multiplyAsync } from '@workspan/bignat';
import { backend, measure, setBackend } from '@workspan/core';
import { integerPatterns, randomBigInt } from '@workspan/kit/integers';
import { createPool } from '@workspan/parallel';
import { afterAll, expect, it } from 'vitest';
import { exactJobs, largestRelativeError, roundedJobs } from './jobs.mjs';
import { onEachInstructionSet } from './support';

function portable(job) {
  setBackend('wasm');
  const result = job();
  setBackend('native');
  return result;
}

const pool = createPool({ workers: 2 });
afterAll(() => pool.close());

const MODULUS = 2n ** 127n - 1n;
const [x, y] = [randomBigInt(2 ** 23, 1), randomBigInt(2 ** 23, 2)];

/** Checks a product on `executor`, and returns the jobs that it was given. */
async function jobsOn(executor) {
  const seen = [];
  const runKernels = (jobs) => seen.push(...jobs) && pool.runKernels(jobs);
  const product = await multiplyAsync(x, y, { pool: { ...executor, runKernels } });
  expect(product % MODULUS).toBe(((x % MODULUS) * (y % MODULUS)) % MODULUS);
  return seen;
}

onEachInstructionSet('the native backend', () => {
  it.each(Object.entries(exactJobs))('gives the portable bits for %s', (_, job) => {
    expect(backend()).toBe('native');
    expect(job()).toEqual(portable(job));
  });

  it.each(Object.entries(roundedJobs))('is within rounding of the portable %s', (_, job) => {
    expect(largestRelativeError(job(), portable(job))).toBeLessThan(1e-12);
  });

  it('carries and borrows as the engine does, at odd and even lengths', () => {
    for (const make of Object.values(integerPatterns)) {
      for (const bits of [4128, 4160, 8191]) {
        const [a, b] = [make(8192, 1), make(bits, 2)];
        const [p, q] = [BigNat.from(a + b), BigNat.from(b)];
        expect(p.add(q).toBigInt()).toBe(a + 2n * b);
        expect(p.subtract(q).toBigInt()).toBe(a);
        expect(p.shiftLeft(37).shiftRight(70).toBigInt()).toBe((a + b) >> 33n);
        expect(multiply(p, q, { algorithm: 'schoolbook' }).toBigInt()).toBe((a + b) * b);
      }
    }
  });

  it('charges the meter as the portable transform does', () => {
    const job = () => measure(() => multiply(x >> 8_000_000n, y >> 8_100_000n)).work;
    expect(job()).toBe(portable(job));
  });

  // Rows of 2^18 elements are the first that take two levels at once.
  it.each([2 ** 24, 1.125 * 2 ** 24])(
    'multiplies and charges as WebAssembly at %i bits',
    (bits) => {
      const [a, b] = [1, 2].map((seed) => randomBigInt(bits, seed));
      const job = () => measure(() => multiply(a, b));
      const [ours, theirs] = [job(), portable(job)];
      expect(ours.value % MODULUS).toBe(((a % MODULUS) * (b % MODULUS)) % MODULUS);
      expect([ours.work, ours.span]).toEqual([theirs.work, theirs.span]);
    },
  );

  it("runs in a pool's workers", async () => {
    const calls = (await jobsOn(pool)).map(({ addon, name }) => `${addon?.kernel} ${name}`);
    expect(calls).toContain('bignat@1 forward16');
  });

  it('gives WebAssembly to an executor that knows nothing of it', async () => {
    const jobs = await jobsOn({ workers: 2, sharesMemory: true });
    expect(new Set(jobs.map(({ addon }) => addon))).toEqual(new Set([undefined]));
  });
});
