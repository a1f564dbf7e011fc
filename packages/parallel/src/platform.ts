// Node's modules are looked up at run time, so that one build serves every bundler and platform.

/**
 * Undefined where threads are Web Workers: in a browser, and in an Electron renderer or its
 * workers, which may have Node's `process` but cannot start its threads.
 */
export function nodeProcess(): NodeJS.Process | undefined {
  const { process } = globalThis;
  if (typeof process?.getBuiltinModule !== 'function') return undefined;
  const { type } = process as { type?: string };
  return type === 'renderer' || type === 'worker' ? undefined : process;
}

export function coreCount(): number {
  const os = nodeProcess()?.getBuiltinModule('node:os');
  return os?.availableParallelism() ?? (globalThis.navigator?.hardwareConcurrency || 1);
}

export function canShareMemory(): boolean {
  if (typeof SharedArrayBuffer !== 'function') return false;
  return nodeProcess() !== undefined || globalThis.crossOriginIsolated;
}

/** Whether this is the URL of a file that cannot be opened from here, such as a bundle's source. */
export function isMissingFile(url: string): boolean {
  if (!url.startsWith('file:')) return false;
  const fs = nodeProcess()?.getBuiltinModule('node:fs');
  return fs ? !fs.existsSync(new URL(url)) : /^https?:/.test(globalThis.location?.origin);
}
