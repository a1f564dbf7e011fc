import { releaseMemory, setBackend } from '@workspan/core';
import { runPlan } from '@workspan/core/kernel';
import { COMPILED } from '@workspan/kit/backends';
import { integerPatterns, randomBigInt } from '@workspan/kit/integers';
import { describe, expect, it } from 'vitest';
import { multiply, square } from '../src';
import { Convolution } from '../src/fft/convolution';
import { errorFactor } from '../src/fft/error-bound';
import { factors, productPlan } from '../src/fft/product';
import { rootTable } from '../src/fft/root-table';
import { chooseShape } from '../src/fft/shape';
import { fromBigInt, load, readBigInt } from '../src/integer/transfer';
import { kernel } from '../src/kernel/kernel';
import { makeAnchors, ROOT_ERROR, writeRoot } from '../src/kernel/unit-root';
import { FFT_MAX_BITS } from '../src/thresholds';
import { onBothBackends, same } from './support';

const FFT = { algorithm: 'fft' };

/** The largest operands, up to `most` bits, that each shape takes. */
function largestSizes(most) {
  const sizes = [];
  for (let bits = 64; bits < most; ) {
    const { rows, columns } = chooseShape(bits, bits);
    let [low, high] = [bits, 64 * bits];
    while (high - low > 1) {
      const middle = Math.floor((low + high) / 2);
      const shape = chooseShape(middle, middle);
      if (shape.rows === rows && shape.columns === columns) low = middle;
      else high = middle;
    }
    sizes.push(low);
    bits = high;
  }
  return sizes;
}

/** `digits`, repeated to fill `bits` bits. */
function repeated(digits, width, bits) {
  let value = digits.reduce((high, digit) => (high << BigInt(width)) | BigInt(digit), 0n);
  for (let length = digits.length * width; length < bits; length *= 2) {
    value |= value << BigInt(length);
  }
  return BigInt.asUintN(bits, value);
}

/** Every balanced digit is as large as it can be: all of one sign, or of alternating signs. */
function worstOperands(bits) {
  const { width } = chooseShape(bits, bits);
  const half = 2 ** (width - 1);
  const patterns = [[half], [half - 1], [half, half - 1], [half, half, half - 1, half - 1]];
  return patterns.map((digits) => repeated(digits, width, bits) | (1n << BigInt(bits - 1)));
}

/** Remainders modulo a 61-bit and an 89-bit prime, where the engine's product would be slow. */
const MODULUS = (2n ** 61n - 1n) * (2n ** 89n - 1n);
function checkProduct(product, a, b, bits) {
  if (bits < 2 ** 18) return same(product, a * b, `${bits} bits:`);
  same(product % MODULUS, ((a % MODULUS) * (b % MODULUS)) % MODULUS, `${bits} bits:`);
}

/** The bound on a coefficient's error, for any two operands of these sizes. */
function errorBound(bitsX, bitsY, { rows, columns, width }) {
  const norm = (bits) => Math.sqrt(Math.floor(bits / width) + 1) * 2 ** (width - 1);
  return errorFactor(rows, columns) * norm(bitsX) * norm(bitsY);
}

/** How far the coefficients of a · b are from whole numbers, just before they are rounded. */
function roundingError(a, b, bits, shape) {
  const { rows, columns } = shape;
  const scratch = kernel.workspace();
  const roots = rootTable(scratch, columns);
  return scratch.scope(() => {
    const [x, y] = [a, b].map((value) => ({ at: load(scratch, fromBigInt(value)), bits }));
    const convolution = new Convolution(scratch, shape, roots, 1, false);
    let worst = 0;
    for (const batch of convolution.multiply(x, y)) {
      for (const [name, ...args] of batch) {
        const reported = scratch.exports[name](...args);
        if (name === 'carryColumns') worst = Math.max(worst, reported ?? 0);
      }
    }
    // The native form reports it, and the others leave the coefficients in the grid.
    if (scratch.native) return worst;
    for (let row = 0; row < rows; row++) {
      const start = (convolution.gridX + row * convolution.stride) / 8;
      for (const scaled of scratch.heap.f64.subarray(start, start + 4 * columns)) {
        const coefficient = scaled * (1 / (rows * columns));
        worst = Math.max(worst, Math.abs(coefficient - Math.round(coefficient)));
      }
    }
    return worst;
  });
}

