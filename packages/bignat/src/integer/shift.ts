// Cutting and joining at any bit, in linear time. All act on the magnitude, and keep the sign.
import { nativeLoops } from '../kernel/kernel';
import { SMALL_BITS } from '../thresholds';
import { add } from './add';
import { copyOf, room } from './allocate';
import { bitLength, type Integer, isNegative } from './integer';
import { fromBigInt, fromLimbs, limbsOf } from './transfer';

/** Writes all but the top limb of limbs / 2^bits from `first` on, for 1 to 31 bits. */
function shiftInto(out: Uint32Array, first: number, limbs: Uint32Array, bits: number): void {
  const last = limbs.length - 1;
  const native = nativeLoops(last);
  native?.shiftLimbs(out.subarray(first), limbs, last, bits);
  if (native) return;
  for (let i = 0; i < last; i++) {
    out[first + i] = (limbs[i] >>> bits) | (limbs[i + 1] << (32 - bits));
  }
}

function shiftedLimbs(limbs: Uint32Array, bits: number): Uint32Array {
  const whole = Math.floor(bits / 32);
  const rest = bits % 32;
  const top = whole + limbs.length;
  const out = room(top + 1).fill(0, 0, whole);
  out[top] = 0;
  if (rest === 0 || limbs.length === 0) {
    out.set(limbs, whole);
    return out;
  }
  out[whole] = limbs[0] << rest;
  shiftInto(out, whole + 1, limbs, 32 - rest);
  out[top] = limbs[limbs.length - 1] >>> (32 - rest);
  return out;
}

/** x · 2^bits */
export function shiftLeft(x: Integer, bits: number): Integer {
  if (x === 0n || bits === 0) return x;
  if (typeof x === 'bigint' && bits <= SMALL_BITS) return fromBigInt(x << BigInt(bits));
  return fromLimbs(shiftedLimbs(limbsOf(x), bits), isNegative(x));
}

/** x / 2^bits, rounded toward zero. */
export function shiftRight(x: Integer, bits: number): Integer {
  if (typeof x === 'bigint') return x < 0n ? -(-x >> BigInt(bits)) : x >> BigInt(bits);
  const limbs = x.limbs.subarray(Math.floor(bits / 32));
  const rest = bits % 32;
  if (rest === 0 || limbs.length === 0) return fromLimbs(limbs, x.negative);
  const out = room(limbs.length);
  const last = limbs.length - 1;
  shiftInto(out, 0, limbs, rest);
  out[last] = limbs[last] >>> rest;
  return fromLimbs(out, x.negative);
}

/** What `shiftRight` drops. */
export function lowBits(x: Integer, bits: number): Integer {
  if (typeof x === 'bigint') {
    return x < 0n ? -BigInt.asUintN(bits, -x) : BigInt.asUintN(bits, x);
  }
  if (bits >= bitLength(x)) return x;
  if (bits % 32 === 0) return fromLimbs(x.limbs.subarray(0, bits / 32), x.negative);
  const limbs = copyOf(x.limbs, 0, Math.ceil(bits / 32));
  limbs[limbs.length - 1] &= -1 >>> (32 - (bits % 32));
  return fromLimbs(limbs, x.negative);
}

/** [high, low], where x = high · 2^bits + low. */
export function split(x: Integer, bits: number): [Integer, Integer] {
  return [shiftRight(x, bits), lowBits(x, bits)];
}

/** high · 2^bits + low, for any two integers. */
export function join(high: Integer, low: Integer, bits: number): Integer {
  const sameSign = typeof low !== 'bigint' && low.negative === isNegative(high);
  if (!sameSign || bitLength(low) > bits) return add(shiftLeft(high, bits), low);
  // The parts do not overlap, so one array takes both.
  const limbs = shiftedLimbs(limbsOf(high), bits);
  const top = low.limbs.length - 1;
  const shared = limbs[top];
  limbs.set(low.limbs);
  limbs[top] |= shared;
  return fromLimbs(limbs, low.negative);
}

export function powerOfTwo(exponent: number): Integer {
  return shiftLeft(1n, exponent);
}

/** Cuts at a whole limb share memory and shift nothing, so round a large cut down to one. */
export function limbAligned(bits: number): number {
  return bits < 256 ? bits : bits - (bits % 32);
}

/** The size of the fewest equal blocks, in whole limbs, of at most about `most` bits. */
export function equalBlocks(bits: number, most: number): number {
  return 32 * Math.ceil(bits / Math.ceil(bits / most) / 32);
}
