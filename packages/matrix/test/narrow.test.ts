// Flat doubles with a B of up to 4×4 take a loop of their own, and the smallest skip the request.
import { measure } from '@workspan/core';
import { COMPILED } from '@workspan/kit/backends';
import { makeMatrix } from '@workspan/kit/matrices';
import { createRandom } from '@workspan/kit/random';
import { expect, test } from 'vitest';
import { multiply, multiplyAsync } from '../src';
import { NARROW_SIDE } from '../src/rings/narrow';
import { TINY_WORK } from '../src/thresholds';
import { failure, floatProduct } from './support';

const SIDES = Array.from({ length: NARROW_SIDE + 1 }, (_, i) => i + 1);
const SHAPES = [...SIDES, TINY_WORK + 1].flatMap((m) =>
  SIDES.flatMap((k) => SIDES.map((n) => [m, k, n])),
);

function expectTripleLoop(make) {
  for (const [m, k, n] of SHAPES) {
    const [a, b] = [make(m, k, 1), make(k, n, 2)];
    const expected = { rows: m, cols: n, data: Float64Array.from(floatProduct(a, b).data) };
    const out = makeMatrix('uniform', m, n);
    expect(multiply(a, b), `${m}×${k}×${n}`).toEqual(expected);
    expect(multiply(a, b, { out }), `${m}×${k}×${n}`).toEqual(expected);
  }
}

test.runIf(COMPILED === 'wasm')('every narrow shape rounds as the triple loop does', () => {
  expectTripleLoop((rows, cols, seed) => makeMatrix('wide-range', rows, cols, seed));
});

test('small singles have the bits that the kernel gives', async () => {
  const singles = (rows, cols, seed) => {
    const { data } = makeMatrix('uniform', rows, cols, seed);
    return { rows, cols, data: Float32Array.from(data, (x) => x - 0.5) };
  };
  for (const [m, k, n] of SHAPES) {
    const [a, b] = [singles(m, k, 1), singles(k, n, 2)];
    const [product, shape] = [multiply(a, b), `${m}×${k}×${n}`];
    expect(product, shape).toStrictEqual(multiply(a, b, {}));
    expect(product, shape).toStrictEqual(await multiplyAsync(a, b));
    if (COMPILED !== 'wasm') continue;
    expect(product, shape).toStrictEqual(multiply(a, b, { algorithm: 'naive' }));
  }
});

test('every narrow shape has the zeros, infinities and NaNs of the triple loop', () => {
  const random = createRandom();
  const values = [0, -0, -0, 0, 1, -1, 3, -2, 5, 7, Infinity, -Infinity, Number.NaN];
  expectTripleLoop((rows, cols) => ({
    rows,
    cols,
    data: new Float64Array(rows * cols).map(() => values[random.below(values.length)]),
  }));
});

test('a sum of negative zeros is positive, as it starts from 0', () => {
  expectTripleLoop((rows, cols, seed) => ({
    rows,
    cols,
    data: new Float64Array(rows * cols).fill(seed === 1 ? -0 : 1),
  }));
});

const square = { rows: 2, cols: 2, data: Float64Array.of(1, 2, 3, 4) };

test.each([
  [{ rows: 1, cols: 4 }, 'SHAPE_MISMATCH', /as many columns/],
  [{ data: new Float64Array(5) }, 'SHAPE_MISMATCH', /4 entries/],
  [{ rows: 1.5, data: new Float64Array(3) }, 'INVALID_ARGUMENT', /a\.rows/],
  [{ rows: '2' }, 'INVALID_ARGUMENT', /a\.rows/],
  [{ data: [1, 2, 3, '4'] }, 'INVALID_ARGUMENT', /a\.data\[3\]/],
  [{ data: undefined }, 'INVALID_ARGUMENT', /a\.data/],
])('a small matrix with %o is refused', (change, code, message) => {
  expect(() => multiply({ ...square, ...change }, square)).toThrow(failure(code, message));
});

test('a small product owns its buffer, and is charged to the meter', () => {
  const a = makeMatrix('uniform', 3, 3);
  expect(multiply(a, a).data.buffer.byteLength).toBe(72);
  expect(measure(() => multiply(a, a)).work).toBe(measure(() => multiply(a, a, {})).work);
  expect(measure(() => multiply(a, a)).work).toBeGreaterThanOrEqual(27);
});
