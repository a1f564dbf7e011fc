// Every tarball in one minified Vite build, with WebAssembly allowed and forbidden.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { ISOLATED, lacksBrowser, launchBrowser, serveFolder } from '@workspan/kit/browser';
import { build, createLogger } from 'vite';
import { beforeAll, describe, expect, test } from 'vitest';
import { firefoxLog, lacksFirefox } from '../support/firefox';
import { projectWith } from '../support/projects';
import { expectPassed } from '../support/reports';
import { fixtures, libraries } from '../support/workspace';

const MARKER = 'result=';
const NO_WASM = { 'Content-Security-Policy': "default-src 'self'; worker-src blob:" };
const PAGES = [
  { page: 'a plain page', backend: 'wasm', headers: {} },
  { page: 'an isolated page', backend: 'wasm', headers: ISOLATED },
  { page: 'a page that forbids WebAssembly', backend: 'js', headers: { ...ISOLATED, ...NO_WASM } },
] as const;

async function chromiumLog(url: string, marker: string): Promise<string> {
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage();
    const [message] = await Promise.all([
      page.waitForEvent('console', { predicate: (m) => m.text().includes(marker), timeout: 0 }),
      page.goto(url, { timeout: 0 }),
    ]);
    return message.text();
  } finally {
    await browser.close();
  }
}

const customLogger = createLogger('warn');
let site: string;
beforeAll(async () => {
  const root = await projectWith(...libraries.map(({ name }) => name));
  cpSync(fixtures, root, { recursive: true });
  // The parser in @workspan/instrument is past the default of 500 kB.
  const options = { minify: true, chunkSizeWarningLimit: 700 };
  await build({ root, configFile: false, customLogger, logLevel: 'warn', build: options });
  site = join(root, 'dist');
});

test('Vite bundles every package for a browser without a warning', () => {
  expect(customLogger.hasWarned).toBe(false);
});

for (const [browser, isMissing, logOf] of [
  ['Chromium', lacksBrowser(), chromiumLog],
  ['Firefox', lacksFirefox(), firefoxLog],
] as const) {
  describe.skipIf(isMissing)(`in ${browser}`, () => {
    test.each(PAGES)('every package works on $page', async ({ backend, headers }) => {
      const server = await serveFolder(site, headers);
      const line = await logOf(server.url, MARKER).finally(server.close);
      const result = JSON.parse(decodeURIComponent(line.split(MARKER)[1].replace(/"$/, '')));
      expect(result.error).toBeUndefined();
      expect(result.backend).toBe(backend);
      for (const id of [...libraries.map(({ id }) => id), 'together']) {
        expectPassed(id, result.reports[id], backend);
      }
    });
  });
}
