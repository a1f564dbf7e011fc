import { runInNewContext } from 'node:vm';
import { releaseMemory } from '@workspan/core';
import { COMPILED } from '@workspan/kit/backends';
import { makeMatrix, toRows } from '@workspan/kit/matrices';
import { expect, test } from 'vitest';
import {
  booleans,
  type MatrixLike,
  type MultiplyOptions,
  minPlus,
  modular,
  multiply,
  rationals,
} from '../src';
import { matrixKernel } from '../src/kernel/kernel';
import { ALGORITHMS, expectSame, failure, floatProduct } from './support';

const flat = <Data extends ArrayLike<unknown>>(rows: number, cols: number, data: Data) => ({
  rows,
  cols,
  data,
});
const one = <Data extends ArrayLike<unknown>>(data: Data) => flat(1, 1, data);

test('the result has the form of the left matrix', () => {
  expect(multiply(one([2]), [[3]])).toStrictEqual(one([6]));
  expect(multiply([[2]], one(Float64Array.of(3)))).toStrictEqual([[6]]);
  expect(multiply([Float64Array.of(2)], [[3]])).toStrictEqual([Float64Array.of(6)]);
  expect(multiply(one(Float32Array.of(2)), one(Float32Array.of(3)))).toStrictEqual(
    one(Float32Array.of(6)),
  );
  expect(multiply(one(Float32Array.of(2)), [[0.1]])).toStrictEqual(one(Float64Array.of(0.2)));
  expect(multiply(one(Uint8Array.of(200)), one(Uint8Array.of(200)))).toStrictEqual(
    one(Float64Array.of(40_000)),
  );
  expect(multiply(one(BigInt64Array.of(2n ** 62n)), [[4]])).toStrictEqual(one([2n ** 64n]));
  const foreign = runInNewContext('({ rows: 1, cols: 1, data: Float32Array.of(3) })');
  expect(multiply(foreign, foreign)).toStrictEqual(one(Float32Array.of(9)));
});

test.each([3, 20, 90])('out is filled and returned, and the inputs stay, at n = %i', (n) => {
  const shared = makeMatrix('uniform', 3 * n, n).data.map(Math.fround);
  const [a, out, b] = [0, 1, 2].map((part) =>
    flat(n, n, shared.subarray(part * n * n, (part + 1) * n * n)),
  );
  const before = [a, b].map(toRows);
  const expected = floatProduct(a, b);
  expect(multiply(a, b, { out })).toBe(out);
  expectSame(out, expected);
  expect(multiply(a, b, { out: toRows(a) })).toEqual(toRows(expected));
  expect([a, b].map(toRows)).toEqual(before);
});

test.each([2, 20, 90])('a bad last entry leaves out as it was, at n = %i', (n) => {
  const good = toRows(makeMatrix('uniform', n, n));
  const bad = good.with(n - 1, good[n - 1].with(n - 1, null as never));
  const out = structuredClone(good);
  expect(() => multiply(bad, good, { out })).toThrow(
    failure('INVALID_ARGUMENT', new RegExp(`a\\[${n - 1}\\]\\[${n - 1}\\].*received null`)),
  );
  expect(out).toEqual(good);
});

const square = [
  [1, 2],
  [3, 4],
];
const buffer = new Float64Array(7);
const row = [0, 0];
const empty = (rows: number, cols: number) => flat(rows, cols, new Float64Array(rows * cols));

