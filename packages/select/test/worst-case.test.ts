import { measure } from '@workspan/core';
import { createAdversary, pattern } from '@workspan/kit/patterns';
import { createRandom } from '@workspan/kit/random';
import { describe, expect, test } from 'vitest';
import { countInversions, median, select, selectInPlace, sort, topK } from '../src';
import { selectKernel } from '../src/selection/kernel';
import { multiselect } from '../src/selection/multiselect';
import { expectSame, onEachBackend, sorted } from './support';

function againstAdversary(n, k, options) {
  const { items, compare, comparisons, values } = createAdversary(n);
  const item = select(items, k, { ...options, compare });
  expect(values()[item]).toBe(sorted(values())[k]);
  return comparisons() / n;
}

describe('against the adversary', () => {
  test.each(['auto', 'median-of-medians'])('%s stays under 40n comparisons', (algorithm) => {
    for (const n of [10, 100, 599, 600, 5000, 100_000]) {
      for (const k of [0, n >> 2, n >> 1, n - 1]) {
        expect(againstAdversary(n, k, { algorithm })).toBeLessThan(40);
      }
    }
  });

  test('quickselect does not, but it ends, and so does quicksort', () => {
    const ratio = againstAdversary(20_000, 10_000, { algorithm: 'quickselect' });
    expect(ratio).toBeGreaterThan(100);
    expect(ratio).toBeLessThan(250);
    const { items, compare, comparisons, values } = createAdversary(20_000);
    const result = sort(items, { algorithm: 'quicksort', compare });
    const decided = values();
    expectSame(
      result.map((item) => decided[item]),
      sorted(decided),
    );
    expect(comparisons()).toBeLessThan(250 * 20_000);
  });
});

onEachBackend(() => {
  test.each([
    ['misses the rank', (i) => -1 - i],
    ['holds too much', (i) => (i % 2 ? -1 : 2)],
  ])('the median is right and linear when a rigged sample %s', (_, rigged) => {
    const values = [...pattern('random', 50_001)];
    const sampled = [];
    const spy = new Proxy(values, {
      get(target, key) {
        if (/^\d/.test(String(key))) sampled.push(Number(key));
        return target[key];
      },
    });
    const usual = measure(() => median(spy)).work;
    for (const [i, index] of sampled.slice(0, -values.length).entries()) values[index] = rigged(i);
    const { value, work } = measure(() => median(values));
    expect(value).toBe(sorted(values)[25_000]);
    expect(work).toBeGreaterThan(1.5 * usual);
    expect(work).toBeLessThan(10 * values.length);
  });

  test('partitioning numbers stays linear when every pivot drawn is among the smallest', () => {
    const n = 20_000;
    const workspace = selectKernel.workspace();
    workspace.scope(() => {
      const at = workspace.allocate(8 * n) / 8;
      const { f64 } = workspace.heap;
      for (let i = 0; i < n; i++) f64[at + i] = n + i;
      // The kernel reads the memory itself. Whatever is read outside it becomes the next smallest.
      let decided = 0;
      const lazy = new Proxy(f64, {
        get(target, index) {
          if (target[index] >= n) target[index] = decided++;
          return target[index];
        },
        set: (target, index, value) => Reflect.set(target, index, value),
      });
      const rigged = { exports: workspace.exports, heap: { f64: lazy } };
      const { counts } = measure(() => multiselect(rigged, at, at + n, [at + n / 2]));
      expect(f64[at + n / 2]).toBe(sorted(f64.subarray(at, at + n))[n / 2]);
      expect(counts.compare).toBeGreaterThan(10 * n);
      expect(counts.compare).toBeLessThan(40 * n);
    });
  });
});

describe('a faulty comparator', () => {
  const n = 3000;
  const input = pattern('random', n);
  const random = createRandom();

  test.each([
    ['always before', () => -1],
    ['always after', () => 1],
    ['NaN', () => NaN],
    ['boolean', (a, b) => a > b],
    ['random', () => random.below(3) - 1],
    ['mostly before', () => (random.below(20) ? -1 : 1)],
  ])('that answers %s loses nothing, and ends soon', (_, compare) => {
    const soon = (run) => measure(run, { budget: 1000 * n }).value;
    const copy = input.slice();
    soon(() => selectInPlace(copy, n / 2, 0, n - 1, compare));
    expectSame(sorted(copy), sorted(input));
    for (const algorithm of ['auto', 'quickselect', 'median-of-medians']) {
      expect(input).toContain(soon(() => select(input, n / 2, { algorithm, compare })));
    }
    for (const algorithm of ['auto', 'mergesort', 'parallel-mergesort', 'quicksort']) {
      expectSame(sorted(soon(() => sort(input, { algorithm, compare }))), sorted(input));
    }
    expect(new Set(soon(() => topK(input, 100, { compare }))).size).toBe(100);
    expect(soon(() => countInversions(input, { compare }))).toBeLessThan((n * n) / 2);
  });

  test('that never reports a tie still gives the right answer', () => {
    const values = pattern('few-distinct', n);
    const compare = (a, b) => (a < b ? -1 : 1);
    for (const algorithm of ['auto', 'quickselect', 'median-of-medians']) {
      expect(select(values, 1000, { algorithm, compare })).toBe(sorted(values)[1000]);
    }
    expectSame(sort(values, { algorithm: 'quicksort', compare }), sorted(values));
  });

  test('that throws at any call loses nothing', () => {
    const start = Array.from({ length: 60 }, (_, i) => i);
    let thrown = 0;
    for (let limit = 0; limit === thrown; limit++) {
      const adversary = createAdversary(start.length);
      const compare = (a, b) => {
        if (adversary.comparisons() === limit) throw new RangeError('enough');
        return adversary.compare(a, b);
      };
      const values = start.slice();
      try {
        selectInPlace(values, 30, 0, 59, compare);
      } catch (error) {
        expect(error).toBeInstanceOf(RangeError);
        thrown++;
      }
      expect([...sorted(values)]).toEqual(start);
    }
    expect(thrown).toBeGreaterThan(5 * start.length);

    const values = [3, 1, 2, null];
    expect(() =>
      sort(values, { out: values, compare: (a, b) => a.valueOf() - b.valueOf() }),
    ).toThrow(TypeError);
    expect(values).toEqual([3, 1, 2, null]);
  });
});
