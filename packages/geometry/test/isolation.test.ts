// Nothing that happens around a call may change its answer: other calls, threads, or the backend.
import { deepStrictEqual } from 'node:assert';
import { backwardExecutor } from '@workspan/kit/executor';
import { makePlaces, makePoints } from '@workspan/kit/points';
import { afterEach, describe, expect, test } from 'vitest';
import {
  closestPair,
  closestPairs,
  createIndex,
  nearestNeighbors,
  nearestNeighborsAsync,
  pairsWithin,
  releaseMemory,
  setBackend,
} from '../src';
import { treeKernel } from '../src/kd-tree/kernel';
import { THREADS_NEIGHBORS } from '../src/thresholds';
import { rankNeighbors, tuplesOf } from './oracle';

afterEach(() => setBackend('wasm'));

const flat = makePoints('uniform', 300);
const tuples = tuplesOf(flat);
const [ranking] = rankNeighbors(tuples, [[0.5, 0.5]]);

describe.each(['js', 'wasm'])('on %s', (backend) => {
  test.each([
    ['closestPair', closestPair],
    ['closestPairs', (points, options) => closestPairs(points, 200, options)],
    ['pairsWithin', (points, options) => pairsWithin(points, 0.05, options)],
    ['nearestNeighbors', nearestNeighbors],
    ['its queries', (queries) => nearestNeighbors(flat, { queries })],
    ['createIndex', (points, options) => createIndex(points, options).nearest([0, 0], 9)],
  ])('a getter or an accessor may call the library from %s', (_, search) => {
    setBackend(backend);
    const expected = search(tuples);
    // Both kernels must move to a larger memory.
    const large = makePoints('uniform', 250_000);
    const callIn = (value) => {
      closestPair(large);
      createIndex(large, { cutoff: 1e6 });
      return value;
    };
    const [x, y] = tuples[150];
    const getter = {
      x,
      get y() {
        return callIn(y);
      },
    };
    releaseMemory();
    expect(search(tuples.with(150, getter))).toEqual(expected);
    releaseMemory();
    const accessors = { x: (at, i) => (i === 150 ? callIn(at[0]) : at[0]), y: (at) => at[1] };
    expect(search(tuples, accessors)).toEqual(expected);
  });

  test('an index outlives its input, the scratch and the backend', () => {
    setBackend(backend);
    const points = flat.slice();
    const index = createIndex(points);
    deepStrictEqual(points, flat);
    const upsets = [
      () => points.fill(0),
      () => createIndex(makePoints('normal', 300)),
      releaseMemory,
      () => setBackend(backend === 'js' ? 'wasm' : 'js'),
    ];
    for (const upset of upsets) {
      upset();
      expect(index.nearest([0.5, 0.5], 40)).toEqual(ranking.slice(0, 40));
    }
    expect(treeKernel.workspace().heap.peak).toBe(0);
  });
});

test('a getter of a query may query the same index', () => {
  const index = createIndex(tuples);
  const query = {
    x: 0.5,
    get y() {
      return index.within([0, 0], 1).length && 0.5;
    },
  };
  expect(index.nearest(query, 3)).toEqual(ranking.slice(0, 3));
});

test('a getter of a query cannot change points that have been checked', () => {
  const points = flat.slice();
  const query = {
    x: 0.5,
    get y() {
      return points.fill(NaN) && 0.5;
    },
  };
  expect(nearestNeighbors(points, { queries: [query] }).indices[0]).toBe(ranking[0].index);
});

describe('on a pool', () => {
  const points = makePoints('duplicates', 20_000);

  test.each([
    ['within a set', points, { k: 12 }],
    ['between sets', points, { queries: makePoints('uniform', 30_000), k: 3, maxDistance: 0.005 }],
    ['with a large k', points, { queries: makePoints('uniform', 7), k: 25_000 }],
    ['on the globe', makePlaces(20_000), { metric: 'great-circle', k: 4 }],
  ])('the answers are the same %s', async (_, input, options) => {
    const pool = backwardExecutor();
    deepStrictEqual(
      await nearestNeighborsAsync(input, { ...options, pool }),
      nearestNeighbors(input, options),
    );
    expect(pool.jobs).toBeGreaterThan(0);
  });

  test('a small job, or one on the fallback, stays on the calling thread', async () => {
    const jobsFor = async (size) => {
      const [pool, input] = [backwardExecutor(), makePoints('uniform', size)];
      deepStrictEqual(await nearestNeighborsAsync(input, { pool }), nearestNeighbors(input));
      return pool.jobs;
    };
    expect(await jobsFor(THREADS_NEIGHBORS / 2 - 1)).toBe(0);
    expect(await jobsFor(THREADS_NEIGHBORS / 2)).toBeGreaterThan(0);
    setBackend('js');
    expect(await jobsFor(THREADS_NEIGHBORS / 2)).toBe(0);
  });

  test('the input is read at once, and jobs may overlap', async () => {
    const pool = backwardExecutor();
    const k = 4;
    const [input, queries] = [points.slice(), makePoints('uniform', 20_000)];
    const expected = [nearestNeighbors(input, { queries, k }), nearestNeighbors(queries, { k })];
    const jobs = [
      nearestNeighborsAsync(input, { queries, k, pool }),
      nearestNeighborsAsync(queries, { k, pool }),
    ];
    input.fill(0);
    queries.fill(0);
    releaseMemory();
    deepStrictEqual(await Promise.all(jobs), expected);
    expect(pool.jobs).toBeGreaterThan(0);
  });

  test('a signal stops the job', async () => {
    const controller = new AbortController();
    const job = nearestNeighborsAsync(points, {
      k: 4,
      pool: backwardExecutor(),
      signal: controller.signal,
    });
    controller.abort(new Error('enough'));
    await expect(job).rejects.toThrow('enough');
  });
});
