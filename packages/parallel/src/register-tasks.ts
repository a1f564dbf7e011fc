import { checkFunction, invalid } from '@workspan/core/internal';
import type { Task } from './tasks/fork-join';
import { registry, writeAddress } from './tasks/registry';
import { locateScript } from './tasks/script-url';
import { offerToPool } from './worker/own-script';

/**
 * Lets a pool run these functions. End the module of tasks with it, and have the pool's
 * `createWorker` start that module. On such a worker it begins to take jobs. O(1) a task.
 *
 * @example
 * ```ts
 * // tasks.ts
 * import { registerTasks } from '@workspan/parallel';
 *
 * export const square = (x: number): number => x * x;
 *
 * registerTasks({ square });
 * ```
 * ```ts
 * import { Worker } from 'node:worker_threads';
 * import { createPool } from '@workspan/parallel';
 * import { square } from './tasks.js';
 *
 * const createWorker = () => new Worker(new URL('./tasks.js', import.meta.url));
 * await createPool({ createWorker }).run(square, 7); // => 49
 * ```
 */
export function registerTasks(tasks: Readonly<Record<string, Task<never, unknown>>>): void;
/**
 * With the module's URL, the pool needs no `createWorker`: its workers run the script at `url` up
 * to this call, and no further. In a bundle, that is all of the application before it. O(1) a task.
 *
 * @example
 * ```ts
 * import { createPool, registerTasks } from '@workspan/parallel';
 *
 * export const square = (x: number): number => x * x;
 *
 * registerTasks(import.meta.url, { square });
 * // Only the calling thread gets this far.
 * await createPool().run(square, 7); // => 49
 * ```
 */
export function registerTasks(
  url: string | URL,
  tasks: Readonly<Record<string, Task<never, unknown>>>,
): void;
export function registerTasks(...args: unknown[]): void {
  const tasks = args.length > 1 ? args[1] : args[0];
  const place = args.length > 1 ? locateScript(args[0], registerTasks) : { script: '', bundle: '' };
  if (typeof tasks !== 'object' || tasks === null || Array.isArray(tasks) || tasks instanceof URL) {
    throw invalid('tasks', 'an object of functions', tasks);
  }
  const { addresses, repeats, loading } = registry;
  const names = JSON.stringify(Object.keys(tasks));
  const repeat = repeats.get(place.script + names) ?? 0;
  repeats.set(place.script + names, repeat + 1);
  for (const [name, task] of Object.entries(tasks)) {
    checkFunction(`the task ${name}`, task);
    const address = writeAddress({ ...place, repeat: `${repeat}`, names, name });
    addresses.set(task, address);
    if (loading) registry.tasks.set(address, task);
    else offerToPool(address, task);
  }
  // In a bundle the rest of the script is the application, which must not run again.
  if (loading && registry.tasks.has(loading.address)) throw loading.stop;
}
