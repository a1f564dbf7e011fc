// Moves magnitudes between bigints, limbs and scratch, in linear time.
import { kernel, type Scratch } from '../kernel/kernel';
import { BIGINT, checkBits } from '../limits';
import { LIMB_FACTOR_BITS, SERIALIZER_BITS, SMALL_BITS } from '../thresholds';
import { copyOf } from './allocate';
import { bigIntByHex, limbsByHex } from './hex';
import { type Integer, Range, SMALL, type Wide } from './integer';
import { serializer } from './serializer';

const SHORT: Range = /* @__PURE__ */ new Range(SERIALIZER_BITS);

/** Room for `length` limbs, with zeros for at least eight bytes on either side. */
export function allocateLimbs(scratch: Scratch, length: number): number {
  const at = scratch.allocate(4 * length + 32) + 8;
  const { u32 } = scratch.heap;
  const first = at / 4;
  u32[first - 2] = u32[first - 1] = 0;
  u32[first + length] = u32[first + length + 1] = u32[first + length + 2] = 0;
  return at;
}

/** Copies the magnitude of x into new scratch. */
export function load(scratch: Scratch, x: Integer): number {
  const limbs = limbsOf(x);
  const at = allocateLimbs(scratch, limbs.length);
  scratch.heap.u32.set(limbs, at / 4);
  return at;
}

function significantLength(limbs: Uint32Array, first: number, length: number): number {
  while (length > 0 && limbs[first + length - 1] === 0) length--;
  return length;
}

function trimmed(limbs: Uint32Array): Uint32Array {
  const length = significantLength(limbs, 0, limbs.length);
  return length < limbs.length ? limbs.subarray(0, length) : limbs;
}

/** Makes a value from the first `length` limbs at an address that `allocateLimbs` gave. */
export type Reader<Value> = (
  scratch: Scratch,
  at: number,
  length: number,
  negative: boolean,
) => Value;

export const readBigInt: Reader<bigint> = (scratch, at, room, negative) => {
  const { u8, u32 } = scratch.heap;
  const length = significantLength(u32, at / 4, room);
  if (length === 0) return 0n;
  checkBits(32 * length - Math.clz32(u32[at / 4 + length - 1]), BIGINT);
  u32[at / 4 + length] = 0;
  const words = Math.ceil(length / 2);
  const quick = 32 * length > SERIALIZER_BITS && serializer();
  if (quick) return quick.bigInt(u8, at, words, negative);
  const magnitude = bigIntByHex(scratch, at, words);
  return negative ? -magnitude : magnitude;
};

export const readInteger: Reader<Integer> = (scratch, at, room, negative) => {
  const { u32 } = scratch.heap;
  const length = significantLength(u32, at / 4, room);
  if (32 * length <= SMALL_BITS) return readBigInt(scratch, at, length, negative);
  return { negative, limbs: copyOf(u32, at / 4, at / 4 + length) };
};

export function toBigInt(x: Integer): bigint {
  if (typeof x === 'bigint') return x;
  const scratch = kernel.workspace();
  return scratch.scope(() => readBigInt(scratch, load(scratch, x), x.limbs.length, x.negative));
}

/** The limbs of the magnitude of any integer, with no zero on top. */
export function limbsOf(x: Integer): Uint32Array {
  if (typeof x !== 'bigint') return x.limbs;
  if (x >= 0n && x <= 0xffff_ffffn) return x === 0n ? new Uint32Array() : Uint32Array.of(Number(x));
  const quick = !SHORT.has(x) && serializer();
  return trimmed(quick ? quick.limbs(x) : limbsByHex(x));
}

export function fromBigInt(x: bigint): Integer {
  return SMALL.has(x) ? x : { negative: x < 0n, limbs: limbsOf(x) };
}

function wideAbove(bits: number, limbs: Uint32Array, negative: boolean): Integer {
  const wide: Wide = { negative, limbs: trimmed(limbs) };
  return 32 * wide.limbs.length <= bits ? toBigInt(wide) : wide;
}

/** Takes over `limbs`, which may have zeros on top. */
export function fromLimbs(limbs: Uint32Array, negative: boolean): Integer {
  return wideAbove(SMALL_BITS, limbs, negative);
}

/**
 * As `fromLimbs`, but a value somewhat below SMALL_BITS stays in limbs, which saves its way to a
 * bigint and back. It is fit only for products, sums and shifts, and the last two may return it.
 */
export function asFactor(limbs: Uint32Array, negative: boolean): Integer {
  return wideAbove(LIMB_FACTOR_BITS, limbs, negative);
}
