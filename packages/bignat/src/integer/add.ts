// Addition, subtraction and comparison, in linear time. These charge nothing: see metered.ts.

import { nativeLoops } from '../kernel/kernel';
import { room } from './allocate';
import { type Integer, isNegative, negate } from './integer';
import { fromBigInt, fromLimbs, limbsOf } from './transfer';

function addLimbs(long: Uint32Array, short: Uint32Array): Uint32Array {
  const sum = room(long.length + 1);
  const native = nativeLoops(short.length);
  sum[long.length] = native?.addLimbs(sum, long, long.length, short, short.length) ?? 0;
  if (native) return sum;
  let carry = 0;
  let i = 0;
  for (; i < short.length; i++) {
    const a = long[i] | 0;
    const b = short[i] | 0;
    const limb = (a + b + carry) | 0;
    sum[i] = limb;
    carry = ((a & b) | ((a | b) & ~limb)) >>> 31;
  }
  sum.set(long.subarray(i), i);
  for (; carry !== 0; i++) carry = ++sum[i] === 2 ** 32 ? 1 : 0;
  return sum;
}

function subtractLimbs(larger: Uint32Array, smaller: Uint32Array): Uint32Array {
  const difference = room(larger.length);
  const native = nativeLoops(smaller.length);
  native?.subtractLimbs(difference, larger, larger.length, smaller, smaller.length);
  if (native) return difference;
  let borrow = 0;
  let i = 0;
  for (; i < smaller.length; i++) {
    const a = larger[i] | 0;
    const b = smaller[i] | 0;
    const limb = (a - b - borrow) | 0;
    difference[i] = limb;
    borrow = ((~a & b) | ((~a | b) & limb)) >>> 31;
  }
  difference.set(larger.subarray(i), i);
  for (; borrow !== 0; i++) borrow = difference[i]-- === 0 ? 1 : 0;
  return difference;
}

function compareLimbs(a: Uint32Array, b: Uint32Array): number {
  if (a.length !== b.length) return a.length < b.length ? -1 : 1;
  let i = a.length - 1;
  while (i > 0 && a[i] === b[i]) i--;
  return Math.sign(a[i] - b[i]);
}

export function add(a: Integer, b: Integer): Integer {
  if (typeof a === 'bigint' && typeof b === 'bigint') return fromBigInt(a + b);
  if (a === 0n || b === 0n) return a === 0n ? b : a;
  const [x, y] = [limbsOf(a), limbsOf(b)];
  const [larger, smaller, negative] =
    compareLimbs(x, y) >= 0 ? [x, y, isNegative(a)] : [y, x, isNegative(b)];
  const combine = isNegative(a) === isNegative(b) ? addLimbs : subtractLimbs;
  return fromLimbs(combine(larger, smaller), negative);
}

export function subtract(a: Integer, b: Integer): Integer {
  return typeof a === 'bigint' && typeof b === 'bigint' ? fromBigInt(a - b) : add(a, negate(b));
}

/** −1, 0 or 1, as a is less than, equal to or greater than b. */
export function compare(a: Integer, b: Integer): number {
  if (typeof a === 'bigint') {
    if (typeof b === 'bigint') return a < b ? -1 : a > b ? 1 : 0;
    return b.negative ? 1 : -1;
  }
  if (typeof b === 'bigint' || a.negative !== b.negative) return a.negative ? -1 : 1;
  return a.negative ? compareLimbs(b.limbs, a.limbs) : compareLimbs(a.limbs, b.limbs);
}
