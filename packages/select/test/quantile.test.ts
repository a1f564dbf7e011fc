import { PATTERNS, pattern } from '@workspan/kit/patterns';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { median, quantile, quantiles } from '../src';
import {
  BRACKETS_FROM,
  MAX_BRACKETS,
  NUMBER_INSERTION_CUTOFF,
  SHORT_LIST_BELOW,
} from '../src/thresholds';
import numpy from './fixtures/numpy.json';
import { around, doubles, expectSame, failure, onEachBackend, sorted } from './support';

const METHODS = Object.keys(numpy.byLength[1]);
const methods = fc.constantFrom(...METHODS);
const probabilities = fc.array(
  fc.oneof(
    fc.double({ min: 0, max: 1, noNaN: true }),
    fc.nat(20).map((i) => i / 20),
  ),
);
const evenlySpaced = (count) => Array.from({ length: count }, (_, i) => (i + 1) / (count + 1));

function expectLinear(values, ps) {
  const list = sorted(Array.isArray(values) ? values.filter(Number.isFinite) : values);
  for (const [i, result] of quantiles(values, ps).entries()) {
    const rank = (list.length - 1) * ps[i];
    const [a, b] = [list[Math.floor(rank)], list[Math.ceil(rank)]];
    const error = Math.abs(result - (a + (b - a) * (rank % 1)));
    expect(error, `p = ${ps[i]}`).toBeLessThanOrEqual(1e-10 * Math.max(Math.abs(a), Math.abs(b)));
  }
}

onEachBackend(() => {
  test.each(METHODS)('%s agrees with NumPy', (method) => {
    for (const [length, expected] of Object.entries(numpy.byLength)) {
      const results = quantiles(numpy.values.slice(0, length), numpy.ps, { method });
      expect(results).toEqual(expected[method].map((x) => expect.closeTo(x, 10)));
    }
  });

  test.each(PATTERNS)('agrees with sorting on %s, and leaves the input alone', (name) => {
    for (const n of [...around(BRACKETS_FROM), 40_001]) {
      const values = pattern(name, n);
      for (const ps of [[0.5], [1, 0], [0.99, 0.01, 0.5], evenlySpaced(99)])
        expectLinear(values, ps);
      expectSame(values, pattern(name, n));
    }
  });

  test.each(PATTERNS)(
    'a short list of %s has the same quantiles with options as without',
    (name) => {
      for (const n of [1, 2, ...around(NUMBER_INSERTION_CUTOFF), ...around(SHORT_LIST_BELOW)]) {
        const values = pattern(name, n);
        const ps = [0, 0.07, 0.5, 0.9, 1];
        expectLinear(values, ps);
        expect(ps.map((p) => quantile(values, p))).toEqual(quantiles(values, ps));
        for (const method of METHODS) {
          const gapped = [null, ...values.slice(1)];
          const each = ps.map((p) => quantile(gapped, p, { method }));
          expect(each).toEqual(quantiles(gapped, ps, { method }));
        }
        expect(median([null, ...values, NaN])).toBe(median(values, {}));
      }
    },
  );

  test('agrees with sorting on either side of the most brackets', () => {
    const values = pattern('normal', 600_000);
    // Brackets in the tails are narrow enough for this many to pay.
    const tails = [0.001, 0.999, 0.01, 0.99, 0.03, 0.97, 0.06, 0.94, 0.1, 0.9, 0.5];
    for (const count of [MAX_BRACKETS, MAX_BRACKETS + 1])
      expectLinear(values, tails.slice(0, count));
  });

  test.each([0.1, 0.9, 0.9999])('skips a share of %d that is missing from a long list', (share) => {
    const gaps = pattern('random', 30_003, 2);
    const values = Array.from(pattern('normal', 30_003), (x, i) =>
      gaps[i] < share ? [null, NaN][i % 2] : x,
    );
    expectLinear(values, [0.5]);
    expectLinear(values, [0, 0.3, 1]);
  });

  test('a batch equals the separate calls, ascends with p, and is never NaN', () => {
    fc.assert(
      fc.property(doubles, probabilities, methods, (rest, ps, method) => {
        const values = [1, ...rest];
        const batch = quantiles(values, ps, { method });
        expect(batch).toEqual(ps.map((p) => quantile(values, p, { method })));
        expect(batch).not.toContain(NaN);
        expect(quantiles(values, sorted(ps), { method })).toEqual([...sorted(batch)]);
        expect(median(values)).toBe(quantile(values, 0.5));
      }),
    );
    const long = pattern('normal', 100_000);
    expect(quantiles(long, evenlySpaced(3))).toEqual(evenlySpaced(3).map((p) => quantile(long, p)));
  });
});

