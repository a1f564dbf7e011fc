// Euclid's algorithm as a matrix of steps, and the two ways to take some of them directly.
import { charge, count } from '@workspan/core';
import { treeDepth } from '@workspan/core/internal';
import { divide } from '../divide/divisor';
import { compare } from '../integer/add';
import { copyOf } from '../integer/allocate';
import { bitLength, type Integer } from '../integer/integer';
import { minus, plus } from '../integer/metered';
import { powerOfTwo } from '../integer/shift';
import { fromLimbs, limbsOf } from '../integer/transfer';
import { times } from '../multiply/times';
import { FALLBACK_LEHMER_BITS, LEHMER_BITS } from '../thresholds';
import { lehmerKernel } from './lehmer-kernel';

export type Pair = [Integer, Integer];

/**
 * The positive pair that we began with is a matrix times `pair`. Its entries are at least 0 and its
 * determinant is 1, so it keeps the gcd. `rows` are those of its two rows that are wanted.
 */
export interface Reduction {
  pair: Pair;
  rows: Pair[];
}

export function size([a, b]: Pair): number {
  return Math.max(bitLength(a), bitLength(b));
}

/** Takes the most multiples of the smaller from the larger that leave it at least 2^s, if any. */
export function step({ pair, rows }: Reduction, s: number): boolean {
  const order = compare(pair[0], pair[1]);
  if (order === 0) return false;
  const [i, j] = order > 0 ? [0, 1] : [1, 0];
  const floor = powerOfTwo(s);
  const [quotient, rest] = divide(minus(pair[i], floor), pair[j]);
  if (quotient === 0n) return false;
  pair[i] = plus(rest, floor);
  for (const row of rows) row[j] = plus(row[j], times(quotient, row[i]));
  return true;
}

/** Whether Lehmer's method is the faster for a pair of this size, in this part. */
export function suitsLehmer(bits: number, part: keyof typeof LEHMER_BITS): boolean {
  return bits <= (lehmerKernel.workspace().compiled ? LEHMER_BITS : FALLBACK_LEHMER_BITS)[part];
}

/** Takes steps in the kernel, until it comes near 2^s or to a quotient of 31 bits. Work Θ(n²). */
export function lehmerSteps(state: Reduction, s: number): void {
  const [bitsA, bitsB] = state.pair.map(bitLength);
  const bits = Math.max(bitsA, bitsB);
  if (Math.abs(bitsA - bitsB) > 30 || bits - s < 8) return;
  const length = Math.ceil(bits / 32);
  const rowLength = Math.ceil(Math.max(0, ...state.rows.map(size)) / 32);
  const rowRoom = rowLength + Math.ceil((bits - s) / 32) + 2;
  const stride = Math.max(length + 3, rowRoom);
  const values = [...state.pair, ...state.rows.flat()];

  const workspace = lehmerKernel.workspace();
  workspace.scope(() => {
    const tallies = workspace.allocate(8);
    const at = workspace.allocate(4 * stride * values.length);
    const { u32 } = workspace.heap;
    const start = (index: number): number => at / 4 + index * stride;
    u32.fill(0, start(0), start(values.length));
    for (const [i, value] of values.entries()) u32.set(limbsOf(value), start(i));
    const [b, rows] = [4 * start(1), 4 * start(2)];
    const rowCount = state.rows.length;
    workspace.exports.reducePair(at, b, length, s, rows, rowCount, 4 * stride, rowLength, tallies);

    const [passes, limbs] = [u32[tallies / 4], u32[tallies / 4 + 1]];
    if (passes === 0) return;
    count('multiply', 4 * limbs);
    charge(4 * limbs, passes * treeDepth(length));
    const read = (index: number, room: number): Pair =>
      [index, index + 1].map((i) =>
        fromLimbs(copyOf(u32, start(i), start(i) + room), false),
      ) as Pair;
    state.pair = read(0, length);
    state.rows = state.rows.map((_, row) => read(2 + 2 * row, rowRoom));
  });
}
