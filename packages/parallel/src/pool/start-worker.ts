// Starts a worker: the caller's own, or the built-in one, whose program comes from a string so that
// there is no file to find.
import { WorkspanError } from '@workspan/core';
import { invalid } from '@workspan/core/internal';
import { nodeProcess } from '../platform';
import { STARTED_BY_POOL } from '../tasks/registry';

/** Set by the build, from worker/main.ts. */
declare const WORKER_SOURCE: string;

/** A Web Worker, or a `Worker` from `node:worker_threads`. */
export interface AnyWorker {
  postMessage(message: unknown): void;
  terminate(): unknown;
}

const started = new WeakSet<AnyWorker>();
let programUrl: string | undefined;

function builtInWorker(): AnyWorker {
  const threads = nodeProcess()?.getBuiltinModule('node:worker_threads');
  if (threads) return new threads.Worker(WORKER_SOURCE, { eval: true });
  programUrl ??= URL.createObjectURL(new Blob([WORKER_SOURCE], { type: 'text/javascript' }));
  return new Worker(programUrl, { type: 'module' });
}

function ownWorker(createWorker: () => AnyWorker): AnyWorker {
  // A new thread gets a copy of this data, which is how its script knows to serve a pool.
  const threads = nodeProcess()?.getBuiltinModule('node:worker_threads');
  threads?.setEnvironmentData(STARTED_BY_POOL, true);
  let worker: AnyWorker;
  try {
    worker = createWorker();
  } catch (cause) {
    const hint = threads
      ? " On Node, import { Worker } from 'worker_threads'. webpack does not know it as 'node:worker_threads'."
      : '';
    throw new WorkspanError('UNSUPPORTED', `createWorker threw (${cause}).${hint}`, { cause });
  } finally {
    threads?.setEnvironmentData(STARTED_BY_POOL, false);
  }
  if (typeof worker?.terminate !== 'function' || started.has(worker)) {
    throw invalid('what createWorker returns', 'a new Worker each time', worker, 'INVALID_OPTION');
  }
  started.add(worker);
  return worker;
}

export function startWorker(createWorker?: () => AnyWorker): AnyWorker {
  if (createWorker) return ownWorker(createWorker);
  try {
    return builtInWorker();
  } catch (cause) {
    throw new WorkspanError('WORKER_DIED', `A worker could not start (${cause}).`, { cause });
  }
}
