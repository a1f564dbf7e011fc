import { charge, measure } from '@workspan/core';
import { createRandom } from '@workspan/kit/random';
import { describe, expect, test } from 'vitest';
import { countingComparator, infer } from '../../src';
import { fibonacci, quicksort, shuffled, unmarked } from './programs';
import { doubling } from './recursions';

const { log2, round, ceil } = Math;
const ofCounts = (formula, sizes?) => infer((n) => charge(formula(n)), { sizes });

describe.each([[doubling(6, 13)], [[100, 250, 600, 1500, 4000, 9000, 20_000]]])(
  'plain loops at sizes %j',
  (sizes) => {
    test.each([
      ['Θ(1)', () => 7],
      ['Θ(log n)', (n) => 1 + ceil(log2(n))],
      ['Θ(√n)', (n) => round(4 * n ** 0.5)],
      ['Θ(n)', (n) => 3 * n + 5000],
      ['Θ(n log n)', (n) => n * ceil(log2(n))],
      ['Θ(n log n)', (n) => round(n * log2(n) + 100 * n)],
      ['Θ(n log² n)', (n) => round(n * log2(n) ** 2)],
      ['Θ(n^(3/2))', (n) => round(n ** 1.5)],
      ['Θ(n^log₂3) ≈ Θ(n^1.585)', (n) => round(3 * n ** log2(3) - 2 * n)],
      ['Θ(n²)', (n) => n * n * 1e-6 + n],
      ['Θ(n³)', (n) => (n * (n - 1) * (n - 2)) / 6],
    ])('%s from %s', (text, formula) => {
      expect(ofCounts(formula, sizes)).toMatchObject({ verdict: 'fit', text });
    });

    test.each([
      (n) => round(n ** 1.23),
      (n) => round(n * log2(log2(n))),
      (n) => round((n * n) / log2(n)),
      (n) => (n < 1000 ? n * n : 1000 * n),
    ])('no verdict on %s', (formula) => {
      const result = ofCounts(formula, sizes);
      expect(result.verdict).toBe('inconclusive');
      expect(result.bound).toBeUndefined();
    });
  },
);

test('fits exponentials and factorials', () => {
  const sizes = [5, 6, 7, 8, 9, 10, 11];
  const factorial = (n) => (n < 2 ? 1 : n * factorial(n - 1));
  expect(ofCounts((n) => 2 ** n, sizes).text).toBe('Θ(2ⁿ)');
  expect(ofCounts((n) => n * 2 ** n, sizes).bound).toMatchObject({ base: 2, power: 1 });
  expect(ofCounts(factorial, sizes).text).toBe('Θ(n!)');
});

test('is never wrong on noisy counts', () => {
  const texts = new Set();
  for (let seed = 1; seed <= 20; seed++) {
    const noisy = (n) => n * (1 + 0.015 * seed * createRandom(seed * n).float());
    texts.add(ofCounts(noisy, doubling(7, 12)).text);
  }
  expect(texts).toEqual(new Set(['Θ(n)', 'inconclusive']));
});

test.each([
  ['too few', [100, 200]],
  ['too close', [1000, 1010, 1020, 1030]],
  ['too noisy', [64, 128, 256]],
])('where the sizes are %s, it names sizes that decide it', (_, sizes) => {
  const run = (n) => shuffled(n).sort(countingComparator());
  const first = infer(run, { sizes });
  expect(first.verdict).toBe('inconclusive');
  expect(infer(run, { sizes: first.suggestedSizes }).text).toBe('Θ(n log n)');
});

test('gives the same result on every run', () => {
  const run = (n) => quicksort(shuffled(n), unmarked);
  const options = { sizes: doubling(5, 10) };
  expect(infer(run, options)).toEqual(infer(run, options));
});

test('measures only the function that run returns', () => {
  const run = (n) => {
    charge(n * n);
    return () => charge(n);
  };
  expect(infer(run).text).toBe('Θ(n)');
});

test('says so when nothing is metered', () => {
  expect(infer((n) => shuffled(n).sort(), { sizes: [8, 16, 32] }).reason).toMatch(/^No work was/);
});

describe('the budget', () => {
  const exceeded = (n) =>
    expect.objectContaining({
      code: 'BUDGET_EXCEEDED',
      message: expect.stringContaining(`At n = ${n} `),
    });

  test('stops exponential code, and leaves the meter clean', () => {
    expect(() => infer(fibonacci, { sizes: [10, 100, 1000], budget: 1e4 })).toThrow(exceeded(100));
    expect(measure(() => charge(1e6)).work).toBe(1e6);
  });

  test('by default stops what outgrows a polynomial, and nothing else', () => {
    expect(() => ofCounts((n) => 2 ** n, [8, 16, 32])).toThrow(exceeded(32));
    expect(ofCounts((n) => n ** 4, doubling(6, 12)).text).toBe('Θ(n⁴)');
  });
});

test.each([
  [[42], 'INVALID_ARGUMENT'],
  [[charge, [1, 2, 3]], 'INVALID_OPTION'],
  [[charge, { sizes: [] }], 'INVALID_OPTION'],
  [[charge, { sizes: '1,2' }], 'INVALID_OPTION'],
  [[charge, { sizes: [4, 8, 0.5] }], 'INVALID_OPTION'],
  [[charge, { budget: -1 }], 'INVALID_OPTION'],
  [[charge, { addition: 'fast' }], 'INVALID_OPTION'],
  [[async () => {}], 'ASYNC_MEASURE'],
])('refuses %j', (args, code) => {
  expect(() => infer(...args)).toThrow(expect.objectContaining({ code }));
});
