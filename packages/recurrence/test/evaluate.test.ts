import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { evaluate, levels } from '../src';

describe('evaluate', () => {
  it('meets the closed form for the comparisons of mergesort', () => {
    const text = 'C(n) = C(⌊n/2⌋) + C(⌈n/2⌉) + n − 1, C(1) = 0';
    fc.assert(
      fc.property(fc.bigInt(2n, 2n ** 53n - 1n), (n) => {
        const depth = BigInt((n - 1n).toString(2).length);
        expect(evaluate(text, Number(n))).toBe(n * depth - 2n ** depth + 1n);
      }),
    );
  });

  it.each([
    ['T(n) = 2T(n-1) + 1, T(0) = 0', 500, 2n ** 500n - 1n],
    ['T(n) = T(n-1) + n, T(0) = 0', 1e6, 500_000_500_000n],
    ['T(n) = T(n-1) + n · n!, T(0) = 0!', 19, 2_432_902_008_176_640_000n],
    ['T(n) = 7T(n/2)', 2 ** 40, 7n ** 40n],
    ['D(n) = (n-1)(D(n-1) + D(n-2)), D(1) = 0, D(2) = 1', 10, 1_334_961n],
    [String.raw`C_0 = 1, C_{n+1} = \sum_{i=0}^n C_i C_{n-i}`, 15, 9_694_845n],
    ['C(n) = (4n-2)/(n+1) C(n-1), C(0) = 1', 15, 9_694_845n],
    ['T(n) = max_{0 <= q < n} (T(q) + T(n-q-1)) + n - 1, T(0) = 0', 20, 190n],
    ['T(n) = T(√n) + log n, T(2) = 1', 65_536, 31n],
    ['T(n) = n for n < 2; T(n) = T(n-1) + T(n-2) for n ≥ 2', 12, 144n],
    ['T(n) = 2T(n/2) + Θ(n) + c', 4, 15n],
    ['T(n) = T(n-1) + 1, T(5) = 10', 2, 10n],
    ['S(n) = S(n/2) + 1; W(n) = 2W(n/2) + 1', 8, 15n],
  ])('gives %s at %d exactly', (text, n, value) => {
    expect(evaluate(text, n)).toBe(value);
  });

  it('gives a number where the value is not whole', { tags: 'slow' }, () => {
    let harmonic = 0;
    for (let k = 1; k <= 1000; k++) harmonic += 1 / k;
    expect(evaluate('H(n) = H(n-1) + 1/n', 1000)).toBeCloseTo(harmonic, 10);
    const quicksort = 'C(n) = n - 1 + (2/n) sum(C(k), k = 0..n-1), C(0) = 0';
    expect(evaluate(quicksort, 1000)).toBeCloseTo(2002 * harmonic - 4000, 6);
  });

  it('refuses a recurrence that never shrinks', () => {
    expect(() => evaluate('T(n) = T(n+1) + 1', 5)).toThrow(/never shrinks/);
  });
});

describe('levels', () => {
  it('equals a walk over every node of the tree', () => {
    const small = fc.integer({ min: 1, max: 3 });
    fc.assert(
      fc.property(small, small, fc.integer({ min: 1, max: 300 }), (a, b, n) => {
        const rows = [];
        const walk = (size, level) => {
          rows[level] ??= { level, nodes: 0, size, minSize: size, cost: 0, sizes: [] };
          const row = rows[level];
          row.nodes++;
          if (!row.sizes.some((entry) => entry.size === size)) row.sizes.push({ size, nodes: 0 });
          row.sizes.find((entry) => entry.size === size).nodes++;
          row.size = Math.max(row.size, size);
          row.minSize = Math.min(row.minSize, size);
          row.cost += size <= 1 ? 5 : size * size;
          for (let child = 0; size > 1 && child < a + b; child++) {
            walk(child < a ? Math.ceil(size / 2) : Math.floor(size / 3), level + 1);
          }
        };
        walk(n, 0);
        expect(levels(`T(n) = ${a}T(⌈n/2⌉) + ${b}T(n/3) + n², T(1) = 5`, n)).toEqual(rows);
      }),
    );
  });

  it.each([
    'T(n) = T(n-1) + T(n-2) + 1',
    'T(n) = n + (2/n) sum(T(k), k = 0..n-1)',
    'T(n) = max(T(n/3), 2T(n/4)) + log n',
    'T(n) = max_{0 < k < n} (T(k) + T(n-k)) + n',
    'T(n) = 3T(n-1) - T(n-2)/2 + n',
  ])('adds up to the value of %s', (text) => {
    const total = levels(text, 25).reduce((sum, { cost }) => sum + cost, 0);
    expect(total / Number(evaluate(text, 25))).toBeCloseTo(1, 9);
  });

  it('refuses a product of calls, which has no tree', () => {
    expect(() => levels('T(n) = T(n-1) T(n-2)', 5)).toThrow(/no tree/);
  });
});
