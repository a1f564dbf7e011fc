// Which backend is in force, and the scratch that kernels keep. All copies of core share both.
import { checkChoice } from '../check';
import { WorkspanError } from '../errors';
import { shared } from '../meter/state';
import type { Addon } from './addon';
import { type Backend, RUNNERS, type Runner } from './backends';

export type { Backend };

/** Copies may be of different releases: add fields, but never change the ones here. */
interface Kernels {
  /** The first backend to try, if not the table's first. */
  backend: Backend | null;
  /** Whether it is also the last. */
  insists?: boolean;
  /** The slowest backend that a kernel is on. */
  found?: Backend;
  /** The native library, once it is loaded. */
  loaded?: Addon;
  /** The same, while it is in force. */
  addon?: Addon;
  /** For each kernel that holds scratch, the function that drops it. */
  readonly releases: Set<() => void>;
}

export const kernels: Kernels = /* @__PURE__ */ shared<Kernels>('workspan.kernels', {
  backend: null,
  releases: /* @__PURE__ */ new Set(),
});

/** The runners to try in order, with or without those whose memory threads can share. */
export function runners(threads: boolean): Runner[] {
  const first = Math.max(
    0,
    RUNNERS.findIndex(({ name }) => name === kernels.backend),
  );
  return RUNNERS.slice(first).filter(
    ({ name, shared }) => (threads || !shared) && (!kernels.insists || name === kernels.backend),
  );
}

/** Whether a runner can open a kernel of no functions, whose one type returns a v128. */
function works(runner: Runner): boolean {
  const binary = { base64: 'AGFzbQEAAAABBQFgAAF7', memoryFlagsAt: 0 };
  try {
    return !runner.shared && !!runner.open({ binary, fallback: () => ({}) }, 1);
  } catch {
    return false;
  }
}

/**
 * The backend in use: 'wasm' where WebAssembly SIMD is allowed, and 'js', the JavaScript fallback,
 * where the host refuses it or has refused any one kernel. After `useNative()` it is 'native'. O(1).
 *
 * @example
 * ```ts
 * import { backend } from '@workspan/core';
 *
 * backend(); // => 'wasm'
 * ```
 */
export function backend(): Backend {
  if (kernels.addon && kernels.backend === null) return 'native';
  // A copy of the first release sets only `backend`.
  if (kernels.backend !== null && runners(false).length === 1) return kernels.backend;
  kernels.found ??= kernels.backend ?? (RUNNERS.find(works) as Runner).name;
  return kernels.found;
}

/**
 * Insists on a backend on this thread, for every package: what it is refused then throws, and
 * nothing falls back. Asking for 'wasm' where it is refused, or for 'native' before `useNative()`
 * has loaded it, throws UNSUPPORTED. A change releases the scratch memory. O(1).
 *
 * @example
 * ```ts
 * import { backend, setBackend } from '@workspan/core';
 *
 * setBackend('js');
 * backend(); // => 'js'
 * setBackend('wasm');
 * ```
 */
export function setBackend(choice: Backend): void {
  if (checkChoice('backend', choice, ['wasm', 'js', 'native']) === 'native') {
    if (!kernels.loaded) {
      const message =
        "Received the backend 'native', but it is not loaded. Call useNative() first.";
      throw new WorkspanError('UNSUPPORTED', message);
    }
    useAddon(kernels.loaded);
    return;
  }
  if (choice === kernels.backend && kernels.insists) return;
  if (!RUNNERS.some((runner) => runner.name === choice && works(runner))) {
    throw new WorkspanError(
      'UNSUPPORTED',
      `Received the backend '${choice}', but it is missing or forbidden here; use '${backend()}'.`,
    );
  }
  kernels.backend = choice;
  kernels.insists = true;
  kernels.addon = undefined;
  releaseMemory();
}

/** Lays a native library over the portable backends, for every package on this thread. */
export function useAddon(addon: Addon): void {
  if (addon === kernels.addon && kernels.backend === null) return;
  Object.assign(kernels, { loaded: addon, addon, backend: null, insists: false });
  releaseMemory();
}

/**
 * Hands the scratch memory of every package to the garbage collector. Scratch is otherwise kept,
 * because touching fresh pages can cost more than the arithmetic. Safe at any time: a running job
 * keeps its own until it ends. O(1).
 *
 * @example
 * ```ts
 * import { releaseMemory } from '@workspan/core';
 *
 * releaseMemory(); // => undefined
 * ```
 */
export function releaseMemory(): void {
  for (const release of kernels.releases) release();
  kernels.releases.clear();
  kernels.found = undefined;
}
