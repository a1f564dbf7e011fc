import { PATTERNS, pattern } from '@workspan/kit/patterns';
import { createRandom } from '@workspan/kit/random';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { select, selectInPlace, topK } from '../src';
import { BRACKETS_FROM, KERNEL_SELECT_FROM, SAMPLED_PIVOT_FROM } from '../src/thresholds';
import {
  AWKWARD,
  around,
  byKey,
  doubles,
  expectSame,
  failure,
  onEachBackend,
  records,
  sorted,
} from './support';

const SIZES = [
  1,
  2,
  9,
  ...[KERNEL_SELECT_FROM, SAMPLED_PIVOT_FROM, BRACKETS_FROM].flatMap(around),
  50_003,
];
const ranksOf = (n) => [0, Math.floor(n / 100), n >> 1, Math.floor(0.9 * n), n - 1];
const subtract = (a, b) => a - b;

function isPartitioned(values, k, left = 0, right = values.length - 1) {
  for (let i = left; i <= right; i++) {
    if (i < k ? values[i] > values[k] : values[i] < values[k]) return false;
  }
  return true;
}

onEachBackend(() => {
  test.each(PATTERNS)('select and selectInPlace agree with sorting on %s', (name) => {
    for (const n of SIZES) {
      const values = pattern(name, n);
      const expected = sorted(values);
      for (const k of ranksOf(n)) {
        expect(select(values, k), `n = ${n}, k = ${k}`).toBe(expected[k]);
        const copy = k % 2 ? values.slice() : [...values];
        selectInPlace(copy, k);
        expect([copy[k], isPartitioned(copy, k)]).toEqual([expected[k], true]);
        if (k === n >> 1) expectSame(sorted(copy), expected);
      }
      expectSame(values, pattern(name, n));
    }
  });

  test('select and topK order NaN and the zeros as a typed array does', () => {
    fc.assert(
      fc.property(doubles, fc.nat(), (values, seed) => {
        const k = seed % values.length;
        expect(select(values, k)).toBe(sorted(values)[k]);
        expect(topK(values, k)).toEqual([...sorted(values).reverse()].slice(0, k));
      }),
    );
    const random = createRandom();
    const values = Float64Array.from({ length: 30_000 }, () => AWKWARD[random.below(10)]);
    const expected = sorted(values);
    for (let k = 0; k < values.length; k += 499) expect(select(values, k)).toBe(expected[k]);
  });

  test('every rank is right where a bracket ends among ties', () => {
    const values = pattern('random', BRACKETS_FROM).map((x) => Math.floor(40 * x) + 1);
    const expected = sorted(values);
    for (let k = 1; k < values.length; k++) {
      if (expected[k] === expected[k - 1]) continue;
      expect([select(values, k - 1), select(values, k)]).toEqual([expected[k - 1], expected[k]]);
    }
  });

  test('selectInPlace turns neither zero into the other', () => {
    const random = createRandom();
    for (let k = 0; k < KERNEL_SELECT_FROM; k++) {
      const values = Float64Array.from(
        { length: KERNEL_SELECT_FROM },
        () => [-1, -0, 0, 1][random.below(4)],
      );
      const expected = sorted(values);
      selectInPlace(values, k);
      expectSame(sorted(values), expected);
    }
  });

  test('selectInPlace keeps to its range, and puts NaN last', () => {
    fc.assert(
      fc.property(doubles, fc.array(fc.nat(), { minLength: 3, maxLength: 3 }), (values, seeds) => {
        const [left, k, right] = seeds.map((seed) => seed % values.length).sort(subtract);
        const copy = values.slice();
        selectInPlace(copy, k, left, right);
        const expected = sorted(values.slice(left, right + 1));
        expect(copy[k] + 0).toBe(expected[k - left] + 0);
        expect(isPartitioned(copy, k, left, right)).toBe(true);
        expect(sorted(copy.slice(left, right + 1))).toEqual(expected);
        expect(copy.toSpliced(left, expected.length)).toEqual(
          values.toSpliced(left, expected.length),
        );
      }),
    );
  });

  test.each([Int8Array, Uint32Array, Float32Array])('takes a %o', (Kind) => {
    const values = Kind.from(pattern('normal', 20_000), (x) => 50 * x);
    const expected = values.toSorted();
    expect(select(values, 777)).toBe(expected[777]);
    expect(topK(values, 40)).toEqual(expected.toReversed().slice(0, 40));
    selectInPlace(values, 777);
    expect(values[777]).toBe(expected[777]);
  });
});

