import { lacksBrowser, type Page } from '@workspan/kit/browser';
import { describe, expect, test } from 'vitest';
import { measureAlgorithm } from '../src/playground/cost/measure';
import { examples } from '../src/playground/recurrence/examples';
import { PHONE, stored, textOf, untilIdle, useSite } from './browser/session';

const VIEWS = ['', 'cost.html', 'karatsuba.html', 'closest-pair.html'];

async function boundOn(page: Page): Promise<string | null> {
  await untilIdle(page);
  return page.getByRole('status').locator('annotation').first().textContent();
}

describe.skipIf(lacksBrowser())('the playground', () => {
  const open = useSite();

  test('solves a typed recurrence, and keeps it in the address', async () => {
    const page = await open('playground/');
    const text = 'T(n) = 4T(n/2) + n';
    await page.getByLabel('Recurrence', { exact: true }).fill(text);
    await page.getByLabel('Size of the tree').fill('4');
    await stored(page, 'n', '4');
    await page.reload();
    expect(await boundOn(page)).toMatch(/n\^\{?2/);
    expect(await page.getByLabel('Recurrence', { exact: true }).inputValue()).toBe(text);
    await page.locator('.tree .node').first().waitFor();
    expect(await page.locator('.tree .node').count()).toBe(1 + 4 + 16);
    expect(await page.locator('.plot rect title').allTextContents()).toEqual([
      'Level 0: 4',
      'Level 1: 8',
      'Level 2: 16',
    ]);
    expect(page.workers().length).toBeGreaterThan(0);
  });

  test('typesets every example', async () => {
    const page = await open('playground/');
    for (const { title } of examples) {
      await page.getByRole('button', { name: title }).click();
      await untilIdle(page);
      expect(await page.locator('.derivation .katex').count()).toBeGreaterThan(2);
      expect(await page.locator('.katex-error, main [role="alert"]').count()).toBe(0);
    }
  });

  test('measures an algorithm, at a size and cutoff set by keyboard', async () => {
    const page = await open('playground/cost.html?n=256');
    await page.getByRole('slider', { name: 'Size' }).press('ArrowRight');
    await page.getByRole('slider', { name: 'Cutoff' }).press('ArrowRight');
    await stored(page, 'cutoff', '2');
    const { totals, work } = measureAlgorithm('mergesort', '512', '2');
    expect(await textOf(page, 'status')).toContain(totals.work.toLocaleString('en'));
    expect(await page.locator('.plot circle').count()).toBe(2 * work.points.length);
  });

  test('drops a long job for the next one', async () => {
    const page = await open('playground/cost.html?algorithm=closest-brute-force&n=16');
    await page.getByRole('slider', { name: 'Size' }).press('End');
    await page.getByText('Working…').waitFor();
    await page.getByLabel('Algorithm').selectOption('binary-search');
    expect(await textOf(page, 'status')).toContain('Binary search');
  });

  test('steps through Karatsuba by keyboard', async () => {
    const page = await open('playground/karatsuba.html');
    await page.getByLabel('x', { exact: true }).fill('47');
    await page.getByLabel('y', { exact: true }).fill('82');
    await stored(page, 'y', '82');
    await page.reload();
    expect(await textOf(page, 'status')).toContain('47 × 82 = ?');
    await page.getByRole('button', { name: 'Last step' }).press('Enter');
    expect(await textOf(page, 'status')).toContain('47 × 82 = 3854');
    await page.getByRole('button', { name: 'First step' }).press('Enter');
    expect(await textOf(page, 'status')).toContain('47 × 82 = ?');
    await page.keyboard.press('Tab');
    await page.keyboard.press('Tab');
    for (const line of ['4 × 8 = 32', '7 × 2 = 14', '−3 × 6 = −18']) {
      await page.keyboard.press('Enter');
      expect(await textOf(page, 'status')).toContain(line);
    }
    expect((await page.locator('.sheet dd > :last-child').allInnerTexts()).join(' ')).toBe(
      '= 4·10¹ + 7 = 8·10¹ + 2 = 32 = 14 = −18 = ? = ?',
    );
    await stored(page, 'step', '4');
    await page.reload();
    expect(await textOf(page, 'status')).toContain('−3 × 6 = −18');
    await page.getByLabel('x', { exact: true }).fill('123456789012');
    await page.getByLabel('y', { exact: true }).fill('1234');
    await page.getByText(/Karatsuba loses.* 63 .* 48\./).waitFor();
  });

  test.each([
    [
      'karatsuba.html',
      'x=47&y=82',
      [
        /^split/,
        /^if n = 1.*\nhigh/,
        /^if n = 1.*\nlow/,
        /^if n = 1.*\ncross/,
        /^middle.*\nreturn/,
      ],
    ],
    [
      'closest-pair.html',
      'points=0,0+49,69+50,69+100,0',
      [/^divide/, /^if there.*\na =/, /^if there.*\nb =/, /^δ/, /^compare/],
    ],
  ])('%s opens on the first step, and lights the line of each', async (view, query, lines) => {
    const page = await open(`playground/${view}`);
    const textsOf = (selector: string) => page.locator(`.pseudocode ${selector}`).allInnerTexts();
    const lit = async () =>
      [...(await textsOf('[aria-current]')), ...(await textsOf('li:has(em)'))].join('\n');
    expect(await page.getByRole('slider', { name: 'Step' }).inputValue()).toBe('1');
    expect(await lit()).toMatch(lines[0]);
    await page.goto(`${page.url()}?${query}&step=1`);
    await untilIdle(page);
    for (const line of lines) {
      expect(await lit()).toMatch(line);
      await page.getByRole('button', { name: 'Next' }).click({ force: true });
    }
  });

  test('plays to the end, pauses, and plays again from the start', async () => {
    // The clock belongs to a context, so this page needs its own.
    const page = await open('playground/karatsuba.html?x=47&y=82&step=1', {});
    await page.clock.install({ time: 0 });
    await page.clock.pauseAt(3_600_000);
    const press = (name: string) => page.getByRole('button', { name }).click();
    const stepAfter = async (milliseconds: number) => {
      await page.clock.runFor(milliseconds);
      return page.getByRole('slider', { name: 'Step' }).inputValue();
    };
    await press('Play');
    expect([await stepAfter(0), await stepAfter(1500)]).toEqual(['2', '3']);
    await press('Pause');
    expect(await stepAfter(10_000)).toBe('3');
    await press('Play');
    expect(await stepAfter(10_000)).toBe('5');
    await press('Play');
    expect([await stepAfter(0), await stepAfter(1500)]).toEqual(['1', '2']);
    await press('Next');
    expect(await stepAfter(10_000)).toBe('3');
  });

  test('takes points from a pointer and the keyboard, and draws the line and the strip', async () => {
    const page = await open('playground/closest-pair.html?points=10,10+90,60');
    const board = page.getByRole('application');
    const { width = 0, height = 0 } = (await board.boundingBox()) ?? {};
    await board.click({ position: { x: width / 2, y: height / 2 } });
    for (const key of ['ArrowUp', 'Enter']) await board.press(key);
    await stored(page, 'points', '10,10 90,60 50,35 50,40');
    await untilIdle(page);
    await page.getByRole('button', { name: 'Last step' }).click();
    expect(await textOf(page, 'status')).toContain('(50, 35) and (50, 40), 5 apart. It crosses');
    expect(await board.locator('.line').getAttribute('d')).toMatch(/^M50 /);
    const strip = Number(await board.locator('.strip').getAttribute('width'));
    expect(strip).toBeCloseTo(2 * Math.hypot(40, 20));

    await board.press('Enter');
    await stored(page, 'points', '10,10 90,60 50,35');
    await page.getByRole('button', { name: 'Clear' }).click();
    expect(await textOf(page, 'status')).toContain('Add at least two points');
  });

  test('keeps the state of a view through a visit to another', async () => {
    const page = await open('playground/karatsuba.html?x=12&y=12');
    await page.getByRole('link', { name: 'Closest pair' }).click();
    await page.getByRole('application').waitFor();
    await page.goBack();
    await page.getByText('12 × 12 = 144').waitFor();
    await page.getByRole('link', { name: 'Karatsuba', exact: true }).click();
    await page.getByText('3141 × 2718 = ?').waitFor();
    expect(new URL(page.url()).search).toBe('');
  });

  test.each([
    ['', 'text'],
    ['', 'n'],
    ['cost.html', 'algorithm'],
    ['karatsuba.html', 'x'],
    ['closest-pair.html', 'points'],
  ])('markup in %s?%s stays text', async (view, key) => {
    const page = await open(`playground/${view}?${key}=${encodeURIComponent('<kbd>{{1}}</kbd>')}`);
    expect(await textOf(page, 'alert')).toContain(key === 'text' ? 'column' : '<kbd>{{1}}</kbd>');
    expect(await page.locator('main kbd').count()).toBe(0);
  });

  test.each(VIEWS)('playground/%s fits a phone, in the dark theme', async (view) => {
    const page = await open(`playground/${view}`, { ...PHONE, colorScheme: 'dark' });
    await page.locator('main svg circle').first().waitFor();
    const found = await page.evaluate(() => ({
      dark: document.documentElement.classList.contains('dark'),
      width: document.documentElement.scrollWidth,
    }));
    expect(found).toEqual({ dark: true, width: PHONE.viewport.width });
  });
});
