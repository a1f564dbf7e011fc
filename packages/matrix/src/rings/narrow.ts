// Rows of up to four doubles times a matrix of up to 4×4, such as points times a transform. All of B
// stays in registers and nothing is copied. Work Θ(m), in the order of the triple loop.

/** In rows and columns: the largest B. */
export const NARROW_SIDE = 4;

/**
 * c = ab, for k and n from 1 to NARROW_SIDE. A missing term is 0 · 0, which changes no bit, since a
 * sum that starts from +0 is never −0.
 */
export function multiplyNarrow(
  c: Float64Array,
  a: Float64Array,
  b: Float64Array,
  m: number,
  k: number,
  n: number,
): void {
  const b00 = b[0];
  const b01 = n > 1 ? b[1] : 0;
  const b02 = n > 2 ? b[2] : 0;
  const b03 = n > 3 ? b[3] : 0;
  const b10 = k > 1 ? b[n] : 0;
  const b11 = k > 1 && n > 1 ? b[n + 1] : 0;
  const b12 = k > 1 && n > 2 ? b[n + 2] : 0;
  const b13 = k > 1 && n > 3 ? b[n + 3] : 0;
  const b20 = k > 2 ? b[2 * n] : 0;
  const b21 = k > 2 && n > 1 ? b[2 * n + 1] : 0;
  const b22 = k > 2 && n > 2 ? b[2 * n + 2] : 0;
  const b23 = k > 2 && n > 3 ? b[2 * n + 3] : 0;
  const b30 = k > 3 ? b[3 * n] : 0;
  const b31 = k > 3 && n > 1 ? b[3 * n + 1] : 0;
  const b32 = k > 3 && n > 2 ? b[3 * n + 2] : 0;
  const b33 = k > 3 && n > 3 ? b[3 * n + 3] : 0;
  for (let i = 0, from = 0, to = 0; i < m; i++, from += k, to += n) {
    const a0 = a[from];
    const a1 = k > 1 ? a[from + 1] : 0;
    const a2 = k > 2 ? a[from + 2] : 0;
    const a3 = k > 3 ? a[from + 3] : 0;
    c[to] = 0 + a0 * b00 + a1 * b10 + a2 * b20 + a3 * b30;
    if (n > 1) c[to + 1] = 0 + a0 * b01 + a1 * b11 + a2 * b21 + a3 * b31;
    if (n > 2) c[to + 2] = 0 + a0 * b02 + a1 * b12 + a2 * b22 + a3 * b32;
    if (n > 3) c[to + 3] = 0 + a0 * b03 + a1 * b13 + a2 * b23 + a3 * b33;
  }
}
