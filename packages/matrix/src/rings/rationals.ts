// The rationals. Scaling each row of A and each column of B by its common denominator leaves a
// product of integers, and one gcd for each entry of the result, not one for each of the mkn terms.

import { addFractions, lowestTerms } from '@workspan/core/internal';
import { integerProduct } from '../exact/integer-product';
import { readEntries, writeEntries } from '../input/entries';
import { clearDenominators, toRational } from '../numbers/fractions';
import type { Rational, Ring } from '../types';
import { builtIn, type Domain } from './domain';

const ZERO: Rational = /* @__PURE__ */ Object.freeze({ numerator: 0n, denominator: 1n });
const ONE: Rational = /* @__PURE__ */ Object.freeze({ numerator: 1n, denominator: 1n });

const domain: Domain<Rational> = {
  zero: ZERO,
  one: ONE,
  subtracts: true,
  holders: [],
  expected: 'an integer, or { numerator, denominator } of integers with a denominator other than 0',
  read: toRational,
  asFraction: (entry) => entry,
  *planProduct(request, context) {
    const { m, k, n } = request;
    const a = clearDenominators(readEntries(request.a, domain), m, k, k, 1);
    const b = clearDenominators(readEntries(request.b, domain), n, 1, k, n);
    const product = yield* integerProduct(
      context,
      request.choice,
      a.numerators,
      b.numerators,
      request,
    );
    writeEntries(request.c, (at) =>
      lowestTerms(product[at], a.scales[Math.floor(at / n)] * b.scales[at % n]),
    );
  },
};

/**
 * Exact fractions. Entries are `{ numerator, denominator }` or integers, and results are fractions
 * of bigints in lowest terms. A product costs one of integers, and a gcd for each entry.
 *
 * @example
 * ```ts
 * import { multiply, rationals } from '@workspan/matrix';
 *
 * const third = { numerator: 1n, denominator: 3n };
 * multiply([[third, 1n]], [[2n], [third]], { ring: rationals }); // => [[{ numerator: 1n, denominator: 1n }]]
 * ```
 */
export const rationals: Required<Ring<Rational>> = /* @__PURE__ */ builtIn<
  Required<Ring<Rational>>
>(
  {
    zero: ZERO,
    one: ONE,
    add: (a, b) => addFractions(a, 1n, b),
    subtract: (a, b) => addFractions(a, -1n, b),
    multiply: (a, b) => lowestTerms(a.numerator * b.numerator, a.denominator * b.denominator),
  },
  () => domain,
);
