// Modular powers by a sliding window: one squaring for each bit of the exponent, and one product
// for each window of it. The modulus is prepared once. Work Θ(e · M(n)) for e bits of exponent.
// An odd modulus of the sizes that cryptography uses goes to Montgomery's method.
import type { BigNat } from '../bignat';
import { divisor } from '../divide/divisor';
import { checkModulus, invert, modulo } from '../gcd/gcd';
import { bitLength, type Integer, isNegative, isOdd } from '../integer/integer';
import { chargeEngine } from '../integer/metered';
import { fromBigInt, limbsOf, toBigInt } from '../integer/transfer';
import { times } from '../multiply/times';
import { formOf, type Result } from '../operands';
import { MONTGOMERY } from '../thresholds';
import { Montgomery } from './montgomery';
import { montgomeryKernel } from './montgomery-kernel';

/** It may overwrite `spare`, which is one of its own earlier results. */
type Product<Residue> = (a: Residue, b: Residue, spare?: Residue) => Residue;

/** Bits in a window. Its table of odd powers doubles with each. */
const MAX_WINDOW = 6;

function productModulo(m: Integer, uses: number): Product<Integer> {
  if (typeof m === 'bigint') {
    return (a, b) => {
      chargeEngine(a, b);
      chargeEngine(m, m);
      // Below a modulus that is a bigint, every remainder is one too.
      return ((a as bigint) * (b as bigint)) % m;
    };
  }
  const { divide } = divisor(m, bitLength(m), uses);
  return (a, b) => divide(times(a, b))[1];
}

/** The magnitude of an exponent that is not 0. */
interface Exponent {
  readonly limbs: Uint32Array;
  readonly bits: number;
}

function slide<Residue>(
  x: Residue,
  { limbs, bits }: Exponent,
  multiply: Product<Residue>,
): Residue {
  const bit = (index: number): number => (limbs[Math.floor(index / 32)] >>> (index % 32)) & 1;
  const width = Math.min(MAX_WINDOW, Math.max(1, Math.floor(Math.log2(bits)) - 3));
  const oddPowers = [x];
  const squared = width > 1 ? multiply(x, x) : x;
  for (let i = 1; i < 2 ** (width - 1); i++) oddPowers.push(multiply(oddPowers[i - 1], squared));

  let result: Residue | undefined;
  let spare: Residue | undefined;
  function multiplyBy(factor: Residue): void {
    if (result !== undefined) spare = multiply(result, factor, spare);
    result = spare ?? factor;
  }
  for (let high = bits - 1; high >= 0; ) {
    // A window is a lone 0, or else starts and ends with a 1.
    let low = bit(high) === 0 ? high : Math.max(0, high - width + 1);
    while (low < high && bit(low) === 0) low++;
    let window = 0;
    for (; high >= low; high--) {
      window = 2 * window + bit(high);
      if (result !== undefined) multiplyBy(result);
    }
    if (window !== 0) multiplyBy(oddPowers[window >> 1]);
  }
  return result as Residue;
}

/** Undefined where the engine or the transform is the faster. */
function byMontgomery(x: Integer, exponent: Exponent, m: Integer): Integer | undefined {
  const { setUpBits, minBitProduct, maxBits } = MONTGOMERY;
  const gainingBits = exponent.bits - (typeof m === 'bigint' ? setUpBits.bigint : setUpBits.limbs);
  if (gainingBits <= 0) return undefined;
  const bits = bitLength(m);
  if (bits * gainingBits < minBitProduct || bits > maxBits || !isOdd(m)) return undefined;
  const workspace = montgomeryKernel.workspace();
  if (!workspace.compiled) return undefined;
  return workspace.scope(() => {
    const ring = new Montgomery(workspace, toBigInt(m), bits);
    const power = slide(ring.enter(toBigInt(x)), exponent, (a, b, out) => ring.multiply(a, b, out));
    return fromBigInt(ring.leave(power));
  });
}

/**
 * a to the power e modulo m > 0, from 0 to m − 1. A negative exponent inverts a first. Work
 * Θ(n log n) for each bit of e. It does not run in constant time, so give it no secrets.
 *
 * @example
 * ```ts
 * import { modPow } from '@workspan/bignat';
 *
 * modPow(4n, 13n, 497n); // => 445n
 * modPow(3n, -1, 11n); // => 4n
 * ```
 */
export function modPow<
  A extends bigint | BigNat,
  E extends number | bigint | BigNat,
  M extends bigint | BigNat,
>(a: A, e: E, m: M): Result<A, E, M> {
  const form = formOf<Result<A, E, M>>([a, e, m]);
  const base = form.operand('a', a);
  const given = Number.isSafeInteger(e) ? BigInt(e as number) : e;
  const exponent = formOf([given]).operand('the exponent', given);
  const modulus = form.operand('the modulus', m);
  checkModulus(modulus, m);
  if (exponent === 0n) return form.result(modulo(1n, modulus));
  const x = isNegative(exponent) ? invert(base, modulus) : modulo(base, modulus);
  const limbs = limbsOf(exponent);
  const magnitude = { limbs, bits: bitLength({ negative: false, limbs }) };
  const power =
    byMontgomery(x, magnitude, modulus) ??
    slide(x, magnitude, productModulo(modulus, magnitude.bits));
  return form.result(power);
}
