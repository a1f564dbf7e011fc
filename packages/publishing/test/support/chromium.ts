import { type Browser, launchBrowser } from '@workspan/kit/browser';
import { afterAll } from 'vitest';

/**
 * Returns a function that opens a page in one shared Chromium, and gives the first thing that the
 * page logs, read as JSON. It then closes the site.
 */
export function useChromium(): (site: { url: string; close(): unknown }) => Promise<unknown> {
  let browser: Browser | undefined;
  afterAll(() => browser?.close());

  return async (site) => {
    browser ??= await launchBrowser();
    const page = await browser.newPage();
    try {
      const text = await new Promise<string>((resolve, reject) => {
        page.on('console', (message) => message.type() === 'log' && resolve(message.text()));
        page.on('pageerror', reject);
        page.goto(site.url, { timeout: 0 }).catch(reject);
      });
      return JSON.parse(text);
    } finally {
      await page.close();
      await site.close();
    }
  };
}
