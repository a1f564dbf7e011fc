import { deepStrictEqual } from 'node:assert';
import { measure } from '@workspan/core';
import { lacksData, readData } from '@workspan/kit/conformance';
import { makePlaces, makePoints, pointPatterns } from '@workspan/kit/points';
import fc from 'fast-check';
import { afterEach, describe, expect, test } from 'vitest';
import { closestPair, createIndex, nearestNeighbors, setBackend } from '../src';
import { CAPSULE_POINTS, SORTED_CANDIDATES } from '../src/kernels.generated';
import { LEAF_POINTS, QUERY_LEAF_POINTS, ROUND_NEIGHBORS } from '../src/thresholds';
import { coordinates } from './coordinates';
import { firstNeighbors, greatCircle, rankNeighbors, tuplesOf, within } from './oracle';

afterEach(() => setBackend('wasm'));

const BOTH_LISTS = [1, 8, SORTED_CANDIDATES, SORTED_CANDIDATES + 1];

/** Holds batches on both backends, and an index, to the rankings of brute force. */
function checkAll(points, queries, ks, options = {}, between = undefined) {
  const rankings = rankNeighbors(points, queries, between);
  // Each bound is one that some neighbour meets exactly.
  const boundFor = (k) => rankings[0][Math.min(k, rankings[0].length) >> 1]?.distance ?? 0;
  const questions = ks.flatMap((k) =>
    [Infinity, boundFor(k)].map((maxDistance) => ({ k, maxDistance })),
  );
  const [js, wasm] = ['js', 'wasm'].map((backend) => {
    setBackend(backend);
    return questions.map((question) =>
      measure(() => nearestNeighbors(points, { ...options, ...question, queries })),
    );
  });
  deepStrictEqual(js, wasm);

  const index = createIndex(points, options);
  for (const [nth, { k, maxDistance }] of questions.entries()) {
    deepStrictEqual(wasm[nth].value, firstNeighbors(rankings, k, maxDistance));
    queries?.slice(0, 4).forEach((query, at) => {
      const near = within(rankings[at], maxDistance);
      deepStrictEqual(index.nearest(query, k, { maxDistance }), near.slice(0, k));
      if (maxDistance < Infinity) deepStrictEqual(index.within(query, maxDistance), near);
    });
  }
}

describe.each([1, 2, 3, 5, 16])('in %i dimensions', (dimensions) => {
  const make = (pattern, size, seed) =>
    tuplesOf(makePoints(pattern, size, { dimensions, seed }), dimensions);

  test.each(pointPatterns)('%s', (pattern) => {
    const points = make(pattern, dimensions === 2 ? QUERY_LEAF_POINTS + 9 : 70, 1);
    const queries = [...make(pattern, 12, 2), ...make('uniform', 6, 3), ...points.slice(0, 6)];
    checkAll(points, undefined, [1, 7]);
    checkAll(points, queries, BOTH_LISTS, { cutoff: 3 });
  });

  test('at the sizes where the tree gains a level, and with too few points', () => {
    // A leaf of over 64 points is too large for the kernel's short cut.
    const sizes = new Map([
      [1, [1, 2, 3]],
      [undefined, [LEAF_POINTS, LEAF_POINTS + 1]],
      [1000, [64, 65]],
    ]);
    for (const [cutoff, some] of sizes) {
      for (const size of some) {
        checkAll(make('uniform', size, size), undefined, [1, size], { cutoff });
        checkAll(make('uniform', size, size), make('normal', 5, 1), [3, size + 1], { cutoff });
      }
    }
  });
});

test.each([0, 1])('coordinates at the edges of the doubles, part %i', (half) => {
  const kinds = Object.values(coordinates).filter((_, nth) => nth % 2 === half);
  const sets = fc
    .tuple(fc.constantFrom(...kinds), fc.integer({ min: 1, max: 5 }))
    .chain(([kind, length]) => {
      const point = fc.array(kind, { minLength: length, maxLength: length });
      const list = (maxLength) => fc.array(point, { minLength: 1, maxLength, size: 'max' });
      return fc.tuple(list(40), fc.option(list(8), { nil: undefined, freq: 4 }));
    });
  const upTo = (max) => fc.integer({ min: 1, max });
  fc.assert(
    fc.property(sets, upTo(40), upTo(8), ([points, queries], k, cutoff) => {
      checkAll(points, queries, [k], { cutoff });
    }),
  );
});

