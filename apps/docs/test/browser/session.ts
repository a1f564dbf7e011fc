// Serves the built site to a real Chromium. A test fails if its page logs an error, misses a file,
// or asks another site for anything.
import { join } from 'node:path';
import {
  type Browser,
  launchBrowser,
  type Page,
  type Site,
  serveFolder,
} from '@workspan/kit/browser';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { site as root } from '../../scripts/workspace';

export const PHONE = { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true };

type Options = Parameters<Browser['newPage']>[0];

/**
 * Call it inside a `describe`. It returns the function that opens a path of the site. Pages share
 * one cache, but for those with options, which have a context of their own.
 */
export function useSite(): (path: string, options?: Options) => Promise<Page> {
  let browser: Browser;
  let site: Site;
  let shared: Awaited<ReturnType<Browser['newContext']>>;
  /** A request for another site goes to our own server, and no further. */
  let proxy: { server: string; bypass: string };
  beforeAll(async () => {
    site = await serveFolder(join(root, 'dist'), { 'Cache-Control': 'max-age=3600' });
    proxy = { server: site.url, bypass: '127.0.0.1' };
    browser = await launchBrowser();
    shared = await browser.newContext({ proxy });
  });
  afterAll(async () => {
    await browser?.close();
    await site?.close();
  });

  return async (path, options) => {
    const page = await (options ? browser.newPage({ ...options, proxy }) : shared.newPage());
    const problems: string[] = [];
    page.on('pageerror', (error) => problems.push(error.message));
    page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
    page.on('response', (response) => response.status() >= 400 && problems.push(response.url()));
    page.on('request', (request) => {
      const url = request.url();
      if (/^http/.test(url) && !url.startsWith(site.url)) problems.push(`Asked for ${url}`);
    });
    onTestFinished(async () => {
      await page.close();
      expect(problems).toEqual([]);
    });
    await page.goto(site.url + path);
    await untilIdle(page);
    return page;
  };
}

/** Waits until the page has come to life, and no task is running. */
export async function untilIdle(page: Page): Promise<void> {
  await page.waitForFunction(
    () =>
      '__vue_app__' in (document.querySelector('#app') ?? {}) &&
      !document.querySelector('[aria-busy="true"]'),
  );
}

export async function textOf(page: Page, role: 'status' | 'alert'): Promise<string> {
  await untilIdle(page);
  return page.locator('main').getByRole(role).first().innerText();
}

/** Waits until the address holds this value. */
export async function stored(page: Page, key: string, value: string | null): Promise<void> {
  await page.waitForURL(({ searchParams }) => searchParams.get(key) === value);
}