test('interpolation rounds well, does not overflow, and keeps infinities', () => {
  const max = Number.MAX_VALUE;
  expect(quantile([0, 0, 0.3, 1.2, 1.23, 3.5, 10, 12, 23.3, 32.1], 0.25)).toBe(0.525);
  expect(median([1, 2, Infinity])).toBe(2);
  expect(median([1, 2, Infinity, Infinity])).toBe(Infinity);
  expect(median([-Infinity, 1])).toBe(-Infinity);
  expect(quantiles([-Infinity, Infinity], [0.25, 0.5, 0.75])).toEqual([-Infinity, 0, Infinity]);
  expect(quantiles([-max, max], [0.25, 0.5, 1])).toEqual([-max / 2, 0, max]);
  expect(median([max / 2, max])).toBe(0.75 * max);
  expect(median([5e-324, 1.5e-323])).toBe(1e-323);
  expect(quantile([0, 1], 1e-20)).toBe(1e-20);
  // 100 · 0.07 is just above 7 in doubles.
  expect(quantile([...Array(8).fill(1), ...Array(93).fill(Infinity)], 0.07)).toBe(1);
});

test('missing values are skipped, propagated or reported', () => {
  const values = [1, null, 3, undefined, NaN];
  expect(median(values)).toBe(2);
  expect(quantiles(values, [0, 1], { missing: 'propagate' })).toEqual([NaN, NaN]);
  expect(failure(() => median(values, { missing: 'throw' }))).toBe(
    'MISSING_VALUE: Expected no missing values, but the value at index 1 is null.',
  );
  expect(median([1, 3], { missing: 'throw' })).toBe(2);
});

test('no data gives NaN', () => {
  const empties = [[], [null], new Float64Array(BRACKETS_FROM).fill(NaN)];
  expect(empties.map((values) => median(values))).toEqual([NaN, NaN, NaN]);
  expect(median([1], { weights: [0] })).toBe(NaN);
  expect(quantiles(pattern('random', BRACKETS_FROM), [])).toEqual([]);
});

test('takes iterables and bigints, and calls an accessor once for each element', () => {
  expect(median(new Set([1n, 2n]))).toBe(1.5);
  const calls = [];
  const accessor = (word, index) => calls.push(index) && word.length;
  expect(median(['a', 'bbbb', 'cc'], { accessor })).toBe(2);
  expect(calls).toEqual([0, 1, 2]);
});

