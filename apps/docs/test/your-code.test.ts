import { createServer } from 'node:http';
import { lacksBrowser, type Page } from '@workspan/kit/browser';
import { describe, expect, onTestFinished, test } from 'vitest';
import { examples } from '../src/playground/your-code/examples';
import { PHONE, stored, textOf, untilIdle, useSite } from './browser/session';

const PAGE = 'playground/your-code.html';

async function measure(page: Page, code: string) {
  await page.getByLabel('JavaScript or TypeScript').fill(code);
  await page.getByRole('button', { name: 'Measure' }).click();
}

/** A server of this test's own, on the loopback address, which counts who connects. */
async function listener() {
  const server = createServer((_, response) => {
    response
      .writeHead(200, { 'Access-Control-Allow-Origin': '*', 'Content-Type': 'text/javascript' })
      .end();
  });
  const heard = { connections: 0, url: '' };
  server.on('connection', () => heard.connections++);
  await new Promise<void>((listening) => server.listen(0, '127.0.0.1', listening));
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  heard.url = `http://127.0.0.1:${server.address().port}/`;
  return heard;
}

describe.skipIf(lacksBrowser())('the page for your own code', () => {
  const open = useSite();

  test('shows the recurrence, the tree and the cost of each line, on a phone too', async () => {
    const page = await open(PAGE, PHONE);
    expect(await textOf(page, 'status')).toMatch(
      /Θ\(n log n\)\s+W\(n\) = 2W\(n\/2\) \+ n, where n is xs\.length/,
    );
    await page.locator('.tree .node').first().waitFor();
    expect(await page.locator('.tree .node').count()).toBe(31);
    expect(await page.locator('.steepest .number').allInnerTexts()).toEqual(['4', '5', '8', '11']);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(
      PHONE.viewport.width,
    );

    const verdicts = [];
    for (const { title } of examples.slice(1)) {
      await page.getByRole('button', { name: title }).click();
      verdicts.push(/Θ\(.*?\)/.exec(await textOf(page, 'status'))?.[0]);
    }
    expect(verdicts).toEqual(['Θ(φⁿ)', 'Θ(n²)', 'Θ(log n)']);
  });

  test('keeps code in the address, and runs it from there only at a click', async () => {
    const page = await open(PAGE);
    const code =
      '(job) => { const split = ({ k }) => k > 1 && split({ k: k / 2 }); split({ k: job }); }';
    await page.getByLabel('JavaScript or TypeScript').fill(code);
    await stored(page, 'code', code);
    await page.reload();
    await page.getByText('This code came with the link').waitFor();
    expect(await page.locator('iframe, main [role="status"], [aria-busy="true"]').count()).toBe(0);
    await page.getByRole('button', { name: 'Measure' }).click();
    expect(await textOf(page, 'status')).toContain('W(n) = W(n/2) + 1');
  });

  test('reports a syntax error with its place, and an endless loop', async () => {
    const page = await open(`${PAGE}?code=`);
    await measure(page, 'function f(n) {\n  return (;\n}');
    expect(await textOf(page, 'alert')).toContain('code.ts:2:11');
    await measure(page, 'function f(n) { while (true); }');
    expect(await textOf(page, 'alert')).toContain('past its budget');
  });

  test('stops code that no budget can', async () => {
    const page = await open(`${PAGE}?code=`);
    const started = page.waitForEvent('worker');
    await measure(page, 'function f(n) { eval("for (;;);"); }');
    const closed = (await started).waitForEvent('close', { timeout: 0 });
    await page.getByRole('button', { name: 'Stop' }).click();
    await closed;
    await untilIdle(page);
  });

  test('cuts the code off from the page and the network', async () => {
    const heard = await listener();
    // A page with no guard of the tests' own on its requests, or that would be what stopped them.
    const guarded = await open(`${PAGE}?code=`);
    const page = await guarded.context().browser().newPage();
    onTestFinished(() => page.close());
    await page.goto(guarded.url());
    await untilIdle(page);
    await measure(
      page,
      `const url = '${heard.url}';
      const opens = (source) => new Promise((resolve, reject) => { source.onopen = source.onsuccess = source.onmessage = resolve; source.onerror = reject; });
      const tries = {
        fetch: () => fetch(url, { mode: 'no-cors' }),
        request: () => { const request = new XMLHttpRequest(); request.open('GET', url, false); request.send(); },
        socket: () => opens(new WebSocket(url.replace('http', 'ws'))),
        events: () => opens(new EventSource(url)),
        script: () => importScripts(url),
        module: () => import(url),
        storage: () => opens(indexedDB.open('a')),
        cache: () => caches.keys(),
        page: () => document.title,
      };
      export default async function () {
        const worked = [];
        for (const [name, attempt] of Object.entries(tries)) try { await attempt(); worked.push(name); } catch {}
        throw new Error('origin ' + self.origin + ', worked: [' + worked + ']');
      }`,
    );
    expect(await textOf(page, 'alert')).toBe('origin null, worked: []');
    expect(heard.connections).toBe(0);
    // The page itself does reach the server.
    await page.evaluate((url) => fetch(url).then(() => {}), heard.url);
    expect(heard.connections).toBeGreaterThan(0);
  });
});