test.each<[unknown, unknown, unknown, string, RegExp]>([
  [[[1, 2, 3]], square, {}, 'SHAPE_MISMATCH', /a, 1×3, and b, 2×2/],
  [[[1, 2]], square, { transposeA: true }, 'SHAPE_MISMATCH', /a transposed, 2×1/],
  [square, [[1, 2], [3]], {}, 'SHAPE_MISMATCH', /length 2.*b\[1\] of length 1/],
  [flat(2, 2, [1, 2, 3]), square, {}, 'SHAPE_MISMATCH', /4 entries; received 3/],
  [flat(-2, -2, [1, 2, 3, 4]), square, {}, 'INVALID_ARGUMENT', /a\.rows/],
  [flat(1, 1, '1'), square, {}, 'INVALID_ARGUMENT', /a\.data/],
  [[1, 2], square, {}, 'INVALID_ARGUMENT', /a\[0\] to be a row/],
  [Float64Array.of(1, 2), square, {}, 'INVALID_ARGUMENT', /a to be an array of rows.*Float64Array/],
  [null, square, {}, 'INVALID_ARGUMENT', /received null/],
  [[[1]], [[1n]], {}, 'INVALID_ARGUMENT', /b\[0\]\[0\] to be a number/],
  [[[1]], one(BigInt64Array.of(1n)), {}, 'INVALID_ARGUMENT', /b\.data\[0\]/],
  [[[1n]], [[0.5]], {}, 'INVALID_ARGUMENT', /bigint or a safe integer; received 0.5/],
  [[[2 ** 53]], [[1]], { ring: modular(7) }, 'INVALID_ARGUMENT', /safe integer/],
  [[[1]], [[1]], { ring: modular(2n ** 61n) }, 'INVALID_ARGUMENT', /bigints/],
  [[[Number.NaN]], [[1]], { ring: minPlus }, 'INVALID_ARGUMENT', /NaN/],
  [[[2]], [[1]], { ring: booleans }, 'INVALID_ARGUMENT', /true, false/],
  [
    [[{ numerator: 1n, denominator: 0n }]],
    [[1]],
    { ring: rationals },
    'INVALID_ARGUMENT',
    /denominator/,
  ],
  [square, square, null, 'INVALID_OPTION', /options/],
  [square, square, { algorithm: 'fast' }, 'INVALID_OPTION', /'winograd'; received "fast"/],
  [square, square, { cutoff: 0 }, 'INVALID_OPTION', /cutoff/],
  [square, square, { transposeB: 1 }, 'INVALID_OPTION', /transposeB/],
  [square, square, { ring: 7 }, 'INVALID_OPTION', /modular\(7\)/],
  [
    square,
    square,
    { ring: { zero: 0, one: 1, add: Math.max } },
    'INVALID_OPTION',
    /ring\.multiply/,
  ],
  [square, square, { out: [[0, 0]] }, 'SHAPE_MISMATCH', /out to be 2×2.*1×2/],
  [square, square, { out: square }, 'INVALID_OPTION', /overlaps a/],
  [empty(2, 2), square, { out: [[0, 0], square[0]] }, 'INVALID_OPTION', /overlaps b/],
  [square, square, { out: [row, row] }, 'INVALID_OPTION', /overlap each other/],
  [
    square,
    flat(2, 2, buffer.subarray(3)),
    { out: flat(2, 2, buffer.subarray(0, 4)) },
    'INVALID_OPTION',
    /overlaps b/,
  ],
  [
    flat(2, 2, buffer.subarray(0, 4)),
    square,
    { out: flat(2, 2, buffer.subarray(3)) },
    'INVALID_OPTION',
    /overlaps a/,
  ],
  [
    square,
    square,
    { out: flat(2, 2, new Int32Array(4)) },
    'INVALID_OPTION',
    /received an Int32Array/,
  ],
  [[[1n]], [[1n]], { out: one(new BigInt64Array(1)) }, 'INVALID_OPTION', /BigInt64Array/],
  [empty(30_000, 1), empty(1, 30_000), {}, 'LIMIT_EXCEEDED', /3\.75 GiB.*6\.71 GiB/],
  [empty(17_000, 1), empty(1, 17_000), { algorithm: 'strassen' }, 'LIMIT_EXCEEDED', /3\.75 GiB/],
  [flat(1e9, 0, []), flat(0, 1e9, []), {}, 'LIMIT_EXCEEDED', /GiB/],
  [flat(9000, 0, []), flat(0, 9000, []), {}, 'LIMIT_EXCEEDED', /plain arrays/],
])('bad input %#', (a, b, options, code, message) => {
  expect(() => multiply(a as MatrixLike, b as MatrixLike, options as MultiplyOptions)).toThrow(
    failure(code, message),
  );
});

test.each([0, -3, 1.5, 2 ** 53, '7'])('modular(%s) is refused', (modulus) => {
  expect(() => modular(modulus as number)).toThrow(failure('INVALID_ARGUMENT', /modulus/));
});

test('a huge side with no entries takes no time', () => {
  expect(multiply(empty(2 ** 50, 0), empty(0, 0))).toEqual(empty(2 ** 50, 0));
});

test.each(ALGORITHMS.filter((name) => name !== 'naive'))(
  '%s takes at most twice the memory of the three matrices',
  (algorithm) => {
    for (const [m, k, n] of [
      [700, 700, 700],
      [1100, 130, 1100],
      [1300, 1300, 130],
    ]) {
      for (const ring of [undefined, modular(1_000_000_007)]) {
        releaseMemory();
        matrixKernel.workspace().heap.reserve(8 * (m * k + k * n + m * n));
        // Untouched pages cost nothing, so mark the heap, and count the pages that a run writes.
        const { u8, u32 } = matrixKernel.workspace().heap;
        u8.fill(255);
        multiply(empty(m, k), empty(k, n), { algorithm, cutoff: 64, ring });
        let written = 0;
        for (let at = 0; at < u32.length; at += 1024) written += u32[at] === 0xffffffff ? 0 : 4096;
        // Native code writes floats straight into the result, and so needs only its packing scratch.
        expect(written).toBeGreaterThan(COMPILED === 'native' && !ring ? 0 : 8 * m * n);
        expect(written).toBeLessThanOrEqual(2 * 8 * (m * k + k * n + m * n));
      }
    }
  },
);
