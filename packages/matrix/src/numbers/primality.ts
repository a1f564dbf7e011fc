// Whether a modulus is prime, and inverses modulo one of any size.
import { WorkspanError } from '@workspan/core';
import { bitLength, checkLimit, show } from '@workspan/core/internal';

/** No composite below 3·10^24 passes Miller and Rabin's test to all of these bases. */
const BASES = [2n, 3n, 5n, 7n, 11n, 13n, 17n, 19n, 23n, 29n, 31n, 37n, 41n];
/** Past this the test is slow, and takes two bases. */
const THOROUGH_BITS = 1024;
const MAX_BITS = 16_384;

function composite(modulus: bigint): WorkspanError {
  const shown = show(modulus).replace(/n$/, '');
  return new WorkspanError(
    'INVALID_OPTION',
    `Expected a prime modulus, since elimination divides; received ${shown}, which is not prime. ` +
      'Compute over the integers, and reduce the result.',
  );
}

function isStrongProbablePrime(n: bigint, base: bigint): boolean {
  const bits = (n - 1n).toString(2);
  const odd = bits.lastIndexOf('1') + 1;
  let x = 1n;
  for (const bit of bits.slice(0, odd)) x = (x * x * (bit === '1' ? base : 1n)) % n;
  if (x === 1n) return true;
  for (let i = odd; i < bits.length; i++, x = (x * x) % n) if (x === n - 1n) return true;
  return false;
}

let lastPrime = 2n;

/** A composite that passes does no harm: elimination is right in any ring if its pivots invert. */
export function checkPrime(n: bigint): void {
  if (n === lastPrime || BASES.includes(n)) return;
  const bits = bitLength(n);
  checkLimit('bits in a prime modulus', bits, MAX_BITS);
  const bases = bits > THOROUGH_BITS ? BASES.slice(0, 2) : BASES;
  if (n < 2n || BASES.some((prime) => n % prime === 0n)) throw composite(n);
  if (!bases.every((base) => isStrongProbablePrime(n, base))) throw composite(n);
  lastPrime = n;
}

/** The inverse of a value of either sign, of size below the prime. */
export function inverseOfBigInt(value: bigint, prime: bigint): bigint {
  let [r, nextR, t, nextT] = [prime, ((value % prime) + prime) % prime, 0n, 1n];
  while (nextR !== 0n) {
    const quotient = r / nextR;
    [r, nextR, t, nextT] = [nextR, r - quotient * nextR, nextT, t - quotient * nextT];
  }
  if (r !== 1n) throw composite(prime);
  return t;
}
