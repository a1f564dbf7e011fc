// The product and the sum, called directly. Entries are small integers, so a plain loop is exact.
import { createRandom } from '@workspan/kit/random';
import { expect, test } from 'vitest';
import { expectRefusals } from './matrix-ranges';
import { onEachInstructionSet } from './support';

const [FLOAT64, FLOAT32, MIN_PLUS] = [0, 1, 2];
const SCRATCH_BYTES = 700_000;
const random = createRandom();
const pick = (...choices) => choices[random.below(choices.length)];
const heap = new Uint8Array(SCRATCH_BYTES + 64);

/** In an array of its own that ends with its last entry, so that a sanitizer sees any read past it. */
function matrix(Type, rows, cols, byColumns = false) {
  const gap = pick(0, 3);
  const [down, across] = byColumns ? [1, rows + gap] : [cols + gap, 1];
  const length = (rows - 1) * down + (cols - 1) * across + 1;
  const data = new Type(length).map(() => random.below(9) - 4);
  const size = Type.BYTES_PER_ELEMENT;
  return { data, down, across, args: [data, down * size, across * size], sign: pick(1, -1) };
}

const entry = (x, i, j) => x.data[i * x.down + j * x.across];
const termOf = (x) => (x ? [x.sign, x.data, x.args[1]] : [0, 0, 0]);
const sumAt = (x, y, i, j) => entry(x, i, j) + (y ? y.sign * entry(y, i, j) : 0);
const firstDifference = (x, y) => x.findIndex((value, at) => value !== y[at]);

/** A `plain` product is neither scaled nor fused with sums. */
function checkProduct(multiply, kind, m, k, n, plain = kind === MIN_PLUS) {
  const Type = kind === FLOAT32 ? Float32Array : Float64Array;
  const fuses = !plain && pick(true, false);
  const [a, b] = [
    matrix(Type, m, k, !fuses && pick(true, false)),
    matrix(Type, k, n, !fuses && pick(true, false)),
  ];
  const maybe = (rows, cols) => (fuses && random.below(4) ? matrix(Type, rows, cols) : undefined);
  const [a2, b2, c, d] = [maybe(m, k), maybe(k, n), matrix(Type, m, n), maybe(m, n)];
  const e = d && maybe(m, n);
  const [alpha, accumulate] = [plain ? 1 : pick(1, -1, 0.5), pick(0, 1)];
  const written = [c, d, e].filter(Boolean);
  const expected = written.map(({ data }) => data.slice());
  for (let i = 0; i < m; i++) {
    for (let j = 0; j < n; j++) {
      let sum = accumulate ? entry(c, i, j) : kind === MIN_PLUS ? Infinity : 0;
      for (let p = 0; p < k; p++) {
        const [x, y] = [sumAt(a, a2, i, p), sumAt(b, b2, p, j)];
        sum = kind === MIN_PLUS ? Math.min(sum, x + y) : sum + alpha * x * y;
      }
      for (const [w, x] of written.entries()) {
        expected[w][i * x.down + j] = x === c ? sum : entry(x, i, j) + x.sign * sum;
      }
    }
  }
  heap.fill(255);
  // biome-ignore format: one operand to a line
  multiply(
    heap, kind, m, k, n,
    c.data, c.args[1], ...a.args, ...b.args,
    alpha, accumulate, -m, 0, SCRATCH_BYTES,
    ...[a2, b2, d, e].flatMap(termOf),
  );
  const differences = written.map(({ data }, w) => firstDifference(data, expected[w]));
  expect(differences, `${m}×${k}×${n}`).toEqual(written.map(() => -1));
  expect(heap.subarray(SCRATCH_BYTES).every((byte) => byte === 255)).toBe(true);
}

