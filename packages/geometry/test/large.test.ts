/** @module-tag slow */
import { deepStrictEqual } from 'node:assert';
import { measure } from '@workspan/core';
import { makePoints, pointPatterns } from '@workspan/kit/points';
import { afterEach, describe, expect, test } from 'vitest';
import { closestPair, closestPairs, pairsWithin, releaseMemory, setBackend } from '../src';
import { cellsKernel } from '../src/auto/cells-kernel';
import { sampleOf } from '../src/auto/sample';
import { BLOCK_BYTES, ENTRY_BYTES } from '../src/kernels.generated';
import { readPoints } from '../src/read-points';
import { CHOOSE_GRID_POINTS } from '../src/thresholds';
import { sweep } from './oracle';

afterEach(() => setBackend('wasm'));

describe.each([2, 3])('in %i dimensions', (dimensions) => {
  test.each(pointPatterns.filter((name) => name !== 'all-equal'))('%s', (pattern) => {
    for (const size of [CHOOSE_GRID_POINTS - 1, CHOOSE_GRID_POINTS, 12_000]) {
      const points = makePoints(pattern, size, { dimensions, seed: size });
      const k = size >> 2;
      const { distance } = closestPairs(points, k, { dimensions })[k - 1];
      const expected = sweep(points, dimensions, distance);
      const runs = ['js', 'wasm'].map((backend) => {
        setBackend(backend);
        return measure(() => [
          closestPair(points, { dimensions }),
          closestPairs(points, k, { dimensions }),
          pairsWithin(points, distance, { dimensions }),
        ]);
      });
      deepStrictEqual(runs[0].value, [expected[0], expected.slice(0, k), expected]);
      // The fallback hashes as the kernel does, so even the counts are equal.
      deepStrictEqual(runs[1], runs[0]);
    }
  });

  test('equal points give their first pairs, not all n² of them', () => {
    const points = makePoints('all-equal', 100_000, { dimensions });
    const { value, work } = measure(() => closestPairs(points, 3, { dimensions }));
    expect(value).toEqual([1, 2, 3].map((j) => ({ i: 0, j, distance: 0 })));
    expect(work).toBeLessThan(10 * 100_000);
  });

  test('input built against the sample stays O(n log n)', () => {
    for (const size of [3000, 30_000, 300_000]) {
      const indices = Float64Array.from({ length: size * dimensions }, (_, at) => at);
      const sample = sampleOf(readPoints(indices, { dimensions }));
      // The sampled points are far apart, and all the others would fit in one cell.
      const points = makePoints('uniform', size, { dimensions });
      for (let s = 0; s < sample.size; s++) {
        points[sample.coordinates[s * dimensions] + 1] = 1000 * (s + 1);
      }
      const { value, work } = measure(() => closestPair(points, { dimensions }));
      deepStrictEqual(value, sweep(points, dimensions, value.distance)[0]);
      expect(work / (size * Math.log2(size))).toBeLessThan(70);
    }
  });
});

test('points at the corners of cells, which would each enter eight', () => {
  const points = makePoints('lattice', 8000, { dimensions: 3 }).map((at) => 1024 * at - 0.25);
  points.set([points[0] + 0.5, points[1], points[2]], 3 * 7);
  expect(pairsWithin(points, 1, { dimensions: 3 })).toEqual([{ i: 0, j: 7, distance: 0.5 }]);
});

test('points closer than the finest grid', () => {
  const points = makePoints('uniform', 20_000).map((at) => at * 1e-310);
  const pairs = closestPairs(points, 50);
  deepStrictEqual(pairs, sweep(points, 2, pairs[49].distance).slice(0, 50));
});

test('a sample that promises more pairs than there are', () => {
  const size = 5000;
  const indices = Float64Array.from({ length: 2 * size }, (_, at) => at);
  const sample = sampleOf(readPoints(indices, {}));
  const points = makePoints('uniform', size);
  for (let s = 0; s < 10; s++) points.set([0.5, 0.5 + s * 1e-9], sample.coordinates[2 * s]);
  const pairs = closestPairs(points, 100);
  deepStrictEqual(pairs, sweep(points, 2, pairs[99].distance).slice(0, 100));
});

test.each(['js', 'wasm'])('the %s kernel gives up on hashes that crowd one slot', (backend) => {
  setBackend(backend);
  const workspace = cellsKernel.workspace();
  const groupOf = (entries) =>
    workspace.scope(() => {
      const first = Math.ceil(workspace.allocate(2 * BLOCK_BYTES) / BLOCK_BYTES) * BLOCK_BYTES;
      const table = workspace.allocate(ENTRY_BYTES * 256);
      const shared = workspace.allocate(4 * 256);
      for (let i = 0; i < entries; i++) workspace.heap.u32[first / 4 + 2 * i] = 256 * i;
      return workspace.exports.group(first, first + ENTRY_BYTES * entries, table, 256, shared);
    });
  expect([groupOf(64), groupOf(65)]).toEqual([0, -1]);
});

test.each(pointPatterns)('scratch stays under 64 bytes a point on %s', (pattern) => {
  releaseMemory();
  closestPair(makePoints(pattern, 100_000));
  expect(cellsKernel.workspace().heap.peak / 100_000).toBeLessThan(64);
});

test('a shaken lattice, where nothing is much closer than the pairs of the sample', () => {
  const size = 20_000;
  const shake = makePoints('uniform', size);
  const points = makePoints('lattice', size).map((at, index) => at + shake[index] / 100);
  const { value, work } = measure(() => closestPair(points));
  deepStrictEqual(value, sweep(points, 2, value.distance)[0]);
  expect(work / size).toBeLessThan(40);
});
