// Two semirings on the float kernel: min-plus has a microkernel of its own, and booleans count
// paths in single precision, where a sum of ones may round but never to 0.
import { methodFor } from '../algorithms/choose';
import type { Reader } from '../input/entries';
import { FLOAT32, type Kind, MIN_PLUS } from '../kernel/kinds';
import { kernelCutoff, multiplyOnKernel } from '../kernel/on-kernel';
import type { Ring } from '../types';
import { builtIn, type Domain } from './domain';

function planOn(
  kind: Kind,
  reader: Reader<number>,
  write?: (value: number) => unknown,
): Domain['planProduct'] {
  return ({ a, b, c, choice }, context) =>
    multiplyOnKernel(
      context,
      { kind, reader, write },
      methodFor(choice, null, kernelCutoff(context)),
      a,
      b,
      c,
    );
}

const weights: Reader<number> = {
  expected: 'a number other than NaN, with Infinity for no edge',
  read: (value) => (typeof value === 'number' && !Number.isNaN(value) ? value : undefined),
};

/**
 * The tropical semiring: the sum of two numbers is the smaller, and their product is their sum.
 * With edge weights as entries, `Infinity` for no edge and 0 on the diagonal, the nth power holds
 * the shortest paths of at most n edges. A product costs as much as one of doubles.
 *
 * @example
 * ```ts
 * import { minPlus, power } from '@workspan/matrix';
 *
 * const roads = [[0, 5, 9], [Infinity, 0, 2], [1, Infinity, 0]];
 * power(roads, 2, { ring: minPlus }); // => [[0, 5, 7], [3, 0, 2], [1, 6, 0]]
 * ```
 */
export const minPlus: Ring<number> = /* @__PURE__ */ builtIn<Ring<number>>(
  {
    zero: Infinity,
    one: 0,
    add: (a, b) => Math.min(a, b),
    multiply: (a, b) => (a === Infinity || b === Infinity ? Infinity : a + b),
  },
  () => ({
    ...weights,
    zero: Infinity,
    one: 0,
    subtracts: false,
    holders: ['Float64Array'],
    planProduct: planOn(MIN_PLUS, weights),
  }),
);

const bits: Reader<number> = {
  expected: 'true, false, 1 or 0',
  read: (value) =>
    value === true || value === 1 ? 1 : value === false || value === 0 ? 0 : undefined,
};

/**
 * The boolean semiring, with or as the sum and and as the product: powers give reachability.
 * Entries may also be 1 and 0. A product costs as much as one in single precision.
 *
 * @example
 * ```ts
 * import { booleans, multiply } from '@workspan/matrix';
 *
 * const step = [[false, true], [true, false]];
 * multiply(step, step, { ring: booleans }); // => [[true, false], [false, true]]
 * ```
 */
export const booleans: Ring<boolean> = /* @__PURE__ */ builtIn<Ring<boolean>>(
  { zero: false, one: true, add: (a, b) => a || b, multiply: (a, b) => a && b },
  () => ({
    zero: false,
    one: true,
    subtracts: false,
    holders: [],
    expected: bits.expected,
    read: (value) => (bits.read(value) === undefined ? undefined : Boolean(value)),
    planProduct: planOn(FLOAT32, bits, (paths) => paths > 0),
  }),
);