describe.each([2, 3, 16])('along a curve in %i dimensions', (dimensions) => {
  const curves = {
    'a line': (t, axis) => (axis % 2 ? -t : 2 * t),
    'a line of whole numbers': (t, axis) => Math.round(200 * t) * (axis % 2 ? -1 : 1),
    'a line far from the origin': (t, axis) => 1e13 + t / (1 + axis),
    'a thick line': (t, axis) => t + Math.sin(1e4 * t * axis) / 50,
    'a spiral': (t, axis) => t * Math.sin(3 * t + axis),
  };

  test.each(Object.keys(curves))('%s', (name) => {
    const along = makePoints('uniform', 8 * CAPSULE_POINTS, { dimensions: 1 });
    const points = Array.from(along, (t) =>
      Array.from({ length: dimensions }, (_, axis) => curves[name](t, axis)),
    );
    const offsets = tuplesOf(makePoints('lattice', 40, { dimensions }), dimensions);
    const queries = offsets.map((offset, i) =>
      offset.map((by, axis) => points[i][axis] + by * [1e-3, 0.5, 1, 1e9][i % 4]),
    );
    checkAll(points, queries, [1, 4]);
  });
});

test('squares that differ, of distances that are equal, are a tie', () => {
  const points = [
    [1, 2 ** -26],
    [1, 0],
  ];
  expect(nearestNeighbors(points, { queries: [0, 0] }).indices[0]).toBe(0);
  expect(
    nearestNeighbors(
      [
        [1, 2 ** -25],
        [1, 0],
      ],
      { queries: [0, 0] },
    ).indices[0],
  ).toBe(1);
});

test('answers that take several rounds reach the right queries', () => {
  const points = tuplesOf(makePoints('uniform', 300));
  const queries = tuplesOf(makePoints('normal', 300));
  expect(300 * 250).toBeGreaterThan(ROUND_NEIGHBORS);
  checkAll(points, queries, [250]);
});

test('an index returns more than the room that it keeps, again and again', () => {
  const points = tuplesOf(makePoints('duplicates', 3000));
  const index = createIndex(points);
  const [ranking] = rankNeighbors(points, [[0.5, 0.5]]);
  for (const distance of [Infinity, 0.01, 0.45]) {
    deepStrictEqual(index.within([0.5, 0.5], distance), within(ranking, distance));
  }
});

const metric = 'great-circle';

describe('on the globe', () => {
  const regions = {
    everywhere: ([longitude, latitude]) => [longitude, latitude],
    'the north pole': ([longitude, latitude]) => [longitude, 89.99 + latitude / 9000],
    'the south pole': ([longitude, latitude]) => [longitude, -89.99 + latitude / 9000],
    'the antimeridian': ([longitude, latitude]) => [
      Math.sign(longitude) * 180 - longitude / 1000,
      latitude / 1000,
    ],
    // From the antimeridian, all the chords to here are equal to the last bit.
    'a square metre at 0°, 0°': ([longitude, latitude]) => [longitude / 1e8, latitude / 1e8],
    'a grid of whole degrees': (place) => place.map((angle) => 30 * Math.round(angle / 30)),
  };
  const placesIn = (region, size, seed) => tuplesOf(makePlaces(size, seed)).map(regions[region]);
  // The distance of closestPair, which great-circle.test.ts holds to an oracle, decides the last bit.
  const between = (a, b) => closestPair([a, b], { metric }).distance;

  test.each(Object.keys(regions))('around %s', (region) => {
    const places = placesIn(region, 90, 1);
    const queries = Object.keys(regions).flatMap((other) => placesIn(other, 4, 2));
    queries.unshift([180, 0], [0, 90], [-180, -90]);
    checkAll(places, undefined, [1, 7], { metric }, between);
    checkAll(places, queries, BOTH_LISTS, { metric, cutoff: 4 }, between);

    const expected = firstNeighbors(rankNeighbors(places, queries, greatCircle), 5).distances;
    const { distances } = nearestNeighbors(places, { metric, queries, k: 5 });
    for (const [at, metres] of distances.entries()) expect(metres).toBeCloseTo(expected[at], 6);
  });
});

describe.skipIf(lacksData())('real points', () => {
  const spread = (points, count) =>
    points.filter((_, i) => i % Math.ceil(points.length / count) === 0);

  test.each(['a280', 'berlin52', 'd18512', 'fl3795', 'pr2392', 'usa13509'])('TSPLIB %s', (name) => {
    const nodes = readData(`points/${name}.tsp`).matchAll(/^ *\d+ +(\S+) +(\S+)\s*$/gm);
    const points = Array.from(nodes, ([, x, y]) => [Number(x), Number(y)]);
    expect(points).toHaveLength(Number(/\d+/.exec(name)[0]));
    checkAll(points, spread(points, 20), [1, 8]);
    const { distances } = nearestNeighbors(points);
    expect(Math.min(...distances)).toBe(closestPair(points).distance);
  });

  test('airports', () => {
    const rows = readData('points/airports.csv').matchAll(/,(-?[\d.]+),(-?[\d.]+)\s*$/gm);
    const places = Array.from(rows, ([, latitude, longitude]) => [
      Number(longitude),
      Number(latitude),
    ]);
    expect(places.length).toBeGreaterThan(3000);
    const queries = spread(places, 100);
    const expected = firstNeighbors(rankNeighbors(places, queries, greatCircle), 4);
    expect(nearestNeighbors(places, { metric, queries, k: 4 }).indices).toEqual(expected.indices);
  });
});
