// The charges, held against what the kernels really do. The calls of a product are recorded, and
// played again on entries that count each time they are an operand.
import { measure } from '@workspan/core';
import { makeMatrix, toRows, toSingle } from '@workspan/kit/matrices';
import { expect, test, vi } from 'vitest';
import { modular, multiply } from '../src';
import { fallback } from '../src/kernel/fallback';
import { matrixKernel } from '../src/kernel/kernel';
import { onBothBackends } from './support';

/** The native product has no fallback, so the triple loop of its shape is played in its place. */
function asNaive([, kind, m, k, n]) {
  return ['naive', kind, 0, 8 * n, 8 * m * n, 0, 8 * m * n, 0, m, k, n, false];
}

function recordProducts(job) {
  const { exports } = matrixKernel.workspace();
  const names = ['packed', 'unpacked', 'naive', 'multiply'].filter((name) => name in exports);
  const spies = names.map((name) => [name, vi.spyOn(exports, name)]);
  job();
  const calls = spies.flatMap(([name, spy]) => spy.mock.calls.map((args) => [name, ...args]));
  vi.restoreAllMocks();
  return calls.map((call) => (call[0] === 'multiply' ? asNaive(call) : call));
}

/** A multiplication takes two fresh entries. Sums are plain numbers, and are not counted. */
function countMultiplications(calls) {
  let operands = 0;
  const entry = { valueOf: () => ++operands * 0 };
  for (const [name, ...args] of calls) {
    const written = new Map();
    const fill = (value, from, to) => {
      for (let at = from; at < to; at++) written.set(`${at}`, value);
    };
    const cells = new Proxy(
      {},
      {
        get: (_, at) => (at === 'fill' ? fill : (written.get(at) ?? entry)),
        set: (_, at, value) => Boolean(written.set(at, value)),
      },
    );
    const accumulate = args.findIndex((arg) => typeof arg === 'boolean');
    fallback({ f64: cells, f32: cells })[name](...args.with(accumulate, false));
  }
  return operands / 2;
}

onBothBackends(() => {
  test.each([
    ['naive', 7, 9, 5],
    ['blocked', 7, 9, 5],
    ['blocked', 18, 261, 33],
    ['blocked', 1, 300, 70],
    ['auto', 70, 300, 1],
  ])('%s, %i×%i by %i columns, multiplies as often as it charges', (algorithm, m, k, n) => {
    const [a, b] = [makeMatrix('uniform', m, k), makeMatrix('uniform', k, n)];
    for (const convert of [(x) => x, toSingle]) {
      const job = () => multiply(convert(a), convert(b), { algorithm });
      const { counts, work } = measure(job);
      const real = countMultiplications(recordProducts(job));
      expect(counts).toEqual({ multiply: real, add: real - m * n });
      expect(work).toBe(counts.multiply + counts.add);
    }
  });

  test.each([
    [2 ** 23, 1],
    [1_000_000_007, 2],
    [2 ** 31 - 1, 2],
    [2 ** 31, 2],
  ])('the modulus %i takes %i float products', (modulus, products) => {
    const [a, b] = [makeMatrix('small-integers', 2, 1000), makeMatrix('small-integers', 1000, 3)];
    const calls = recordProducts(() => multiply(a, b, { ring: modular(modulus) }));
    expect(countMultiplications(calls)).toBe(products * 2 * 1000 * 3);
  });
});

test('a tiny product, which needs no kernel, reads an entry of b for each multiplication', () => {
  let reads = 0;
  const watch = (row) =>
    new Proxy(row, {
      get(target, key) {
        if (/^\d+$/.test(String(key))) reads++;
        return target[key];
      },
    });
  const b = toRows(makeMatrix('uniform', 4, 5)).map(watch);
  const { counts } = measure(() => multiply(makeMatrix('uniform', 3, 4), b));
  // Each entry of b is also read once to check its type.
  expect(counts.multiply).toBe(reads - 4 * 5);
});
