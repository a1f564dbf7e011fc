// A user's own tasks on the pool, through the tools that users build and run with. One project has
// them all, and the single package. Every build is for production.
import { spawn } from 'node:child_process';
import { cpSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { stripVTControlCharacters } from 'node:util';
import { ISOLATED, lacksBrowser, serveFolder } from '@workspan/kit/browser';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { useChromium } from '../support/chromium';
import { newProject, tarball } from '../support/projects';
import { run } from '../support/run';
import { root } from '../support/workspace';

const TOOLS = [
  'esbuild@0.28.2',
  'next@16.5.2',
  'react@19.3.1',
  'react-dom@19.3.1',
  'tsx@4.23.16',
  'vite@8.4.4',
  'vitest@4.1.12',
  'webpack@5.114.1',
];
const PASSED = { fibonacci: 6765, sorted: true, threaded: true };
const SOURCE_PATH = expect.stringMatching(/import\.meta\.url into the path.*createWorker/);

const sources = fileURLToPath(new URL('pool', import.meta.url));
const visit = useChromium();
let project: string;

beforeAll(async () => {
  project = newProject({ type: 'module' });
  cpSync(sources, project, { recursive: true });
  await run(project, 'npm', 'install', '--prefer-offline', tarball('workspan'), ...TOOLS);
});

const tool = (folder: string, name: string, ...args: string[]) =>
  run(
    folder,
    'env',
    'NEXT_TELEMETRY_DISABLED=1',
    join(project, 'node_modules/.bin', name),
    ...args,
  );

/** Runs `body` with a build copied elsewhere and the whole project gone, as on a server. */
async function deployed(build: string, body: (folder: string) => Promise<void>): Promise<void> {
  const folder = newProject();
  cpSync(join(project, build), folder, { recursive: true });
  renameSync(project, `${project}-gone`);
  await body(folder).finally(() => renameSync(`${project}-gone`, project));
}

const outputOf = async (folder: string, file: string) =>
  JSON.parse(await run(folder, process.execPath, file));

test("the guide's first example runs as it is written", async () => {
  const guide = readFileSync(join(root, 'apps/docs/guide/parallel.md'), 'utf8');
  for (const [, code, name] of guide.matchAll(/^```js\n(\/\/ (\S+)\n.*?)^```/gms)) {
    writeFileSync(join(project, name), code);
  }
  const printed = await run(project, process.execPath, 'main.mjs');
  expect(guide).toContain(`node main.mjs   # ${stripVTControlCharacters(printed)}`);
});

describe('TypeScript tasks, with no build', () => {
  test.each(['module', 'commonjs'])('run under tsx, in a package of type %s', async (type) => {
    const folder = join(project, 'typescript');
    writeFileSync(join(folder, 'package.json'), JSON.stringify({ type }));
    const { withoutLoader, ...others } = JSON.parse(await tool(folder, 'tsx', 'main.ts'));
    expect(others).toEqual({ byUrl: 42, withLoader: 42 });
    // Later versions of Node give a worker its parent's loader.
    expect(String(withoutLoader)).toMatch(/^42$|install tsx/);
  });

  test('run under vitest', async () => {
    const folder = join(project, 'typescript');
    writeFileSync(join(folder, 'package.json'), JSON.stringify({ type: 'module' }));
    expect(await tool(folder, 'vitest', 'run')).toMatch(/1 passed/);
  });
});

test('a server bundled by esbuild runs without its sources', async () => {
  const flags = ['--bundle', '--minify', '--platform=node', '--format=esm', '--outdir=esbuild'];
  await tool(project, 'esbuild', 'server.js', 'tasks.js', 'by-url.js', ...flags);
  writeFileSync(join(project, 'esbuild/package.json'), '{ "type": "module" }');
  await deployed('esbuild', async (folder) => {
    expect(await outputOf(folder, 'server.js')).toEqual({ ...PASSED, byUrl: 49 });
    rmSync(join(folder, 'tasks.js'));
    expect((await outputOf(folder, 'server.js')).error).toMatch(/an entry point of its own/);
  });
});

test('a CommonJS program starts a CommonJS module of tasks', async () => {
  expect(await outputOf(project, 'commonjs/main.cjs')).toEqual([49, 49]);
});

describe('webpack', () => {
  beforeAll(() => run(project, process.execPath, 'webpack.mjs'));

  test('builds a server that runs without its sources', () =>
    deployed('webpack-node', async (folder) => {
      expect(await outputOf(folder, 'main.js')).toMatchObject(PASSED);
      expect(await outputOf(folder, 'by-url.js')).toBe(49);
    }));

  test.skipIf(lacksBrowser())('builds a page', async () => {
    const folder = join(project, 'webpack-web');
    const open = async (script: string) => {
      writeFileSync(join(folder, 'index.html'), `<script defer src="${script}"></script>`);
      return visit(await serveFolder(folder, ISOLATED));
    };
    expect(await open('main.js')).toEqual({ ...PASSED, byUrl: SOURCE_PATH });
    expect(await open('by-url.js')).toBe(49);
  });
});

test.skipIf(lacksBrowser())('Vite builds a page whose first module touches it', async () => {
  await tool(project, 'vite', 'build');
  expect(await visit(await serveFolder(join(project, 'dist'), ISOLATED))).toEqual({
    ...PASSED,
    byUrl: expect.stringMatching(/touches the page.*createWorker/),
  });
});

/** Starts Next's standalone server on the loopback address, until the test ends. */
async function startNext(folder: string): Promise<string> {
  const probe = createServer();
  await new Promise<void>((listening) => probe.listen(0, '127.0.0.1', listening));
  const { port } = probe.address() as AddressInfo;
  await new Promise((closed) => probe.close(closed));
  const env = { HOSTNAME: '127.0.0.1', PORT: `${port}`, NEXT_TELEMETRY_DISABLED: '1' };
  const server = spawn(process.execPath, ['server.js'], {
    cwd: folder,
    env,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  onTestFinished(() => void server.kill('SIGKILL'));
  for await (const line of createInterface(server.stdout)) {
    if (line.includes('Ready')) return `http://127.0.0.1:${port}/`;
  }
  throw new Error('Next ended before it was ready.');
}

test.skipIf(lacksBrowser())('Next builds a page and a route handler', async () => {
  await tool(project, 'next', 'build');
  renameSync(join(project, '.next/static'), join(project, '.next/standalone/.next/static'));
  await deployed('.next/standalone', async (folder) => {
    const url = await startNext(folder);
    expect(await visit({ url, close() {} })).toEqual({ ...PASSED, byUrl: SOURCE_PATH });
    expect(await (await fetch(`${url}api`)).json()).toMatchObject(PASSED);
  });
});
