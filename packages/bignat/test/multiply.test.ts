import { backwardExecutor } from '@workspan/kit/executor';
import { randomBigInt } from '@workspan/kit/integers';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { BigNat, multiply, multiplyAsync, square } from '../src';
import { MAX_ADDITIONS } from '../src/limits';
import * as at from '../src/thresholds';
import { ALGORITHMS, around, failure, integers, naturals, onBothBackends, same } from './support';

onBothBackends('multiply', (backend) => {
  it.each(['repeated-addition', ...ALGORITHMS])('gives the worked examples by %s', (algorithm) => {
    for (const cutoff of [undefined, 1, 2, 3]) {
      const times = (a, b) => multiply(a, b, { algorithm, cutoff });
      expect([times(210n, 251n), times(9n, 13n), times(166n, 179n)]).toEqual([
        52710n,
        117n,
        29714n,
      ]);
      expect([times(-9n, 13n), times(9n, -13n), times(-9n, -13n)]).toEqual([-117n, -117n, 117n]);
      expect([times(0n, -5n), times(7n, 0n), times(1n, -1n)]).toEqual([0n, 0n, -1n]);
    }
  });

  it.each(ALGORITHMS)('agrees with the engine by %s, at small cutoffs', (algorithm) => {
    const operand = integers(around(8, 64));
    fc.assert(
      fc.property(operand, operand, fc.integer({ min: 1, max: 20 }), (a, b, cutoff) =>
        same(multiply(a, b, { algorithm, cutoff }), a * b),
      ),
    );
  });

  it.each(ALGORITHMS)('agrees with the engine by %s, around each threshold', (algorithm) => {
    const operand = integers(
      around(
        ...Object.values(at.LONG_PRODUCT_BITS),
        at.TEXTBOOK_CUTOFF_BITS,
        at.SERIALIZER_BITS,
        at.SMALL_BITS,
        at.ENGINE_PRODUCT_BITS,
        at.FFT_CHUNK.minBits,
      ),
    );
    fc.assert(
      fc.property(operand, operand, fc.constantFrom(undefined, 300, 20_000), (a, b, cutoff) => {
        same(multiply(a, b, { algorithm, cutoff }), a * b);
        same(square(a, { algorithm, cutoff }), a * a);
      }),
    );
  });

  it('multiplies BigNats, alone or with a bigint', () => {
    const operand = naturals(
      around(32, ...Object.values(at.LONG_PRODUCT_BITS), at.SMALL_BITS, at.FFT_CHUNK.minBits),
    );
    fc.assert(
      fc.property(operand, operand, (a, b) => {
        same(multiply(BigNat.from(a), BigNat.from(b)).toBigInt(), a * b);
        same(multiply(a, BigNat.from(b)).toBigInt(), a * b);
      }),
    );
  });

  it('crosses from the engine to the transform', () => {
    const bits = at.ENGINE_PRODUCT_BITS * (backend === 'js' ? at.ENGINE_SCALE.fallback : 1);
    for (const size of [bits - 1, bits, bits + 1]) {
      const [a, b] = [randomBigInt(size, 1), -randomBigInt(3 * size, 2)];
      same(multiply(a, b), a * b);
    }
  });

  it('adds repeatedly up to its limit', () => {
    const [a, most] = [randomBigInt(7000), BigInt(MAX_ADDITIONS)];
    same(multiply(-most, a, { algorithm: 'repeated-addition' }), -most * a);
    expect(failure(() => multiply(most + 1n, a, { algorithm: 'repeated-addition' }))).toMatch(
      /^LIMIT_EXCEEDED.*at most 65,536; received 65,537/,
    );
  });
});

describe('multiplyAsync', () => {
  const [a, b] = [randomBigInt(at.THREADS_BITS + 1000, 1), -randomBigInt(at.THREADS_BITS, 2)];

  it('gives the same products when jobs run out of order and calls overlap', async () => {
    const pool = backwardExecutor();
    const calls = [
      multiplyAsync(a, b, { pool }),
      multiplyAsync(b, b, { pool }),
      multiplyAsync(BigNat.from(a), -b, { pool }),
    ];
    same(square(a), a * a);
    const [product, squared, natural] = await Promise.all(calls);
    same(product, a * b);
    same(squared, b * b);
    same(natural.toBigInt(), -product);
    expect(pool.jobs).toBeGreaterThan(0);
  });

  it('keeps smaller products and textbook algorithms on this thread', async () => {
    const pool = backwardExecutor();
    same(await multiplyAsync(a, b / 2n, { pool }), a * (b / 2n));
    expect(await multiplyAsync(9n, 13n, { pool, algorithm: 'toom3', cutoff: 1 })).toBe(117n);
    expect(pool.jobs).toBe(0);
  });

  it('rejects on bad input and on abort', async () => {
    await expect(multiplyAsync(1.5, 2n)).rejects.toMatchObject({ code: 'INVALID_ARGUMENT' });
    const controller = new AbortController();
    const call = multiplyAsync(a, b, { pool: backwardExecutor(), signal: controller.signal });
    controller.abort(new Error('stop'));
    await expect(call).rejects.toThrow('stop');
  });
});
