// The loops of the factorisations, held against their JavaScript fallback. Entries are small integers,
// and divisors are powers of two, so no order of summation rounds.
import { createRandom } from '@workspan/kit/random';
import { expect, test } from 'vitest';
import { fallback } from '../../matrix/src/blas/fallback';
import { expectRefusals } from './matrix-ranges';
import { onEachInstructionSet } from './support';

const random = createRandom();
const SIDES = [1, 2, 3, 4, 5, 7, 8, 9, 17, 32, 33, 43];
const [X, Y, A, B, DOWN] = [0, 100, 200, 2400, 45];

onEachInstructionSet('linear algebra', (kernels) => {
  const native = kernels['matrix@1'];

  /** The whole memory must agree, so nothing else is written. */
  function check(name, args, prepare = () => {}) {
    const f64 = new Float64Array(B + 9 * DOWN).map(() => random.below(5) - 2);
    prepare(f64);
    const expected = f64.slice();
    const returned = native[name](new Uint8Array(f64.buffer), ...args);
    expect(returned).toBe(fallback({ f64: expected })[name](...args) ?? 0);
    expect(
      f64.findIndex((x, at) => x !== expected[at]),
      `${name} ${args}`,
    ).toBe(-1);
  }

  test('a matrix times a vector, from either side', () => {
    for (const m of [0, 1, 4, 7, 9]) {
      for (const n of [0, ...SIDES]) {
        check('rowsDot', [Y, A, DOWN, X, m, n]);
        check('rowsSum', [Y, -0.5, X, 3, A, DOWN, m, n]);
      }
    }
    for (const n of SIDES) check('symmetricTimes', [Y, A, DOWN, X, n]);
  });

  test('substitution, with each triangle stored either way', () => {
    for (const [i, cols] of SIDES.entries()) {
      const n = 1 + (i % 8);
      const diagonal = (f64) => {
        for (let j = 0; j < n; j++) f64[A + j * (DOWN + 1)] = j % 2 ? 2 : -1;
      };
      for (const [down, across, unit] of [
        [DOWN, 1, 0],
        [1, DOWN, 0],
        [DOWN, 1, 1],
      ]) {
        check('substitute', [A, down, across, unit, B, DOWN, n, cols], diagonal);
        const [corner, lastRow] = [A + (n - 1) * (DOWN + 1), B + (n - 1) * DOWN];
        check('substitute', [corner, -down, -across, unit, lastRow, -DOWN, n, cols], diagonal);
      }
    }
  });

  const HUGE = 2 ** 32 - 1;
  // biome-ignore format: a function and its arguments, its ranges, and its faults
  test.each([
    ['rowsDot', [0, 10, 5, 40, 3, 4], { 0: 3, 1: 14, 3: 4 }, [[2, 0], [2, HUGE], [4, HUGE], [5, HUGE]]],
    ['rowsSum', [0, 1, 10, 2, 40, 5, 3, 4], { 0: 4, 2: 5, 4: 14 }, [[3, 0], [3, HUGE], [5, 3], [6, HUGE], [7, 6]]],
    ['symmetricTimes', [0, 10, 5, 40, 3], { 0: 3, 1: 13, 3: 3 }, [[2, 2], [2, HUGE], [4, HUGE], [4, -1]]],
    ['substitute', [0, 5, 1, 0, 40, 6, 3, 4], { 0: 13, 4: 16 }, [[1, -5], [2, 2], [5, -6], [5, 0], [6, HUGE], [7, 7]]],
    ['substitute', [12, -5, -1, 0, 40, -6, 3, 4], { 0: 1, 4: 4 }, [[0, 11], [4, 11], [1, 5], [5, -HUGE], [2, -0.5]]],
  ])('%s refuses a bad range', (name, args, lengths, faults) => {
    expectRefusals(native[name], args, 8, lengths, faults);
    expect(() => native[name](new Uint8Array(4100).subarray(4), ...args)).toThrow(RangeError);
  });
});
