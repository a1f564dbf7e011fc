// Forms, everyday answers, and errors.
import { makeMatrix, makeSymmetric, toRows, toSingle } from '@workspan/kit/matrices';
import { expect, test, vi } from 'vitest';
import {
  cholesky,
  determinant,
  eigenSymmetric,
  inverse,
  leastSquares,
  logDeterminant,
  lu,
  modular,
  multiply,
  qr,
  rank,
  releaseMemory,
  solve,
  svd,
} from '../../src';
import { linalgKernel } from '../../src/blas/kernel';
import { failure, onBothBackends } from '../support';
import { compose, KINDS, orthonormal, scaled, tabulate } from './matrices';
import { distance, norm } from './residuals';

const near = (values, digits = 10) => values.map((x) => expect.closeTo(x, digits));
const A = [
  [2, 1],
  [1, 3],
];
const UNARY = { inverse, determinant, logDeterminant, rank, lu, qr, cholesky, eigenSymmetric, svd };

test('a result has the form of a plain vector b, or else of the matrix', () => {
  const flat = { rows: 2, cols: 2, data: Float32Array.of(2, 1, 1, 3) };
  expect(solve(flat, [4, 7])).toStrictEqual([1, 2]);
  expect(solve(A, Int32Array.of(4, 7))).toStrictEqual(Float64Array.of(1, 2));
  expect(solve(A, [[4], [7]])).toStrictEqual([[1], [2]]);
  expect(solve(flat, [[4], [7]])).toStrictEqual({ rows: 2, cols: 1, data: Float64Array.of(1, 2) });
  expect(cholesky({ rows: 2, cols: 2, data: [4, 2, 2, 10] }).data).toStrictEqual([2, 0, 1, 3]);
  expect(inverse([Float64Array.of(4)])).toStrictEqual([Float64Array.of(0.25)]);
  expect(eigenSymmetric(flat).values).toBeInstanceOf(Float64Array);
  expect(svd([[-2]])).toStrictEqual({ u: [[1]], s: [2], v: [[-1]] });
  expect([solve([], []), inverse([]), determinant([]), rank([])]).toEqual([[], [], 1, 0]);
});

test('multiply takes a plain vector on the right', () => {
  expect(multiply(A, [1, 2])).toStrictEqual([4, 7]);
  expect(multiply([[1, 2, 3]], Float64Array.of(2), { transposeA: true })).toStrictEqual(
    Float64Array.of(2, 4, 6),
  );
  expect(multiply([[1n, 2n]], [3n, 4n])).toStrictEqual([11n]);
  const [a, x] = [makeMatrix('uniform', 70, 90), makeMatrix('uniform', 90, 1)];
  const out = new Float64Array(70);
  expect(multiply(a, x.data, { out })).toBe(out);
  expect(out).toEqual(multiply(a, x).data);
  expect(multiply(toSingle(a), toSingle(x).data)).toBeInstanceOf(Float32Array);
  expect(() => multiply(A, [1, 'x'])).toThrow(failure('INVALID_ARGUMENT', /b\[1\]/));
  expect(() => multiply(A, [1, 2, 3])).toThrow(failure('SHAPE_MISMATCH', /2×2.*3×1/));
});

test('determinants, in and out of range', () => {
  expect(
    determinant([
      [0, 1],
      [1, 0],
    ]),
  ).toBe(-1);
  expect(
    determinant([
      [1, 2],
      [2, 4],
    ]),
  ).toBe(0);
  expect(
    logDeterminant([
      [1, 2],
      [2, 4],
    ]),
  ).toEqual({ sign: 0, log: -Infinity });
  // That of the second differences is n + 1.
  const a = KINDS['second differences'](60, 60);
  expect(determinant(a)).toBeCloseTo(61, 9);
  for (const [size, rounded] of [
    [1e300, Infinity],
    [1e-300, 0],
    [1e15, Infinity],
  ]) {
    expect(determinant(scaled(a, size))).toBe(rounded);
    expect(logDeterminant(scaled(a, size)).log).toBeCloseTo(Math.log(61) + 60 * Math.log(size), 8);
  }
  expect(
    determinant(tabulate(4, 4, (i, j) => (i === j ? (i < 2 ? 1e300 : 1e-300) : 0))),
  ).toBeCloseTo(1, 12);
});

test('the units of equations and unknowns do not make a matrix singular', () => {
  const a = [
    [1, 1e20],
    [1, 1],
  ];
  const tiny = [
    [1, 0],
    [0, 1e-200],
  ];
  expect(solve(a, [1e20, 2])).toEqual(near([1, 1]));
  for (const left of [tiny, lu(tiny), qr(tiny), { l: cholesky(tiny) }]) {
    expect(solve(left, [1, 1e-200])).toEqual(near([1, 1]));
  }
  expect(
    leastSquares(
      [
        [1, 0],
        [0, 1e-30],
        [0, 0],
      ],
      [1, 1e-30, 5],
    ),
  ).toEqual(near([1, 1]));
});

