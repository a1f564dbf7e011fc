import { fileURLToPath } from 'node:url';
import { runInNewContext } from 'node:vm';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';
import { expect, test } from 'vitest';

test('importing median alone adds under 8 KiB gzipped to a production bundle', async () => {
  const input = fileURLToPath(new URL('fixtures/median-only.js', import.meta.url));
  const { output } = await build({
    configFile: false,
    logLevel: 'silent',
    build: { write: false, rollupOptions: { input, output: { format: 'iife' } } },
  });
  expect(output).toHaveLength(1);
  const [{ code }] = output;
  expect(gzipSync(code).length).toBeLessThan(8192);

  // The bundle is whole: it runs with nothing to import.
  const page = { atob };
  runInNewContext(code, page);
  expect(page.answer).toBe(4);
});
