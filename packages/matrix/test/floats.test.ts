import { makeMatrix, toRows, toSingle, tripleLoop } from '@workspan/kit/matrices';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { multiply } from '../src';
import {
  KERNEL_CUTOFF,
  PACKED_DEPTH,
  PACKED_ROW_BYTES,
  STREAM_BYTES,
  THIN_SIDE,
  TINY_WORK,
  UNPACKED_BYTES,
} from '../src/thresholds';
import { ALGORITHMS, expectSame, floatProduct, onBothBackends, transposed } from './support';

const around = (size: number): number[] => [size - 1, size, size + 1];
const singleStep = (sum: number, x: number, y: number): number =>
  Math.fround(sum + Math.fround(x * y));

/** Both sides of every threshold between the kernels, for entries of 8 bytes and of 4. */
const SHAPES = [
  ...around(THIN_SIDE).flatMap((side) => [
    [side, 70, 131],
    [131, 1100, side],
  ]),
  ...[8, 4].flatMap((size) => [
    ...around(UNPACKED_BYTES / size / 64).map((k) => [21, k, 64]),
    ...around(PACKED_ROW_BYTES / size).map((n) => [18, 21, n]),
    ...around(STREAM_BYTES / size).flatMap((long) => [
      [1, long, 1],
      [5, long, 1],
      [long, 3, 2],
      [2, 9, long],
    ]),
  ]),
  ...[...around(PACKED_DEPTH), 2 * PACKED_DEPTH + 1].map((k) => [19, k, 47]),
  ...around(TINY_WORK).map((k) => [1, k, 1]),
  [4, 5, 6],
  [301, 299, 1],
  [1, 299, 301],
  [150, 1, 150],
  [700, 60, 60],
];

/** To 12 bits, so that a product of two is exact, and fusing it with a sum changes nothing. */
const shorten = (x: number): number => x * (2 ** 41 + 1) - (x * (2 ** 41 + 1) - x);

onBothBackends((backend) => {
  function wideRange(rows: number, cols: number, seed: number) {
    const matrix = makeMatrix('wide-range', rows, cols, seed);
    return backend === 'native' ? { ...matrix, data: matrix.data.map(shorten) } : matrix;
  }

  test('auto gives the bits of the triple loop in every shape, form and orientation', () => {
    for (const [m, k, n] of SHAPES) {
      const [a, b] = [wideRange(m, k, 1), wideRange(k, n, 2)];
      const expected = floatProduct(a, b);
      const label = `${m}×${k}×${n}`;
      expectSame(multiply(a, b), expected, label);
      expectSame({ ...expected, data: multiply(toRows(a), toRows(b)).flat() }, expected, label);
      const [at, bt] = [a, b]
        .map(transposed)
        .map((x) => ({ ...x, data: Float64Array.from(x.data) }));
      expectSame(multiply(at, b, { transposeA: true }), expected, label);
      expectSame(multiply(a, bt, { transposeB: true }), expected, label);
      const nested = multiply(toRows(at), toRows(bt), { transposeA: true, transposeB: true });
      expectSame({ ...expected, data: nested.flat() }, expected, label);
      const [x, y] = [toSingle(a), toSingle(b)];
      expectSame(multiply(x, y), tripleLoop(x, y, 0, singleStep), label);
    }
  });

  test('every algorithm agrees with the triple loop, at any shape and cutoff', () => {
    const side = fc.integer({ min: 0, max: 23 });
    fc.assert(
      fc.property(
        side,
        side,
        side,
        fc.integer({ min: 1, max: 12 }),
        fc.nat(),
        (m, k, n, cutoff, seed) => {
          const a = makeMatrix('small-integers', m, k, seed);
          const b = makeMatrix('small-integers', k, n, seed + 1);
          const expected = floatProduct(a, b);
          for (const algorithm of ALGORITHMS) {
            expectSame(multiply(a, b, { algorithm, cutoff }), expected, algorithm);
            expectSame(
              multiply(toSingle(a), toSingle(b), { algorithm, cutoff }),
              expected,
              algorithm,
            );
          }
        },
      ),
    );
  });

  test.each(backend === 'js' ? [KERNEL_CUTOFF + 1] : [KERNEL_CUTOFF, KERNEL_CUTOFF + 1])(
    'integers are exact at n = %i with the default cutoff',
    { tags: 'slow' },
    (n) => {
      const [a, b] = [1, 2].map((seed) => makeMatrix('small-integers', n, n, seed));
      const expected = floatProduct(a, b);
      for (const algorithm of ALGORITHMS)
        expectSame(multiply(a, b, { algorithm }), expected, algorithm);
    },
  );

  test('sums fused into packing cross several blocks of B', () => {
    const a = makeMatrix('small-integers', 22, 2 * PACKED_DEPTH + 7, 1);
    const b = makeMatrix('small-integers', a.cols, PACKED_ROW_BYTES / 2 + 11, 2);
    const expected = floatProduct(a, b);
    for (const algorithm of ['strassen', 'winograd'] as const) {
      expectSame(multiply(a, b, { algorithm, cutoff: 11 }), expected);
      expectSame(multiply(toSingle(a), toSingle(b), { algorithm, cutoff: 11 }), expected);
    }
  });

  test('NaN and Infinity reach only the entries that IEEE arithmetic gives them', () => {
    for (const n of [3, 18, 75]) {
      const [a, b] = [1, 2].map((seed) => makeMatrix('small-integers', n, n, seed));
      a.data[n] = Infinity;
      b.data[2 * n] = Number.NaN;
      b.data[n - 1] = 0;
      const expected = floatProduct(a, b);
      expect(expected.data.filter(Number.isFinite)).toHaveLength((n - 1) ** 2);
      for (const algorithm of ['auto', 'naive', 'eight-way'] as const) {
        expectSame(multiply(a, b, { algorithm, cutoff: 2 }), expected);
      }
    }
  });

  test('what an earlier product left in scratch does not leak', () => {
    const poison = { rows: 90, cols: 90, data: new Float64Array(8100).fill(Number.NaN) };
    const [a, b] = [makeMatrix('small-integers', 67, 71), makeMatrix('small-integers', 71, 69)];
    for (const algorithm of ALGORITHMS) {
      multiply(poison, poison, { algorithm, cutoff: 9 });
      expectSame(multiply(a, b, { algorithm, cutoff: 9 }), floatProduct(a, b));
    }
  });

  test.each(ALGORITHMS)('%s keeps the shape of a row, and of empty matrices', (algorithm) => {
    const options = { algorithm, cutoff: 1 };
    expect(
      multiply(
        [[1, 2]],
        [
          [3, 4],
          [5, 6],
        ],
        options,
      ),
    ).toEqual([[13, 16]]);
    expect(multiply([], [[1, 2]], options)).toEqual([]);
    expect(multiply([[], []], [], options)).toEqual([[], []]);
    expect(multiply([[], []], { rows: 0, cols: 1, data: [] }, options)).toEqual([[0], [0]]);
  });
});

test('Strassen loses a small entry beside large ones, and auto does not', () => {
  const a = [
    [1, 0],
    [0, 1],
  ];
  const b = [
    [1, 1e-10],
    [1e-10, 1e-20],
  ];
  expect(multiply(a, b)).toEqual(b);
  const lost = multiply(a, b, { algorithm: 'strassen', cutoff: 1 })[1][1];
  expect(Math.abs(lost - 1e-20)).toBeGreaterThanOrEqual(1e-20);
});
