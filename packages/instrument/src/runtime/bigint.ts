// What BigInt arithmetic costs, in 64-bit words.
import { bitLength } from '@workspan/core/internal';

export type Operation = 'add' | 'multiply' | 'divide' | 'shift' | 'power';

const KARATSUBA = Math.log2(3);
/** Well inside the range of a double. */
const WINDOW_BITS = 512;
let lastBits = 2 * WINDOW_BITS;

/** A BigInt does not tell its length. Shifting out all but its top is quick, given a good guess. */
function bitsOf(x: bigint): number {
  const magnitude = Math.abs(Number(x));
  if (magnitude < Infinity) return Math.log2(magnitude + 1);
  const shift = Math.max(0, Math.floor(lastBits) - WINDOW_BITS);
  const top = Math.abs(Number(x >> BigInt(shift)));
  const inWindow = top > 2 ** 64 && top < Infinity;
  lastBits = inWindow ? shift + Math.floor(Math.log2(top)) + 1 : bitLength(x);
  return lastBits;
}

export function wordsOf(x: unknown): number {
  return typeof x === 'bigint' ? Math.max(1, Math.ceil(bitsOf(x) / 64)) : 0;
}

export function productCost(a: number, b: number): number {
  return Math.ceil(Math.max(a, b) * Math.min(a, b) ** (KARATSUBA - 1));
}

export function arithmeticCost(operation: Operation, left: bigint, right: bigint): number {
  const [a, b] = [wordsOf(left), wordsOf(right)];
  switch (operation) {
    case 'add':
      return Math.max(a, b);
    case 'multiply':
      return productCost(a, b);
    case 'divide':
      return a < b ? 1 : productCost(a - b + 1, b);
    case 'shift':
      return a + Math.ceil(Math.max(0, Number(right)) / 64);
    case 'power': {
      const half = left >= -1n && left <= 1n ? 1 : (bitsOf(left) * Number(right)) / 128;
      return half > 1 ? productCost(half, half) : 1;
    }
  }
}
