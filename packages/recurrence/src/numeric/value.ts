// Arithmetic that stays exact for as long as it can: a bigint or a Fraction is exact, a number is not.
import Fraction from 'fraction.js';
import { MAX_CHECK_OPERATIONS, MAX_VALUE_BITS } from '../limits';
import { divisionByZero, tooLarge } from '../refusal';

export type Value = bigint | Fraction | number;

/** Past this denominator, reducing a fraction costs more than its exactness is worth. */
const MAX_DENOMINATOR = 2n ** 256n;
const WORD = 2n ** 64n;

/** A power of two, at least 64, that bounds the bits of x. It is quicker to find than their number. */
function bitsAtMost(x: bigint): number {
  if (x < WORD && x > -WORD) return 64;
  let bits = 128;
  while (BigInt.asIntN(bits, x) !== x) bits *= 2;
  return bits;
}

export function toNumber(x: Value): number {
  if (typeof x !== 'object') return Number(x);
  return Number(x.s * (x.n / x.d)) + Number((x.s * (x.n % x.d) * 2n ** 320n) / x.d) / 2 ** 320;
}

/** ln |x|, even where x itself is past the range of a number. */
export function logOf(x: Value): number {
  if (typeof x === 'number') return Math.log(Math.abs(x));
  if (typeof x === 'object') return logOf(x.n) - logOf(x.d);
  const digits = (x < 0n ? -x : x).toString(16);
  return (
    Math.log(Number.parseInt(digits.slice(0, 13), 16)) +
    Math.max(0, digits.length - 13) * Math.log(16)
  );
}

export function fromFraction(x: Fraction, maxDenominator: bigint = MAX_DENOMINATOR): Value {
  if (x.d === 1n) return x.s * x.n;
  return x.d > maxDenominator ? Number(x.s) * Math.exp(logOf(x)) : x;
}

export function compare(a: Value, b: Value): number {
  if (typeof a === 'object' && typeof b !== 'number') return a.compare(b);
  const [x, y] = [a, b].map((value) => (typeof value === 'object' ? toNumber(value) : value));
  return x < y ? -1 : x > y ? 1 : 0;
}

export function round(x: Value, direction: 'floor' | 'ceil'): Value {
  if (typeof x !== 'number') return typeof x === 'bigint' ? x : fromFraction(x[direction]());
  return Math.abs(x) < 2 ** 53 ? BigInt(Math[direction](x)) : x;
}

/** The operations that can be slow, each charged to one budget. */
export class Arithmetic {
  constructor(
    private budget: number = MAX_CHECK_OPERATIONS,
    private readonly maxDenominator: bigint = MAX_DENOMINATOR,
  ) {}

  /** Charges for keeping a value. */
  store(value: Value): void {
    if (typeof value === 'bigint') this.spend(bitsAtMost(value) / 64);
  }

  spend(operations: number): void {
    this.budget -= operations;
    if (this.budget < 0) throw tooLarge('The recurrence takes too many operations at this size.');
  }

  private sized(bits: number): void {
    if (bits > MAX_VALUE_BITS)
      throw tooLarge(`A value has more than about ${MAX_VALUE_BITS} bits.`);
    this.spend(bits / 128);
  }

  private fraction(x: bigint | Fraction): Fraction {
    const exact = new Fraction(x);
    this.sized(bitsAtMost(exact.n));
    this.spend(bitsAtMost(exact.d) / 4);
    return exact;
  }

  add(a: Value, b: Value): Value {
    if (typeof a === 'bigint' && typeof b === 'bigint') return a + b;
    if (typeof a === 'number' || typeof b === 'number') return toNumber(a) + toNumber(b);
    return fromFraction(this.fraction(a).add(this.fraction(b)), this.maxDenominator);
  }

  multiply(a: Value, b: Value): Value {
    if (typeof a === 'number' || typeof b === 'number') return toNumber(a) * toNumber(b);
    if (typeof a === 'object' || typeof b === 'object')
      return fromFraction(this.fraction(a).mul(this.fraction(b)), this.maxDenominator);
    this.sized(bitsAtMost(a) + bitsAtMost(b));
    return a * b;
  }

  divide(a: Value, b: Value): Value {
    if (!Number.isNaN(b) && compare(b, 0n) === 0) throw divisionByZero();
    if (typeof a === 'number' || typeof b === 'number') return toNumber(a) / toNumber(b);
    return fromFraction(this.fraction(a).div(this.fraction(b)), this.maxDenominator);
  }

  power(base: Value, exponent: Value): Value {
    if (typeof base !== 'number' && typeof exponent === 'bigint') {
      if (exponent < 0n) return this.divide(1n, this.power(base, -exponent));
      const { s, n, d } = this.fraction(base);
      if (n <= 1n && d === 1n) return exponent === 0n ? 1n : (s * n) ** (2n + (exponent % 2n));
      this.sized((Math.max(logOf(n), logOf(d)) * Number(exponent)) / Math.LN2);
      if (d === 1n) return (s * n) ** exponent;
      const bottom = d ** exponent;
      if (bottom <= this.maxDenominator)
        return fromFraction(new Fraction((s * n) ** exponent, bottom), bottom);
    }
    if (typeof base === 'bigint' && typeof exponent === 'object' && exponent.d < 64n) {
      const root = round(Number(base) ** (1 / Number(exponent.d)) + 0.5, 'floor');
      if (typeof root === 'bigint' && root ** exponent.d === base)
        return this.power(root, exponent.s * exponent.n);
    }
    return toNumber(base) ** toNumber(exponent);
  }

  log(x: Value, base: Value): Value {
    if (x === 1n) return 0n;
    if (compare(x, 0n) < 0) return Number.NaN;
    const value = logOf(x) / logOf(base);
    const whole = round(value + 0.5, 'floor');
    const near = typeof x !== 'number' && Math.abs(value - toNumber(whole)) < 1e-9;
    return near && typeof base !== 'number' && compare(this.power(base, whole), x) === 0
      ? whole
      : value;
  }

  factorial(x: Value): Value {
    if (typeof x !== 'bigint' || x < 0n) return Number.NaN;
    this.sized(Number(x) * Math.log2(Number(x) + 1));
    // By halves, so that the long products are few.
    const product = (low: bigint, high: bigint): Value => {
      const middle = (low + high) / 2n;
      return low >= high ? low : this.multiply(product(low, middle), product(middle + 1n, high));
    };
    return product(1n, x);
  }
}
