// Three products of halves in place of four, since x₁y₀ + x₀y₁ = x₁y₁ + x₀y₀ − (x₁ − x₀)(y₁ − y₀).
// Differences, unlike sums, still fit in n/2 bits.
// Work W(n) = 3W(n/2) + n = Θ(n^log₂3). Span S(n) = S(n/2) + log n = Θ(log² n).
import { par, subproblem } from '@workspan/core';
import { add, subtract } from '../integer/add';
import { join, split } from '../integer/shift';
import type { Balanced } from './base-case';

export const karatsuba: Balanced = (x, y, n, base) =>
  subproblem(n, () => {
    if (n <= base.cutoff) return base.multiply(x, y, n);
    const half = Math.ceil(n / 2);
    const [x1, x0] = split(x, half);
    const [y1, y0] = split(y, half);
    base.chargeSums(half, 2);
    const [high, low, cross] = par(
      () => karatsuba(x1, y1, n - half, base),
      () => karatsuba(x0, y0, half, base),
      () => karatsuba(subtract(x1, x0), subtract(y1, y0), half, base),
    );
    const middle = subtract(add(high, low), cross);
    base.chargeSums(n, 2);
    base.chargeSums(2 * n);
    return join(join(high, middle, half), low, half);
  });
