// The one number type that the algorithms are written on. Small values are bigints, since the
// engine is fastest there. Large ones are limbs, which no engine caps and the kernels read directly.
import { bitLength as longBitLength } from '@workspan/core/internal';
import { SMALL_BITS } from '../thresholds';

/** A magnitude in 32-bit limbs, least significant first, with no zero limb on top. Never changed. */
export interface Wide {
  readonly negative: boolean;
  readonly limbs: Uint32Array;
}

/** A bigint when the magnitude has at most SMALL_BITS bits, and otherwise Wide. But see `asFactor`. */
export type Integer = bigint | Wide;

/** The bigints of at most `bits` bits. A test takes constant time, as lengths are compared first. */
export class Range {
  private readonly above: bigint;
  private readonly below: bigint;

  constructor(readonly bits: number) {
    this.above = 1n << BigInt(bits);
    this.below = -this.above;
  }

  has(x: bigint): boolean {
    return x < this.above && x > this.below;
  }
}

export const SMALL: Range = /* @__PURE__ */ new Range(SMALL_BITS);

export function isNegative(x: Integer): boolean {
  return typeof x === 'bigint' ? x < 0n : x.negative;
}

export function negate(x: Integer): Integer {
  return typeof x === 'bigint' ? -x : { negative: !x.negative, limbs: x.limbs };
}

export function negateIf(condition: boolean, x: Integer): Integer {
  return condition ? negate(x) : x;
}

export function abs(x: Integer): Integer {
  return negateIf(isNegative(x), x);
}

const STRIDE_BITS = 1000;
const strides: bigint[] = [];
const double = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** The bit length of a magnitude below 2^1000, from the exponent of the nearest double. */
function shortBitLength(x: bigint): number {
  const nearest = Number(x);
  if (nearest < 2 ** 32) return 32 - Math.clz32(nearest);
  double.setFloat64(0, nearest);
  const high = double.getUint32(0);
  const bits = (high >>> 20) - 1022;
  const isPowerOfTwo = (high & 0xfffff) === 0 && double.getUint32(4) === 0;
  return isPowerOfTwo && x < BigInt(nearest) ? bits - 1 : bits;
}

/** The bits of the magnitude; 0 has none. A bigint past SMALL_BITS takes linear time. */
export function bitLength(x: Integer): number {
  if (typeof x !== 'bigint') {
    return 32 * x.limbs.length - Math.clz32(x.limbs[x.limbs.length - 1]);
  }
  if (!SMALL.has(x)) return longBitLength(x);
  const magnitude = x < 0n ? -x : x;
  let whole = 0;
  for (; ; whole++) {
    strides[whole] ??= 1n << BigInt(STRIDE_BITS * (whole + 1));
    if (magnitude < strides[whole]) break;
  }
  const skipped = STRIDE_BITS * whole;
  return skipped + shortBitLength(whole === 0 ? magnitude : magnitude >> BigInt(skipped));
}

/** The nearest double to a count, which may be Infinity. */
export function toNumber(x: Integer): number {
  return typeof x === 'bigint' ? Number(x) : Infinity;
}

export function isOdd(x: Integer): boolean {
  return typeof x === 'bigint' ? (x & 1n) === 1n : (x.limbs[0] & 1) === 1;
}

/** log₂ of a nonzero magnitude, to about 15 digits. */
export function log2(x: Integer): number {
  if (typeof x === 'bigint') {
    const dropped = Math.max(0, bitLength(x) - 64);
    return dropped + Math.log2(Math.abs(Number(x >> BigInt(dropped))));
  }
  const [low, middle, high] = x.limbs.subarray(-3);
  return 32 * (x.limbs.length - 3) + Math.log2((high * 2 ** 32 + middle) * 2 ** 32 + low);
}
