// Triangular solves by halves: solve with one diagonal block, take its part out of the other half of
// B by a product, and solve with the other block.
// For r columns, work W(n) = 2W(n/2) + n²r = Θ(n²r). Span S(n) = 2S(n/2) + log nr = Θ(n log 2r).
import { chargeSteps } from '../algorithms/cost';
import { TRIANGLE_CUTOFF } from '../thresholds';
import type { Blas } from './blas';
import { half, part, position, transposed, type View } from './view';

/** One triangle of a square view. The other is never read, nor is a `unit` diagonal. */
export interface Triangle {
  readonly view: View;
  readonly lower: boolean;
  readonly unit: boolean;
}

export function lowerTriangle(view: View, unit: boolean = false): Triangle {
  return { view, lower: true, unit };
}

export function upperTriangle(view: View, unit: boolean = false): Triangle {
  return { view, lower: false, unit };
}

export function transposedTriangle({ view, lower, unit }: Triangle): Triangle {
  return { view: transposed(view), lower: !lower, unit };
}

function substitute(blas: Blas, { view: t, lower, unit }: Triangle, b: View): void {
  const n = t.rows;
  const terms = (b.cols * n * (n - 1)) / 2;
  chargeSteps(terms + (unit ? 0 : n * b.cols), terms, unit ? 2 * (n - 1) : 3 * n - 2);
  // An upper triangle is a lower one, read from its far corner.
  const first = lower ? 0 : n - 1;
  const sign = lower ? 1 : -1;
  blas.inTurn(() =>
    // biome-ignore format: one operand to a line
    blas.kernel.substitute(
      position(t, first, first), sign * t.down, sign * t.across, +unit,
      position(b, first, 0), sign * b.down, n, b.cols,
    ),
  );
}

/** B = T⁻¹B, for a B that is stored by rows. */
export function solveTriangular(blas: Blas, triangle: Triangle, b: View): void {
  const { view: t, lower, unit } = triangle;
  const n = t.rows;
  if (n === 0 || b.cols === 0) return;
  if (n <= (blas.cutoff ?? TRIANGLE_CUTOFF)) {
    substitute(blas, triangle, b);
    return;
  }
  const n1 = half(n);
  const t11 = { view: part(t, 0, 0, n1, n1), lower, unit };
  const t22 = { view: part(t, n1, n1), lower, unit };
  const b1 = part(b, 0, 0, n1);
  const b2 = part(b, n1, 0);
  if (lower) {
    solveTriangular(blas, t11, b1);
    blas.addProduct(b2, -1, part(t, n1, 0, n - n1, n1), b1);
    solveTriangular(blas, t22, b2);
  } else {
    solveTriangular(blas, t22, b2);
    blas.addProduct(b1, -1, part(t, 0, n1, n1), b2);
    solveTriangular(blas, t11, b1);
  }
}

/** X = L⁻¹, for a unit lower triangle and an X that starts as the identity. */
export function invertUnitLower(blas: Blas, l: View, x: View): void {
  const n = l.rows;
  if (n <= (blas.cutoff ?? TRIANGLE_CUTOFF)) {
    solveTriangular(blas, lowerTriangle(l, true), x);
    return;
  }
  const n1 = half(n);
  const x11 = part(x, 0, 0, n1, n1);
  const x21 = part(x, n1, 0, n - n1, n1);
  invertUnitLower(blas, part(l, 0, 0, n1, n1), x11);
  blas.addProduct(x21, -1, part(l, n1, 0, n - n1, n1), x11);
  solveTriangular(blas, lowerTriangle(part(l, n1, n1), true), x21);
  invertUnitLower(blas, part(l, n1, n1), part(x, n1, n1));
}
