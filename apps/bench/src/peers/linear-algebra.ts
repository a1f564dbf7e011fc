// The peers of the factorisations. Each on npm ends with every factor as plain arrays, in the form
// that it was given, so all pay for copies in and out.
import { readFileSync, writeFileSync } from 'node:fs';
import type { Matrix } from '@workspan/matrix';
import {
  type AbstractMatrix,
  CholeskyDecomposition,
  EigenvalueDecomposition,
  inverse,
  Matrix as MlMatrix,
  QrDecomposition,
  SingularValueDecomposition,
  solve,
} from 'ml-matrix';
import { type Contestant, contestant } from '../harness/case';
import {
  buildNative,
  nativeContestant,
  openblasEnvironment,
  temporaryPath,
} from '../harness/native';
import { linalgByNumpy } from './numpy';

export const LAPACK = 'native LAPACK';

export type Job = 'solve' | 'inverse' | 'cholesky' | 'qr' | 'eigenSymmetric' | 'svd';

/** n numbers that do not depend on a method's choice of signs: of a list, or of a diagonal. */
export function fingerprint(entries: ArrayLike<number>, n: number): number[] {
  const step = entries.length === n ? 1 : n + 1;
  return Array.from({ length: n }, (_, i) => Math.abs(entries[i * step]));
}

const BY_NUMPY: Record<Job, [Parameters<typeof linalgByNumpy>[0], compared: number]> = {
  solve: [(linalg, a, b) => linalg.solve(a, b), 0],
  inverse: [(linalg, a) => linalg.inv(a), 0],
  cholesky: [(linalg, a) => linalg.cholesky(a), 0],
  qr: [(linalg, a) => linalg.qr(a), 1],
  eigenSymmetric: [(linalg, a) => linalg.eigh(a), 0],
  svd: [(linalg, a) => linalg.svd(a, false), 1],
};

export function numpy(job: Job, a: Matrix, b: Float64Array): Contestant {
  const [run, compared] = BY_NUMPY[job];
  return contestant({
    name: 'numpy-ts',
    run: () => linalgByNumpy(run, a, job === 'solve' ? b : undefined),
    answer: (arrays) => fingerprint(arrays[compared], a.rows),
    maxSamples: a.rows > 512 && job === 'qr' ? 3 : Infinity,
  });
}

const BY_ML_MATRIX: Record<Job, (a: MlMatrix, b: number[]) => (AbstractMatrix | number[])[]> = {
  solve: (a, b) => [solve(a, MlMatrix.columnVector(b)).to1DArray()],
  inverse: (a) => [inverse(a)],
  cholesky: (a) => [new CholeskyDecomposition(a).lowerTriangularMatrix],
  qr(a) {
    const factors = new QrDecomposition(a);
    return [factors.upperTriangularMatrix, factors.orthogonalMatrix];
  },
  eigenSymmetric(a) {
    const factors = new EigenvalueDecomposition(a, { assumeSymmetric: true });
    return [factors.realEigenvalues, factors.eigenvectorMatrix];
  },
  svd(a) {
    const factors = new SingularValueDecomposition(a);
    return [factors.diagonal, factors.leftSingularVectors, factors.rightSingularVectors];
  },
};

/** It takes and gives nested arrays. */
export function mlMatrix(job: Job, a: number[][], b: number[]): Contestant {
  const run = BY_ML_MATRIX[job];
  return contestant({
    name: 'ml-matrix',
    run: () =>
      run(new MlMatrix(a), b).map((part) => (Array.isArray(part) ? part : part.to2DArray())),
    answer: ([first]) => fingerprint((first as number[][]).flat(), a.length),
    maxSamples: a.length > 128 ? 3 : Infinity,
  });
}

export function lapack(job: Job, a: Matrix, b: Float64Array): Contestant[] {
  const program = buildNative('lapack', ['lapacke', 'openblas']);
  if (program === undefined) return [];
  const paths = ['a', 'b', 'out'].map((name) => temporaryPath(`lapack-${name}`));
  return [
    nativeContestant({
      name: LAPACK,
      program,
      env: openblasEnvironment(),
      prepare() {
        writeFileSync(paths[0], a.data);
        writeFileSync(paths[1], b);
        return [job, a.rows, ...paths];
      },
      answer: () =>
        fingerprint(new Float64Array(new Uint8Array(readFileSync(paths[2])).buffer), a.rows),
    }),
  ];
}

/** The determinant by Bareiss's fraction-free elimination. */
export function bareiss(matrix: bigint[][]): bigint {
  const rows = matrix.map((row) => row.slice());
  let [pivot, sign] = [1n, 1n];
  for (let k = 0; k < rows.length; k++) {
    const found = rows.findIndex((row, i) => i >= k && row[k] !== 0n);
    if (found < 0) return 0n;
    if (found > k) [rows[k], rows[found], sign] = [rows[found], rows[k], -sign];
    const top = rows[k];
    for (const row of rows.slice(k + 1)) {
      for (let j = k + 1; j < row.length; j++) row[j] = (top[k] * row[j] - row[k] * top[j]) / pivot;
    }
    pivot = top[k];
  }
  return sign * pivot;
}
