// Each operand is a quadratic in 2^(n/3). Their product has degree 4, so five values fix it: those
// at 0, 1, −1, −2 and ∞, interpolated in Bodrato's order.
// Work W(n) = 5W(n/3) + n = Θ(n^log₃5). Span S(n) = S(n/3) + log n = Θ(log² n).
import { subproblem } from '@workspan/core';
import { parMap } from '@workspan/core/internal';
import { add, subtract } from '../integer/add';
import type { Integer } from '../integer/integer';
import { assemble, cut } from '../integer/pieces';
import { shiftLeft, shiftRight } from '../integer/shift';
import { fromLimbs } from '../integer/transfer';
import type { Balanced } from './base-case';

/** A value at −2 has up to this many more bits than a third. */
const GROWTH_BITS = 3;
/** Up to this size, that growth undoes the split. */
export const TOOM3_MIN_CUTOFF = 5;

function evaluate([a0, a1, a2]: Integer[]): Integer[] {
  const even = add(a0, a2);
  const atMinusOne = subtract(even, a1);
  const atMinusTwo = subtract(shiftLeft(add(atMinusOne, a2), 1), a0);
  return [a0, add(even, a1), atMinusOne, atMinusTwo, a2];
}

function third(x: Integer): Integer {
  if (typeof x === 'bigint') return x / 3n;
  const quotient = new Uint32Array(x.limbs.length);
  for (let i = quotient.length - 1, rest = 0; i >= 0; i--) {
    const part = rest * 2 ** 32 + x.limbs[i];
    quotient[i] = part / 3;
    rest = part - 3 * quotient[i];
  }
  return fromLimbs(quotient, x.negative);
}

function interpolate([c0, atOne, atMinusOne, atMinusTwo, c4]: Integer[]): Integer[] {
  const odd = shiftRight(subtract(atOne, atMinusOne), 1);
  const alternating = subtract(atMinusOne, c0);
  const slope = third(subtract(atMinusTwo, atOne));
  const c3 = add(shiftRight(subtract(alternating, slope), 1), shiftLeft(c4, 1));
  const c2 = subtract(add(alternating, odd), c4);
  return [c0, subtract(odd, c3), c2, c3, c4];
}

export const toom3: Balanced = (x, y, n, base) =>
  subproblem(n, () => {
    if (n <= Math.max(base.cutoff, TOOM3_MIN_CUTOFF)) return base.multiply(x, y, n);
    const part = Math.ceil(n / 3);
    const xs = evaluate(cut(x, part, 3));
    const ys = evaluate(cut(y, part, 3));
    base.chargeSums(part, 10);
    const values = parMap(xs, (value, i) => toom3(value, ys[i], part + GROWTH_BITS, base));
    base.chargeSums(2 * part, 9);
    base.chargeSums(2 * n);
    return assemble(interpolate(values), part);
  });
