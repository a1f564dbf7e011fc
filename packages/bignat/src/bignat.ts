import { WorkspanError } from '@workspan/core';
import { checkChoice, checkOptions, invalid, type OptionNames } from '@workspan/core/internal';
import { compare } from './integer/add';
import { isTemporary } from './integer/allocate';
import { fromBytes, toBytes } from './integer/bytes';
import { bitLength, type Integer, toNumber } from './integer/integer';
import { minus, plus } from './integer/metered';
import { shiftLeft, shiftRight } from './integer/shift';
import { fromBigInt, toBigInt } from './integer/transfer';
import { BIGINT, BIGNAT, checkBits } from './limits';
import { fromText } from './text/from-text';
import { toText } from './text/to-text';

/** The order of a BigNat's bytes. */
export interface ByteOptions {
  /** 'big', the default, puts the most significant byte first. */
  endian?: 'big' | 'little';
}

const BYTE_OPTIONS: OptionNames<ByteOptions> = {
  endian: ['endianness', 'byteOrder', 'littleEndian', 'bigEndian', 'isLE', 'le'],
};

const KEY = /* @__PURE__ */ Symbol();
const SHOWN_BITS = 256;

/** The value of a BigNat. Another copy of the package may be of another release, and lend its bytes. */
export function integerOf(x: BigNat): Integer {
  if (Object.getPrototypeOf(x) === BigNat.prototype)
    return (x as unknown as { value: Integer }).value;
  return fromBytes(x.toBytes({ endian: 'little' }), false);
}

/** The error for what is not a number of ours. A BigNat that was posted has lost its methods. */
export function notNumber(name: string, expected: string, value: unknown): WorkspanError {
  const error = invalid(name, expected, value);
  const inside = (value as { value?: Integer } | null)?.value;
  if (typeof inside === 'bigint' || inside?.limbs !== undefined) {
    error.message += ' To post a BigNat, send its toBytes(), and call BigNat.fromBytes on arrival.';
  }
  return error;
}

/** A BigNat for a value that is not negative. */
export function natural(x: Integer): BigNat {
  const construct = BigNat as unknown as new (key: symbol, value: Integer) => BigNat;
  if (typeof x === 'bigint') return new construct(KEY, x);
  checkBits(bitLength(x), BIGNAT);
  // A short view must not keep a long number's memory alive. A callback may run among temporaries.
  const { limbs } = x;
  const borrowed = limbs.buffer.byteLength > 2 * limbs.byteLength || isTemporary(limbs);
  return new construct(KEY, borrowed ? { negative: false, limbs: limbs.slice() } : x);
}

/** Checks a whole number of at least 0, given as a number, a bigint or a BigNat. */
export function whole(name: string, value: unknown): Integer {
  if (value instanceof BigNat) return integerOf(value);
  if (typeof value === 'bigint' && value >= 0n) return fromBigInt(value);
  if (Number.isSafeInteger(value) && (value as number) >= 0) return BigInt(value as number);
  throw notNumber(name, 'a bigint or safe integer of at least 0, or a BigNat', value);
}

function isBigEndian(options: ByteOptions): boolean {
  checkOptions(options, BYTE_OPTIONS);
  return checkChoice('endian', options.endian ?? 'big', ['big', 'little']) === 'big';
}

/**
 * An immutable natural number of up to 2^32 bits, in any engine. It stays in the form that the
 * kernels read, so a chain of operations pays for no conversion. Every function of this package
 * takes one, and then returns one. The methods have linear work, except those for text.
 *
 * @example
 * ```ts
 * import { BigNat, pow } from '@workspan/bignat';
 *
 * const mersenne = pow(BigNat.from(2), 127).subtract(1);
 * mersenne.bitLength(); // => 127
 * mersenne.toString(); // => '170141183460469231731687303715884105727'
 * ```
 */
export class BigNat {
  /** An ordinary property, so that deep equality in test libraries compares values. */
  private readonly value: Integer;

