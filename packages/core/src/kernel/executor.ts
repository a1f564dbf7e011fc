import type { AddonAddress } from './addon';

/** One call of a kernel. Every field can be posted to a worker, so packages ship no worker code. */
export interface KernelJob {
  /** Its only import is `env.memory`. */
  readonly module: WebAssembly.Module;
  /** A shared memory. */
  readonly memory: WebAssembly.Memory;
  /** The export to call. */
  readonly name: string;
  readonly args: readonly number[];
  /** Native functions that stand in for the module's. Only for an executor that `runsAddons`. */
  readonly addon?: AddonAddress;
}

/** Runs kernels on other threads. `createPool` in @workspan/parallel makes one. */
export interface Executor {
  /** How many jobs can run at once. */
  readonly workers: number;
  /** False where memory cannot be shared; callers then stay on their own thread. */
  readonly sharesMemory: boolean;
  /** Whether it honours a job's `addon`. If not, it is given WebAssembly to run. */
  readonly runsAddons?: boolean;
  /** Runs independent jobs in any order. Resolves when all are done, and rejects if one fails. */
  runKernels(jobs: readonly KernelJob[], options?: { signal?: AbortSignal }): Promise<void>;
}

/** The options that every `…Async` function adds to those of its synchronous form. */
export interface AsyncOptions {
  /** Where to run. Without it the job runs on the calling thread. */
  pool?: Executor;
  /** Aborting it stops the job, and rejects with the signal's reason. */
  signal?: AbortSignal;
}
