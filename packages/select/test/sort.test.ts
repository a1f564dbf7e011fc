import { backwardExecutor } from '@workspan/kit/executor';
import { PATTERNS, pattern } from '@workspan/kit/patterns';
import { createRandom } from '@workspan/kit/random';
import { createPool } from '@workspan/parallel';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { countInversions, merge, releaseMemory, sort, sortAsync } from '../src';
import { sortKernel } from '../src/sorting/kernel';
import {
  ANY_RADIX_FROM,
  MAX_BUCKET,
  RADIX_SORT_FROM,
  STREAMED_FROM,
  THREADS_FROM,
} from '../src/thresholds';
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

const KINDS = [
  Int8Array,
  Uint8Array,
  Uint8ClampedArray,
  Int16Array,
  Uint16Array,
  Int32Array,
  Uint32Array,
  Float32Array,
  Float64Array,
  BigInt64Array,
  BigUint64Array,
];

/** Every bit is random, so floats include NaNs of both signs. */
function randomBits(Kind, length) {
  const random = createRandom(length);
  const words = Uint32Array.from({ length: 2 * length }, () => random.uint32());
  return new Kind(words.buffer, 0, length);
}

/** Most keys share a long prefix, and the rest differ at every scale, so buckets stay crowded. */
function nestedClusters(length) {
  const random = createRandom();
  return Float64Array.from({ length }, (_, i) =>
    i % 50
      ? 1 + random.below(3) * Number.EPSILON
      : 1 + random.float() * 2 ** (10 - random.below(62)),
  );
}

onEachBackend(() => {
  test.each(PATTERNS)('sorts %s', (name) => {
    for (const n of [0, 1, 2, ...around(RADIX_SORT_FROM), 1000, MAX_BUCKET, MAX_BUCKET + 1]) {
      const values = pattern(name, n);
      expectSame(sort(values), sorted(values), `n = ${n}`);
      expectSame(values, pattern(name, n));
    }
  });

  test.each(PATTERNS)('sorts a short array of %s, either way', (name) => {
    for (const n of [...around(RADIX_SORT_FROM), ...around(ANY_RADIX_FROM)]) {
      const values = Array.from(pattern(name, n));
      expect(sort(values)).toEqual([...sorted(values)]);
      const awkward = [0, -0, ...values.slice(4), 0, NaN];
      const expected = [...sorted(awkward)];
      expect(sort(awkward)).toEqual(expected);
      expect(sort(awkward, { descending: true })).toEqual([
        ...expected.slice(0, -1).reverse(),
        NaN,
      ]);
    }
  });

  test.each(KINDS)('sorts a %o as it sorts itself', (Kind) => {
    for (const n of [0, 5, ...around(ANY_RADIX_FROM), 1001, MAX_BUCKET + 3]) {
      const values = randomBits(Kind, n);
      const result = sort(values);
      expect(result).toBeInstanceOf(Kind);
      expectSame(result, values.toSorted());
    }
  });

  test('sorts a run with one flaw, wherever it is', () => {
    const order = (a, b) => (a < b ? -1 : a > b ? 1 : 0);
    const kinds = [Number, BigInt, (i) => String(i).padStart(3, '0')];
    for (const [n, make] of around(ANY_RADIX_FROM).flatMap((n) => kinds.map((kind) => [n, kind]))) {
      const rising = Array.from({ length: n }, (_, i) => make(i));
      for (const run of [rising, rising.toReversed()]) {
        expect(sort(run)).toEqual(rising);
        expect(sort(run)).not.toBe(run);
        for (let at = 0; at < n; at++) {
          const flawed = run.with(at, make(7));
          expect(sort(flawed)).toEqual(flawed.toSorted(order));
          expect(sort(run.with(at, null)).at(-1)).toBeNull();
        }
      }
    }
    expect(sort([-1, 0, -0, 1])).toEqual([-1, -0, 0, 1]);
    expect(sort([3, 2n, 2, 1])).toEqual([1, 2n, 2, 3]);
    expect(() => sort([1, 2, '3'])).toThrow('like the others');
  });

  test('orders NaN and the zeros as a typed array does', () => {
    fc.assert(
      fc.property(doubles, (values) => {
        expect(sort(values)).toEqual([...sorted(values)]);
        expect(sort(Float64Array.from(values))).toEqual(sorted(values));
      }),
    );
    const values = Float64Array.from(
      pattern('random', 100_001),
      (x) => AWKWARD[Math.floor(10 * x)],
    );
    expectSame(sort(values), sorted(values));
  });

  test('distributes crowded buckets again', () => {
    for (const values of [nestedClusters(5000), nestedClusters(4 * MAX_BUCKET)]) {
      expectSame(sort(values), sorted(values));
    }
  });

  const narrow = () => pattern('random', STREAMED_FROM).map((x) => 1024 + x);

  test.each([
    ['normal', pattern('normal', STREAMED_FROM - 1)],
    ['wide-range', pattern('wide-range', STREAMED_FROM)],
    ['random bits', randomBits(Float64Array, STREAMED_FROM + 1)],
    ['narrow', narrow()],
    ['crowded', nestedClusters(STREAMED_FROM + 1)],
    ['crowded by an outlier that the sample misses', narrow().fill(-1, -1)],
    ['crowded with nothing but ties', pattern('all-equal', STREAMED_FROM)],
    ['crowded with ties', pattern('all-equal', STREAMED_FROM).fill(NaN, 0, 1)],
  ])('a sort into a new array takes little scratch, however often it runs: %s', (name, values) => {
    const expected = sorted(values);
    releaseMemory();
    expectSame(sort(values), expected);
    expected.subarray(0, expected.findLastIndex((x) => !Number.isNaN(x)) + 1).reverse();
    expectSame(sort(values, { descending: true }), expected);
    if (name.startsWith('crowded')) return;
    const isSmall = sortKernel.workspace().heap.peak < 4 * values.length;
    expect(isSmall).toBe(values.length >= STREAMED_FROM);
  });

  test.each([10, 1000])('writes %i elements to out, even where it overlaps the input', (n) => {
    const memory = pattern('normal', n + 3);
    const expected = sorted(memory.subarray(3));
    const out = memory.subarray(0, n);
    expect(sort(memory.subarray(3), { out })).toBe(out);
    expect(out).toEqual(expected);
    const array = [...expected].reverse();
    expect(sort(array, { out: array })).toBe(array);
    expect(array).toEqual([...expected]);
  });
});

