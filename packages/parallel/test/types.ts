// Checked by tsc, and never run: a task's input and output types reach its callers.
import { Worker as NodeWorker } from 'node:worker_threads';
import type { Solver } from '@workspan/core';
import { expectTypeOf } from 'vitest';
import { createPool, type Forking, fork, join, maxSubarray } from '../src/index';

const pool = createPool();
const length = (text: string): number => text.length;
const shout = async (text: string): Promise<string> => text.toUpperCase();
function* both(text: string): Forking<[number, string]> {
  return yield* join([fork(length, text), fork(shout, text)]);
}

expectTypeOf(pool.run(length, 'a')).toEqualTypeOf<Promise<number>>();
expectTypeOf(pool.run(shout, 'a')).toEqualTypeOf<Promise<string>>();
expectTypeOf(pool.run(both, 'a')).toEqualTypeOf<Promise<[number, string]>>();
declare const solver: Solver<number[], bigint>;
expectTypeOf(pool.run(solver, [1])).toEqualTypeOf<Promise<bigint>>();
expectTypeOf(maxSubarray([1n]).sum).toEqualTypeOf<bigint>();
// @ts-expect-error: the task takes a string
pool.run(length, 1);
// @ts-expect-error: so does its fork
fork(length, 1);
fork(length, 'a', { size: 1 });
// @ts-expect-error: a task has one input
fork((a: number, b: number) => a + b, 1, 2);
createPool({ createWorker: () => new Worker('tasks.js', { type: 'module' }) });
createPool({ createWorker: () => new NodeWorker('./tasks.js') });
// @ts-expect-error: the pool needs the worker at once
createPool({ createWorker: async () => new Worker('tasks.js') });
