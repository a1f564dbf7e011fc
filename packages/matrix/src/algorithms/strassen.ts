// Strassen's product (1969): 7 products of quadrants and 18 additions. Four of the products go
// straight into the quadrants of C, so a level needs scratch for three, and for two sums. On the
// last level the kernel does all 18 additions, as it packs the factors and finishes each tile.
// Work W(n) = 7W(n/2) + n² = Θ(n^2.81). Span S(n) = S(n/2) + log n = Θ(log² n).
import { addTo, minus, plus, split, subtractFrom } from './block';
import type { RecursionScheme } from './recursion';

export const strassen: RecursionScheme = {
  shape: [2, 2, 2],
  subtracts: true,
  divisor: 1,
  // Factors of two terms each, and sums of up to four products that are half as deep.
  growth: (2 * 2 * 4) / 2,
  step(recursion, c, a, b) {
    const [a11, a12, a21, a22] = split(a);
    const [b11, b12, b21, b22] = split(b);
    const [c11, c12, c21, c22] = split(c);

    // C11 = M7 + M1 + M4 − M5, C12 = M3 + M5, C21 = M2 + M4, and C22 = M6 + M1 − M2 + M3.
    recursion.addProducts(
      /* M6 */ [minus(a21, a11), plus(b11, b12), c22],
      /* M7 */ [minus(a12, a22), plus(b21, b22), c11],
      /* M1 */ [plus(a11, a22), plus(b11, b22), undefined, [addTo(c11), addTo(c22)]],
      /* M2 */ [plus(a21, a22), b11, c21, [subtractFrom(c22)]],
      /* M3 */ [a11, minus(b12, b22), c12, [addTo(c22)]],
      /* M4 */ [a22, minus(b21, b11), undefined, [addTo(c11), addTo(c21)]],
      /* M5 */ [plus(a11, a12), b22, undefined, [subtractFrom(c11), addTo(c12)]],
    );
  },
};
