import { makeMatrix, makeSymmetric } from '@workspan/kit/matrices';
import { createPool } from '@workspan/parallel';
import { expect, test } from 'vitest';
import * as library from '../../src';
import { THREADS_FROM } from '../../src/thresholds';
import { backwardExecutor, expectSame, failure } from '../support';

const matrix = { ...library };
const n = Math.round(Math.cbrt(THREADS_FROM)) + 13;
const [a, b] = [makeSymmetric(n, 40), makeMatrix('uniform', n, 70)];
const graded = (x) => ({
  ...x,
  data: x.data.map((entry, at) => entry * 10 ** ((at % x.cols) % 7)),
});
const deficient = graded(
  matrix.multiply(makeMatrix('uniform', 500, 300), makeMatrix('uniform', 300, n)),
);
const [tall, wide] = [makeMatrix('uniform', 900, 280), makeMatrix('uniform', n, 500)];
const residues = [makeMatrix('small-integers', 450, 450), { ring: matrix.modular(1_000_000_007) }];

function expectSameResult(actual, expected) {
  if (typeof expected !== 'object' || Array.isArray(expected)) expect(actual).toEqual(expected);
  else if (ArrayBuffer.isView(expected)) expectSame({ data: actual }, { data: expected });
  else for (const key of Object.keys(expected)) expectSameResult(actual[key], expected[key]);
}

test.each([
  ['solve', [graded(a), b], {}],
  ['inverse', [a], {}],
  ['determinant', [{ ...a, data: a.data.map((x) => x / 40) }], {}],
  ['rank', [deficient], {}],
  ['leastSquares', [deficient, makeMatrix('uniform', 500, 70)], {}],
  ['leastSquares', [wide, b], {}],
  ['lu', [wide], {}],
  ['cholesky', [a], {}],
  ['qr', [tall], {}],
  ['eigenSymmetric', [a], {}],
  ['svd', [a], {}],
  ['svd', [tall], {}],
  ['inverse', [residues[0]], residues[1]],
])(
  '%sAsync gives the bits of the synchronous form, and reads its inputs at once',
  async (name, inputs, options) => {
    const pool = backwardExecutor();
    const copies = structuredClone(inputs);
    const pending = matrix[`${name}Async`](...copies, { ...options, pool });
    for (const copy of copies) copy.data.fill(Number.NaN);
    expectSameResult(await pending, matrix[name](...inputs, options));
    expect(pool.jobs).toBeGreaterThan(1);
  },
);

test('calls may overlap on real workers, and one that fails harms no other', async () => {
  const pool = createPool({ workers: 2 });
  const factors = matrix.qr(a);
  const controller = new AbortController();
  const pending = Promise.allSettled([
    matrix.solveAsync(factors, b, { pool }),
    matrix.choleskyAsync(makeSymmetric(n, 20), { pool }),
    matrix.svdAsync(a, { pool, signal: controller.signal }),
    matrix.inverseAsync(a, { pool }),
  ]);
  controller.abort(new Error('enough'));
  const [solved, indefinite, aborted, inverted] = await pending;
  await pool.close();
  expectSame(solved.value, matrix.solve(factors, b));
  expect(indefinite.reason).toEqual(failure('NOT_POSITIVE_DEFINITE', /leading/));
  expect(aborted.reason.message).toBe('enough');
  expectSame(inverted.value, matrix.inverse(a));
});

test('a small job stays on this thread, and bad input rejects', async () => {
  const pool = backwardExecutor();
  expect(await matrix.determinantAsync([[3n]], { pool })).toBe(3n);
  expect(await matrix.solveAsync([[2]], [4], { pool })).toEqual([2]);
  expect(pool.jobs).toBe(0);
  await expect(matrix.luAsync(3)).rejects.toThrow(failure('INVALID_ARGUMENT', /rows/));
  await expect(matrix.luAsync([[1]], { pool: 2 })).rejects.toThrow(
    failure('INVALID_OPTION', /pool/),
  );
});
