// The pool on pages that no bundler has seen: import maps, Electron, and scripts that cannot load.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ISOLATED, lacksBrowser, serveFolder } from '@workspan/kit/browser';
import { beforeAll, describe, expect, test } from 'vitest';
import { useChromium } from '../support/chromium';
import { firefoxLog, lacksFirefox } from '../support/firefox';
import { projectWith } from '../support/projects';

const LIBRARY = '/node_modules/workspan/dist/parallel/index.js';
const IMPORT_MAP = { imports: { 'workspan/parallel': LIBRARY } };

const tasks = (from = LIBRARY, before = '') => `
  import { registerTasks } from '${from}';
  ${before}
  export const square = (x) => x * x;
  registerTasks(import.meta.url, { square });`;

// Electron's binary is not on npm, so this imitates a renderer with nodeIntegration, and its workers
// with nodeIntegrationInWorker: Node's modules are there, but its threads cannot start.
const ELECTRON = `
  globalThis.process = {
    type: 'document' in globalThis ? 'renderer' : 'worker',
    versions: { electron: '38.0.0' },
    getBuiltinModule() {
      throw new Error('The V8 platform used by this instance of Node does not support creating Workers');
    },
  };`;

const FILES = {
  'tasks.js': tasks(),
  'bare.js': tasks('workspan/parallel'),
  'awaits.js': tasks(
    LIBRARY,
    'await new Promise((done) => setTimeout(done, 100)); postMessage(null);',
  ),
  'touches.js': tasks(LIBRARY, 'window.name;'),
  'throws.js': tasks(LIBRARY, 'throw new RangeError("no luck");'),
  'syntax.js': 'const = 1;',
  'imports.js': "import './gone.js';",
  'silent.js': '',
  'page.html': '<p>Not a script</p>',
  'foreign.js': "import './tasks.js'; setTimeout(() => postMessage('its own'), 100);",
  'electron.js': ELECTRON,
  'electron-tasks.js': `import './electron.js'; ${tasks()}`,
};

const PRELUDE = `
  import { createPool, registerTasks } from 'workspan/parallel';
  import { square } from './tasks.js';
  const attempt = (pool, task) => pool.run(task, 7).catch((error) => error.message).finally(pool.close);
  const own = (url, type = 'module', options = {}) =>
    attempt(createPool({ workers: 1, createWorker: () => new Worker(url, { type }), ...options }), square);
  const builtIn = (url) => {
    const square = (x) => x * x;
    registerTasks(url, { square });
    return attempt(createPool({ workers: 1 }), square);
  };`;

const FAILURES = {
  'bare.js': /Import maps do not apply to workers/,
  'touches.js': /touches the page.*window is not defined/,
  'throws.js': /threw as it loaded.*no luck/,
  'syntax.js': /threw as it loaded.*SyntaxError/,
  'imports.js': /A module that it imports could not be fetched/,
  'gone.js': /gone\.js.*answered 404/,
  'page.html': /served as text\/html/,
};
const EXPLAINED = Object.values(FAILURES).map((message) => expect.stringMatching(message));
const failuresBy = (route: string) =>
  `await Promise.all(${JSON.stringify(Object.keys(FAILURES))}.map((url) => ${route}(url)))`;

let project: string;
beforeAll(async () => {
  project = await projectWith('workspan');
  for (const [name, text] of Object.entries(FILES)) writeFileSync(join(project, name), text);
});

/** Serves a page that logs the value of `expression`. */
function pageOf(expression: string, headers = {}, head = '') {
  const page = `<!doctype html>${head}
    <script type="importmap">${JSON.stringify(IMPORT_MAP)}</script>
    <script type="module">${PRELUDE} console.log(JSON.stringify(${expression}));</script>`;
  writeFileSync(join(project, 'index.html'), page);
  return serveFolder(project, headers);
}

describe.skipIf(lacksBrowser())('in Chromium, with an import map', () => {
  const visit = useChromium();
  const valueOn = async (...page: Parameters<typeof pageOf>) => visit(await pageOf(...page));

  test('tasks that import by URL run on either kind of worker', async () => {
    const all =
      "[await own('tasks.js'), await own('awaits.js'), await attempt(createPool(), square)]";
    expect(await valueOn(all)).toEqual([49, 49, 49]);
  });

  test.each(['own', 'builtIn'])('each failure of %s workers names its cause', async (route) => {
    expect(await valueOn(failuresBy(route))).toEqual(EXPLAINED);
  });

  test('a classic worker, and a script that registers nothing, are explained', async () => {
    const both =
      "[await own('tasks.js', 'classic'), await own('silent.js', 'module', { startTimeout: 200 })]";
    expect(await valueOn(both)).toEqual([
      expect.stringContaining("{ type: 'module' }"),
      expect.stringContaining('did not call registerTasks within 200 ms'),
    ]);
  });

  test('createWorker needs no blob: in a content security policy', async () => {
    const both = "[await own('tasks.js'), await builtIn('tasks.js')]";
    const under = (sources: string) =>
      valueOn(both, { 'Content-Security-Policy': `worker-src ${sources}` });
    expect(await under("'self'")).toEqual([49, expect.stringContaining('worker-src blob:')]);
    expect((await under("'none'"))[0]).toContain('allow its origin in worker-src');
  });

  test("a module of tasks says nothing on a worker that is not a pool's", async () => {
    const first = `await new Promise((heard) => {
      new Worker('foreign.js', { type: 'module' }).onmessage = ({ data }) => heard(data);
    })`;
    expect(await valueOn(first)).toBe('its own');
  });

  test('an imitation of an Electron renderer gets Web Workers', async () => {
    const all =
      "[process.type, await own('electron-tasks.js'), await builtIn('electron-tasks.js'), createPool().sharesMemory]";
    const head = '<script src="electron.js"></script>';
    expect(await valueOn(all, ISOLATED, head)).toEqual(['renderer', 49, 49, true]);
    expect(await valueOn(all, {}, head)).toEqual(['renderer', 49, 49, false]);
  });
});

test.skipIf(lacksFirefox())(
  'in Firefox, createWorker works, and its failures are explained',
  async () => {
    const all = `'result=' + encodeURIComponent(JSON.stringify([await own('tasks.js'), ...${failuresBy('own')}]))`;
    const site = await pageOf(all);
    const line = await firefoxLog(site.url, 'result=').finally(site.close);
    const result = JSON.parse(decodeURIComponent(/result=([^"\\]*)/.exec(line)[1]));
    expect(result).toEqual([49, ...EXPLAINED]);
  },
);