describe.each([
  { algorithm: 'auto' },
  { algorithm: 'mergesort' },
  { algorithm: 'mergesort', cutoff: 1 },
  { algorithm: 'parallel-mergesort' },
  { algorithm: 'parallel-mergesort', cutoff: 1 },
  { algorithm: 'quicksort' },
  { algorithm: 'quicksort', cutoff: 1 },
])('%o', (options) => {
  test('sorts every pattern with a comparator', () => {
    for (const name of PATTERNS) {
      const values = pattern(name, 2001);
      expectSame(
        sort(values, { ...options, compare: (a, b) => b - a }),
        sorted(values).reverse(),
        name,
      );
    }
  });

  test('has the default order', () => {
    fc.assert(
      fc.property(doubles, fc.array(fc.string()), (values, words) => {
        expect(sort(Object.freeze(values), options)).toEqual([...sorted(values)]);
        expect(sort(words, options)).toEqual(words.toSorted());
      }),
    );
    expect(sort([undefined, 2, null, NaN, -1n], options)).toEqual([-1n, 2, NaN, null, undefined]);
    expect(sort([new Date(9), new Date(NaN), new Date(1)], options).map(Number)).toEqual([
      1,
      9,
      NaN,
    ]);
  });

  if (options.algorithm === 'quicksort') return;
  test('is stable', () => {
    fc.assert(
      fc.property(records, (values) => {
        for (const input of [values, values.toSorted(byKey).reverse()]) {
          expect(sort(input, { ...options, compare: byKey })).toEqual(input.toSorted(byKey));
        }
      }),
    );
  });
});

