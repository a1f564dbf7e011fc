// Entries as bigints and fractions.
import { gcd, modInverse } from '@workspan/bignat';
import { addFractions, type Rational } from '@workspan/core/internal';
import { quote } from '../messages';
import type { Entries, Exact } from './entries';

/** Past quadruple precision, and short of letting a few characters ask for gigabytes. */
const MAX_EXPONENT = 5000;

function toFraction(value: Exact): Rational {
  return typeof value === 'bigint' ? { numerator: value, denominator: 1n } : value;
}

function ratio(numerator: bigint, denominator: bigint): Exact {
  return numerator % denominator === 0n ? numerator / denominator : { numerator, denominator };
}

function sum(a: Exact, b: Exact): Exact {
  const { numerator, denominator } = addFractions(toFraction(a), 1n, toFraction(b));
  return ratio(numerator, denominator);
}

function parseDecimal(text: string): Exact | string {
  const [, whole, fraction = '', exponent] = /^(-?\d+)(?:\.(\d+))?(?:e(.+))?$/.exec(text) ?? [];
  if (whole === undefined) return `${text} has no exact value.`;
  if (fraction === '' && exponent === undefined) return BigInt(whole);
  if (Math.abs(Number(exponent ?? 0)) > MAX_EXPONENT) {
    return `the exponent of ${quote(text)} is beyond ±${MAX_EXPONENT}.`;
  }
  const shift = Number(exponent ?? 0) - fraction.length;
  const [digits, scale] = [BigInt(whole + fraction), 10n ** BigInt(Math.abs(shift))];
  return shift < 0 ? ratio(digits, scale) : digits * scale;
}

function residue({ numerator, denominator }: Rational, modulus: bigint): bigint | string {
  const common = gcd(numerator, denominator);
  const divisor = denominator / common;
  if (gcd(divisor, modulus) === 1n) return (numerator / common) * modInverse(divisor, modulus);
  return `${quote(`${divisor}`)} has no inverse modulo ${quote(`${modulus}`)}.`;
}

export interface ExactEntries extends Entries<Exact, Exact[]> {
  /** Some entry was written as a/b, so the result should be too. */
  sawFraction: boolean;
}

/** With a modulus, a decimal such as 0.5 is refused, and 1/2 becomes the inverse of 2. */
export function exactEntries(modulus?: bigint): ExactEntries {
  const entries: ExactEntries = {
    limit: 2 ** 24,
    sawFraction: false,
    decimal(text) {
      const value = parseDecimal(text);
      if (modulus === undefined || typeof value !== 'object') return value;
      return `--mod needs integers, or fractions such as 1/2; found ${quote(text)}.`;
    },
    // Fifteen digits cannot round to an integer that they are not.
    fromShort: (value) => (Number.isInteger(value) ? BigInt(value) : undefined),
    fraction(numerator, denominator) {
      entries.sawFraction = true;
      const value = ratio(numerator, denominator);
      return modulus === undefined || typeof value === 'bigint' ? value : residue(value, modulus);
    },
    add: sum,
    negate: (a) => (typeof a === 'bigint' ? -a : { ...a, numerator: -a.numerator }),
    zeros: (count) => new Array(count).fill(0n),
    list() {
      const values: Exact[] = [];
      return { push: (value) => values.push(value), toArray: () => values };
    },
  };
  return entries;
}
