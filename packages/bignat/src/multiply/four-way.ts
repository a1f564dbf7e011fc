// (x₁B + x₀)(y₁B + y₀) = x₁y₁B² + (x₁y₀ + x₀y₁)B + x₀y₀, where B = 2^(n/2).
// Work W(n) = 4W(n/2) + n = Θ(n²). Span S(n) = S(n/2) + log n = Θ(log² n).
import { par, subproblem } from '@workspan/core';
import { add } from '../integer/add';
import { join, split } from '../integer/shift';
import type { Balanced } from './base-case';

export const fourWay: Balanced = (x, y, n, base) =>
  subproblem(n, () => {
    if (n <= base.cutoff) return base.multiply(x, y, n);
    const half = Math.ceil(n / 2);
    const [x1, x0] = split(x, half);
    const [y1, y0] = split(y, half);
    const [high, left, right, low] = par(
      () => fourWay(x1, y1, n - half, base),
      () => fourWay(x1, y0, half, base),
      () => fourWay(x0, y1, half, base),
      () => fourWay(x0, y0, half, base),
    );
    base.chargeSums(n);
    base.chargeSums(2 * n);
    return join(join(high, add(left, right), half), low, half);
  });
