// The exact product of two matrices of bigints, by the cheapest of three routes.
//
// With entries below 2^α and 2^β in size, every partial sum is below 2^(α+β)·k.
// 1. If that fits in 53 bits, with room for what a recursion adds, one float product is exact.
// 2. Otherwise multiply modulo enough primes, and join the residues by the Chinese remainder theorem.
// 3. Where converting would cost more than it saves (a tiny or thin matrix, or a few huge entries),
//    multiply the bigints as they are.

import { bitLength } from '@workspan/core/internal';
import { type Choice, methodFor } from '../algorithms/choose';
import { depthOf, type Method } from '../algorithms/recursion';
import { multiplyInRing, type Shape } from '../algorithms/ring-arithmetic';
import { strassen } from '../algorithms/strassen';
import { winograd } from '../algorithms/winograd';
import { flatGrid } from '../input/grid';
import type { Context, MatrixPlan } from '../kernel/kernel';
import { FLOAT64 } from '../kernel/kinds';
import { kernelCutoff, multiplyOnKernel } from '../kernel/on-kernel';
import { checkEntryBits, checkPlainEntries, MAX_KERNEL_BYTES } from '../limits';
import { primesFor } from '../numbers/primes';
import { longestBits } from '../numbers/words';
import { HEAVY_ENTRY_BITS, MAX_RESIDUE_BITS, MIN_KERNEL_CUTOFF, RING_CUTOFF } from '../thresholds';
import type { Ring } from '../types';
import { fromResidues, toResidues } from './residues';

export const BIGINTS: Required<Ring<bigint>> = {
  zero: 0n,
  one: 1n,
  add: (a, b) => a + b,
  subtract: (a, b) => a - b,
  multiply: (a, b) => a * b,
};

interface Operand {
  readonly entries: bigint[];
  /** Every entry is below 2^bits in size. */
  readonly bits: number;
  /** The mean length of a sample of entries, in 64-bit words. */
  readonly words: number;
}

function survey(entries: bigint[]): Operand {
  const bits = longestBits(entries);
  if (bits <= 64 || bits > MAX_RESIDUE_BITS)
    return { entries, bits, words: Math.max(1, bits / 64) };
  const samples = Math.min(64, Math.ceil(entries.length / 8));
  let words = 0;
  for (let i = 0; i < samples; i++) {
    // Steps of the golden ratio do not fall in line with rows or diagonals.
    const entry = entries[Math.floor(((i * 0.618034 + 0.3) % 1) * entries.length)];
    words += Math.max(1, bitLength(entry) / 64) / samples;
  }
  return { entries, bits, words };
}

/** Whether route 2 beats route 3. Costs are in nanoseconds, roughly; only their ratio matters. */
function repaysResidues({ m, k, n }: Shape, a: Operand, b: Operand, bits: number): boolean {
  const primes = bits / 23 + 1;
  const entries = m * k + k * n + m * n;
  if (bits > MAX_RESIDUE_BITS || 4 * primes * entries > MAX_KERNEL_BYTES) return false;
  const direct = m * k * n * (30 + 2 * (a.words + b.words) + a.words * b.words);
  const perPrime = 8000 + 3 * bits + entries * (20 + bits / 250) + 0.1 * m * k * n;
  return 10_000 + primes * perPrime < direct;
}

function* inFloats(
  context: Context,
  method: Method,
  a: bigint[],
  b: bigint[],
  { m, k, n }: Shape,
): MatrixPlan<bigint[]> {
  const c = new Array<bigint>(m * n);
  const reader = { expected: 'a bigint', read: Number };
  const grids = [flatGrid('a', m, k, a), flatGrid('b', k, n, b), flatGrid('c', m, n, c)] as const;
  yield* multiplyOnKernel(context, { kind: FLOAT64, reader, write: BigInt }, method, ...grids);
  return c;
}

function* inResidues(
  context: Context,
  method: Method,
  a: Operand,
  b: Operand,
  { m, k, n }: Shape,
  bits: number,
): MatrixPlan<bigint[]> {
  const primes = primesFor(bits + 2);
  const left = toResidues(context.workspace, a.entries, a.bits, primes);
  const right = a === b ? left : toResidues(context.workspace, b.entries, b.bits, primes);
  const planes: Float32Array[] = [];
  for (const [i, modulus] of primes.entries()) {
    // A plane of A is not needed again, so it takes the product where it fits.
    const plane = n <= k ? left[i].subarray(0, m * n) : new Float32Array(m * n);
    const grids = [
      flatGrid('a', m, k, left[i]),
      flatGrid('b', k, n, right[i]),
      flatGrid('c', m, n, plane),
    ] as const;
    yield* multiplyOnKernel(context, { kind: FLOAT64, modulus }, method, ...grids);
    planes.push(plane);
  }
  return fromResidues(context.workspace, planes, bits, primes);
}

export function* integerProduct(
  context: Context,
  choice: Choice,
  left: bigint[],
  right: bigint[],
  shape: Shape,
): MatrixPlan<bigint[]> {
  const { m, k, n } = shape;
  checkPlainEntries(m, n);
  const a = survey(left);
  const b = right === left ? a : survey(right);
  const bits = a.bits + b.bits + (32 - Math.clz32(k - 1));
  checkEntryBits(bits);
  const method = methodFor(choice, strassen, kernelCutoff(context));
  if (!choice.naive && (method.scheme === null || method.cutoff >= MIN_KERNEL_CUTOFF)) {
    const growth = (method.scheme?.growth ?? 1) ** depthOf(method, m, k, n);
    if (2 ** bits * growth <= 2 ** 53) return yield* inFloats(context, method, left, right, shape);
    if (bits <= 53 && choice.auto) {
      return yield* inFloats(context, { ...method, scheme: null }, left, right, shape);
    }
    if (repaysResidues(shape, a, b, bits))
      return yield* inResidues(context, method, a, b, shape, bits);
  }
  // The longer the entries, the more a product outweighs an addition, and the lower the cutoff.
  const cutoff = Math.min(
    RING_CUTOFF,
    Math.ceil(HEAVY_ENTRY_BITS / (64 * Math.min(a.words, b.words))),
  );
  const divide = (entry: bigint, divisor: number): bigint => entry / BigInt(divisor);
  return multiplyInRing(BIGINTS, methodFor(choice, winograd, cutoff), left, right, shape, divide);
}