  private constructor(key: symbol, value: Integer) {
    if (key !== KEY) throw new WorkspanError('UNSUPPORTED', 'Make a BigNat with BigNat.from.');
    this.value = value;
    Object.freeze(this);
  }

  /** @internal One from another copy of the package is an instance too. */
  static [Symbol.hasInstance](value: unknown): boolean {
    if (typeof value !== 'object' || value === null) return false;
    return 'toBytes' in value && 'toBigInt' in value && 'shiftLeft' in value && 'value' in value;
  }

  /** From a bigint or a safe integer of at least 0. */
  static from(value: BigNat | bigint | number): BigNat {
    return natural(whole('the value of a BigNat', value));
  }

  /** As the function `parse`, but past the engine's limit, and with no minus sign. */
  static parse(text: string, radix: number | string = 10): BigNat {
    return natural(fromText(text, radix, BIGNAT));
  }

  /** From unsigned bytes. No bytes give 0. */
  static fromBytes(bytes: Uint8Array, options: ByteOptions = {}): BigNat {
    // The tag, unlike instanceof, also knows an array from another realm.
    if (bytes?.[Symbol.toStringTag] !== 'Uint8Array') throw invalid('bytes', 'a Uint8Array', bytes);
    return natural(fromBytes(bytes, isBigEndian(options)));
  }

  add(other: BigNat | bigint | number): BigNat {
    return natural(plus(this.value, whole('other', other)));
  }

  /** Throws INVALID_ARGUMENT if `other` is the larger. */
  subtract(other: BigNat | bigint | number): BigNat {
    const y = whole('other', other);
    if (compare(this.value, y) >= 0) return natural(minus(this.value, y));
    const message = 'A BigNat cannot be negative, but a larger number was subtracted from one.';
    throw new WorkspanError('INVALID_ARGUMENT', message);
  }

  /** −1, 0 or 1, as this is less than, equal to or greater than `other`. */
  compare(other: BigNat | bigint | number): number {
    return compare(this.value, whole('other', other));
  }

  shiftLeft(bits: number | bigint): BigNat {
    const shift = toNumber(whole('bits', bits));
    if (this.value !== 0n) checkBits(this.bitLength() + shift, BIGNAT);
    return natural(shiftLeft(this.value, shift));
  }

  shiftRight(bits: number | bigint): BigNat {
    const shift = toNumber(whole('bits', bits));
    return natural(shiftRight(this.value, Math.min(shift, this.bitLength())));
  }

  /** The number of bits; 0 has none. */
  bitLength(): number {
    return bitLength(this.value);
  }

  /** Throws LIMIT_EXCEEDED past the engine's limit. */
  toBigInt(): bigint {
    checkBits(this.bitLength(), BIGINT);
    return toBigInt(this.value);
  }

  /** The fewest bytes that hold the value: none for 0. */
  toBytes(options: ByteOptions = {}): Uint8Array {
    return toBytes(this.value, isBigEndian(options));
  }

  /** As the function `format`. */
  toString(radix: number | string = 10): string {
    return toText(this.value, radix);
  }

  /** Decimal text, which `BigNat.parse` reads back. */
  toJSON(): string {
    return this.toString();
  }

  /**
   * Decimal text in a template, and a bigint for `BigInt(x)` and for operators such as `<`. `+`
   * throws, since it does not say which of the two it wants.
   */
  [Symbol.toPrimitive](hint: 'number'): bigint;
  [Symbol.toPrimitive](hint: string): string;
  [Symbol.toPrimitive](hint: string): string | bigint {
    if (hint === 'string') return this.toString();
    if (hint === 'number') return this.toBigInt();
    throw new WorkspanError('UNSUPPORTED', 'A BigNat has no +: use add, compare or toString.');
  }

  /** @internal */
  [Symbol.for('nodejs.util.inspect.custom')](): string {
    const bits = this.bitLength();
    return `BigNat(${bits <= SHOWN_BITS ? this.toString() : `${bits} bits`})`;
  }
}
