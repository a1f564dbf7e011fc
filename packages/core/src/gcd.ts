// Euclid's algorithm in Lehmer's form: the leading bits, as doubles, give a dozen quotients at a
// time, and one pass applies them to the whole numbers. Work Θ(n²) for n bits. The half-GCD of
// @workspan/bignat is faster on long numbers, and is metered; this one is small, and charges nothing.
import { bitLength } from './bit-length';

/** 2^53, as a literal, which a bundler can drop. */
const SAFE = 0x20_0000_0000_0000n;
/** Few enough for the floor of a quotient of doubles to be exact. */
const LEADING_BITS = 48;

/** One or more steps on x ≥ y > 0, whose bits from `shift` up fit in LEADING_BITS. */
function leap(x: bigint, y: bigint, shift: number): [bigint, bigint] {
  let u = Number(x >> BigInt(shift));
  let v = Number(y >> BigInt(shift));
  let [a, b, c, d] = [1, 0, 0, 1];
  while (v + c !== 0 && v + d !== 0) {
    // The true quotient lies between these two.
    const quotient = Math.floor((u + a) / (v + c));
    if (quotient !== Math.floor((u + b) / (v + d))) break;
    [a, c] = [c, a - quotient * c];
    [b, d] = [d, b - quotient * d];
    [u, v] = [v, u - quotient * v];
  }
  if (b === 0) return [y, x % y];
  return [BigInt(a) * x + BigInt(b) * y, BigInt(c) * x + BigInt(d) * y];
}

export function gcd(a: bigint, b: bigint): bigint {
  let x = a < 0n ? -a : a;
  let y = b < 0n ? -b : b;
  if (x < y) [x, y] = [y, x];
  for (let shift = -1; y >= SAFE; ) {
    // What is left above the last shift gives the length of x without a pass over it.
    const top = shift < 0 ? 0 : Number(x >> BigInt(shift));
    shift = (top === 0 ? bitLength(x) : shift + Math.ceil(Math.log2(top + 1))) - LEADING_BITS;
    [x, y] = leap(x, y, shift);
  }
  if (y === 0n) return x;
  // The last steps allocate nothing in doubles.
  let p = Number(y);
  for (let q = Number(x % y); q !== 0; ) {
    const rest = p % q;
    p = q;
    q = rest;
  }
  return BigInt(p);
}
