import { measure } from '@workspan/core';
import { makeBigintMatrix, makeMatrix, toSingle } from '@workspan/kit/matrices';
import { createPool } from '@workspan/parallel';
import { expect, test } from 'vitest';
import { minPlus, modular, multiply, multiplyAsync } from '../src';
import { MIN_THREADED_CUTOFF, THREADS_FROM } from '../src/thresholds';
import { ALGORITHMS, backwardExecutor, expectSame, failure, onBothBackends } from './support';

const [a, b] = [makeMatrix('wide-range', 401, 601, 1), makeMatrix('wide-range', 601, 267, 2)];

test.each(ALGORITHMS)('%s gives the bits of the synchronous product', async (algorithm) => {
  for (const workers of [1, 2, 5]) {
    const pool = backwardExecutor(workers);
    const options = { algorithm, cutoff: workers === 2 ? 200 : MIN_THREADED_CUTOFF };
    expectSame(await multiplyAsync(a, b, { ...options, pool }), multiply(a, b, options));
    const [x, y] = [toSingle(a), toSingle(b)];
    expectSame(await multiplyAsync(x, y, { ...options, pool }), multiply(x, y, options));
    expect(pool.jobs).toBeGreaterThanOrEqual(2 * workers);
  }
});

test('so do the exact rings and min-plus', async () => {
  const x = makeBigintMatrix(34, 401, 401);
  const weights = makeMatrix('weights', 401, 401);
  for (const [matrix, ring] of [
    [x, undefined],
    [x, modular(1_000_000_007)],
    [x, modular(2n ** 35n)],
    [x, modular(2n ** 45n)],
    [weights, minPlus],
  ] as const) {
    const pool = backwardExecutor();
    expectSame(
      await multiplyAsync(matrix, matrix, { ring, pool }),
      multiply(matrix, matrix, { ring }),
    );
    expect(pool.jobs).toBeGreaterThan(1);
  }
});

onBothBackends((backend) => {
  test('only large products go to the pool, and none without WebAssembly', async () => {
    const side = Math.round(Math.cbrt(THREADS_FROM));
    for (const n of [0, 2, side - 1, side]) {
      const pool = backwardExecutor();
      const x = makeMatrix('uniform', n, n);
      expectSame(await multiplyAsync(x, x, { pool }), multiply(x, x));
      expect(pool.jobs > 0).toBe(n === side && backend !== 'js');
    }
  });
});

test('overlapping calls on real workers share no scratch, and read their inputs at once', async () => {
  const pool = createPool({ workers: 2 });
  const inputs = [1, 2, 3].map((seed) => makeMatrix('uniform', 400, 400, seed));
  const options = { algorithm: 'strassen', cutoff: 100 } as const;
  const pending = inputs.map((x) => multiplyAsync(x, x, { ...options, pool }));
  const expected = inputs.map((x) => multiply(x, x, options));
  for (const x of inputs) x.data.fill(0);
  const results = await Promise.all(pending).finally(() => pool.close());
  for (const [i, result] of results.entries()) expectSame(result, expected[i]);
});

test('it charges what the synchronous product does', async () => {
  const options = { algorithm: 'winograd', cutoff: 100 } as const;
  const { value, work, span } = measure(() => [
    multiplyAsync(a, b, { ...options, pool: backwardExecutor() }),
  ]);
  await value[0];
  expect(measure(() => multiply(a, b, options))).toMatchObject({ work, span });
});

test('an abort rejects with its reason, and leaves out as it was', async () => {
  const controller = new AbortController();
  const out = makeMatrix('uniform', a.rows, b.cols);
  const pending = multiplyAsync(a, b, { pool: backwardExecutor(), signal: controller.signal, out });
  controller.abort(new Error('enough'));
  await expect(pending).rejects.toThrow('enough');
  expectSame(out, makeMatrix('uniform', a.rows, b.cols));
  await expect(multiplyAsync([[1]], [[1]], { signal: controller.signal })).rejects.toThrow(
    'enough',
  );
});

test('bad input rejects', async () => {
  await expect(multiplyAsync(a, a)).rejects.toThrow(failure('SHAPE_MISMATCH', /401×601/));
  await expect(multiplyAsync(a, b, { pool: 2 as never })).rejects.toThrow(
    failure('INVALID_OPTION', /pool/),
  );
});

test('a large product that needs no worker is still whole', async () => {
  const x = makeMatrix('small-integers', 400, 400);
  const ring = {
    zero: 0,
    one: 1,
    add: (p: number, q: number) => p + q,
    multiply: (p: number, q: number) => p * q,
  };
  expectSame(await multiplyAsync(x, x, { ring, pool: backwardExecutor() }), multiply(x, x));
});
