// Fractions of bigints.
import { gcd } from './gcd';

/** The denominator is positive. */
export interface Rational {
  readonly numerator: bigint;
  readonly denominator: bigint;
}

export function lowestTerms(numerator: bigint, denominator: bigint): Rational {
  const common = gcd(numerator, denominator);
  const divisor = denominator < 0n ? -common : common;
  return { numerator: numerator / divisor, denominator: denominator / divisor };
}

/** a + sign · b, in lowest terms. */
export function addFractions(a: Rational, sign: bigint, b: Rational): Rational {
  const numerator = a.numerator * b.denominator + sign * b.numerator * a.denominator;
  return lowestTerms(numerator, a.denominator * b.denominator);
}
