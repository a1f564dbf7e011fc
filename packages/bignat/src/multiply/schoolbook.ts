// One row x · d for each digit d of y, and the rows added as a balanced tree. A digit has `cutoff`
// bits. For n bits each, work Θ(n²) and span Θ(log² n).
import { par } from '@workspan/core';
import type { Integer } from '../integer/integer';
import { join, split } from '../integer/shift';
import type { BaseCase } from './base-case';

/** x has m bits, and y has n. */
export function schoolbook(x: Integer, y: Integer, m: number, n: number, base: BaseCase): Integer {
  const rows = Math.ceil(n / base.cutoff);
  if (rows <= 1) return base.multiply(x, y, m, n);
  const half = Math.ceil(rows / 2) * base.cutoff;
  const [y1, y0] = split(y, half);
  const [high, low] = par(
    () => schoolbook(x, y1, m, n - half, base),
    () => schoolbook(x, y0, m, half, base),
  );
  base.chargeSums(m + n);
  return join(high, low, half);
}
