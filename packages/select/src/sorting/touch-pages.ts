import type { Executor } from '@workspan/core';
import { touchPages } from '@workspan/core/internal';

/** The batches of a radix sort with one distribution. A share in each keeps the pauses short. */
const BATCHES = 5;

/** `pool`, with a share of the pages of `fresh` touched during each batch. */
export function touchingPages(pool: Executor, fresh: ArrayBufferView): Executor {
  const bytes = new Uint8Array(fresh.buffer);
  let next = 0;
  return {
    workers: pool.workers,
    sharesMemory: pool.sharesMemory,
    runKernels(jobs, options) {
      const running = pool.runKernels(jobs, options);
      const from = next;
      next += Math.ceil(bytes.length / BATCHES);
      touchPages(bytes.subarray(from, next));
      return running;
    },
  };
}
