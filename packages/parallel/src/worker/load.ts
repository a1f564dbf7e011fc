// Finds a task on a built-in worker, by running its script as far as the call that registers it.
import {
  loadFailure,
  needsTypeScriptLoader,
  USE_CREATE_WORKER,
  whyItThrew,
  whyNotServed,
} from '../load-failure';
import { isMissingFile, nodeProcess } from '../platform';
import { readAddress, registry, type TaskAddress } from '../tasks/registry';

let imports = 0;

/** Returns what the script threw before it registered the task, if anything. */
async function runScript(script: string, address: TaskAddress): Promise<unknown> {
  // A module that was stopped stays failed. The fragment spares the plain URL, for other importers.
  const url = `${script}#${++imports}`;
  const stop = new Error('A worker runs this script only as far as registerTasks.');
  registry.repeats.clear();
  registry.loading = { url, address, stop };
  try {
    await import(url);
    return undefined;
  } catch (error) {
    return error;
  } finally {
    registry.loading = null;
  }
}

/**
 * Vite opens a page's script with a polyfill, which asks `document` whether links can preload
 * modules. This document says that they can, and is gone before any other code can see it.
 */
async function runViteScript(script: string, address: TaskAddress): Promise<unknown> {
  const remove = (): boolean => Reflect.deleteProperty(globalThis, 'document');
  const createElement = (): object => {
    remove();
    return { relList: { supports: () => true } };
  };
  Object.assign(globalThis, { document: { createElement } });
  const error = await runScript(script, address);
  remove();
  return error;
}

/** Node 20 gives a worker none of its parent's loaders. Returns whether tsx was there to add. */
async function registerTsx(script: string): Promise<boolean> {
  const process = nodeProcess();
  if (!process) return false;
  const { createRequire } = process.getBuiltinModule('node:module');
  const { pathToFileURL } = process.getBuiltinModule('node:url');
  // A tsx that is installed globally shows only in the flags that it started Node with.
  for (const from of [script, ...process.execArgv.filter((flag) => /^file:.*\/tsx\//.test(flag))]) {
    try {
      const load = createRequire(from);
      // `require` would give the CommonJS build of the API, which cannot register for `import`.
      const api = load('tsx/package.json').exports['./esm/api'].import.default;
      const { register } = await import(
        new URL(api, pathToFileURL(load.resolve('tsx/package.json'))).href
      );
      load('tsx/cjs');
      register();
      return true;
    } catch {
      // It is not installed there.
    }
  }
  return false;
}

async function explain(address: TaskAddress, cause: unknown): Promise<string> {
  const { script, bundle, name } = readAddress(address);
  if (isMissingFile(script)) {
    const what = nodeProcess() ? 'That file does not exist here' : 'A page cannot load a file: URL';
    const tried = bundle && ` Running ${bundle} in its place failed too.`;
    return `${what}; webpack and Next turn import.meta.url into the path of the source.${tried} ${USE_CREATE_WORKER}`;
  }
  if (cause === undefined)
    return `It ended without registering the task ${name}. ${USE_CREATE_WORKER}`;
  return (cause instanceof TypeError && (await whyNotServed(script))) || whyItThrew(cause);
}

export async function loadTask(address: TaskAddress): Promise<void> {
  const { script, bundle, name } = readAddress(address);
  if (script === '') {
    const why = `No URL was given to registerTasks. ${USE_CREATE_WORKER}`;
    throw loadFailure(`the task ${name}`, why);
  }
  const url = bundle || script;
  let cause = await runScript(url, address);
  if (
    cause instanceof ReferenceError &&
    'location' in globalThis &&
    /document/.test(cause.message)
  ) {
    cause = await runViteScript(url, address);
  } else if (needsTypeScriptLoader(cause) && (await registerTsx(url))) {
    cause = await runScript(url, address);
  }
  if (registry.tasks.has(address)) return;
  throw loadFailure(`${script} to register the task ${name}`, await explain(address, cause), cause);
}
