import { measure } from '@workspan/core';
import { COMPILED } from '@workspan/kit/backends';
import { makeBigintMatrix, tripleLoop } from '@workspan/kit/matrices';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { integers, modular, multiply, type Rational, rationals } from '../src';
import { splitting } from '../src/kernel/modular-arithmetic';
import { primesFor } from '../src/numbers/primes';
import {
  KERNEL_CUTOFF,
  MAX_RESIDUE_BITS,
  MAX_SPLIT_MODULUS,
  MIN_KERNEL_CUTOFF,
  NATIVE_CUTOFF,
} from '../src/thresholds';
import {
  ALGORITHMS,
  bigintProduct,
  expectSame,
  mapEntries,
  onBothBackends,
  transposed,
} from './support';

const side = fc.integer({ min: 0, max: 40 });
const algorithm = fc.constantFrom(...ALGORITHMS);
const cutoff = fc.constantFrom(undefined, 3, MIN_KERNEL_CUTOFF - 1, MIN_KERNEL_CUTOFF);
const residue = (x: bigint, m: bigint): bigint => ((x % m) + m) % m;
const constant = <Entry>(rows: number, cols: number, entry: Entry) => ({
  rows,
  cols,
  data: new Array<Entry>(rows * cols).fill(entry),
});

onBothBackends((backend) => {
  test('bigints of any length agree with the triple loop', () => {
    const bits = fc.oneof(fc.integer({ min: 1, max: 70 }), fc.integer({ min: 1, max: 400 }));
    fc.assert(
      fc.property(
        side,
        side,
        side,
        bits,
        bits,
        algorithm,
        cutoff,
        (m, k, n, x, y, algorithm, cutoff) => {
          const [a, b] = [makeBigintMatrix(x, m, k, y), makeBigintMatrix(y, k, n, x)];
          const options = { algorithm, cutoff, ring: integers, transposeB: true };
          expectSame(multiply(a, transposed(b), options), bigintProduct(a, b));
        },
      ),
    );
  });

  test('the largest sums are exact on both sides of 53 bits, and of each word and prime', () => {
    for (let bits = 17; bits <= 130; bits += backend === 'js' ? 7 : 1) {
      const top = 2n ** BigInt(bits) - 1n;
      for (const [x, y] of [
        [top, top],
        [-top, top / 2n],
        [-top - 1n, -top],
      ]) {
        for (const algorithm of ['auto', 'winograd'] as const) {
          const product = multiply(constant(32, 32, x), constant(32, 32, y), {
            algorithm,
            cutoff: 16,
          });
          expectSame(product, constant(32, 32, 32n * x * y), `${bits} bits`);
        }
      }
    }
  });

  test('signs that make the sums of a recursion largest stay exact', () => {
    for (let bits = 18; bits <= 25; bits++) {
      const top = 2n ** BigInt(bits) - 1n;
      const signed = (negative: number) =>
        mapEntries(constant(64, 64, top), (x, at) => {
          const quadrant = (level: number): number =>
            2 * ((at >> (6 + level)) & 1) + ((at >> level) & 1);
          return (
            ((quadrant(5) === negative) !== (quadrant(4) === negative) ? -x : x) -
            BigInt(at % 3 === 0) * (x / 999n)
          );
        });
      const [a, b] = [signed(0), signed(1)];
      for (const algorithm of ['strassen', 'winograd'] as const) {
        expectSame(multiply(a, b, { algorithm, cutoff: 16 }), bigintProduct(a, b));
      }
    }
  });

  test('any modulus agrees with the triple loop', () => {
    const modulus = fc.oneof(
      fc.constantFrom(
        1n,
        2n,
        3n,
        998_244_353n,
        1_000_000_007n,
        2n ** 32n,
        2n ** 53n,
        2n ** 61n - 1n,
      ),
      fc.integer({ min: 1, max: 130 }).chain((bits) => fc.bigInt(1n, 2n ** BigInt(bits))),
    );
    fc.assert(
      fc.property(side, side, side, modulus, algorithm, cutoff, (m, k, n, p, algorithm, cutoff) => {
        const [a, b] = [makeBigintMatrix(140, m, k, 1), makeBigintMatrix(50, k, n, 2)];
        const expected = mapEntries(bigintProduct(a, b), (x) => residue(x, p));
        const options = { algorithm, cutoff, ring: modular(p) };
        expectSame(multiply(a, b, options), expected);
        if (p > 2n ** 53n || k === 0) return;
        const numbers = mapEntries(a, (x) => Number(x % p));
        expectSame(multiply(numbers, mapEntries(b, Number), options), mapEntries(expected, Number));
      }),
    );
  });

  test('long sums of the largest residues and digits are reduced in time', () => {
    for (let bits = 20; 2 ** bits <= 2 * MAX_SPLIT_MODULUS; bits++) {
      for (const p of [2 ** bits - 1, 2 ** bits, 2 ** bits + 1, 3 * 2 ** (bits - 1) - 1]) {
        for (const k of [1, 2, 255, 256, 1500]) {
          const half = Math.floor(p / 2) - 1;
          const { base } = splitting(p, k);
          for (const y of [half, half - 1, half - (half % base) - base / 2 - 1]) {
            const product = multiply(constant(2, k, half), constant(k, 2, y), { ring: modular(p) });
            const expected = residue(BigInt(k) * BigInt(half) * BigInt(y), BigInt(p));
            expectSame(product, constant(2, 2, Number(expected)), `p = ${p}, k = ${k}`);
          }
        }
      }
    }
  });

  test('rationals agree with sums of fractions, and come out in lowest terms', () => {
    const small = fc.integer({ min: 0, max: 14 });
    const fractions = (rows: number, cols: number, seed: number) => {
      const below = makeBigintMatrix(5, rows, cols, seed + 1).data;
      return mapEntries(
        makeBigintMatrix(20, rows, cols, seed),
        (numerator, at): Rational => ({ numerator, denominator: below[at] || 1n }),
      );
    };
    const gcd = (x: bigint, y: bigint): bigint => (y === 0n ? x : gcd(y, residue(x, y)));
    fc.assert(
      fc.property(
        small,
        small,
        small,
        algorithm,
        cutoff,
        fc.nat(),
        (m, k, n, algorithm, cutoff, seed) => {
          const [a, b] = [fractions(m, k, seed), fractions(k, n, seed + 2)];
          const sums = tripleLoop(a, b, { numerator: 0n, denominator: 1n }, (sum, x, y) => ({
            numerator:
              sum.numerator * x.denominator * y.denominator +
              x.numerator * y.numerator * sum.denominator,
            denominator: sum.denominator * x.denominator * y.denominator,
          }));
          const expected = mapEntries(sums, ({ numerator, denominator }) => {
            const sign = denominator < 0n ? -1n : 1n;
            const common = sign * gcd(numerator, sign * denominator);
            return { numerator: numerator / common, denominator: denominator / common };
          });
          expect(multiply(a, b, { algorithm, cutoff, ring: rationals })).toEqual(expected);
        },
      ),
      { numRuns: 30 },
    );
  });
});

