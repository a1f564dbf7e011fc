import fc from 'fast-check';
import { expect, test } from 'vitest';
import { gcd } from '../src/gcd';

function euclid(a, b) {
  while (b !== 0n) [a, b] = [b, a % b];
  return a < 0n ? -a : a;
}

const integer = fc.oneof(
  ...[8n, 54n, 100n, 1500n].map((bits) => fc.bigInt(-(1n << bits), 1n << bits)),
  fc.tuple(fc.bigInt(0n, 400n), fc.bigInt(-2n, 2n)).map(([bits, offset]) => (1n << bits) + offset),
);

test("the gcd agrees with Euclid's plain steps", () => {
  fc.assert(
    fc.property(integer, integer, integer, (a, b, common) => {
      expect(gcd(a * common, b * common)).toBe(euclid(a * common, b * common));
    }),
  );
});

test('neighbouring Fibonacci numbers, whose quotients are all 1, are coprime', () => {
  let [a, b] = [0n, 1n];
  for (let i = 0; i < 3000; i++) [a, b] = [b, a + b];
  expect(gcd(7n * a, 7n * b)).toBe(7n);
});