onEachInstructionSet('the product', (kernels) => {
  const { multiply, combine } = kernels['matrix@1'] ?? {};

  test.each([FLOAT64, FLOAT32, MIN_PLUS])('of kind %i is right at each edge of a tile', (kind) => {
    for (let n = 1; n <= 100; n++)
      checkProduct(multiply, kind, 1 + (n % 19), 1 + random.below(40), n);
  });

  test.each([FLOAT64, FLOAT32, MIN_PLUS])('of kind %i is right when it is thin', (kind) => {
    for (let k = 1; k <= 17; k++) {
      for (const m of [1, 3, 4, 35]) {
        for (const n of [1, 1, 4, 5, 35]) checkProduct(multiply, kind, m, k, n, true);
      }
    }
  });

  test.each([FLOAT64, FLOAT32])('of kind %i crosses blocks of every side', (kind) => {
    for (const k of [256, 257, 512, 513]) checkProduct(multiply, kind, 9, k, 300);
    for (let run = 0; run < 4; run++) checkProduct(multiply, kind, 250, 512, 3);
    checkProduct(multiply, kind, 3, 2, 4700);
  });

  test.each([17, 2])('each multiplication is fused with its addition, in %i rows', (m) => {
    const n = 51;
    const c = new Float64Array(m * n).fill(-1);
    const [a, b] = [new Float64Array(m).fill(1 + 2 ** -30), new Float64Array(n).fill(1 - 2 ** -30)];
    multiply(heap, FLOAT64, m, 1, n, c, 8 * n, a, 8, 8, b, 8 * n, 8, 1, 1, -m, 0, SCRATCH_BYTES);
    expect(new Set(c)).toEqual(new Set([-(2 ** -60)]));
  });

  test('a diagonal spares no entry on or above it', () => {
    const n = 70;
    const ones = new Float64Array(n).fill(1);
    for (const diagonal of [-9, 0, 23, 24, 25]) {
      const c = new Float64Array(n * n);
      const operands = [c, 8 * n, ones, 8, 8, ones, 8 * n, 8];
      multiply(heap, FLOAT64, n, 1, n, ...operands, 1, 1, diagonal, 0, SCRATCH_BYTES);
      expect(c.findIndex((x, at) => x !== 1 && at % n >= Math.floor(at / n) + diagonal)).toBe(-1);
      expect(c).toContain(0);
    }
  });

  test.each([2, 3, 65_536, 8_388_593, 2 ** 40])(
    'sums up to 2^53 are reduced modulo %i',
    (modulus) => {
      const n = 203;
      const x = new Float64Array(n).map((_, j) =>
        Math.trunc(
          (j < 8 ? (-1) ** j : (2 * random.float() - 1) / 2 ** (j % 53)) * (2 ** 53 - modulus),
        ),
      );
      const c = new Float64Array(n);
      combine(heap, FLOAT64, c, 0, 1, x, 0, 0, x, 0, 1, n, modulus);
      for (const [j, residue] of c.entries()) {
        expect((BigInt(x[j]) - BigInt(residue)) % BigInt(modulus)).toBe(0n);
        expect(Math.abs(residue)).toBeLessThanOrEqual(modulus / 2 + 1);
      }
    },
  );

  test.each([FLOAT64, FLOAT32, MIN_PLUS])('a sum of kind %i writes only its rows', (kind) => {
    for (const n of [1, 8, 37]) {
      const [c, x, y] = [0, 1, 2].map(() =>
        matrix(kind === FLOAT32 ? Float32Array : Float64Array, 3, n),
      );
      const expected = c.data.map((old, at) => {
        const [u, v] = [x, y].map((z) => entry(z, Math.floor(at / c.down), at % c.down));
        return at % c.down >= n ? old : kind === MIN_PLUS ? Math.min(u, v) : 2 * u - 3 * v;
      });
      combine(heap, kind, c.data, c.args[1], 2, x.data, x.args[1], -3, y.data, y.args[1], 3, n, 0);
      expect(firstDifference(c.data, expected)).toBe(-1);
    }
  });

  test('multiply refuses a bad range', () => {
    // biome-ignore format: one operand to a line
    const args = [
      FLOAT64, 2, 3, 4,
      0, 32, 64, 24, 8, 128, 8, 24,
      1, 0, -2, 1024, 2048,
      1, 256, 24, 0, 0, 0, 1, 320, 32, -1, 384, 32,
    ];
    const lengths = { 4: 64, 6: 48, 9: 96, 15: 2048, 18: 48, 24: 64, 27: 64 };
    // biome-ignore format: pairs of an argument and its value
    expectRefusals(multiply, args, 1, lengths, [
      [0, 3], [1, 0], [2, 0], [3, 0], [1, 2 ** 31], [2, 2 ** 32 - 1], [3, 2 ** 32 - 1],
      [5, 0], [5, 36], [5, -32], [7, 2 ** 32 - 8], [8, 16], [10, 16], [11, 0], [19, 8], [25, 2 ** 31],
      [4, 4], [14, 2 ** 53], [16, 0], [16, 256], [20, 1], [21, 8],
      [4, new Float64Array(7)], [6, new Float32Array(6)], [9, new Float64Array(0)], [15, new Uint8Array(2047)],
    ]);
  });

  test('combine refuses a bad range', () => {
    const args = [FLOAT32, 0, 16, 1, 64, 20, 1, 128, 16, 2, 4, 0];
    // biome-ignore format: pairs of an argument and its value
    expectRefusals(combine, args, 1, { 1: 32, 4: 36, 7: 32 }, [
      [0, 3], [0, FLOAT64], [2, 0], [5, 18], [8, 2 ** 31], [9, 0], [9, 2 ** 32 - 1], [10, 5], [1, 2],
      [1, new Float32Array(7)],
    ]);
  });
});
