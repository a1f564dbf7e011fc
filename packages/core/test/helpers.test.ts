import fc from 'fast-check';
import { expect, test } from 'vitest';
import { addFractions, bitLength, createXorshift, lowestTerms, touchPages } from '../src/internal';

test('the bit length is that of the binary numeral, whatever the sign', () => {
  expect(bitLength(0n)).toBe(0);
  for (let bits = 1; bits < 200; bits++) {
    const [least, most] = [1n << BigInt(bits - 1), (1n << BigInt(bits)) - 1n];
    expect([least, most, -least, -most].map(bitLength)).toEqual([bits, bits, bits, bits]);
  }
});

test('fractions come in lowest terms, with the sign on the numerator', () => {
  const [half, sixth] = [lowestTerms(-4n, -8n), lowestTerms(3n, -18n)];
  expect(sixth).toEqual({ numerator: -1n, denominator: 6n });
  expect(addFractions(half, 1n, sixth)).toEqual({ numerator: 1n, denominator: 3n });
  expect(addFractions(half, -1n, half)).toEqual({ numerator: 0n, denominator: 1n });
});

test('each generator repeats the same xorshift sequence', () => {
  let state = 0x2545f491n;
  const [first, second] = [createXorshift(), createXorshift()];
  for (let i = 0; i < 100; i++) {
    state = BigInt.asUintN(32, state ^ (state << 13n));
    state ^= state >> 17n;
    state = BigInt.asUintN(32, state ^ (state << 5n));
    expect([first(), second()]).toEqual(Array(2).fill(Number(state) / 2 ** 32));
  }
});

test('touching pages changes no byte', () => {
  fc.assert(
    fc.property(fc.nat(9000), (from) => {
      const bytes = new Uint8Array(9000).fill(0xa5);
      touchPages(bytes.subarray(from));
      expect(bytes.every((byte) => byte === 0xa5)).toBe(true);
    }),
  );
});
