// A rigorous bound on the rounding error of the convolution, after the method of C. Percival,
// Math. Comp. 72 (2003), redone for the operations of this transform.
//
// Let ε = 2^−53, and let β·ε bound the error of a stored root. A complex addition has a relative
// error of at most ε, and a complex product √5·ε (proved by Brent, Percival and Zimmermann,
// Math. Comp. 76, 2007, 1469–1481). So a product by a root has at most (√5 + β)ε.
//
// Native loops may fuse a product with the sum that follows it, which only drops a rounding. In a
// complex product of numbers of size 1, (a + bi)(c + di), the last roundings cost ε together. With both
// parts fused, one product is rounded in each; those two share a factor, so they add at most ε.
// With one part fused they add at most
// ε·√((bd)² + (|ad| + |bc|)²) ≤ ε·√(4/3). So √5·ε holds however the compiler fuses, and so does the
// rest: the native loops do the operations counted below, and reorder none.
//
// Let x and y be the vectors of digits, and M the number of elements.
//
// 1. Forward. Each stage is a multiple of a unitary map, so relative errors in the 2-norm compound.
//    On any path a radix-4 pass has one product by a root and two additions; a radix-2 pass has one
//    of each. The exact transforms X and Y have norms √M·‖x‖ and √M·‖y‖.
// 2. The transform down m > 1 rows. Each term of an output is rounded at most t = (m − 1)/2 + 4
//    times: folding, the constant, the product, the running sum, and the last sum. An input meets
//    a cosine and a sine, whose sizes add to at most √2. So an output is off by at most √2·tε times
//    the 1-norm of its column, and relative to the 2-norm the column is off by √(2m)·tε.
// 3. Pointwise. A lane of element k is a sum of two products, and by Cauchy–Schwarz their sizes add
//    to at most ‖Xₖ‖·‖Yₖ‖. At worst a term has three complex products, two of them by roots, and
//    one addition. Summed over k, again by Cauchy–Schwarz, the sizes are at most M·‖x‖·‖y‖.
// 4. Inverse. Each input reaches each output along one path of weight 1/M in size, so an output is
//    off by at most the path's relative error times 1/M of that sum. Scaling rounds twice.
//
// If these first-order terms add to s, all the factors (1 + δ) multiply to at most e^s ≤ 1 + s + s².
// Every coefficient is then within (s + s²)·‖x‖·‖y‖ of the true integer.
import { ROOT_ERROR } from '../kernel/unit-root';

const EPSILON = Number.EPSILON / 2;
const COMPLEX_PRODUCT = 2.2361;
const BY_ROOT = COMPLEX_PRODUCT + ROOT_ERROR;

/** Rounding is right below 1/2. The rest covers underflow, and rounding in the bound itself. */
export const MAX_ERROR = 0.499;

/** The error of a coefficient is at most this, times ‖x‖·‖y‖. */
export function errorFactor(rows: number, columns: number): number {
  const levels = 31 - Math.clz32(columns);
  const alongRows = (levels >> 1) * (BY_ROOT + 2) + (levels & 1) * (BY_ROOT + 1);
  const downColumns = rows === 1 ? 0 : Math.SQRT2 * ((rows - 1) / 2 + 4);
  const forward = alongRows + Math.sqrt(rows) * downColumns;
  const pointwise = COMPLEX_PRODUCT + 2 * BY_ROOT + 1;
  const inverse = alongRows + downColumns + 2;
  const s = (2 * forward + pointwise + inverse) * EPSILON;
  return s + s * s;
}

/** The balanced digits of a number: the top one may have to take a carry. */
export function digitCount(bits: number, width: number): number {
  return Math.ceil((bits + 1) / width);
}

/** The most that ‖x‖·‖y‖ can be, since no balanced digit is larger than 2^(width − 1). */
export function normProduct(bitsX: number, bitsY: number, width: number): number {
  const largest = 1 << (width - 1);
  return Math.sqrt(digitCount(bitsX, width) * digitCount(bitsY, width)) * largest * largest;
}
