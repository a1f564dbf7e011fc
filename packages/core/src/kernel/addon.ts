// Native functions, which @workspan/native lays over a kernel's own. They work on the same memory,
// so a function with no native form keeps its WebAssembly one.

/** A native function takes the kernel's memory first, and checks each range against it. */
export type NativeRoutine = (memory: Uint8Array, ...args: number[]) => unknown;

/** What a native library exports: for each instruction set and kernel, its functions. */
export type AddonExports = Record<string, Record<string, Record<string, NativeRoutine>>>;

/** A loaded library, on one of its instruction sets. */
export interface Addon {
  readonly path: string;
  readonly instructionSet: string;
  readonly kernels: AddonExports[string];
}

/** Where another thread finds one kernel's native functions. */
export interface AddonAddress {
  readonly path: string;
  readonly instructionSet: string;
  readonly kernel: string;
}

/** One kernel's native functions. */
export interface NativeKernel {
  readonly address: AddonAddress;
  readonly routines: Record<string, NativeRoutine>;
}

/** What every native kernel has, beside its own functions. */
export interface NativeExports {
  /**
   * Asks for huge pages under a large array that is still unwritten, which saves most page faults.
   * With `now`, for an array that is about to be filled, all its pages are fetched in one request.
   */
  hugePages?(array: ArrayBufferView, now?: 0 | 1): void;
}

export function nativeKernel(addon?: Addon, kernel?: string): NativeKernel | undefined {
  if (!addon || !kernel || !addon.kernels[kernel]) return undefined;
  const { path, instructionSet, kernels } = addon;
  return { address: { path, instructionSet, kernel }, routines: kernels[kernel] };
}

/** Opens a Node-API library on this thread. It throws where there is none, or no Node. */
export function openAddon(path: string): AddonExports {
  const host = globalThis as unknown as { process: { dlopen(into: object, path: string): void } };
  const library = { exports: {} };
  host.process.dlopen(library, path);
  return library.exports;
}
