import { setBackend } from '@workspan/core';
import { BACKENDS, COMPILED } from '@workspan/kit/backends';
import { integerPatterns } from '@workspan/kit/integers';
import fc from 'fast-check';
import { afterAll, beforeAll, describe } from 'vitest';

export const ALGORITHMS = [
  'auto',
  'schoolbook',
  'four-way',
  'karatsuba',
  'toom3',
  'schonhage-strassen',
  'fft',
];

export function onBothBackends(name, body) {
  describe.each(BACKENDS)(`${name} on %s`, (backend) => {
    beforeAll(() => setBackend(backend));
    afterAll(() => setBackend(COMPILED));
    body(backend);
  });
}

/** Lengths on both sides of each threshold. */
export function around(...thresholds) {
  const edge = fc.tuple(
    fc.constantFrom(...thresholds),
    fc.constantFrom(-33, -2, -1, 0, 1, 2, 33, 70),
  );
  const any = fc.integer({ min: 1, max: 2 * Math.max(...thresholds) });
  return fc.oneof(
    edge.map(([bits, offset]) => Math.max(1, bits + offset)),
    any,
  );
}

export function naturals(lengths) {
  const pattern = fc.constantFrom('random', ...Object.keys(integerPatterns));
  return fc
    .tuple(pattern, lengths, fc.nat())
    .map(([name, bits, seed]) => integerPatterns[name](bits, seed));
}

export function integers(lengths) {
  return fc.tuple(naturals(lengths), fc.boolean()).map(([x, negative]) => (negative ? -x : x));
}

/** As `expect(actual).toBe(expected)`, without printing a million digits. */
export function same(actual, expected, label = '') {
  if (actual === expected) return;
  const brief = (value) => `${typeof value} …${value.toString(16).slice(-24)}`;
  throw new Error(`${label} expected ${brief(expected)}, received ${brief(actual)}`);
}

/** The code and message of what a call throws. */
export function failure(call) {
  try {
    call();
  } catch (error) {
    return `${error.code}: ${error.message}`;
  }
  return 'no error';
}

export function plainModPow(a, e, m) {
  let result = 1n % m;
  for (const bit of e.toString(2)) result = (result * result * (bit === '1' ? a : 1n)) % m;
  return (result + m) % m;
}
