// A product modulo 2^n + 1 is a negacyclic convolution of K ≈ √n pieces. It is transformed in the
// ring modulo 2^m + 1, with m ≈ 2n/K, where 2 is a root of unity and so every twiddle is a shift.
// The K pointwise products are the same problem again.
// Work W(n) = √n·W(2√n) + n log n = Θ(n log n log log n). Span Θ(log² n).
import { par, subproblem } from '@workspan/core';
import { parMap } from '@workspan/core/internal';
import { add, subtract } from '../integer/add';
import { unwrap, wrap } from '../integer/fermat';
import { type Integer, negateIf } from '../integer/integer';
import { assemble, cut } from '../integer/pieces';
import { shiftLeft } from '../integer/shift';
import type { BaseCase } from './base-case';

/** The most pieces worth having for n bits: a power of two near √n. */
function idealPieces(n: number): number {
  return 2 ** Math.floor(Math.log2(n) / 2);
}

/** The next size from `bits` that `unit` divides, and that can itself be cut into enough pieces. */
function ringBits(bits: number, unit: number): number {
  const step = Math.max(unit, idealPieces(bits));
  return Math.ceil(bits / step) * step;
}

/** x · 2^exponent modulo 2^m + 1, for an exponent of at least −2m. */
function turn(x: Integer, exponent: number, m: number): Integer {
  const shift = (exponent + 2 * m) % (2 * m);
  return wrap(negateIf(shift >= m, shiftLeft(x, shift % m)), m);
}

/** The values of a polynomial at the powers of 2^root, by Cooley and Tukey's recursion. */
function transform(a: Integer[], root: number, m: number, base: BaseCase): Integer[] {
  if (a.length === 1) return a;
  const half = (parity: number): Integer[] => a.filter((_, i) => i % 2 === parity);
  const [even, odd] = par(
    () => transform(half(0), 2 * root, m, base),
    () => transform(half(1), 2 * root, m, base),
  );
  const values = new Array<Integer>(a.length);
  parMap(odd, (value, k) => {
    const turned = turn(value, k * root, m);
    values[k] = wrap(add(even[k], turned), m);
    values[k + odd.length] = wrap(subtract(even[k], turned), m);
    base.chargeSums(m, 3);
  });
  return values;
}

function multiplyModulo(x: Integer, y: Integer, n: number, base: BaseCase): Integer {
  return subproblem(n, () => {
    let count = idealPieces(n);
    while (n % count !== 0) count /= 2;
    const bits = n / count;
    // A coefficient is a signed sum of `count` products of pieces.
    const m = ringBits(2 * bits + Math.log2(count) + 1, count);
    if (n <= base.cutoff || m >= n) return wrap(base.multiply(x, y, n), n);

    // Weights θ^i, with θ^count = −1, turn the cyclic convolution into the negacyclic one.
    const theta = m / count;
    const forward = (operand: Integer): Integer[] => {
      const weighted = cut(operand, bits, count).map((piece, i) => turn(piece, i * theta, m));
      return transform(weighted, 2 * theta, m, base);
    };
    const [xs, ys] = parMap([x, y], forward);
    const products = parMap(xs, (value, k) => multiplyModulo(value, ys[k], m, base));
    const coefficients = transform(products, -2 * theta, m, base).map((value, i) =>
      unwrap(turn(value, -i * theta - Math.log2(count), m), m),
    );
    // Each of three weightings covers 2n bits, and so does the carrying.
    base.chargeSums(2 * n, 4);
    return wrap(assemble(coefficients, bits), n);
  });
}

export function schonhageStrassen(x: Integer, y: Integer, n: number, base: BaseCase): Integer {
  if (n <= base.cutoff) return subproblem(n, () => base.multiply(x, y, n));
  // On magnitudes the product has at most 2n bits; one more tells its sign.
  const size = ringBits(2 * n + 1, 1);
  return unwrap(multiplyModulo(x, y, size, base), size);
}
