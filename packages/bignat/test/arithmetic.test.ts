import { randomBigInt } from '@workspan/kit/integers';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import {
  BigNat,
  convolve,
  divmod,
  factorial,
  fibonacci,
  gcd,
  modInverse,
  modPow,
  pow,
  product,
} from '../src';
import * as at from '../src/thresholds';
import {
  ALGORITHMS,
  around,
  failure,
  integers,
  naturals,
  onBothBackends,
  plainModPow,
  same,
} from './support';

const abs = (x) => (x < 0n ? -x : x);
const modulo = (x, m) => ((x % m) + m) % m;

function euclid(a, b) {
  while (b !== 0n) [a, b] = [b, a % b];
  return abs(a);
}

onBothBackends('division', () => {
  const lengths = around(
    32,
    at.RECIPROCAL_BASE_BITS,
    at.SMALL_BITS,
    at.NEWTON_BITS.reused,
    at.NEWTON_BITS.once,
    at.ENGINE_DIVISION_BITS,
    at.ENGINE_DIVIDEND_BITS,
    at.TEMPORARIES.minBits,
  );

  it('finds a chosen quotient, with the least, the greatest and any remainder', () => {
    fc.assert(
      fc.property(naturals(lengths), naturals(lengths), naturals(lengths), (q, b, any) => {
        for (const r of [0n, b - 1n, any % b]) {
          const [quotient, remainder] = divmod(BigNat.from(q * b + r), b);
          same(quotient.toBigInt(), q);
          same(remainder.toBigInt(), r);
        }
      }),
    );
  });

  it('truncates as the engine does', () => {
    fc.assert(
      fc.property(integers(lengths), integers(lengths), (a, b) => {
        const [quotient, remainder] = divmod(a, b);
        same(quotient, a / b);
        same(remainder, a % b);
      }),
    );
  });

  it('hands a short quotient to the engine, and a longer one to the limbs', () => {
    const b = randomBigInt(at.ENGINE_DIVISION_BITS + 100);
    for (let offset = -2; offset <= 2; offset++) {
      const q = randomBigInt(at.ENGINE_QUOTIENT_BITS + offset);
      expect(divmod(-q * b - 7n, b)).toEqual([-q, -7n]);
    }
  });
});

onBothBackends('modular arithmetic', () => {
  const lengths = fc.oneof(around(53, 106), around(at.ENGINE_GCD_BITS, at.SMALL_BITS));

  it('finds the gcd that Euclid does', () => {
    expect([gcd(0n, 0n), gcd(0n, -4n), gcd(-6n, 0n), gcd(7n, 7n)]).toEqual([0n, 4n, 6n, 7n]);
    fc.assert(
      fc.property(integers(lengths), integers(lengths), naturals(lengths), (a, b, g) => {
        same(gcd(a * g, b * g), g * euclid(a, b));
        same(gcd(a, a + b), euclid(a, b));
      }),
    );
  });

  it('finds a planted gcd and inverse, whatever the quotients and around each base case', () => {
    const targets = around(
      2 * at.LEHMER_BITS.half,
      ...[at.LEHMER_BITS, at.FALLBACK_LEHMER_BITS].flatMap(Object.values),
    );
    // Quotients at the edges of what one pass of the kernel can take, and far past them.
    const sizes = fc.array(fc.constantFrom(1, 2, 5, 29, 30, 31, 32, 33, 62, 63, 64, 700, 9000), {
      minLength: 1,
    });
    const property = fc.property(targets, sizes, naturals(lengths), (bits, pattern, g) => {
      // Euclid's algorithm backward, so that a and b share no factor.
      const grow = (from, to) => {
        if (to - from === 1)
          return [randomBigInt(pattern[from % pattern.length], from), 1n, 1n, 0n];
        const [[a, b, c, d], [p, q, r, s]] = [
          grow(from, (from + to) >> 1),
          grow((from + to) >> 1, to),
        ];
        return [a * p + b * r, a * q + b * s, c * p + d * r, c * q + d * s];
      };
      const mean = pattern.reduce((sum, size) => sum + size - 0.3, 0) / pattern.length;
      const [a, , b] = grow(0, Math.ceil(bits / mean));
      same(gcd(a * g, b * g), g);
      same((modInverse(b, a) * b) % a, 1n % a);
    });
    fc.assert(property, { numRuns: 12 });
  });

  it('finds gcd(F(m), F(n)) = F(gcd(m, n)), where every quotient is small', () => {
    same(gcd(fibonacci(300_000), fibonacci(210_000)), fibonacci(30_000));
    same(gcd(fibonacci(200_001), fibonacci(200_000)), 1n);
    same(gcd(2n ** 150_000n - 1n, 2n ** 90_000n - 1n), 2n ** 30_000n - 1n);
  });

  it('inverts exactly when there is no common factor', () => {
    fc.assert(
      fc.property(integers(lengths), naturals(lengths), (a, m) => {
        if (euclid(a, m) !== 1n)
          return void expect(failure(() => modInverse(a, m))).toMatch(/^NO_INVERSE/);
        const inverse = modInverse(a, m);
        expect(inverse >= 0n && inverse < m).toBe(true);
        same(modulo(a * inverse, m), 1n % m);
      }),
    );
    const [a, m] = [randomBigInt(200_000) | 1n, 2n ** 200_001n];
    same((a * modInverse(BigNat.from(a), m).toBigInt()) % m, 1n);
  });

  it('raises to a modular power', () => {
    const moduli = naturals(around(64, at.SMALL_BITS, at.NEWTON_BITS.reused));
    fc.assert(
      fc.property(integers(lengths), naturals(around(16, 32)), moduli, (a, e, m) =>
        same(modPow(a, e, m), plainModPow(a, e, m)),
      ),
    );
    fc.assert(
      fc.property(naturals(around(64, 512, at.SMALL_BITS)), (e) =>
        same(modPow(5n, e, 2n ** 61n - 1n), plainModPow(5n, e, 2n ** 61n - 1n)),
      ),
    );
    expect([modPow(2n, -2, 7n), modPow(0n, 0, 7n), modPow(5n, 0n, 1n)]).toEqual([2n, 1n, 0n]);
    expect(modPow(BigNat.from(2), -1n, 7n)).toEqual(BigNat.from(4));
  });
});

