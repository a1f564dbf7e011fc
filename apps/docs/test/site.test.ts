import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { lacksBrowser } from '@workspan/kit/browser';
import { describe, expect, test } from 'vitest';
import { MOVED } from '../.vitepress/theme/moved';
import { site } from '../scripts/workspace';
import { PHONE, untilIdle, useSite } from './browser/session';

const dist = join(site, 'dist');
const pages = readdirSync(dist, { recursive: true, encoding: 'utf8' }).filter(
  (path) => path.endsWith('.html') && path !== '404.html',
);

function read(path: string): string {
  return readFileSync(join(dist, path), 'utf8');
}

/** VitePress itself checks the links of Markdown, but not their anchors, nor those of the theme. */
test.each(pages)('%s has no dead link', (path) => {
  const links = [...read(path).matchAll(/<[a-z][^<>]*? (?:href|src)="([^"]*)"/g)]
    .map(([, href]) => new URL(href, `site:/${path}`))
    .filter(({ protocol }) => protocol === 'site:');
  const dead = links.filter(({ pathname, hash }) => {
    const target = pathname.replace(/\/$/, '/index.html');
    if (!existsSync(join(dist, target))) return true;
    return hash !== '' && !read(target).includes(` id="${decodeURIComponent(hash.slice(1))}"`);
  });
  expect(links.length).toBeGreaterThan(0);
  expect(dead.map(String)).toEqual([]);
});

test('every section that has moved is gone from its old address, and is at its new one', () => {
  const exists = (address: string): boolean => {
    const [page, anchor] = address.split('#');
    return read(`guide/${page}.html`).includes(` id="${anchor}"`);
  };
  expect(Object.entries(MOVED).filter(([from, to]) => exists(from) || !exists(to))).toEqual([]);
});

describe.skipIf(lacksBrowser())('in Chromium', () => {
  const open = useSite();

  test('every page loads with no error, and fits a phone', async () => {
    const page = await open('', PHONE);
    for (const path of pages) {
      await page.goto(new URL(`/${path}`, page.url()).href);
      await untilIdle(page);
      const width = await page.evaluate(() => document.documentElement.scrollWidth);
      expect.soft(width, path).toBe(PHONE.viewport.width);
    }
  });

  test('the address of a section that has moved leads to its new place', async () => {
    const page = await open('guide/core.html#errors');
    await page.waitForURL('**/guide/errors.html#errors');
  });

  test('search finds a function of the reference', async () => {
    const page = await open('');
    await page.getByRole('button', { name: 'Search' }).click();
    await page.getByRole('searchbox').fill('pairsWithin');
    await page.locator('a.result[href$="geometry.html#pairswithin"]').click();
    await page.getByRole('heading', { name: 'workspan/geometry' }).waitFor();
    expect(page.url()).toContain('reference/geometry.html');
  });

  const charted = readdirSync(join(site, 'benchmarks'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => [
      name,
      readFileSync(join(site, 'benchmarks', name), 'utf8').match(/<\w+Chart /g)?.length,
    ])
    .filter(([, charts]) => charts);

  test.each(charted)('benchmarks/%s draws its %i charts', async (name, charts) => {
    const page = await open(`benchmarks/${name.replace('.md', '.html')}`);
    const drawn = page.locator('.plot > svg:has([aria-label="dot"], [aria-label="line"])');
    await drawn.nth(charts - 1).waitFor();
    expect(await drawn.count()).toBe(charts);
  });
});
