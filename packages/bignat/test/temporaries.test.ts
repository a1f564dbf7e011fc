import { randomBigInt } from '@workspan/kit/integers';
import { expect, it } from 'vitest';
import { add } from '../src/integer/add';
import { isTemporary, room, withTemporaries } from '../src/integer/allocate';
import { split } from '../src/integer/shift';
import { fromBigInt, toBigInt } from '../src/integer/transfer';
import { TEMPORARIES } from '../src/thresholds';

const bits = TEMPORARIES.minBits;
const a = randomBigInt(bits);
const x = fromBigInt(a);
const scribble = () =>
  withTemporaries(bits, () => {
    room(bits / 16).fill(-1);
    return [];
  });

it('uses the stack only from its threshold, and only inside', () => {
  const seen = [];
  for (const size of [bits - 1, bits]) {
    withTemporaries(size, () => [BigInt(seen.push(isTemporary(room(10))))]);
  }
  expect([...seen, isTemporary(room(10))]).toEqual([false, true, false]);
});

// The longer fillers leave no room on the stack for some of the values.
it.each([0, 0.97, 0.99])('keeps results that overlap or are out of order, %f full', (share) => {
  const values = withTemporaries(bits, () => {
    room(Math.floor(share * 4 * TEMPORARIES.ratio * (bits / 32)));
    const inner = withTemporaries(bits, () => {
      const double = add(x, x);
      const triple = add(double, x);
      return [triple, ...split(double, 32_000), double, x];
    });
    scribble();
    return inner;
  });
  scribble();
  const low = BigInt.asUintN(32_000, 2n * a);
  expect(values.map(toBigInt)).toEqual([3n * a, (2n * a) >> 32_000n, low, 2n * a, a]);
});
