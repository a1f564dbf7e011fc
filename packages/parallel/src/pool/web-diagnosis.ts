// A Web Worker that cannot load gives an error event with nothing in it, not even its URL. This
// finds the cause by trying the steps one at a time.
import type { WorkspanError } from '@workspan/core';
import { loadFailure, whyItThrew, whyNotServed } from '../load-failure';

const FORBIDDEN = "The page's content security policy forbids it: allow its origin in worker-src.";

/** Calls `createWorker` once more, to see what it passes to `new Worker`. */
function scriptOf(createWorker: () => { terminate(): unknown }): string | undefined {
  const { Worker: Original } = globalThis;
  let url: string | undefined;
  globalThis.Worker = class extends Original {
    constructor(script: string | URL, options?: WorkerOptions) {
      super(script, options);
      url = new URL(script, globalThis.document?.baseURI ?? globalThis.location?.href).href;
    }
  };
  try {
    createWorker().terminate();
  } finally {
    globalThis.Worker = Original;
  }
  return url;
}

/** What `import(url)` throws on a worker, which unlike `new Worker` gives a reason. */
function importError(url: string): Promise<string | undefined> {
  const source = `import(${JSON.stringify(url)}).then(() => '', String).then((workspan) => postMessage({ workspan }))`;
  const program = URL.createObjectURL(new Blob([source], { type: 'text/javascript' }));
  const probe = new Worker(program, { type: 'module' });
  return new Promise<string | undefined>((resolve) => {
    probe.onmessage = ({ data }) => typeof data?.workspan === 'string' && resolve(data.workspan);
    probe.onerror = (event) => {
      event.preventDefault();
      resolve(undefined);
    };
  }).finally(() => {
    probe.terminate();
    URL.revokeObjectURL(program);
  });
}

async function whyNotIsolated(url: string): Promise<string | undefined> {
  if (!globalThis.crossOriginIsolated || !/^https?:/.test(url)) return undefined;
  const { headers } = await fetch(url);
  if (headers.has('Cross-Origin-Embedder-Policy')) return undefined;
  return 'The page is cross-origin isolated, so serve the script with its Cross-Origin-Embedder-Policy header too.';
}

export async function diagnoseWebWorker(
  createWorker: () => { terminate(): unknown },
): Promise<WorkspanError> {
  let url: string | undefined;
  let why: string | undefined;
  try {
    url = scriptOf(createWorker);
    if (url !== undefined) {
      why = (await whyNotServed(url)) ?? (await whyNotIsolated(url));
      const error = why ?? (await importError(url));
      why ??= error ? whyItThrew(error) : FORBIDDEN;
    }
  } catch {
    // The failure to report is the worker's, not that of looking into it.
  }
  return loadFailure(url ?? 'its script', why ?? "The browser's console may say why.");
}