test.each([
  [30, 20, 7],
  [20, 30, 7],
  [20, 30, 20],
  [90, 40, 39],
  [5, 5, 2],
])('leastSquares on %i×%i of rank %i is the pseudoinverse', (m, n, r) => {
  const [u, values] = [orthonormal(m, r, 1), Array.from({ length: r }, (_, i) => 1 + i)];
  // Any orthonormal v will do. That of a graded matrix gives columns of very different sizes.
  const plain = orthonormal(n, r, 2);
  const graded = qr(tabulate(n, r, (i, j) => plain.data[i * r + j] * 10 ** -(i % 4))).q;
  const b = makeMatrix('uniform', m, 3);
  for (const v of [plain, graded]) {
    const a = compose(u, values, v);
    const expected = multiply(
      compose(
        v,
        values.map((x) => 1 / x),
        u,
      ),
      b,
    );
    expect(rank(a)).toBe(r);
    expect(distance(leastSquares(a, b), expected) / norm(expected)).toBeLessThan(1e-10);
    expect(distance(leastSquares(qr(a), b), expected) / norm(expected)).toBeLessThan(1e-10);
  }
});

test('the shortest answer is shortest in the units given', () => {
  expect(
    leastSquares(
      [
        [1, 1000],
        [1, 1000],
      ],
      [1_000_001, 1_000_001],
    ),
  ).toEqual(near([1, 1000]));
  expect(
    leastSquares(
      [
        [1e-20, 0, 1e-20],
        [1e-20, 0, 1e-20],
      ],
      [2e-20, 2e-20],
    ),
  ).toEqual(near([1, 0, 1]));
  expect(leastSquares([[0, 0]], [1])).toEqual([0, 0]);
});

test.each([1e-8, 1e-20, 1e-200])(
  'equal columns share their weight beside one of size %d',
  (size) => {
    const rows = toRows(makeMatrix('uniform', 12, 3));
    const x = leastSquares(
      rows.map(([p, q, r]) => [p, size * q, p, r]),
      rows.map(([p, q, r]) => 2 * p + q + r),
    );
    expect(x.with(1, x[1] * size)).toEqual(near([1, 1, 1, 1]));
  },
);

test('a tolerance sets the rank', () => {
  const a = [
    [1, 1],
    [1, 1 + 1e-8],
  ];
  expect([rank(a), rank(a, { tolerance: 1e-6 })]).toEqual([2, 1]);
  expect(leastSquares(a, [2, 2])).toEqual(near([2, 0], 6));
  expect(leastSquares(a, [2, 2], { tolerance: 1e-6 })).toEqual(near([1, 1], 6));
});

test('a singular matrix is refused, with its condition if rounding hid it', () => {
  const hilbert = KINDS.Hilbert(14, 14);
  const deficient = KINDS['rank-deficient'](80, 80);
  // No pivot of this one is small.
  const unitUpper = tabulate(70, 70, (i, j) => (i === j ? 1 : i < j ? -1 : 0));
  for (const a of [hilbert, deficient, unitUpper]) {
    const refusal = failure('SINGULAR', /working precision.*condition number is \d\.\de\+\d\d/);
    expect(() => inverse(a)).toThrow(refusal);
    for (const left of [a, lu(a), qr(a)])
      expect(() => solve(left, new Float64Array(a.rows))).toThrow(refusal);
  }
  // Its condition number is 70 · 2^69 before the columns are scaled.
  expect(() => inverse(unitUpper)).toThrow(/e\+2[012]/);
  expect(() => inverse(KINDS.Hilbert(10, 10))).not.toThrow();
  for (const a of [
    [[0]],
    [
      [1, 2],
      [2, 4],
    ],
    toRows(KINDS.ones(30, 30)),
  ]) {
    expect(() => inverse(a)).toThrow(failure('SINGULAR', /a singular one/));
  }
});

test('a matrix that is not symmetric, or not positive definite, is refused', () => {
  for (const job of [cholesky, eigenSymmetric]) {
    expect(() =>
      job([
        [2, 1],
        [1.001, 3],
      ]),
    ).toThrow(failure('NOT_SYMMETRIC', /1 at \[0\]\[1\], and 1.001/));
    expect(() =>
      job([
        [1e20, 0, 0],
        [0, 9, 5],
        [0, 0, 9],
      ]),
    ).toThrow(failure('NOT_SYMMETRIC', /\[1\]\[2\]/));
    expect(() =>
      job([
        [2, 0.1 + 0.2],
        [0.3, 3],
      ]),
    ).not.toThrow();
  }
  const a = makeSymmetric(40, 41);
  a.data[27 * 41] = -1;
  expect(() => cholesky(a)).toThrow(failure('NOT_POSITIVE_DEFINITE', /28×28/));
  expect(() =>
    cholesky([
      [1, 1],
      [1, 1],
    ]),
  ).toThrow(failure('NOT_POSITIVE_DEFINITE', /2×2/));
});