describe('sortAsync', () => {
  test.each([THREADS_FROM - 1, THREADS_FROM])(
    'uses the pool only for long lists: %i',
    async (n) => {
      const pool = backwardExecutor();
      const values = pattern('normal', n);
      expectSame(await sortAsync(values, { pool }), sorted(values));
      expect(pool.jobs > 0).toBe(n >= THREADS_FROM);
    },
  );

  test('overlapping calls share no scratch, and read their input at once', async () => {
    const pool = backwardExecutor();
    const n = THREADS_FROM + 1;
    const inputs = [nestedClusters(n), pattern('all-equal', n), randomBits(BigInt64Array, n)];
    const expected = inputs.map((values) => values.toSorted());
    const jobs = inputs.map((values) => sortAsync(values, { pool }));
    for (const values of inputs) values.fill(values[1]);
    expectSame(sort(pattern('descending', 99)), sorted(pattern('descending', 99)));
    for (const [i, job] of jobs.entries()) expectSame(await job, expected[i]);
  });

  test('an abort rejects, and leaves out as it was', async () => {
    const controller = new AbortController();
    const values = pattern('random', THREADS_FROM);
    const job = sortAsync(values, {
      pool: backwardExecutor(),
      signal: controller.signal,
      out: values,
    });
    controller.abort('enough');
    await expect(job).rejects.toBe('enough');
    expectSame(values, pattern('random', THREADS_FROM));
  });

  test('sorts on real workers, into a new list of each form', async () => {
    const pool = createPool({ workers: 2 });
    try {
      const n = THREADS_FROM + 1;
      for (const values of [randomBits(Float64Array, n), randomBits(Int16Array, n)]) {
        expectSame(await sortAsync(values, { pool }), values.toSorted());
      }
      const array = Array.from(nestedClusters(n));
      expectSame(await sortAsync(array, { pool }), sorted(array));
    } finally {
      await pool.close();
    }
  });

  test('takes a comparator, and rejects bad options', async () => {
    expect(await sortAsync([1, 3, 2], { compare: (a, b) => b - a })).toEqual([3, 2, 1]);
    await expect(sortAsync([1], { pool: 2 })).rejects.toMatchObject({ code: 'INVALID_OPTION' });
  });
});

test('merge is stable, and keeps a kind that both lists have', () => {
  fc.assert(
    fc.property(records, records, (first, second) => {
      const a = first.toSorted(byKey);
      const b = second.map(({ key, id }) => ({ key, id: -1 - id })).sort(byKey);
      expect(merge(a, b, { compare: byKey })).toEqual([...a, ...b].sort(byKey));
    }),
  );
  expect(merge(Int8Array.of(1, 3), Int8Array.of(2))).toEqual(Int8Array.of(1, 2, 3));
  expect(merge(Int8Array.of(1, 3), Float64Array.of(2.5))).toEqual([1, 2.5, 3]);
});

test('countInversions agrees with counting every pair', () => {
  fc.assert(
    fc.property(records, fc.constantFrom(1, undefined), (values, cutoff) => {
      const pairs = values.flatMap((a, i) => values.slice(i + 1).filter((b) => a.key > b.key));
      expect(countInversions(values, { compare: byKey, cutoff })).toBe(pairs.length);
    }),
  );
  expect(countInversions(pattern('descending', 100_000))).toBe((100_000 * 99_999) / 2);
});

test.each([
  [() => sort({ length: 1 }), 'a typed array or another iterable; received an object'],
  [() => sort(new DataView(new ArrayBuffer(8))), 'another iterable'],
  [() => sort([1, '2']), 'a number like the others, unless compare is given; received "2"'],
  [() => sort([1], { compare: 1 }), 'INVALID_OPTION'],
  [() => sort([1], { algorithm: 'bubble' }), 'INVALID_OPTION'],
  [() => sort([1], { out: [] }), 'SHAPE_MISMATCH'],
  [() => sort(Float64Array.of(1), { out: Int8Array.of(1) }), 'same kind'],
  [() => sort(new Uint8Array(250_000_001)), 'LIMIT_EXCEEDED'],
  [() => countInversions(new Uint8Array(2 ** 27 + 1)), 'LIMIT_EXCEEDED'],
  [() => merge([1], ['a']), 'unless compare is given'],
])('refuses bad input %#', (run, message) => {
  expect(failure(run)).toContain(message);
});

test('a frozen list is sorted, but is refused as out', () => {
  const frozen = Object.freeze([2, 1]);
  expect(sort(frozen)).toEqual([1, 2]);
  expect(() => sort(frozen, { out: frozen })).toThrow(/out to be a list that is not frozen/);
});
