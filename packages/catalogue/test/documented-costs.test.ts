// Holds every named algorithm to its documented work and span.
/** @module-tag slow */
import { charge, measure, setBackend } from '@workspan/core';
import { infer } from '@workspan/recurrence';
import { matchers } from '@workspan/recurrence/matchers';
import { afterEach, describe, expect, test } from 'vitest';
import { claimThat } from '../../recurrence/src/infer/claim';
import { catalogue, findEntry } from '../src';

expect.extend(matchers);

afterEach(() => setBackend('wasm'));

const REPEATED_ADDITION = findEntry('repeated-addition');
const SCHONHAGE_STRASSEN = findEntry('schonhage-strassen');

describe.each(catalogue.filter((entry) => entry !== SCHONHAGE_STRASSEN))('$name', (entry) => {
  const { prepare, sizes, work, span } = entry;
  // The matchers' own judgement, on one inference for both costs: each matcher would make its own.
  let inference: ReturnType<typeof infer>;
  function expectDocumented(kind: 'work' | 'span') {
    inference ??= infer(prepare, { sizes, budget: Infinity });
    const { atMost = false, growth } = entry[kind];
    const { pass, message } = claimThat(kind, atMost, growth, false)(inference);
    expect(pass, message()).toBe(true);
  }

  test(`has work ${work.growth}`, () => expectDocumented('work'));

  // With equal counts, what holds on one backend holds on the other.
  test('counts the same on the JavaScript fallback', () => {
    const costs = (backend) => {
      setBackend(backend);
      return [sizes[0], sizes[sizes.length >> 1]].map((n) => ({
        ...measure(prepare(n)),
        value: n,
      }));
    };
    expect(costs('js')).toEqual(costs('wasm'));
  });

  if (entry === REPEATED_ADDITION) return;
  test(`has span ${span.growth}`, () => expectDocumented('span'));
});

// Beside 2^n, a factor of log n is too slight to see in the sizes that can be run.
test('repeated-addition has a span of log n for each of its additions', () => {
  const { prepare, sizes } = REPEATED_ADDITION;
  const spans = new Map(sizes.map((n) => [n, measure(prepare(n)).span]));
  expect((n) => charge(spans.get(n) / (2 ** n - 1))).toHaveSpan('log n', { sizes });
});

// No size that fits in memory shows a factor of log log n, so each term of the recurrence is held
// to its class instead, on the top level.
describe('schonhage-strassen', () => {
  const sizes = [12, 14, 16, 18, 20].map((log) => 2 ** log);
  const rootAt = (n) =>
    measure(SCHONHAGE_STRASSEN.prepare(n, n - 1), { trace: true }).tree.roots[0];
  const roots = new Map<number, ReturnType<typeof rootAt>>();

  test.each([
    ['the number of calls', 'sqrt(n)', (root) => root.children.length],
    ['the size of a call', 'sqrt(n)', (root) => root.children[0].size],
    ['the work of a node', 'n log n', (root) => root.ownWork],
    ['the span of a node', 'log^2 n', (root) => root.span - root.children[0].span],
  ])('%s grows as %s', (_, growth, term) => {
    for (const n of sizes) if (!roots.has(n)) roots.set(n, rootAt(n));
    expect((n) => charge(term(roots.get(n)))).toHaveWork(growth, { sizes });
  });
});

test.each([
  ['karatsuba', 'W(n) = 3W(n/2) + n'],
  ['four-way', 'W(n) = 4W(n/2) + n'],
  ['toom3', 'W(n) = 5W(n/3) + n'],
  ['strassen', 'W(n) = 7W(n/2) + n^2'],
  ['mergesort', 'W(n) = 2W(n/2) + n'],
  ['closest-presorted', 'W(n) = 2W(n/2) + n'],
  ['closest-sort-each-level', 'W(n) = 2W(n/2) + n log n'],
  ['binary-search', 'W(n) = W(n/2) + 1'],
  ['power', 'W(n) = W(n/2) + 1'],
])('from running %s alone, inference recovers %s', (name, recurrence) => {
  const { prepare, sizes, span } = findEntry(name);
  const inferred = infer(prepare, { sizes });
  expect([inferred.recurrence, inferred.span.recurrence]).toEqual([recurrence, span.recurrence]);
});

test('with ripple carries, the span of Karatsuba is linear', () => {
  const options = { sizes: [16, 32, 64, 128], addition: 'ripple' };
  expect(findEntry('karatsuba').prepare).toHaveSpan('n', options);
});
