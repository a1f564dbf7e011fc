import { deepStrictEqual } from 'node:assert';
import { makePoints, pointPatterns } from '@workspan/kit/points';
import fc from 'fast-check';
import { afterAll, describe, test } from 'vitest';
import { closestPair, closestPairs, pairsWithin, setBackend } from '../src';
import { bandedClosest, bandedWithin } from '../src/auto/banded-search';
import { readPoints } from '../src/read-points';
import { sortPairs } from '../src/sort-pairs';
import { ALL_PAIRS_POINTS, RADIX_PAIRS_FROM, RECURSION_CUTOFF } from '../src/thresholds';
import { coordinates } from './coordinates';
import { allPairs, within } from './oracle';

afterAll(() => setBackend('wasm'));

/** Holds every search, and the fallback that ordinary input never reaches, to the oracle. */
function checkAll(points, dimensions, ranks) {
  const pairs = allPairs(points, dimensions);
  const space = readPoints(points, { dimensions });
  deepStrictEqual(closestPair(points, { dimensions, algorithm: 'brute-force' }), pairs[0]);
  for (const algorithm of ['sort-each-level', 'presorted']) {
    for (const cutoff of [1, 3, undefined]) {
      deepStrictEqual(closestPair(points, { dimensions, algorithm, cutoff }), pairs[0]);
    }
  }
  const questions = ranks.map((rank) => {
    const k = Math.min(rank, pairs.length);
    const { distance } = pairs[k - 1];
    return { k, distance, first: pairs.slice(0, k), near: within(pairs, distance) };
  });
  for (const { k, distance, first, near } of questions) {
    deepStrictEqual(sortPairs(bandedClosest(space, k)), first);
    deepStrictEqual(sortPairs(bandedWithin(space, distance)), near);
  }
  for (const backend of ['js', 'wasm']) {
    setBackend(backend);
    deepStrictEqual(closestPair(points, { dimensions }), pairs[0]);
    for (const { k, distance, first, near } of questions) {
      deepStrictEqual(closestPairs(points, k, { dimensions }), first);
      deepStrictEqual(pairsWithin(points, distance, { dimensions }), near);
    }
  }
}

describe.each([2, 3])('in %i dimensions', (dimensions) => {
  test.each(pointPatterns)('%s', (pattern) => {
    const edges = [RECURSION_CUTOFF, ALL_PAIRS_POINTS].flatMap((size) => [size, size + 1]);
    for (const size of [2, 3, ...edges, 200]) {
      checkAll(makePoints(pattern, size, { dimensions, seed: size }), dimensions, [
        1,
        7,
        RADIX_PAIRS_FROM - 1,
        RADIX_PAIRS_FROM,
        3 * size,
      ]);
    }
  });

  test.each(Object.keys(coordinates))('%s', (name) => {
    const point = fc.array(coordinates[name], { minLength: dimensions, maxLength: dimensions });
    const points = fc.array(point, { minLength: 2, maxLength: 2 * ALL_PAIRS_POINTS, size: 'max' });
    fc.assert(
      fc.property(points, fc.integer({ min: 1, max: 200 }), (list, k) => {
        checkAll(list.flat(), dimensions, [1, k]);
      }),
    );
  });
});
