// Links that people saved from the first release still open on the same state.
import { lacksBrowser } from '@workspan/kit/browser';
import { describe, expect, test } from 'vitest';
import { textOf, useSite } from './browser/session';

describe.skipIf(lacksBrowser())('a released link', () => {
  const open = useSite();

  test('to a recurrence', async () => {
    const page = await open('playground/?text=T%28n%29+%3D+4T%28n%2F2%29+%2B+n&n=4');
    const input = page.getByLabel('Recurrence', { exact: true });
    expect(await input.inputValue()).toBe('T(n) = 4T(n/2) + n');
    await page.locator('.tree .node').first().waitFor();
    expect(await page.locator('.tree .node').count()).toBe(1 + 4 + 16);
  });

  test.each([
    ['cost.html?algorithm=karatsuba&n=64&cutoff=2', /Karatsuba.*\b64\b/s],
    ['karatsuba.html?x=47&y=82&step=4', /−3 × 6 = −18/],
    ['karatsuba.html?step=2', /31 × 27 = \?/],
    ['karatsuba.html?x=123456789012&y=1234&step=4', /1 × 0 = 0/],
    ['karatsuba.html?x=5&y=3&base=2', /101 × 11 = 1111/],
    ['closest-pair.html?points=10%2C10+90%2C60+50%2C35+50%2C40', /\(50, 35\) and \(50, 40\)/],
  ])('to %s', async (link, expected) => {
    expect(await textOf(await open(`playground/${link}`), 'status')).toMatch(expected);
  });
});
