// Finds the script that a built-in worker must import to reach a call of `registerTasks`.
import { invalid } from '@workspan/core/internal';
import { isMissingFile, nodeProcess } from '../platform';
import { type Address, registry } from './registry';

type Callee = (...args: never[]) => unknown;

/** The script that is calling `callee`, where the platform can tell. */
function runningScript(callee: Callee): string {
  if (registry.loading) return registry.loading.url;
  const url = nodeProcess()?.getBuiltinModule('node:url');
  if (!url) return (globalThis.document?.currentScript as HTMLScriptElement | null)?.src ?? '';
  // The text of a stack may have been through source maps, which lead back to the sources.
  const { prepareStackTrace } = Error;
  const caller: { stack?: string } = {};
  try {
    Error.prepareStackTrace = (_, sites) => sites[0]?.getFileName();
    Error.captureStackTrace(caller, callee);
    const file = caller.stack ?? '';
    return file === '' || file.startsWith('file:') ? file : url.pathToFileURL(file).href;
  } finally {
    Error.prepareStackTrace = prepareStackTrace;
  }
}

function resolve(url: unknown, base: string | undefined): string {
  try {
    if (typeof url === 'string' || url instanceof URL) return new URL(url, base).href;
  } catch {
    // Reported below.
  }
  throw invalid('url', "the module's import.meta.url", url);
}

/** `url` is undefined in a bundle that is not an ES module, and a source's path under webpack. */
export function locateScript(url: unknown, callee: Callee): Pick<Address, 'script' | 'bundle'> {
  const { loading } = registry;
  const here = nodeProcess() ? undefined : globalThis.location?.href;
  // In a script that it builds for a worker, Vite writes the script's own URL as `location.href`.
  const isUnknown = url === undefined || (loading && url === here);
  const script = isUnknown ? runningScript(callee) : resolve(url, loading?.url ?? here);
  const bundle = isMissingFile(script) ? runningScript(callee) : '';
  return { script: script.split('#')[0], bundle: bundle.split('#')[0] };
}
