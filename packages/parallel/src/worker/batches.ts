// Runs a share of a batch of kernel calls. Workers claim calls one at a time from a shared counter.
import type { KernelJob } from '@workspan/core';
import { invalid } from '@workspan/core/internal';
import { openAddon } from '@workspan/core/kernel';
import type { Batch } from '../protocol';

const instances = new Map<number, WebAssembly.Exports>();

function instantiate({
  module,
  memory,
  addon,
}: Omit<KernelJob, 'name' | 'args'>): WebAssembly.Exports {
  const functions = { ...new WebAssembly.Instance(module, { env: { memory } }).exports };
  if (!addon) return functions;
  const bytes = new Uint8Array(memory.buffer);
  const routines = openAddon(addon.path)[addon.instructionSet][addon.kernel];
  for (const [name, routine] of Object.entries(routines)) {
    functions[name] = (...args: number[]) => routine(bytes, ...args);
  }
  return functions;
}

/** Returns how many of the calls this worker made. */
export function runBatch({ counter, fresh, names, calls }: Batch): number {
  for (const [id, kernel] of fresh) instances.set(id, instantiate(kernel));
  let made = 0;
  let claimed = Atomics.add(counter, 0, 1);
  for (let index = 0, at = 0; at < calls.length; index++, at += 3 + calls[at + 2]) {
    if (index < claimed) continue;
    const name = names[calls[at + 1]];
    const kernel = instances.get(calls[at])?.[name];
    if (typeof kernel !== 'function') throw invalid('name', 'an export of the module', name);
    kernel(...calls.subarray(at + 3, at + 3 + calls[at + 2]));
    made++;
    claimed = Atomics.add(counter, 0, 1);
  }
  return made;
}

export function forgetInstances(ids: readonly number[]): void {
  for (const id of ids) instances.delete(id);
}
