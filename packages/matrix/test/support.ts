import { type Backend, type KernelJob, setBackend } from '@workspan/core';
import { openAddon } from '@workspan/core/kernel';
import { BACKENDS, COMPILED } from '@workspan/kit/backends';
import { backwardExecutor as portableExecutor } from '@workspan/kit/executor';
import { type FlatMatrix, tripleLoop } from '@workspan/kit/matrices';
import { afterAll, beforeAll, describe, expect } from 'vitest';
import type { Algorithm } from '../src';

export const ALGORITHMS: Algorithm[] = [
  'auto',
  'naive',
  'blocked',
  'eight-way',
  'strassen',
  'winograd',
];

export function onBothBackends(tests: (backend: Backend) => void): void {
  describe.each(BACKENDS)('on %s', (backend) => {
    beforeAll(() => setBackend(backend));
    afterAll(() => setBackend(COMPILED));
    tests(backend);
  });
}

/** The kit's, but it runs a job's native function if it has one, as a pool does. */
export function backwardExecutor(workers?: number) {
  const pool = portableExecutor(workers);
  const runPortably = pool.runKernels.bind(pool);
  return Object.assign(pool, {
    runsAddons: true,
    async runKernels(jobs: readonly KernelJob[]) {
      for (const job of jobs.toReversed()) {
        const { addon, memory, name, args } = job;
        const routine = addon && openAddon(addon.path)[addon.instructionSet][addon.kernel][name];
        if (routine) routine(new Uint8Array(memory.buffer), ...args);
        else await runPortably([job]);
        if (routine) pool.jobs++;
      }
    },
  });
}

type Of<Entry> = FlatMatrix<ArrayLike<Entry>>;

export const floatProduct = (a: Of<number>, b: Of<number>): FlatMatrix<number[]> =>
  tripleLoop(a, b, 0, (sum, x, y) => sum + x * y);

export const bigintProduct = (a: Of<bigint>, b: Of<bigint>): FlatMatrix<bigint[]> =>
  tripleLoop(a, b, 0n, (sum, x, y) => sum + x * y);

export function mapEntries<From, To>(
  matrix: Of<From>,
  change: (entry: From, at: number) => To,
): FlatMatrix<To[]> {
  return { rows: matrix.rows, cols: matrix.cols, data: Array.from(matrix.data, change) };
}

export function transposed<Entry>({ rows, cols, data }: Of<Entry>): FlatMatrix<Entry[]> {
  const entry = (_: unknown, at: number): Entry => data[(at % rows) * cols + Math.floor(at / rows)];
  return { rows: cols, cols: rows, data: Array.from({ length: data.length }, entry) };
}

/** Equal shapes and entries; quick on large matrices, and it names the first that differs. */
export function expectSame(actual: Of<unknown>, expected: Of<unknown>, label: string = ''): void {
  const shape = ({ rows, cols, data }: Of<unknown>): number[] => [rows, cols, data.length];
  expect(shape(actual), label).toEqual(shape(expected));
  for (let at = 0; at < expected.data.length; at++) {
    const [x, y] = [actual.data[at], expected.data[at]];
    if (x !== y) expect(x, `${label} entry ${at}`).toEqual(y);
  }
}

export function failure(code: string, message: RegExp): Error {
  return expect.objectContaining({ code, message: expect.stringMatching(message) });
}
