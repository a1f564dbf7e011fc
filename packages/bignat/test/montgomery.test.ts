import { setBackend } from '@workspan/core';
import { COMPILED } from '@workspan/kit/backends';
import { integerPatterns, randomBigInt } from '@workspan/kit/integers';
import { afterEach, expect, it } from 'vitest';
import { modPow } from '../src';
import { digitsFor, Montgomery } from '../src/modular/montgomery';
import { montgomeryKernel } from '../src/modular/montgomery-kernel';
import { MONTGOMERY } from '../src/thresholds';
import { onBothBackends, plainModPow, same } from './support';

afterEach(() => setBackend(COMPILED));

/** The largest modulus, in bits, of each length and width of digits. */
const fullSizes = Array.from({ length: MONTGOMERY.maxBits }, (_, i) => i + 1).filter(
  (bits) =>
    bits === MONTGOMERY.maxBits ||
    JSON.stringify(digitsFor(bits)) !== JSON.stringify(digitsFor(bits + 1)),
);

/** Every balanced digit is about as large as it can be, and all have one sign. */
function extreme(bits, width, digit) {
  let x = 0n;
  for (let at = 0; at < bits; at += width) x |= BigInt(digit) << BigInt(at);
  return BigInt.asUintN(bits, x);
}

onBothBackends("Montgomery's product", (backend) => {
  it('is exact on the largest digits, at the fullest size of every length', () => {
    setBackend(backend);
    const workspace = montgomeryKernel.workspace();
    for (const bits of fullSizes) {
      const { width, length } = digitsFor(bits);
      const R = 1n << BigInt(width * length);
      for (const digit of [2 ** (width - 1), 2 ** (width - 1) - 1]) {
        const m = extreme(bits, width, digit) | (1n << BigInt(bits - 1)) | 1n;
        const [a, b] = [extreme(bits - 1, width, digit), m - 1n];
        workspace.scope(() => {
          const ring = new Montgomery(workspace, m, bits);
          const [x, y, z] = [a, a, b].map((value) => ring.store(value));
          for (const [left, right, product] of [
            [x, x, a * a],
            [x, y, a * a],
            [x, z, a * b],
          ]) {
            same(
              (ring.leave(ring.multiply(left, right)) * R * R) % m,
              product % m,
              `${bits} bits:`,
            );
          }
        });
      }
    }
  });
});

it('raises to a power at every length, and on both sides of each threshold', () => {
  const { maxBits, setUpBits, minBitProduct } = MONTGOMERY;
  const sizes = [
    ...fullSizes
      .flatMap((bits) => [bits, bits + 1])
      .map((bits) => [bits, Math.ceil(minBitProduct / bits) + setUpBits.limbs]),
    ...[-1, 0].map((offset) => [maxBits, setUpBits.limbs + 2 + offset]),
    ...[-1, 0].map((offset) => [128, minBitProduct / 128 + setUpBits.bigint + offset]),
    [1, minBitProduct + setUpBits.bigint],
    [2, minBitProduct],
  ];
  const patterns = Object.values(integerPatterns);
  for (const [i, [bits, exponentBits]] of sizes.entries()) {
    const [m, e] = [patterns[i % patterns.length](bits, i) | 1n, randomBigInt(exponentBits, i)];
    for (const a of [randomBigInt(bits + 3, i), m - 1n, m]) {
      same(modPow(a, e, m), plainModPow(a, e, m), `${bits} bits:`);
    }
  }
});

it('gives 0, and not the modulus, where a power is a multiple of it', () => {
  expect(modPow(3n ** 100n, 2n ** 64n + 1n, 3n ** 1000n)).toBe(0n);
});
