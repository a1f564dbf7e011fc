// The canonical form of a constant: a sum of rational multiples of products of atoms. An atom is a
// prime under a fractional power, the logarithm of one, e, π, a symbol, or anything else by name.
// Two constants with the same form are equal, which is how ties are decided without rounding.
import { bitLength } from '@workspan/core/internal';
import Fraction from 'fraction.js';
import { MAX_CONSTANT_BITS, MAX_TERMS } from '../limits';
import { tooLarge } from '../refusal';
import { spendAlgebra } from './budget';

export interface Atom {
  key: string;
  /** NaN for an unknown, which is positive unless it has a `range`. */
  value: number;
  range?: [number, number];
  /** An unknown that may change with n, such as the factor that Θ hides. */
  varies?: boolean;
  prime?: bigint;
  /** For a logarithm, what it is the logarithm of. */
  of?: Atom;
}

export interface Monomial {
  scale: Fraction;
  /** Sorted by key. */
  powers: [Atom, Fraction][];
}

const TRIAL_DIVISION_LIMIT = 1000n;

export function bitsOf({ n, d }: Fraction): number {
  return bitLength(n) + bitLength(d);
}

export function checkBits(bits: number): void {
  if (bits > MAX_CONSTANT_BITS) {
    throw tooLarge(
      `Expected constants of at most ${MAX_CONSTANT_BITS} bits; received a larger one.`,
    );
  }
}

export function wholePower(base: Fraction, exponent: Fraction): Fraction {
  if (base.n === base.d) return base.s < 0n && exponent.n % 2n === 1n ? base : base.abs();
  // An estimate on the low side, which refuses no power that fits.
  if (base.n !== 0n) checkBits(Math.max(1, bitsOf(base) - 7) * Number(exponent.n));
  return base.pow(exponent);
}

export function keyOf({ powers }: Monomial): string {
  return powers.map(([atom, exponent]) => `${atom.key}^${exponent.toFraction()}`).join(' ');
}

/** Merges equal atoms, and moves whole powers of primes into the scale. */
export function monomial(factor: Fraction, factors: [Atom, Fraction][]): Monomial {
  const merged = new Map<string, [Atom, Fraction]>();
  for (const [atom, exponent] of factors) {
    merged.set(atom.key, [atom, merged.get(atom.key)?.[1].add(exponent) ?? exponent]);
  }
  let scale = factor;
  const powers: [Atom, Fraction][] = [];
  for (const [atom, exponent] of merged.values()) {
    const whole = atom.prime ? exponent.floor() : undefined;
    if (atom.prime && whole) scale = scale.mul(wholePower(new Fraction(atom.prime), whole));
    const rest = whole ? exponent.sub(whole) : exponent;
    if (rest.n !== 0n) powers.push([atom, rest]);
  }
  return { scale, powers: powers.sort(([a], [b]) => (a.key < b.key ? -1 : 1)) };
}

export function collect(terms: Monomial[]): Monomial[] {
  spendAlgebra(terms.length);
  const sums = new Map<string, Monomial>();
  for (const term of terms) {
    const key = keyOf(term);
    sums.set(key, { ...term, scale: sums.get(key)?.scale.add(term.scale) ?? term.scale });
  }
  const keys = [...sums.keys()].sort();
  const kept = keys.flatMap((key) => sums.get(key) ?? []).filter(({ scale }) => scale.n !== 0n);
  if (kept.length > MAX_TERMS) throw tooLarge(`A constant has more than ${MAX_TERMS} terms.`);
  return kept;
}

/** A cofactor with no small divisor is left whole: that can hide a tie, but never invents one. */
function factorize(whole: bigint, sign: number): [Atom, Fraction][] {
  const factors: [Atom, Fraction][] = [];
  const note = (prime: bigint, count: number): void => {
    factors.push([{ key: `#${prime}`, value: Number(prime), prime }, new Fraction(sign * count)]);
  };
  let rest = whole;
  for (let prime = 2n; prime < TRIAL_DIVISION_LIMIT && prime * prime <= rest; prime++) {
    let count = 0;
    for (; rest % prime === 0n; count++) rest /= prime;
    if (count > 0) note(prime, count);
  }
  if (rest > 1n) note(rest, 1);
  return factors;
}

/** A positive monomial as a pure product of powers. */
export function factorsOf({ scale, powers }: Monomial): [Atom, Fraction][] {
  return [...factorize(scale.n, 1), ...factorize(scale.d, -1), ...powers];
}

export function numericValue({ scale, powers }: Monomial): number {
  return powers.reduce(
    (x, [atom, exponent]) => x * atom.value ** exponent.valueOf(),
    scale.valueOf(),
  );
}

/** The interval that holds a monomial, leaving out its positive unknowns. */
function intervalOf({ scale, powers }: Monomial): [number, number] {
  let ends = [scale.valueOf()];
  for (const [{ value, range }, exponent] of powers) {
    if (!range && Number.isNaN(value)) continue;
    const [low, high] = range ?? [value, value];
    const points = low < 0 && high > 0 ? [low, 0, high] : [low, high];
    const products = ends.flatMap((x) => points.map((y) => x * y ** exponent.valueOf()));
    ends = [Math.min(...products), Math.max(...products)];
  }
  return [Math.min(...ends), Math.max(...ends)];
}

/** Far above the rounding error of the sums below, relative to the size of their terms. */
const TOLERANCE = 1e-11;

/** The sign of a sum for every value of its unknowns, if it has one and it is clear. */
export function signOf(terms: Monomial[]): number | undefined {
  const groups = new Map<string, { low: number; high: number; size: number }>();
  for (const term of terms) {
    const powers = term.powers.filter(([{ value, range }]) => !range && Number.isNaN(value));
    const key = keyOf({ ...term, powers });
    const [low, high] = intervalOf(term);
    const sum = groups.get(key) ?? { low: 0, high: 0, size: 0 };
    const size = sum.size + Math.max(-low, high);
    groups.set(key, { low: sum.low + low, high: sum.high + high, size });
  }
  const sums = [...groups.values()];
  if (sums.every(({ low, size }) => low > TOLERANCE * size)) return 1;
  return sums.every(({ high, size }) => high < -TOLERANCE * size) ? -1 : undefined;
}
