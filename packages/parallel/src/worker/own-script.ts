// Makes a module of tasks serve the pool whose `createWorker` started it. The same module is also
// loaded by the calling thread, and perhaps by workers that are not a pool's, and there it is silent.
import { WorkspanError } from '@workspan/core';
import {
  type AnyTask,
  ambiguousTask,
  namesIn,
  readAddress,
  servesPool,
  type TaskAddress,
  thisThread,
} from '../tasks/registry';
import { openPort, webPort } from './port';
import { serve } from './serve';
import type { TaskSource } from './task-runner';

type Tasks = Map<string, AnyTask | null>;

function sourceOf(tasks: Tasks): TaskSource {
  return {
    find: (address) => tasks.get(namesIn(address)) ?? undefined,
    load(address) {
      if (tasks.has(namesIn(address))) throw ambiguousTask(address);
      const { name, names } = readAddress(address);
      const known = new Set([...tasks.keys()].map((key) => key.split('\n')[0]));
      throw new WorkspanError(
        'UNSUPPORTED',
        `Expected the worker's script to register the task ${name}, among ${names}; it registered ` +
          `${[...known].join(' and ')}. Check that createWorker names this module, or one that ` +
          'imports it, and that no top-level await comes after the first registerTasks.',
      );
    },
  };
}

/** Returns the map for this thread's tasks, unless it cannot be a pool's worker. */
function listen(): Tasks | null {
  const tasks: Tasks = new Map();
  if (servesPool()) {
    // The rest of the script comes first, so that what it throws is a failure to load.
    setTimeout(async () => serve(await openPort(), sourceOf(tasks)));
    return tasks;
  }
  if (!('DedicatedWorkerGlobalScope' in globalThis)) return null;
  self.addEventListener('message', ({ data }) => {
    if (data?.workspan !== 'hello' || thisThread.servesPool) return;
    thisThread.servesPool = true;
    serve(webPort(), sourceOf(tasks));
  });
  return tasks;
}

export function offerToPool(address: TaskAddress, task: AnyTask): void {
  thisThread.tasks ??= listen();
  const { tasks } = thisThread;
  const key = namesIn(address);
  tasks?.set(key, tasks.has(key) && tasks.get(key) !== task ? null : task);
}
