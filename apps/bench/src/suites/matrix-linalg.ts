// Linear algebra on one thread, from plain arrays to plain arrays. Each peer is raced in the form
// that suits it: numpy-ts on typed arrays, and ml-matrix on nested ones.
import { makeBigintMatrix, makeMatrix, makeSymmetric, toRows } from '@workspan/kit/matrices';
import {
  cholesky,
  determinant,
  eigenSymmetric,
  inverse,
  type Matrix,
  type MatrixLike,
  qr,
  solve,
  svd,
} from '@workspan/matrix';
import { type Case, type Contestant, contestant } from '../harness/case';
import { bareiss, fingerprint, type Job, lapack, mlMatrix, numpy } from '../peers/linear-algebra';

/** Each computes every factor, and returns the one that is compared. */
const OURS: Record<Job, (a: MatrixLike<number>, b: number[] | Float64Array) => unknown> = {
  solve: (a, b) => solve(a, b),
  inverse: (a) => inverse(a),
  cholesky: (a) => cholesky(a),
  qr: (a) => qr(a).r,
  eigenSymmetric: (a) => eigenSymmetric(a).values,
  svd: (a) => svd(a).s,
};
const JOBS = Object.keys(OURS) as Job[];

const LARGE_TARGETS: Record<Job, Record<string, number>> = {
  solve: { 'numpy-ts': 1.4 },
  inverse: { 'numpy-ts': 1.7 },
  cholesky: { 'numpy-ts': 1.7 },
  qr: { 'numpy-ts': 10, 'ml-matrix': 10 },
  eigenSymmetric: { 'ml-matrix': 12 },
  svd: { 'ml-matrix': 10 },
};

function inputFor(job: Job, n: number): Matrix {
  if (job === 'cholesky') return makeSymmetric(n, n);
  return job === 'eigenSymmetric' ? makeSymmetric(n) : makeMatrix('uniform', n, n);
}

function entriesOf(result: unknown): ArrayLike<number> {
  return Array.isArray(result) ? result.flat() : ((result as Matrix).data ?? result);
}

function agree(ours: unknown, theirs: unknown): boolean {
  const [x, y] = [ours, theirs] as number[][];
  const tolerance = 1e-6 * Math.max(...x);
  return x.length === y.length && x.every((value, i) => Math.abs(value - y[i]) < tolerance);
}

export function linalgCase(
  job: Job,
  n: number,
  nested: boolean,
  targets: Record<string, number>,
): Case {
  return {
    name: `${job}, ${nested ? 'nested arrays, ' : ''}n = ${n}`,
    targets,
    quick: n === 256 && job === 'solve' && !nested,
    prepare() {
      const [a, b] = [inputFor(job, n), makeMatrix('uniform', n, 1, 2).data];
      const [rows, list] = [toRows(a), Array.from(b)];
      const ours = OURS[job];
      const contestants: Contestant[] = [
        contestant({
          name: 'workspan',
          run: nested ? () => ours(rows, list) : () => ours(a, b),
          answer: (result) => fingerprint(entriesOf(result), n),
        }),
      ];
      if ('numpy-ts' in targets) contestants.push(numpy(job, a, b));
      if ('ml-matrix' in targets) contestants.push(mlMatrix(job, rows, list));
      if (n > 512) contestants.push(...lapack(job, a, b));
      return { contestants, agree };
    },
  };
}

/** The eigenvalues of numpy-ts take it many seconds at n = 256. */
const racesNumpy = (job: Job, n: number): boolean => n < 256 || job !== 'eigenSymmetric';

export const cases: Case[] = [
  ...JOBS.flatMap((job) => [
    ...[4, 16, 64, 256].flatMap((n) => [
      ...(racesNumpy(job, n) ? [linalgCase(job, n, false, { 'numpy-ts': 1 })] : []),
      linalgCase(job, n, true, { 'ml-matrix': 1 }),
    ]),
    linalgCase(job, 1024, false, LARGE_TARGETS[job]),
  ]),
  {
    name: 'exact determinant of 32-bit integers, n = 200',
    targets: { 'Bareiss on BigInt': 10 },
    prepare() {
      const a = toRows(makeBigintMatrix(32, 200, 200));
      return {
        contestants: [
          { name: 'workspan', run: () => determinant(a) },
          { name: 'Bareiss on BigInt', run: () => bareiss(a), maxSamples: 3 },
        ],
      };
    },
  },
];
