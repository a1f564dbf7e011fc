// How a function on one thread is found on another. Names of functions do not survive minifying,
// nor paths bundling; what does is the keys of an object. So a task's address holds the keys given
// to `registerTasks`, and for the built-in workers, the script that they must import to reach it.
import { WorkspanError } from '@workspan/core';
import { checkFunction, shared } from '@workspan/core/internal';
import { nodeProcess } from '../platform';
import type { Task } from './fork-join';

export type AnyTask = Task<never, unknown>;

/** The fields of an `Address`, one to a line, so that it is cheap to post and to look up. */
export type TaskAddress = string;

export interface Address {
  /** The URL given to `registerTasks`, or empty. */
  readonly script: string;
  /** How often that script had registered the same names before. A bundle may do so twice. */
  readonly repeat: string;
  /** All the names of that call, as JSON. */
  readonly names: string;
  readonly name: string;
  /** The bundle to import in place of `script`, if that is a source which is out of reach. */
  readonly bundle: string;
}

export function writeAddress({ script, repeat, names, name, bundle }: Address): TaskAddress {
  return [script, repeat, bundle, names, name].join('\n');
}

export function readAddress(address: TaskAddress): Address {
  const [script, repeat, bundle, names, ...name] = address.split('\n');
  return { script, repeat, bundle, names, name: name.join('\n') };
}

/** What is left of an address for a worker from `createWorker`, which has loaded its own script. */
export function namesIn(address: TaskAddress): string {
  return address.slice(address.indexOf('\n[') + 1);
}

interface Registry {
  readonly addresses: WeakMap<AnyTask, TaskAddress>;
  /** Filled on the built-in workers only. */
  readonly tasks: Map<TaskAddress, AnyTask>;
  /** How often each script has registered each list of names. */
  readonly repeats: Map<string, number>;
  /** Set while a worker imports `url`. Once `address` is registered, `stop` is thrown. */
  loading: { readonly url: string; readonly address: TaskAddress; readonly stop: unknown } | null;
}

/** A worker's program and the user's script each have a copy of this module. */
export const registry: Registry = /* @__PURE__ */ shared<Registry>('workspan.tasks', {
  addresses: /* @__PURE__ */ new WeakMap(),
  tasks: /* @__PURE__ */ new Map(),
  repeats: /* @__PURE__ */ new Map(),
  loading: null,
});

interface ThisThread {
  servesPool: boolean;
  /** By `namesIn` their addresses, and null where two differ. Set once it may be such a worker. */
  tasks: Map<string, AnyTask | null> | null;
}

export const thisThread: ThisThread = /* @__PURE__ */ shared<ThisThread>('workspan.thread', {
  servesPool: false,
  tasks: null,
});

/** The key of the environment data by which a Node pool marks the threads that it starts. */
export const STARTED_BY_POOL = 'workspan.startedByPool';

/** Whether a pool started this thread with `createWorker`. A Web Worker knows once it is greeted. */
export function servesPool(): boolean {
  const threads = nodeProcess()?.getBuiltinModule('node:worker_threads');
  if (threads?.getEnvironmentData(STARTED_BY_POOL)) {
    thisThread.servesPool = true;
    // Threads that a task starts would inherit the mark.
    threads.setEnvironmentData(STARTED_BY_POOL, false);
  }
  return thisThread.servesPool;
}

export function addressOf(task: AnyTask): TaskAddress {
  const address = registry.addresses.get(task);
  if (address !== undefined) return address;
  checkFunction('task', task);
  throw new WorkspanError(
    'INVALID_ARGUMENT',
    `Expected a registered task; received ${task.name ? `the function ${task.name}` : 'a function'}. ` +
      'Add it to the call of registerTasks that ends its module.',
  );
}

export function ambiguousTask(address: TaskAddress): WorkspanError {
  const { name, names } = readAddress(address);
  const message =
    `Two functions are registered as ${name}, among ${names}, and a worker from createWorker ` +
    'finds a task by its name. Rename one, or give each module a pool of its own.';
  return new WorkspanError('INVALID_ARGUMENT', message);
}
