// The Chudnovskys' series, whose terms give 14 digits each:
//   π = 426880·√10005 / Σ (13591409 + 545140134k) · Π_{j≤k} p(j)/q(j),
//   p(j) = −(6j − 5)(2j − 1)(6j − 1),  q(j) = j³ · 640320³/24.
// Binary splitting sums a range of terms as one exact fraction, from those of its two halves.
// Work Θ(n log³ n) for n digits.
import { par, subproblem } from '@workspan/core';
import { estimateQuotient } from '../divide/divisor';
import { copyOf, withTemporaries } from '../integer/allocate';
import { abs, bitLength, type Integer, isNegative, negateIf } from '../integer/integer';
import { chargeLongProduct, plus, wordsOf } from '../integer/metered';
import { limbAligned, shiftLeft, shiftRight } from '../integer/shift';
import { asFactor } from '../integer/transfer';
import { FIRST, TWOS } from '../kernels.generated';
import { times } from '../multiply/times';
import { PI_LEAF_TERMS } from '../thresholds';
import { seriesKernel } from './series-kernel';

/** The bits of π that a term gives, rounded down. */
const BITS_GAINED_PER_TERM = 47.11;
/** About what a term adds to Q and to T. */
const BITS_PER_TERM = 100;
const REPORTS = 64;

/** Terms from..to − 1 add up to T / (Q · 2^(15·count)), and P is the product of their p(j). */
type Sum = [P: Integer, Q: Integer, T: Integer];
type Fraction = [numerator: Integer, denominator: Integer];

function sumInOrder(from: number, to: number): Sum {
  const room = 4 * (to - from + 2);
  const workspace = seriesKernel.workspace();
  return workspace.scope(() => {
    const at = workspace.allocate(12 * room);
    const { u32 } = workspace.heap;
    u32.fill(0, at / 4, at / 4 + 3 * room);
    workspace.exports.sumRun(at, at + 4 * room, at + 8 * room, from, to);
    const read = (index: number, negative: boolean): Integer =>
      asFactor(copyOf(u32, at / 4 + index * room, at / 4 + (index + 1) * room), negative);
    // Each p(j) is negative, and the first term outweighs the rest.
    const sum: Sum = [read(0, (to - from) % 2 === 1), read(1, false), read(2, true)];
    chargeLongProduct(to - from, wordsOf(sum[0]) + wordsOf(sum[1]) + wordsOf(sum[2]));
    return sum;
  });
}

/** `onRange` is told of each range as it is finished. */
function sumRange(
  from: number,
  to: number,
  needsP: boolean,
  onRange: (count: number) => void,
): Sum {
  if (to - from <= PI_LEAF_TERMS) return sumInOrder(from, to);
  const halves = (): Sum => {
    // With a multiple of 32 terms on the right, the shift is by whole limbs.
    const middle = to - limbAligned(Math.floor((to - from) / 2));
    const [[p1, q1, t1], [p2, q2, t2]] = par(
      () => sumRange(from, middle, true, onRange),
      () => sumRange(middle, to, needsP, onRange),
    );
    const [p, q, left, right] = par(
      () => (needsP ? times(p1, p2) : 0n),
      () => times(q1, q2),
      () => times(t1, q2),
      () => times(p1, t2),
    );
    onRange(to - from);
    return [p, q, plus(shiftLeft(left, TWOS * (to - middle)), right)];
  };
  return subproblem(to - from, () => withTemporaries(BITS_PER_TERM * (to - from), halves));
}

/** Drops whole limbs from both parts, until the denominator has little more than `bits` bits. */
function shorten([numerator, denominator]: Fraction, bits: number): Fraction {
  const surplus = limbAligned(Math.max(0, bitLength(denominator) - bits));
  return [shiftRight(numerator, surplus), shiftRight(denominator, surplus)];
}

/** The sum of enough terms for a few `bits`, as an exact fraction. */
export function sumShortSeries(bits: number): Fraction {
  const terms = Math.ceil(bits / BITS_GAINED_PER_TERM);
  const [, q, t] = sumInOrder(1, terms + 1);
  const denominator = shiftLeft(q, TWOS * terms);
  return [plus(times(denominator, BigInt(FIRST)), t), denominator];
}

/** The sum of the series, to a relative error of a few times 2^−bits. */
export function sumSeries(bits: number, report: (fraction: number) => void): Fraction {
  const half = Math.ceil(bits / BITS_GAINED_PER_TERM / 2) + 1;
  const total = 2 * half * Math.ceil(Math.log2(half / PI_LEAF_TERMS) + 0.5);
  let done = 0;
  function onRange(count: number): void {
    done += count;
    if (count * REPORTS >= half) report(done / total);
  }
  const [[p1, q1, t1], [, q2, t2]] = par(
    () => sumRange(1, half + 1, true, onRange),
    () => sumRange(half + 1, 2 * half + 1, false, onRange),
  );
  // The later terms are so small that they are wanted to only half the precision. So a short division
  // joins the halves, where their exact sum would have twice the bits that are needed.
  const scale = Math.max(0, bits - bitLength(q1) - TWOS * half);
  const [t, q] = shorten([t2, shiftLeft(q2, TWOS * half)], bitLength(p1) + scale + 64);
  const later = times(p1, t);
  const tail = negateIf(isNegative(later), estimateQuotient(shiftLeft(abs(later), scale), q));
  const denominator = shiftLeft(q1, TWOS * half + scale);
  const earlier = plus(times(denominator, BigInt(FIRST)), shiftLeft(t1, scale));
  return shorten([plus(earlier, tail), denominator], bits);
}