onBothBackends('powers and products', () => {
  it('raises to a power by any algorithm', () => {
    const base = integers(around(2, 64, 700));
    const options = fc.record({ algorithm: fc.constantFrom(...ALGORITHMS) });
    fc.assert(
      fc.property(base, fc.nat(70), options, (a, n, by) => same(pow(a, n, by), a ** BigInt(n))),
    );
    for (const offset of [-1, 0, 1]) {
      const n = at.ENGINE_POWER_BITS / 2 + offset;
      same(pow(-3n, n), (-3n) ** BigInt(n));
    }
    same(pow(BigNat.from(10), 100_000n).toBigInt(), 10n ** 100_000n);
  });

  it('takes any exponent for 0 and ±1', () => {
    const huge = 10n ** 3000n;
    expect([pow(0n, 0), pow(0n, huge), pow(1n, huge), pow(-1n, huge), pow(-1n, huge + 1n)]).toEqual(
      [1n, 0n, 1n, 1n, -1n],
    );
  });

  it('multiplies a list', () => {
    expect([product([]), product(new Set([2n, 0n])), product(BigInt64Array.of(-2n, 4n))]).toEqual([
      1n,
      0n,
      -8n,
    ]);
    fc.assert(
      fc.property(fc.array(integers(around(64, at.SMALL_BITS))), (values) =>
        same(
          product(values),
          values.reduce((a, b) => a * b, 1n),
        ),
      ),
    );
  });

  it('finds factorials and Fibonacci numbers', () => {
    for (
      let n = 0, fact = 1n, [f, g] = [0n, 1n];
      n <= 20_000;
      n++, fact *= BigInt(n), [f, g] = [g, f + g]
    ) {
      if (n > 300 && n % 997 !== 0) continue;
      same(factorial(n), fact);
      same(fibonacci(BigNat.from(n)).toBigInt(), f);
    }
  });

  it('multiplies polynomials', () => {
    expect(convolve([], [1n])).toEqual([]);
    expect(convolve([0n, 0n], [0n])).toEqual([0n, 0n]);
    expect(convolve([BigNat.from(2)], [3n, 0n])).toEqual([BigNat.from(6), BigNat.from(0)]);
    const coefficient = (lengths) => fc.oneof(fc.constant(0n), integers(lengths));
    const polynomial = fc.oneof(
      fc.array(coefficient(around(2)), { minLength: 1, maxLength: 200, size: 'max' }),
      fc.array(coefficient(around(64, at.SMALL_BITS)), { minLength: 1 }),
    );
    fc.assert(
      fc.property(polynomial, polynomial, (p, q) => {
        const expected = Array(p.length + q.length - 1).fill(0n);
        for (const [i, a] of p.entries())
          for (const [j, b] of q.entries()) expected[i + j] += a * b;
        expect(convolve(p, q)).toEqual(expected);
      }),
    );
    const full = Array(64).fill(-255n);
    expect(convolve(full, full)[63]).toBe(64n * 255n * 255n);
  });
});
