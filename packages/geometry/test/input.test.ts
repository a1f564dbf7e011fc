import { makePoints } from '@workspan/kit/points';
import { expect, test } from 'vitest';
import { closestPair, closestPairs, pairsWithin, WorkspanError } from '../src';

const flat = [0, 0, 20, 20, 3, 4];
const tuples = [0, 2, 4].map((at) => flat.slice(at, at + 2));
const objects = tuples.map(([x, y]) => ({ x, y }));
const x = (point) => point[0];
const y = (point) => point[1];

test.each([
  ['a flat array', flat],
  ['a Float64Array', Float64Array.from(flat)],
  ['a view into a larger one', Float64Array.from([NaN, ...flat, NaN]).subarray(1, 7)],
  ['a Float32Array', Float32Array.from(flat)],
  ['a Uint8Array', Uint8Array.from(flat)],
  ['tuples', tuples],
  ['typed tuples', tuples.map((point) => Float32Array.from(point))],
  ['objects', objects],
  ['objects with a length of their own', objects.map((point) => ({ ...point, length: () => 1 }))],
  ['accessors', tuples, { x, y }],
  ['columns', Int8Array.of(0, 20, 3), { x: (value) => value, y: (_, i) => [0, 20, 4][i] }],
  ['extra fields', tuples.map((point, i) => [...point, `id ${i}`]), { dimensions: 2 }],
])('reads %s', (_, points, options) => {
  expect(closestPair(points, options)).toEqual({ i: 0, j: 2, distance: 5 });
});

test('a third coordinate is never dropped unasked', () => {
  const triples = [0, 0, 12].map((z, i) => [...tuples[i], z]);
  const expected = { i: 0, j: 2, distance: 13 };
  expect(closestPair(triples)).toEqual(expected);
  expect(closestPair(triples.map(([x, y, z]) => ({ x, y, z })))).toEqual(expected);
  expect(closestPair(triples, { x, y, z: (point) => point[2] })).toEqual(expected);
  expect(closestPair(triples.flat(), { dimensions: 3 })).toEqual(expected);
});

test.each(['auto', 'presorted'])('%s leaves its input as it was', (algorithm) => {
  const points = makePoints('uniform', 5000);
  closestPair(points, { algorithm });
  expect(points).toEqual(makePoints('uniform', 5000));
});

test('lists are empty, or short, when there are few pairs', () => {
  for (const points of [[], [1, 2], new Float64Array(0)]) {
    expect([closestPairs(points, 5), pairsWithin(points, Infinity)]).toEqual([[], []]);
  }
  expect(closestPairs(flat, 0)).toEqual([]);
  expect(closestPairs(flat, Number.MAX_SAFE_INTEGER)).toHaveLength(3);
  expect(pairsWithin(makePoints('uniform', 100), Infinity)).toHaveLength(4950);
});

const lateNaN = makePoints('uniform', 5001).fill(NaN, -1);

test.each([
  ['INVALID_ARGUMENT', 'at least two points; received 0', () => closestPair([])],
  ['INVALID_ARGUMENT', 'at least two points; received 1', () => closestPair([[1, 2]])],
  ['INVALID_ARGUMENT', 'y of point 5000 to be a finite number', () => closestPair(lateNaN)],
  ['INVALID_ARGUMENT', 'x of point 1 to be a finite', () => closestPair([0, 0, -Infinity, 0])],
  ['INVALID_ARGUMENT', 'received "3"', () => closestPair([...tuples, ['3', 4]])],
  ['INVALID_ARGUMENT', 'received null', () => closestPair([...objects, { x: 1, y: null }])],
  ['INVALID_ARGUMENT', 'received 0n', () => closestPair(new BigInt64Array(4))],
  ['INVALID_ARGUMENT', 'received undefined', () => closestPair(objects, { x, y })],
  ['INVALID_ARGUMENT', 'point 3 to be [x, y]', () => closestPair([...tuples, null])],
  ['INVALID_ARGUMENT', 'options such as x: (p) => p.lon', () => closestPair([{ lon: 1, lat: 2 }])],
  ['INVALID_ARGUMENT', 'an array or a typed array', () => closestPair(new Set(tuples))],
  ['INVALID_ARGUMENT', 'k to be an integer', () => closestPairs(flat, 1.5)],
  ['INVALID_ARGUMENT', 'distance to be a number', () => pairsWithin(flat, NaN)],
  ['INVALID_ARGUMENT', 'received -1', () => pairsWithin(flat, -1)],
  ['SHAPE_MISMATCH', 'received 5 in all', () => closestPair([1, 2, 3, 4, 5])],
  ['SHAPE_MISMATCH', 'Set dimensions', () => closestPair([...tuples, [1, 2, 3]])],
  ['SHAPE_MISMATCH', 'to have 3 coordinates', () => closestPair(tuples, { dimensions: 3 })],
  ['INVALID_OPTION', 'options to be an object', () => closestPair(flat, null)],
  ['INVALID_OPTION', "'presorted'", () => closestPair(flat, { algorithm: 'fast' })],
  ['INVALID_OPTION', "'great-circle'", () => closestPair(flat, { metric: 'haversine' })],
  ['INVALID_OPTION', 'cutoff', () => closestPair(flat, { cutoff: 0 })],
  ['INVALID_OPTION', 'from 2 to 3', () => closestPair(flat, { dimensions: 4 })],
  ['INVALID_OPTION', 'y to be a function', () => closestPair(tuples, { x })],
  ['INVALID_OPTION', '2 with', () => closestPair(flat, { metric: 'great-circle', dimensions: 3 })],
  ['INVALID_OPTION', 'use "dimensions"', () => closestPair(flat, { dimension: 3 })],
  ['INVALID_OPTION', 'use "dimensions"', () => closestPairs(flat, 1, { dims: 3 })],
  ['INVALID_OPTION', 'use "metric"', () => pairsWithin(flat, 1, { haversine: true })],
  ['INVALID_OPTION', 'use "x"', () => closestPair(tuples, { getX: y, getY: x })],
  ['INVALID_OPTION', 'use "algorithm"', () => closestPair(flat, { algoritm: 'presorted' })],
  ['LIMIT_EXCEEDED', '67,108,864 points', () => closestPair(new Uint8Array(2 ** 27 + 2))],
  [
    'LIMIT_EXCEEDED',
    'received 16,777,217',
    () => closestPairs(new Uint8Array(12_000), 2 ** 24 + 1),
  ],
  ['LIMIT_EXCEEDED', 'a smaller distance', () => pairsWithin(new Uint8Array(12_000), 1)],
])('throws %s: %s', (code, message, call) => {
  expect(call).toThrow(
    expect.objectContaining({ code, message: expect.stringContaining(message) }),
  );
});

test('keys that are meant for something else are ignored', () => {
  const shared = { distance: 5, radius: 5, k: 1, name: 'depots', algorithm: 'presorted' };
  expect(pairsWithin(flat, shared.distance, shared)).toEqual([closestPair(flat, shared)]);
});

test('errors are WorkspanErrors', () => {
  expect(() => closestPair([])).toThrow(WorkspanError);
});

test('brute force that would take hours is refused', () => {
  const points = new Float64Array(2e6);
  for (const options of [{ algorithm: 'brute-force' }, { algorithm: 'presorted', cutoff: 1e9 }]) {
    expect(() => closestPair(points, options)).toThrow(/distances by brute force; received/);
  }
});
