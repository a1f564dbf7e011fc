import { Worker } from 'node:worker_threads';
import { createPool, type PoolOptions } from 'workspan/parallel';
import { double } from './tasks.js';

const run = (options?: PoolOptions): Promise<unknown> =>
  createPool(options)
    .run(double, 21)
    .catch((error) => error.message);

export async function check(): Promise<object> {
  const url = new URL('./tasks.ts', import.meta.url);
  const execArgv = ['--import', './tsx.mjs'];
  return {
    byUrl: await run(),
    withLoader: await run({ createWorker: () => new Worker(url, { execArgv }) }),
    withoutLoader: await run({ createWorker: () => new Worker(url) }),
  };
}