test('the primes are prime, distinct, and enough for the longest entries', () => {
  const primes = primesFor(MAX_RESIDUE_BITS + 2);
  expect(new Set(primes).size).toBe(primes.length);
  const composite = new Uint8Array(2 ** 23);
  for (let d = 2; d < 2 ** 12; d++) for (let x = d * d; x < 2 ** 23; x += d) composite[x] = 1;
  expect(primes.filter((p) => composite[p] !== 0 || Math.log2(p) <= 22.99)).toEqual([]);
});

test.each([MAX_RESIDUE_BITS / 2 - 4, MAX_RESIDUE_BITS / 2 + 4])(
  'entries of %i bits',
  { tags: 'slow' },
  (bits) => {
    const [a, b] = [1, 2].map((seed) => makeBigintMatrix(bits, 24, 24, seed));
    const { value, counts } = measure(() => multiply(a, b));
    expectSame(value, bigintProduct(a, b));
    // Through primes there are many products of residues; without, Winograd's form saves some.
    expect(counts.multiply > 24 ** 3).toBe(2 * bits < MAX_RESIDUE_BITS);
  },
);

test('one huge entry does not make every entry pay for its length', () => {
  const a = makeBigintMatrix(8, 30, 30);
  a.data[5] = 3n ** 9000n;
  const { value, counts } = measure(() => multiply(a, a));
  expectSame(value, bigintProduct(a, a));
  expect(counts.multiply).toBeLessThanOrEqual(30 ** 3);
});

test('auto uses Strassen in exact rings, past the cutoff', () => {
  const n = (COMPILED === 'native' ? NATIVE_CUTOFF : KERNEL_CUTOFF) + 1;
  const [a, b] = [1, 2].map((seed) => makeBigintMatrix(31, n, n, seed));
  const column = makeBigintMatrix(60, n, 1, 3);
  const expected = bigintProduct(a, bigintProduct(b, column));
  expectSame(bigintProduct(multiply(a, b), column), expected);
  const p = 1_000_000_007n;
  const { value, counts } = measure(() => multiply(a, b, { ring: modular(p) }));
  const reduced = (x: bigint): bigint => residue(x, p);
  expectSame(mapEntries(bigintProduct(value, column), reduced), mapEntries(expected, reduced));
  expect(counts.multiply).toBeLessThan(0.9 * n ** 3);
});
