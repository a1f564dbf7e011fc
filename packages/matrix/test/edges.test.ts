// Callers who misname an option, call back into the library, or change `out` under an async call.
import { makeMatrix, toRows } from '@workspan/kit/matrices';
import { expect, test } from 'vitest';
import { integers, modular, multiply, multiplyAsync, power, releaseMemory } from '../src';
import { backwardExecutor, expectSame, failure, onBothBackends } from './support';

test.each([
  ['modulus', 'ring'],
  ['mod', 'ring'],
  ['semiring', 'ring'],
  ['Ring', 'ring'],
  ['algoritm', 'algorithm'],
  ['cut_off', 'cutoff'],
])('the option %s is refused, and %s named', async (wrong, right) => {
  const refusal = failure('INVALID_OPTION', new RegExp(`"${wrong}".*"${right}"`));
  expect(() => multiply([[3]], [[3]], { [wrong]: 7 })).toThrow(refusal);
  expect(() => power([[3]], 2, { [wrong]: 7 })).toThrow(refusal);
  await expect(multiplyAsync([[3]], [[3]], { [wrong]: 7 })).rejects.toThrow(refusal);
});

test('the names that peers have for a transpose are refused, and unrelated keys ignored', () => {
  for (const name of ['transpose_a', 'transA', 'transB', 'transpose']) {
    expect(() => multiply([[3]], [[3]], { [name]: true })).toThrow(/use "transpose[AB]"/);
  }
  expect(multiply([[3]], [[3]], { verbose: true, output: 'a.csv', mode: 1 })).toEqual([[9]]);
});

onBothBackends(() => {
  const [tall, wide] = [makeMatrix('uniform', 900, 2), makeMatrix('uniform', 2, 900)];
  const growMemory = () => multiply(tall, wide);

  test.each([
    [3, undefined],
    [20, undefined],
    [70, undefined],
    [20, modular(101)],
    [20, integers],
  ])('a getter may call the library, at side %i', (side, ring) => {
    const a = toRows(makeMatrix('small-integers', side, side));
    const expected = multiply(a, a, { ring });
    const value = a[1][1];
    Object.defineProperty(a[1], 1, { get: () => growMemory() && value });
    releaseMemory();
    expect(multiply(a, a, { ring })).toEqual(expected);
  });

  test('so may a ring', () => {
    const a = [
      [1, 2],
      [3, 4],
    ];
    const times = (x, y) => growMemory() && multiply([[x]], [[y]], { ring: modular(101) })[0][0];
    releaseMemory();
    const ring = { zero: 0, one: 1, add: (x, y) => x + y, multiply: times };
    expect(multiply(a, a, { ring })).toEqual(multiply(a, a));
  });
});

const large = makeMatrix('small-integers', 400, 400);
const flat = () => ({ rows: 400, cols: 400, data: new Array(160_000).fill(0) });

test.each([
  ['pushed to', flat, (out) => out.data.push(1)],
  ['frozen', flat, (out) => Object.freeze(out.data)],
  ['given other data', flat, (out) => Object.assign(out, flat())],
  ['short of a row', () => toRows(flat()), (out) => out.pop()],
  ['short in a row', () => toRows(flat()), (out) => out[7].pop()],
  [
    'transferred',
    () => makeMatrix('uniform', 400, 400),
    ({ data }) => structuredClone(data, { transfer: [data.buffer] }),
  ],
])('an out that is %s while the pool runs is refused, and not written', async (_, make, change) => {
  const out = make();
  const pending = multiplyAsync(large, large, { out, pool: backwardExecutor() });
  change(out);
  await expect(pending).rejects.toThrow(failure('INVALID_OPTION', /out to keep its arrays/));
  expect((out.data ?? out[0])[0] ?? 0).toBe(0);
});

test.each([undefined, modular(101), integers])('inputs may change at once', async (ring) => {
  const rows = toRows(large);
  const pending = multiplyAsync(large, rows, { ring, pool: backwardExecutor() });
  rows[0].fill(1);
  rows.length = 0;
  expectSame(await pending, multiply(large, large, { ring }));
});
