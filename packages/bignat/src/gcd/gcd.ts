// Euclid's algorithm, which takes its steps half a number at a time while the numbers are large.
import { WorkspanError } from '@workspan/core';
import { invalid, show } from '@workspan/core/internal';
import type { BigNat } from '../bignat';
import { divide } from '../divide/divisor';
import { checkNonzero } from '../divide/divmod';
import { abs, bitLength, type Integer, isNegative, Range } from '../integer/integer';
import { chargeLinear, minus } from '../integer/metered';
import { limbAligned } from '../integer/shift';
import { formOf, type Result } from '../operands';
import { ENGINE_GCD_BITS } from '../thresholds';
import { reduceTop } from './half-gcd';
import { lehmerSteps, type Pair, type Reduction, size, step, suitsLehmer } from './reduction';

const SHORT: Range = /* @__PURE__ */ new Range(ENGINE_GCD_BITS);

function isShort(x: Integer): x is bigint {
  return typeof x === 'bigint' && SHORT.has(x);
}

/** Each of Lehmer's passes crosses the cofactors too, so long ones count as a larger pair. */
function endsByLehmer({ rows }: Reduction, bits: number): boolean {
  if (rows.length === 0) return suitsLehmer(bits, 'whole');
  const crossed = Math.min(Math.max(size(rows[0]), bits), 16 * bits);
  return suitsLehmer(Math.sqrt(bits * crossed), 'inverse');
}

/** Reduces a positive pair until both are its gcd. */
function euclid(state: Reduction): Integer {
  do {
    const bits = size(state.pair);
    if (endsByLehmer(state, bits)) lehmerSteps(state, 0);
    else reduceTop(state, limbAligned(Math.floor(bits / 2)));
  } while (step(state, 0));
  return state.pair[0];
}

function shortGcd(a: bigint, b: bigint): bigint {
  while (b !== 0n) {
    chargeLinear(a);
    const remainder = a % b;
    a = b;
    b = remainder;
  }
  return a;
}

/** For 0 ≤ x < m: their gcd, and a number whose product with x is that gcd modulo m. */
function cofactor(x: Integer, m: Integer): Pair {
  if (x === 0n) return [m, 0n];
  // Where (m, x) = M · (g, g), it is the first entry of M.
  const state: Reduction = { pair: [m, x], rows: [[1n, 0n]] };
  return [euclid(state), state.rows[0][0]];
}

function shortCofactor(x: bigint, m: bigint): Pair {
  let [a, b, u, v] = [m, x, 0n, 1n];
  while (b !== 0n) {
    chargeLinear(a);
    const quotient = a / b;
    [a, b, u, v] = [b, a - quotient * b, v, u - quotient * v];
  }
  return [a, u];
}

export function checkModulus(m: Integer, given: unknown): void {
  checkNonzero('the modulus', m);
  if (isNegative(m)) throw invalid('the modulus', 'positive', given);
}

/** x modulo m > 0, from 0 to m − 1. */
export function modulo(x: Integer, m: Integer): Integer {
  const [, rest] = divide(abs(x), m);
  return isNegative(x) && rest !== 0n ? minus(m, rest) : rest;
}

export function invert(x: Integer, m: Integer): Integer {
  const rest = modulo(x, m);
  const [divisor, factor] = isShort(m) ? shortCofactor(rest as bigint, m) : cofactor(rest, m);
  if (divisor === 1n) return modulo(factor, m);
  const shared = typeof divisor === 'bigint' ? show(divisor) : `of ${bitLength(divisor)} bits`;
  const message = `There is no inverse: the number and the modulus share a factor, ${shared}.`;
  throw new WorkspanError('NO_INVERSE', message);
}

/**
 * The greatest common divisor, which is never negative; gcd(0, 0) is 0. Work Θ(n log² n).
 *
 * @example
 * ```ts
 * import { gcd } from '@workspan/bignat';
 *
 * gcd(-84n, 36n); // => 12n
 * ```
 */
export function gcd<A extends bigint | BigNat, B extends bigint | BigNat>(
  a: A,
  b: B,
): Result<A, B> {
  const form = formOf<Result<A, B>>([a, b]);
  const [x, y] = [abs(form.operand('a', a)), abs(form.operand('b', b))];
  if (isShort(x) && isShort(y)) return form.result(shortGcd(x, y));
  if (x === 0n || y === 0n) return form.result(x === 0n ? y : x);
  return form.result(euclid({ pair: [x, y], rows: [] }));
}

/**
 * The x from 0 to m − 1 with a·x ≡ 1 modulo m > 0. Throws NO_INVERSE if a and m share a factor.
 * Work Θ(n log² n). It does not run in constant time.
 *
 * @example
 * ```ts
 * import { modInverse } from '@workspan/bignat';
 *
 * modInverse(3n, 11n); // => 4n
 * ```
 */
export function modInverse<A extends bigint | BigNat, M extends bigint | BigNat>(
  a: A,
  m: M,
): Result<A, M> {
  const form = formOf<Result<A, M>>([a, m]);
  const modulus = form.operand('the modulus', m);
  checkModulus(modulus, m);
  return form.result(invert(form.operand('a', a), modulus));
}
