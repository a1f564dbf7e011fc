// Says why a worker could not load a script of tasks. Each cause has a remedy of its own.
import { WorkspanError } from '@workspan/core';
import { nodeProcess } from './platform';

export const USE_CREATE_WORKER =
  "Pass createPool a createWorker, such as () => new Worker(new URL('./tasks.js', import.meta.url), { type: 'module' }).";

const NEEDS_LOADER =
  'This Node cannot run that TypeScript on a worker. Compile it, or install tsx and start the ' +
  "worker with { execArgv: ['--import', './tsx.mjs'] }, where tsx.mjs is: " +
  "import 'tsx/cjs'; import { register } from 'tsx/esm/api'; register();";

/** What engines say, and what it means. The first match counts. */
const CAUSES: readonly (readonly [symptom: RegExp, advice: string])[] = [
  [
    /resolve module specifier|bare specifier|does not resolve to a valid URL/,
    'Import maps do not apply to workers. In the module of tasks and all that it imports, ' +
      "import by a URL that starts with '/' or './'.",
  ],
  [
    /\b(document|window|localStorage|sessionStorage|HTML\w*Element|customElements) is not defined|find variable: (document|window)/,
    'Code that touches the page runs before registerTasks, and a worker has no page. Start the ' +
      'worker with createWorker, on a module of tasks that imports no such code.',
  ],
  [
    /outside a module|import declarations may only appear|Unexpected token 'export'/,
    "It is an ES module: give a Web Worker { type: 'module' }, or name a file for Node .mjs.",
  ],
  [
    /Cannot find package|Cannot find module '[^./]/,
    'A package that it imports is not installed beside it. Install that, or bundle it in.',
  ],
  [
    /Cannot find module '\/_next\//,
    "Next's webpack build gave the server a browser's path. Build with Turbopack, or set " +
      "output.workerPublicPath to './' for the server.",
  ],
  [
    /Cannot find module/,
    'That file does not exist. Check its name, and deploy it with the program; with esbuild or ' +
      'Rollup, make the module of tasks an entry point of its own.',
  ],
  [
    /dynamically imported module|Importing a module script failed/,
    'A module that it imports could not be fetched. The network panel shows which.',
  ],
];

export function needsTypeScriptLoader(error: unknown): boolean {
  const { name, code, message, stack } = Object(error);
  if (/Unknown file extension "\.[cm]?tsx?"|strip-only mode/.test(message)) return true;
  // Outside an ES module package, Node 20 parses the file as JavaScript.
  if (name === 'SyntaxError' && !code && /^.*\.[cm]?tsx?:\d+\n/.test(stack)) return true;
  // The convention is to write ./tasks.js for tasks.ts, which only a loader understands.
  const stem = /Cannot find module '(.*\.[cm]?)js'/.exec(message)?.[1];
  return !!stem && !!nodeProcess()?.getBuiltinModule('node:fs').existsSync(`${stem}ts`);
}

export function loadFailure(script: string, why: string, cause?: unknown): WorkspanError {
  return new WorkspanError('UNSUPPORTED', `A worker could not load ${script}. ${why}`, { cause });
}

/** Explains what a script threw on a worker. */
export function whyItThrew(error: unknown): string {
  const problem = String(error).split('\n')[0].replace(/\.$/, '');
  const advice = needsTypeScriptLoader(error)
    ? NEEDS_LOADER
    : CAUSES.find(([symptom]) => symptom.test(problem))?.[1];
  return advice ? `${advice} (${problem})` : `The script threw as it loaded: ${problem}.`;
}

/** Browsers report every failed fetch of a script alike, so this asks again. Undefined if it is fine. */
export async function whyNotServed(url: string): Promise<string | undefined> {
  if (!/^https?:/.test(url)) return undefined;
  const signal = AbortSignal.timeout(10_000);
  const response = await fetch(url, { signal }).catch(() => undefined);
  if (!response) {
    return 'It could not be fetched: the server is down, or CORS or a content security policy forbids it.';
  }
  void response.body?.cancel();
  if (!response.ok)
    return `The server answered ${response.status}. Check the URL, and deploy the file.`;
  const type = response.headers.get('Content-Type');
  if (/script/.test(type ?? '') && !/typescript/.test(type ?? '')) return undefined;
  return `It is served as ${type}, not as JavaScript. Check the URL, and that the file is compiled.`;
}