describe('weights', () => {
  const pairs = fc.array(fc.tuple(fc.integer({ min: -20, max: 20 }), fc.nat(4)), {
    maxLength: 60,
    size: 'max',
  });
  const sixteenths = Array.from({ length: 17 }, (_, i) => i / 16);

  test('agree with NumPy', () => {
    const { values, ps, weights, weighted } = numpy;
    expect(quantiles(values, ps, { weights, method: 'inverted_cdf' })).toEqual(weighted);
  });

  test('count repeats, under every method', () => {
    fc.assert(
      fc.property(pairs, methods, (rows, method) => {
        const repeated = rows.flatMap(([value, times]) => Array(times).fill(value));
        const options = { method, accessor: (row) => row[0], weights: (row) => row[1] };
        const batch = quantiles(rows, sixteenths, options);
        expect(batch).toEqual(quantiles(repeated, sixteenths, { method }));
        expect(batch).toEqual(sixteenths.map((p) => quantile(rows, p, options)));
      }),
    );
  });

  test.each(METHODS)('count repeats where n · p is rounded: %s', (method) => {
    const percentiles = Array.from({ length: 101 }, (_, i) => i / 100);
    for (const [n, times] of [
      [100, 1],
      [101, 1],
      [50, 2],
      [25, 12],
    ]) {
      const values = Array.from({ length: n }, (_, i) => i + 1);
      const repeated = values.flatMap((value) => Array(times).fill(value));
      expect(quantiles(values, percentiles, { method, weights: () => times })).toEqual(
        quantiles(repeated, percentiles, { method }),
      );
    }
  });

  test('are exact when they are large', () => {
    expect(median([1, 2], { weights: [1e15, 1e15 + 1] })).toBe(2);
    expect(median([1, 2], { weights: [1e15 + 1, 1e15] })).toBe(1);
    expect(median([1, 2], { weights: [2 ** 53, 2 ** 53 + 2] })).toBe(2);
    expect(median([1, 2, 9], { weights: [1e21, 1, 1e21] })).toBe(2);
    // Repeats added to both ends, one to the first for three to the last, leave a quartile alone.
    const extras = fc.constantFrom(2 ** 22, 1e15, 2 ** 51, 1e20);
    const counts = fc.array(fc.nat(9), { minLength: 3, maxLength: 3 });
    fc.assert(
      fc.property(counts, extras, methods, (middle, extra, method) => {
        const quartile = (more) =>
          quantile([1, 2, 4, 8, 16], 0.25, { method, weights: [more, ...middle, 3 * more] });
        expect(quartile(extra)).toBeCloseTo(quartile(16), 8);
      }),
    );
  });

  test('may be scaled freely for the median', () => {
    fc.assert(
      fc.property(pairs, fc.constantFrom(0.1, 1 / 3, 1e-300, 1e300), (rows, scale) => {
        const values = rows.map(([value]) => value);
        const weights = rows.map(([, times]) => times * scale);
        expect(median(values, { weights })).toBe(
          median(rows.flatMap(([x, times]) => Array(times).fill(x))),
        );
      }),
    );
    const long = pattern('normal', 50_000);
    expect(median(long, { weights: () => 0.1 })).toBe(median(long));
  });

  test('a missing weight or value drops the pair, and the inputs stay as they were', () => {
    const values = Float64Array.of(9, NaN, 5, 1);
    const weights = Float64Array.of(1, 50, NaN, 1);
    expect(median(values, { weights })).toBe(5);
    expect([...values, ...weights]).toEqual([9, NaN, 5, 1, 1, 50, NaN, 1]);
    expect(median([1, 2], { weights: [1, null], missing: 'propagate' })).toBe(NaN);
  });
});

test.each([
  [
    () => quantile([1], NaN),
    'INVALID_ARGUMENT: Expected p to be a number from 0 to 1; received NaN.',
  ],
  [() => quantile([], 50), 'received 50'],
  [() => quantiles([1], [0.5, -0.1]), 'received -0.1'],
  [() => quantiles([1], 0.5), 'ps to be an array'],
  [() => median('123'), 'values to be an array'],
  [() => median([1, '2']), 'the value at index 1 to be a number'],
  [() => median([1], (x) => x), 'options to be an object'],
  [() => median([1], { method: 'closest' }), 'INVALID_OPTION'],
  [() => median([1], { missing: 'omit' }), 'INVALID_OPTION'],
  [() => median([1], { accessor: 'age' }), 'INVALID_OPTION'],
  [() => median([1], { weights: [1, 2] }), 'SHAPE_MISMATCH'],
  [() => median([1], { weights: [-1] }), 'the weight at index 0'],
  [() => median([1, 2], { weights: [1e308, 1e308] }), 'the sum of weights'],
  [() => median([1], { weights: [NaN], missing: 'throw' }), 'MISSING_VALUE'],
  [() => quantile([1], 0.3, { weights: [0.5] }), "Use 'inverted_cdf'"],
])('refuses bad input %#', (run, message) => {
  expect(failure(run)).toContain(message);
});
