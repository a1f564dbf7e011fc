// Runs the pool's own scenarios from minified production bundles, on Node and in Chromium.
import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { ISOLATED, lacksBrowser, serveFolder } from '@workspan/kit/browser';
import { type BuildOptions, build as esbuild } from 'esbuild';
import { createServer, build as vite } from 'vite';
import { afterAll, describe, expect, it } from 'vitest';
import { scenarios, sharedMemoryScenarios } from '../../../parallel/test/fixtures/scenarios';
import { useChromium } from '../support/chromium';

const fixtures = fileURLToPath(new URL('../../../parallel/test/fixtures', import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), 'workspan-bundles-'));
afterAll(() => rmSync(scratch, { recursive: true }));

function fullMarks(sharesMemory: boolean): unknown {
  const passed = Object.keys({ ...scenarios, ...(sharesMemory && sharedMemoryScenarios) });
  return { sharesMemory, kernels: sharesMemory ? 'run' : 'UNSUPPORTED', passed };
}

async function withEsbuild(file: string, options: BuildOptions): Promise<string> {
  const folder = mkdtempSync(join(scratch, 'esbuild-'));
  const entryPoints = [join(fixtures, 'application.ts')];
  const outfile = join(folder, file);
  await esbuild({
    entryPoints,
    outfile,
    bundle: true,
    minify: true,
    logLevel: 'error',
    ...options,
  });
  const type = options.format === 'esm' ? 'type="module"' : '';
  writeFileSync(
    join(folder, 'index.html'),
    `<!doctype html><script ${type} src="${file}"></script>`,
  );
  return folder;
}

async function withVite(page: string = ''): Promise<string> {
  const outDir = mkdtempSync(join(scratch, 'vite-'));
  await vite({
    root: join(fixtures, page),
    configFile: false,
    logLevel: 'error',
    build: { outDir },
  });
  return outDir;
}

it.each([
  ['esm', 'main.mjs'],
  ['cjs', 'main.cjs'],
] as const)(
  'passes on Node from esbuild, as %s, and lets the process exit',
  async (format, file) => {
    const folder = await withEsbuild(file, { format, platform: 'node' });
    const { stdout, stderr } = await promisify(execFile)(process.execPath, [join(folder, file)]);
    expect(JSON.parse(stdout)).toEqual(fullMarks(true));
    expect(stderr).toBe('');
  },
);

describe.skipIf(lacksBrowser())('in Chromium', () => {
  const visit = useChromium();

  it.each([
    ['Vite with createWorker', true, () => withVite('own-workers')],
    ['Vite', false, () => withVite()],
    ['esbuild as a module', true, () => withEsbuild('main.js', { format: 'esm' })],
    ['esbuild as a classic script', false, () => withEsbuild('main.js', {})],
  ])('passes from %s; isolated: %s', async (_, isolated, bundle) => {
    const report = await visit(await serveFolder(await bundle(), isolated ? ISOLATED : {}));
    expect(report).toEqual(fullMarks(isolated));
  });

  it("runs tasks under Vite's development server", async () => {
    const server = await createServer({
      root: join(fixtures, 'own-script'),
      configFile: false,
      cacheDir: join(scratch, 'vite-cache'),
      logLevel: 'error',
      server: { host: '127.0.0.1', port: 0 },
    });
    const [url] = (await server.listen()).resolvedUrls?.local ?? [];
    expect((await visit({ url, close: server.close })).slice(0, 3)).toEqual([49, 49, 49]);
  });

  it('explains a bundle that a worker cannot run, and takes a script of its own', async () => {
    const [error, value] = await visit(await serveFolder(await withVite('own-script')));
    expect(error).toMatch(/touches the page/);
    expect(value).toBe(49);
  });
});