test.each(Object.entries(UNARY))('%s names a bad entry, shape or option', (name, job) => {
  for (const bad of [Number.NaN, Infinity, '1', undefined]) {
    for (const n of [2, 21]) {
      const a = toRows(makeSymmetric(n, n));
      a[1][0] = bad;
      expect(() => job(a)).toThrow(failure('INVALID_ARGUMENT', /a\[1\]\[0\]/));
    }
  }
  expect(() => job(null)).toThrow(failure('INVALID_ARGUMENT', /array of rows/));
  expect(() => job(A, { modulus: 7 })).toThrow(failure('INVALID_OPTION', /"ring"/));
  expect(() => job(A, { cutoff: 0 })).toThrow(failure('INVALID_OPTION', /cutoff/));
  if (!['rank', 'lu', 'qr', 'svd'].includes(name)) {
    expect(() => job([[1, 2]])).toThrow(failure('SHAPE_MISMATCH', /square.*1×2/));
  }
  if (!['inverse', 'determinant', 'rank'].includes(name)) {
    expect(() => job(A, { ring: modular(7) })).toThrow(failure('UNSUPPORTED', /exact forms/));
    expect(() => job([[1n]])).toThrow(failure('UNSUPPORTED', /bigints/));
  }
});

test('so do solve and leastSquares', () => {
  for (const job of [solve, leastSquares]) {
    expect(() => job(A, [1, 2, 3])).toThrow(failure('SHAPE_MISMATCH', /2 entries.*3/));
    expect(() => job(A, [1, Number.NaN])).toThrow(failure('INVALID_ARGUMENT', /b\[1\].*finite/));
    expect(() => job([[1e-300]], [1e300])).toThrow(failure('LIMIT_EXCEEDED', /overflows/));
  }
  expect(() => leastSquares(A, [1, 2], { rcond: 0.1 })).toThrow(/"tolerance"/);
  for (const key of ['intercept', 'fit_intercept', 'addConstant']) {
    expect(() => leastSquares(A, [1, 2], { [key]: true })).toThrow(/start each row with a 1/);
    expect(leastSquares(A, [1, 2], { [key]: false })).toEqual(leastSquares(A, [1, 2]));
  }
  expect(() => svd(A, { compute_uv: false })).toThrow(/"vectors"/);
  expect(() => solve({ ...lu(A), permutation: [0, 0] }, [1, 2])).toThrow(/permutation/);
  expect(() => solve({ l: A }, [1, 2])).toThrow(/l\[0\]\[1\] to be 0/);
  expect(() => solve(qr([[1], [2]]), [1, 2])).toThrow(failure('SHAPE_MISMATCH', /2×1/));
});

test('a small system loads no kernel', () => {
  const opened = vi.spyOn(linalgKernel, 'workspace');
  for (const job of Object.values(UNARY)) job(makeSymmetric(4, 5));
  expect(opened).not.toHaveBeenCalled();
  inverse(makeSymmetric(40, 41));
  expect(opened).toHaveBeenCalled();
  opened.mockRestore();
});

onBothBackends(() => {
  test.each([3, 20])('a getter may call the library, at side %i', (n) => {
    const a = toRows(makeSymmetric(n, n));
    const [expected, value] = [inverse(a), a[1][1]];
    const callBack = () => inverse(A) && lu(makeMatrix('uniform', 300_000, 2));
    Object.defineProperty(a[1], 1, { get: () => callBack() && value });
    releaseMemory();
    expect(inverse(a)).toEqual(expected);
  });
});

test('scratch is at most eight times the matrix', () => {
  const [square, tall] = [makeSymmetric(256, 300), makeMatrix('uniform', 400, 250)];
  const deficient = KINDS['graded entries'](256, 256);
  deficient.data.fill(0, 0, 256);
  for (const [job, a] of [
    ...Object.values(UNARY).map((job) => [job, square]),
    [svd, tall],
    [(a) => leastSquares(a, new Float64Array(256)), deficient],
  ]) {
    releaseMemory();
    job(a);
    expect(linalgKernel.workspace().heap.peak / a.data.byteLength, job.name).toBeLessThanOrEqual(8);
  }
});
