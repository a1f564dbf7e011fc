// Every factorisation, on every kind of matrix, at the sizes around every cutoff.
import { setBackend } from '@workspan/core';
import { COMPILED } from '@workspan/kit/backends';
import { makeMatrix, makeSymmetric } from '@workspan/kit/matrices';
import { describe, expect, test } from 'vitest';
import {
  cholesky,
  eigenSymmetric,
  inverse,
  leastSquares,
  lu,
  multiply,
  qr,
  solve,
  svd,
} from '../../src';
import * as thresholds from '../../src/thresholds';
import { expectSame, onBothBackends } from '../support';
import { entryOf, identity, KINDS, mirrored, scaled, tabulate } from './matrices';
import {
  expectEigen,
  expectLu,
  expectNear,
  expectQr,
  expectSmall,
  expectSolves,
  expectSvd,
  expectValues,
  norm,
} from './residuals';

const CUTOFFS = [
  thresholds.TINY_SIDE,
  thresholds.TRIANGLE_CUTOFF,
  thresholds.LU_CUTOFF,
  thresholds.CHOLESKY_CUTOFF,
  thresholds.QR_CUTOFF,
  thresholds.REFLECTOR_BLOCK,
  thresholds.UNBLOCKED_SIDE,
  thresholds.SPECTRAL_CUTOFF,
];
const around = CUTOFFS.flatMap((cutoff) => [cutoff, cutoff + 1]);
const SIDES = [...new Set([0, 1, 2, 3, ...around, 22, 23, 67])];
const SHAPES = [
  ...SIDES.map((n) => [n, n]),
  [0, 3],
  [3, 0],
  [1, 9],
  [9, 1],
  [5, 3],
  [3, 5],
  [40, 25],
  [41, 25],
  [25, 41],
  [34, 96],
];
const INVERTIBLE = [
  'uniform',
  'graded',
  'graded entries',
  'clustered',
  'Kahan',
  'second differences',
  'near 1e+300',
  'near 1e-300',
  'identity',
];

/** Calls `check` with the default cutoffs, and on the smaller shapes with the textbook's too. */
function forEachCase(shapes, make, check) {
  for (const [m, n] of shapes) {
    const a = make(m, n);
    const before = a.data.slice();
    check(a, {}, `${m}×${n}`);
    if (m + n < 36) check(a, { cutoff: 1 }, `${m}×${n}, cutoff 1`);
    expectSame(a, { ...a, data: before });
  }
}

const SQUARES = SIDES.map((n) => [n, n]);

onBothBackends(() => {
  describe.each(Object.keys(KINDS))('%s', (kind) => {
    const make = KINDS[kind];

    test('lu, qr and svd', () => {
      forEachCase(SHAPES, make, (a, options, label) => {
        expectLu(a, lu(a, options), `lu ${label}`);
        expectQr(a, qr(a, options), `qr ${label}`);
        const factors = svd(a, options);
        expectSvd(a, factors, `svd ${label}`);
        expectValues(svd(a, { ...options, vectors: false }).s, factors.s, `values ${label}`);
      });
    });

    test('eigenSymmetric', () => {
      forEachCase(
        SQUARES,
        (n) => mirrored(make(n, n, true)),
        (a, options, label) => {
          const result = eigenSymmetric(a, options);
          expectEigen(a, result, label);
          expectValues(
            eigenSymmetric(a, { ...options, vectors: false }).values,
            result.values,
            label,
          );
        },
      );
    });

    // A subnormal column needs a coefficient that no double can hold.
    if (kind === 'partly subnormal') return;
    test('leastSquares leaves a residual that is orthogonal to the columns', () => {
      forEachCase(SHAPES, make, (given, options, label) => {
        const size = norm(given) || 1;
        const b = makeMatrix('uniform', given.rows, 2);
        const x = leastSquares(given, scaled(b, size), options);
        const a = scaled(given, 1 / size);
        const fitted = multiply(a, x);
        const residual = { ...b, data: b.data.map((y, at) => y - fitted.data[at]) };
        const slope = norm(multiply(a, residual, { transposeA: true }));
        expectSmall(slope, norm(b) + norm(x), Math.max(a.rows, a.cols), label);
      });
    });
  });

  test.each(INVERTIBLE)('solve and inverse, %s', (kind) => {
    forEachCase(SQUARES, KINDS[kind], (a, options, label) => {
      const n = a.rows;
      for (const sides of [1, 11]) {
        const b = multiply(a, makeMatrix('uniform', n, sides));
        for (const left of [a, lu(a)]) expectSolves(a, solve(left, b, options), b, label);
        if (kind !== 'graded entries') expectSolves(a, solve(qr(a), b, options), b, label);
      }
      expectSolves(a, inverse(a, options), identity(n), `inverse ${label}`);
    });
  });

  test.each([
    ['dominant', (n) => makeSymmetric(n, n + 1)],
    ['graded', (n) => mirrored(KINDS.graded(n, n, true))],
    ['clustered', (n) => mirrored(KINDS.clustered(n, n, true))],
    ['Hilbert', (n) => tabulate(n, n, (i, j) => 1 / (i + j + 1) + (i === j ? 1e-13 : 0))],
    ['near 1e+300', (n) => scaled(makeSymmetric(n, n + 1), 1e300)],
    ['near 1e-300', (n) => scaled(makeSymmetric(n, n + 1), 1e-300)],
  ])('cholesky, %s', (_, make) => {
    forEachCase(SQUARES, make, (a, options, label) => {
      const l = cholesky(a, options);
      expectNear(multiply(l, l, { transposeB: true }), a, label);
      for (let i = 0; i < a.rows; i++) expect(entryOf(l, i, i)).toBeGreaterThan(0);
      const b = multiply(a, makeMatrix('uniform', a.rows, 3));
      expectSolves(a, solve({ l }, b), b, label);
    });
  });
});

test('sides past the blocks of the packed product', () => {
  const n = thresholds.PACKED_DEPTH + 34;
  for (const kind of ['uniform', 'glued Wilkinson', 'clustered']) {
    const a = mirrored(KINDS[kind](n, n, true));
    expectEigen(a, eigenSymmetric(a), kind);
    expectSvd(a, svd(a), kind);
  }
  const wide = makeMatrix('uniform', 40, thresholds.PACKED_ROW_BYTES / 8 + 21);
  expectLu(wide, lu(wide), 'lu');
  expectQr(wide, qr(wide), 'qr');
  expectSvd(wide, svd(wide), 'svd');
});

test.runIf(COMPILED === 'wasm')('both portable backends give the same bits', () => {
  const [a, tall] = [makeSymmetric(75, 80), makeMatrix('uniform', 131, 45)];
  const all = () => [
    inverse(a),
    cholesky(a),
    eigenSymmetric(a),
    svd(a),
    svd(tall),
    qr(tall),
    lu(tall),
  ];
  const expected = all();
  setBackend('js');
  const actual = all();
  setBackend('wasm');
  expect(actual).toEqual(expected);
});

test('a shift midway between two singular values does not stall the iteration', () => {
  const a = tabulate(
    3,
    3,
    (i, j) =>
      [
        [1e-13, Math.SQRT1_2, 0],
        [0, Math.SQRT1_2, 2e-13],
        [0, 0, 1],
      ][i][j],
  );
  expectSvd(a, svd(a), 'svd');
});
