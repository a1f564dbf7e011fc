// Fractions of bigints.

import { gcd, lowestTerms } from '@workspan/core/internal';
import type { Rational } from '../types';

/** A bigint, or a safe integer as one. */
export function toBigInt(value: unknown): bigint | undefined {
  if (typeof value === 'bigint') return value;
  return Number.isSafeInteger(value) ? BigInt(value as number) : undefined;
}

/** An integer, or a fraction whose denominator is not 0, in lowest terms. */
export function toRational(value: unknown): Rational | undefined {
  const whole = toBigInt(value);
  if (whole !== undefined) return { numerator: whole, denominator: 1n };
  const numerator = toBigInt((value as Rational | undefined)?.numerator);
  const denominator = toBigInt((value as Rational | undefined)?.denominator);
  return numerator !== undefined && denominator ? lowestTerms(numerator, denominator) : undefined;
}

/** The least common multiple of the denominators, and of `start`. */
export function commonDenominator(fractions: readonly Rational[], start: bigint = 1n): bigint {
  let multiple = start;
  for (const { denominator } of fractions) multiple *= denominator / gcd(multiple, denominator);
  return multiple;
}

/** Scales `count` lines of `length` entries; entry p of line l is at l · apart + p · step. */
export function clearDenominators(
  entries: Rational[],
  count: number,
  apart: number,
  length: number,
  step: number,
): { numerators: bigint[]; scales: bigint[] } {
  const numerators = new Array<bigint>(entries.length);
  const scales = Array.from({ length: count }, (_, l) => {
    const line = Array.from({ length }, (_, p) => entries[l * apart + p * step]);
    const scale = commonDenominator(line);
    for (const [p, { numerator, denominator }] of line.entries()) {
      numerators[l * apart + p * step] = numerator * (scale / denominator);
    }
    return scale;
  });
  return { numerators, scales };
}

/**
 * Many fractions over one denominator, each in lowest terms. A factor that any numerator shares with
 * the denominator divides the numerators' product, so one long gcd leaves only short ones.
 */
export function overDenominator(numerators: readonly bigint[], denominator: bigint): Rational[] {
  const product = numerators.reduce(
    (sofar, x) => (x === 0n ? sofar : (sofar * x) % denominator),
    1n,
  );
  const shared = gcd(product, denominator);
  return numerators.map((x) => {
    if (x === 0n) return { numerator: 0n, denominator: 1n };
    const common = gcd(x % shared, shared);
    const divisor = denominator < 0n ? -common : common;
    return { numerator: x / divisor, denominator: denominator / divisor };
  });
}