onBothBackends('the transform', (backend) => {
  const most = Number(process.env.WORKSPAN_FFT_BITS ?? (backend === 'js' ? 2 ** 20 : 2 ** 23));

  it('is exact on the worst digits, at the largest size of every shape and width', () => {
    for (const bits of largestSizes(most)) {
      const operands = worstOperands(bits);
      for (const a of operands) checkProduct(square(a, FFT), a, a, bits);
      checkProduct(multiply(operands[0], operands[1], FFT), operands[0], operands[1], bits);
    }
  });

  it('rounds by less than its bound, in every shape', () => {
    for (const bits of largestSizes(most / 2)) {
      const shape = chooseShape(bits, bits);
      const [first, ...others] = worstOperands(bits);
      const errors = [first, ...others].map((b, i) =>
        roundingError(i % 2 ? first : b, b, bits, shape),
      );
      expect(Math.max(...errors), `${bits} bits`).toBeGreaterThan(0);
      expect(Math.max(...errors), `${bits} bits`).toBeLessThan(errorBound(bits, bits, shape));
    }
  });

  it('is exact one bit past the largest size of every shape', () => {
    for (const bits of largestSizes(most / 4)) {
      const [a, b] = [randomBigInt(bits + 1, bits), integerPatterns['all ones'](bits + 1)];
      checkProduct(multiply(a, b, FFT), a, b, bits);
    }
  });

  it('splits operands that are too large for one transform', () => {
    for (const [bitsA, bitsB] of [
      [5000, 5000],
      [5001, 5000],
      [40_000, 23_456],
      [70_001, 100],
    ]) {
      for (const make of Object.values(integerPatterns)) {
        const [a, b] = [make(bitsA, 1), make(bitsB, 2)];
        const x = fromBigInt(a);
        for (const [y, expected] of [
          [fromBigInt(b), a * b],
          [x, a * a],
        ]) {
          const scratch = kernel.workspace();
          same(
            runPlan(scratch, productPlan(scratch, factors(x, y), readBigInt, 1, 10_000)),
            expected,
          );
        }
      }
    }
  });
});

describe('the transform', () => {
  it('has a bound below one half, in every shape up to the largest', () => {
    for (const bits of largestSizes(FFT_MAX_BITS)) {
      for (const other of [bits, Math.ceil(bits / 3), 4 * bits]) {
        for (const wrapBits of [undefined, Math.max(bits, other) + 1]) {
          expect(errorBound(bits, other, chooseShape(bits, other, wrapBits))).toBeLessThan(0.5);
        }
      }
    }
  });

  it('keeps its scratch within 40 times the size of the product', () => {
    for (const bits of [2 ** 20, 1.1 * 2 ** 20, 2 ** 22, 1.1 * 2 ** 22, 2 ** 24].map(Math.round)) {
      const a = (1n << BigInt(bits)) - 1n;
      releaseMemory();
      multiply(a, a - 1n);
      expect(kernel.workspace().heap.peak).toBeLessThan((40 * 2 * bits) / 8);
    }
  });

  it('has the same roots, bit for bit, on both backends', () => {
    const [fallback, compiled] = ['js', COMPILED].map((backend) => {
      setBackend(backend);
      const scratch = kernel.workspace();
      const { nodes } = rootTable(scratch, 2 ** 18);
      return Buffer.from(scratch.heap.u8.slice(nodes, nodes + 48 * 2 ** 17));
    });
    expect(compiled.equals(fallback)).toBe(true);
  });

  it('has roots within their stated error', () => {
    // The oracle halves the angle of i by square roots, in 200-bit fixed point.
    const ONE = 1n << 200n;
    const root = (x) => {
      let y = ONE;
      while (y * y > x * ONE) y = (y + (x * ONE) / y) / 2n;
      return y;
    };
    const halves = [
      [-ONE, 0n],
      [0n, ONE],
    ];
    while (halves.length < 26) {
      const [cos] = halves.at(-1);
      halves.push([root((ONE + cos) / 2n), root((ONE - cos) / 2n)]);
    }
    const [out, anchors] = [new Float64Array(2), makeAnchors()];
    let worst = 0;
    for (let i = 1; i <= 20_000; i++) {
      const numerator = Math.imul(i, 0x9e3779b1) >>> 6;
      let [cos, sin] = [ONE, 0n];
      halves.forEach(([c, s], k) => {
        if ((numerator >> (25 - k)) & 1)
          [cos, sin] = [(cos * c - sin * s) >> 200n, (cos * s + sin * c) >> 200n];
      });
      writeRoot(out, 0, anchors, numerator / 2 ** 26);
      const error = (value, exact) => Number(BigInt(value * 2 ** 200) - exact) / 2 ** (200 - 53);
      worst = Math.max(worst, Math.hypot(error(out[0], cos), error(out[1], sin)));
    }
    expect(worst).toBeLessThan(ROOT_ERROR);
  });
});