describe.each([
  { algorithm: 'auto' },
  { algorithm: 'quickselect' },
  { algorithm: 'quickselect', cutoff: 1 },
  { algorithm: 'median-of-medians' },
  { algorithm: 'median-of-medians', cutoff: 1, groupSize: 3 },
  { algorithm: 'median-of-medians', groupSize: 7 },
])('%o', (options) => {
  test('agrees with sorting on every pattern, with a comparator', () => {
    for (const name of PATTERNS) {
      for (const n of [1, 2, 9, ...around(SAMPLED_PIVOT_FROM), 3000]) {
        const values = pattern(name, n);
        const found = ranksOf(n).map((k) => select(values, k, { ...options, compare: subtract }));
        const expected = sorted(values);
        expect(found).toEqual(ranksOf(n).map((k) => expected[k]));
      }
    }
  });

  test('has the default order', () => {
    fc.assert(
      fc.property(doubles, fc.nat(), (values, seed) => {
        const k = seed % values.length;
        expect(select(Object.freeze(values), k, options)).toBe(sorted(values)[k]);
      }),
    );
    expect(select(['pear', 'apple', 'fig'], 1, options)).toBe('fig');
    expect(select(BigInt64Array.of(5n, -(2n ** 63n), 2n ** 62n + 1n), 2, options)).toBe(
      2n ** 62n + 1n,
    );
  });
});

test('topK keeps ties in order, and stops at the length', () => {
  fc.assert(
    fc.property(records, fc.nat(90), (values, k) => {
      const expected = values.toSorted((a, b) => byKey(b, a)).slice(0, k);
      expect(topK(values, k, { compare: byKey })).toEqual(expected);
    }),
  );
});

test('a comparator may itself select', () => {
  const rows = [3, 1, 2].map((shift) => pattern('random', 100).map((x) => x + shift));
  expect(select(rows, 0, { compare: (a, b) => select(a, 50) - select(b, 50) })).toBe(rows[1]);
});

test.each([
  [
    () => select([1, 2], 2),
    'INVALID_ARGUMENT: Expected k to be an integer from 0 to 1; received 2.',
  ],
  [() => select([1, 2], -1), 'received -1'],
  [() => select([1, 2], 0.5), 'received 0.5'],
  [() => select([1, 2], NaN), 'received NaN'],
  [() => select([], 0), 'at least one element'],
  [() => select('ab', 0), 'another iterable'],
  [() => select([1], 0, { algorithm: 'heap' }), 'INVALID_OPTION'],
  [() => select([1], 0, { groupSize: 4 }), 'groupSize to be odd'],
  [() => select([1], 0, { cutoff: 0 }), 'INVALID_OPTION'],
  [() => select([1], 0, subtract), 'options to be an object'],
  [() => select([{}, {}], 0), 'unless compare is given'],
  [() => selectInPlace([1, 2, 3], 0, 1, 2), 'k to be an integer from 1 to 2'],
  [() => selectInPlace([1, 2, 3], 1, 0, 3), 'right to be an integer from 0 to 2'],
  [() => topK([1], -1), 'k to be an integer of at least 0'],
])('refuses bad input %#', (run, message) => {
  expect(failure(run)).toContain(message);
});

test('a frozen list is refused in place', () => {
  expect(() => selectInPlace(Object.freeze([2, 1]), 0)).toThrow(/a list that is not frozen/);
});
