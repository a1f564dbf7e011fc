// The integers modulo m. Up to 2^40 the residues ride the float kernel directly. Above that, the
// product is taken over the integers and reduced.
import { invalid } from '@workspan/core/internal';
import { methodFor } from '../algorithms/choose';
import { strassen } from '../algorithms/strassen';
import type { Reader } from '../input/entries';
import { FLOAT64 } from '../kernel/kinds';
import { kernelCutoff, multiplyOnKernel } from '../kernel/on-kernel';
import { toBigInt } from '../numbers/fractions';
import { MAX_SPLIT_MODULUS } from '../thresholds';
import type { Ring } from '../types';
import { builtIn, type Domain } from './domain';
import { ANY_INTEGER, multiplyIntegers } from './integers';

function reduce(value: bigint, modulus: bigint): bigint {
  if (value >= 0n && value < modulus) return value;
  const rest = value % modulus;
  return rest < 0n ? rest + modulus : rest;
}

function bigintResidues(modulus: bigint): Reader<bigint> {
  return {
    expected: ANY_INTEGER,
    read(value) {
      const integer = toBigInt(value);
      return integer === undefined ? undefined : reduce(integer, modulus);
    },
  };
}

/** For a modulus up to 2^53. */
function numberResidues(modulus: bigint): Reader<number> {
  const m = Number(modulus);
  return {
    expected: ANY_INTEGER,
    read(value) {
      if (typeof value === 'bigint') return Number(reduce(value, modulus));
      if (typeof value !== 'number' || !Number.isSafeInteger(value)) return undefined;
      if (value > 0 && value < m) return value;
      const rest = value % m;
      // Adding 0 turns −0 into 0.
      return rest + (rest < 0 ? m : 0);
    },
  };
}

function modularDomain(modulus: bigint, big: boolean): Domain {
  const m = Number(modulus);
  const [bigints, numbers] = [bigintResidues(modulus), numberResidues(modulus)];
  const reader = big ? bigints : numbers;
  const write = big
    ? (centred: number): bigint => BigInt(normal(centred, m))
    : (centred: number): number => normal(centred, m);
  return {
    expected: reader.expected,
    read: reader.read,
    zero: reader.read(0),
    one: reader.read(1),
    subtracts: true,
    modulus,
    holders: big ? [] : ['Float64Array'],
    compact: big && m <= MAX_SPLIT_MODULUS ? modularDomain(modulus, false) : undefined,
    planProduct(request, context) {
      const method = methodFor(request.choice, strassen, kernelCutoff(context));
      // A scheme's denominator may have no inverse modulo m, but it always divides over the integers.
      if (m > MAX_SPLIT_MODULUS || (method.scheme?.divisor ?? 1) > 1) {
        return multiplyIntegers(request, context, bigints, (entry) =>
          big ? entry % modulus : Number(entry % modulus),
        );
      }
      const encoding = { kind: FLOAT64, modulus: m, reader: numbers, write } as const;
      return multiplyOnKernel(context, encoding, method, request.a, request.b, request.c);
    },
  };
}

/** From a residue of size at most m/2 + 1 to one from 0 to m − 1, with no branch on its sign. */
function normal(centred: number, m: number): number {
  return centred - m * Math.floor(centred / m);
}

/**
 * The integers modulo `modulus`, which is any positive integer, prime or not. Entries are safe
 * integers or bigints of either sign. Results run from 0 to `modulus − 1`, and are bigints if the
 * first entry is one; a modulus above 2^53 needs that. A product costs one float product for a
 * modulus up to 2^23, two up to 2^31, and beyond 2^40 about one for every 11 bits.
 *
 * @example
 * ```ts
 * import { modular, power } from '@workspan/matrix';
 *
 * power([[1, 1], [1, 0]], 10n ** 18n, { ring: modular(1_000_000_007) })[0][1]; // => 209783453
 * ```
 */
export function modular(modulus: number | bigint): Required<Ring<number | bigint>> {
  const m = toBigInt(modulus);
  if (m === undefined || m < 1n) throw invalid('modulus', `${ANY_INTEGER}, of at least 1`, modulus);
  const fitsNumbers = m <= 2n ** 53n;
  const domains: Domain[] = [];
  const like = (model: number | bigint, value: bigint): number | bigint =>
    typeof model === 'number' && fitsNumbers ? Number(reduce(value, m)) : reduce(value, m);
  return builtIn<Required<Ring<number | bigint>>>(
    {
      zero: like(modulus, 0n),
      one: like(modulus, 1n),
      add: (a, b) => like(a, BigInt(a) + BigInt(b)),
      subtract: (a, b) => like(a, BigInt(a) - BigInt(b)),
      multiply: (a, b) => like(a, BigInt(a) * BigInt(b)),
    },
    (first = modulus) => {
      const big = typeof first === 'bigint';
      if (!big && !fitsNumbers) {
        throw invalid('the entries', 'bigints, since a residue may be above 2^53', first);
      }
      domains[+big] ??= modularDomain(m, big);
      return domains[+big];
    },
  );
}
