// The peers of the matrix product. Each on npm starts from our inputs and ends with a plain result,
// so all pay for copies in and out. OpenBLAS pays for none, and writes into a warm result.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import type * as Tfjs from '@tensorflow/tfjs-core';
import { toRows } from '@workspan/kit/matrices';
import type { Matrix } from '@workspan/matrix';
import type * as Mathjs from 'mathjs';
import { Matrix as MlMatrix } from 'ml-matrix';
import { type Contestant, contestant } from '../harness/case';
import {
  buildNative,
  nativeContestant,
  openblasEnvironment,
  temporaryPath,
} from '../harness/native';
import { multiplyByNumpy } from './numpy';

export const OPENBLAS = 'native OpenBLAS';

export type FloatMatrix = Matrix<Float64Array | Float32Array>;

// These are slow to load, and tfjs grows a memory, so only their own processes have them.
let tf: typeof Tfjs;
let math: typeof Mathjs;

async function loadTfjs(): Promise<void> {
  await import('@tensorflow/tfjs-backend-wasm');
  tf = await import('@tensorflow/tfjs-core');
  if (!(await tf.setBackend('wasm'))) throw new Error('The wasm backend of tfjs did not start.');
}

async function loadMathjs(): Promise<void> {
  math = await import('mathjs');
}

function numpy(a: FloatMatrix, b: FloatMatrix): Contestant[] {
  return [{ name: 'numpy-ts', run: () => multiplyByNumpy(a, b).data }];
}

/** It has single precision only. */
function tfjs(a: FloatMatrix, b: FloatMatrix): Contestant[] {
  const tensor = ({ rows, cols, data }: FloatMatrix): Tfjs.Tensor2D =>
    tf.tensor2d(data as Float32Array, [rows, cols]);
  const run = (): ArrayLike<number> => {
    const product = tf.tidy(() => tf.matMul(tensor(a), tensor(b)));
    const data = product.dataSync();
    product.dispose();
    return data;
  };
  return a.data instanceof Float32Array ? [{ name: 'tfjs-wasm', load: loadTfjs, run }] : [];
}

function mlMatrix(a: FloatMatrix, b: FloatMatrix): Contestant[] {
  const from = ({ rows, cols, data }: FloatMatrix): MlMatrix =>
    MlMatrix.from1DArray(rows, cols, data);
  const maxSamples = a.rows > 512 ? 1 : Infinity;
  return [{ name: 'ml-matrix', run: () => from(a).mmul(from(b)).to1DArray(), maxSamples }];
}

/** It takes only nested arrays, so it is given them. */
function mathjs(a: FloatMatrix, b: FloatMatrix): Contestant[] {
  const [x, y] = [a, b].map((matrix) => toRows(matrix));
  return [
    contestant({
      name: 'mathjs',
      load: loadMathjs,
      run: () => math.multiply(x, y) as number[][],
      answer: (rows) => rows.flat(),
    }),
  ];
}

const openblasProgram = (): string | undefined => buildNative('openblas', ['openblas']);

/** Its version and the kernels that it chose for this processor, if it is installed. */
export function describeOpenblas(): string | undefined {
  const program = openblasProgram();
  return program && execFileSync(program, { encoding: 'utf8', env: openblasEnvironment() }).trim();
}

function openblas(a: FloatMatrix, b: FloatMatrix): Contestant[] {
  const program = openblasProgram();
  if (program === undefined) return [];
  const paths = ['a', 'b', 'c'].map((name) => temporaryPath(`openblas-${name}`));
  const Floats = a.data instanceof Float32Array ? Float32Array : Float64Array;
  return [
    nativeContestant({
      name: OPENBLAS,
      program,
      env: openblasEnvironment(),
      prepare() {
        writeFileSync(paths[0], a.data);
        writeFileSync(paths[1], b.data);
        return [a.data.BYTES_PER_ELEMENT, a.rows, a.cols, b.cols, ...paths];
      },
      answer: () => new Floats(new Uint8Array(readFileSync(paths[2])).buffer),
    }),
  ];
}

export const peers = { numpy, tfjs, mlMatrix, mathjs, openblas };

export function nestedPeers(a: number[][], b: number[][]): Contestant[] {
  return [
    { name: 'ml-matrix', run: () => new MlMatrix(a).mmul(new MlMatrix(b)).to2DArray() },
    { name: 'mathjs', load: loadMathjs, run: () => math.multiply(a, b) },
  ];
}

/** The triple loop on bigints, with each column gathered first and one reduction for each entry. */
export function bigintLoop(a: Matrix<bigint[]>, b: Matrix<bigint[]>, modulus?: bigint): bigint[] {
  const { rows: m, cols: k } = a;
  const n = b.cols;
  const c = new Array<bigint>(m * n);
  const column = new Array<bigint>(k);
  for (let j = 0; j < n; j++) {
    for (let p = 0; p < k; p++) column[p] = b.data[p * n + j];
    for (let i = 0; i < m; i++) {
      let sum = 0n;
      for (let p = 0; p < k; p++) sum += a.data[i * k + p] * column[p];
      c[i * n + j] = modulus === undefined ? sum : sum % modulus;
    }
  }
  return c;
}
