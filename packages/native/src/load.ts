// Finds and opens the library. Node's modules are looked up at run time, so importing this is
// harmless anywhere.
import { type Addon, openAddon } from '@workspan/core/kernel';

/** Where the package keeps its library for this machine. Throws the reason if there is none. */
export function prebuiltPath(): string {
  const { process } = globalThis;
  if (typeof process?.dlopen !== 'function' || typeof process.getBuiltinModule !== 'function') {
    throw new Error('The native backend needs Node 20.19 or later.');
  }
  const { join } = process.getBuiltinModule('node:path');
  const here = process.getBuiltinModule('node:url').fileURLToPath(import.meta.url);
  const machine = `${process.platform}-${process.arch}`;
  const path = join(here, '..', '..', 'prebuilds', machine, 'workspan.node');
  if (process.getBuiltinModule('node:fs').existsSync(path)) return path;
  throw new Error(
    `There is no binary for ${machine} at ${path}. If you bundle your program, leave this package ` +
      'out of the bundle. If you built it yourself, install a C compiler and build it again.',
  );
}

/** The library at `path`, on the named instruction set or else the best. Throws the reason if not. */
export function loadAddon(path: string, wanted?: string): Addon {
  const library = openAddon(path);
  const available = Object.keys(library);
  if (available.length === 0) throw new Error('This processor lacks AVX2 with fused multiply-add.');
  const instructionSet = wanted ?? available[0];
  if (!available.includes(instructionSet)) {
    throw new Error(`This processor has ${available.join(' and ')}, but not ${instructionSet}.`);
  }
  return { path, instructionSet, kernels: library[instructionSet] };
}
