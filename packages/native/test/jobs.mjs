// Jobs that reach every native function. They run under vitest, and under plain Node on arm64.
import * as bignat from '@workspan/bignat';
import * as matrix from '@workspan/matrix';

const power = (bits, base) => bignat.pow(base, Math.ceil(bits / Math.log2(Number(base))));

/** Small integers with a heavy diagonal: products are exact, and systems well conditioned. */
function entries(rows, cols, Type = Float64Array) {
  const entry = (_, at) => ((Math.imul(at + 1, 0x9e3779b1) >>> 20) % 9) - 4;
  const data = Type.from({ length: rows * cols }, entry);
  for (let i = 0; i < Math.min(rows, cols); i++) data[i * cols + i] += 40;
  return { rows, cols, data };
}

function symmetric(n) {
  const { data } = entries(n, n);
  const mirrored = data.map(
    (x, at) => x + data[(at % n) * n + Math.floor(at / n)] + (at % (n + 1) ? 0 : 4 * n),
  );
  return { rows: n, cols: n, data: mirrored };
}

const product = (m, k, n, Type, options) => () =>
  matrix.multiply(entries(m, k, Type), entries(k, n, Type), options).data;

/** Every backend must give the same bits for these. */
export const exactJobs = {
  'products in one, three, five and seven rows': () =>
    [5000, 7000, 8000, 9000, 11_000, 13_000, 15_000, 240_000, 900_000].map((bits) =>
      bignat.multiply(power(bits, 3n), power(bits, 5n), { algorithm: 'fft' }),
    ),
  'a product with a short factor': () =>
    bignat.multiply(bignat.BigNat.from(power(9000, 3n)), 7n ** 333n).toBytes(),
  division: () => bignat.divmod(power(90_001, 3n), power(40_003, 7n)),
  'a square root': () => bignat.sqrt(power(70_001, 11n)),
  text: () => bignat.parse(bignat.format(power(70_000, 3n), 7), 7),
  π: () => bignat.piDigits(5000),
  'a product of doubles': product(131, 70, 53, Float64Array),
  'a product of floats': product(67, 130, 99, Float32Array),
  "Strassen's product": product(150, 141, 133, Float64Array, { algorithm: 'strassen', cutoff: 48 }),
  'thin products': () => [product(3, 41, 53, Float64Array)(), product(90, 3, 3, Float32Array)()],
  'a product of transposes': product(61, 61, 61, Float32Array, {
    transposeA: true,
    transposeB: true,
  }),
  'a min-plus product': product(41, 50, 59, Float64Array, { ring: matrix.minPlus }),
  'a modular product': product(41, 50, 59, Float64Array, { ring: matrix.modular(2 ** 40 - 87) }),
  'an exact determinant': () => matrix.determinant(entries(70, 70), { ring: matrix.integers }),
};

/** These may differ in their last bits. */
export const roundedJobs = {
  solve: () => matrix.solve(entries(90, 90), entries(90, 30)).data,
  cholesky: () => matrix.cholesky(symmetric(90)).data,
  qr: () => matrix.qr(entries(100, 70)).r.data,
  eigenSymmetric: () => matrix.eigenSymmetric(symmetric(90)).values,
  svd: () => matrix.svd(entries(100, 70)).s,
};

export function largestRelativeError(actual, expected) {
  const size = expected.reduce((most, x) => Math.max(most, Math.abs(x)), 0);
  return expected.reduce((most, x, i) => Math.max(most, Math.abs(actual[i] - x) / size), 0);
}
