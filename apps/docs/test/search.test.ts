// What people type into the site's search finds the right page first.
import { lacksBrowser } from '@workspan/kit/browser';
import { describe, expect, test } from 'vitest';
import { useSite } from './browser/session';

const QUERIES = {
  'guide/getting-started': ['getting started'],
  'guide/install': ['install', 'CommonJS', 'Deno'],
  'guide/migrating': ['lodash', 'd3', 'ml-matrix'],
  'guide/bignat': [
    'square root',
    'BigInt',
    'arbitrary precision',
    'factorial',
    'modular exponentiation',
    'gcd',
    'bignum',
    'FFT',
  ],
  'guide/matrix': [
    'matrix multiplication',
    'multiply matrices',
    'transpose',
    'Strassen',
    'shortest path',
  ],
  'guide/linear-algebra': [
    'regression',
    'least squares',
    'linear equations',
    'inverse matrix',
    'determinant',
    'eigenvalues',
    'PCA',
    'SVD',
    'polynomial fit',
  ],
  'guide/select': [
    'percentile',
    'percentiles',
    'median',
    'p95',
    'quartile',
    'top k',
    'weighted median',
    'how do I find the median',
  ],
  'guide/sort-by-key': ['sort', 'sort objects', 'argsort', 'binary search', 'radix sort'],
  'guide/nearest-neighbors': [
    'haversine',
    'nearest neighbor',
    'nearest neighbours',
    'kNN',
    'k-d tree',
    'GeoJSON',
    'latitude',
    'GPS',
    'spatial index',
  ],
  'guide/geometry': ['closest pair', 'duplicate points'],
  'guide/instrument': ['big O', 'Big-O', 'time complexity', 'complexity', 'quadratic'],
  'guide/recurrence': [
    'master theorem',
    'recurrence relation',
    'closed form',
    'induction',
    'Akra-Bazzi',
  ],
  'guide/core': ['work and span', 'critical path'],
  'guide/parallel': ['worker threads', 'web worker', 'SharedArrayBuffer', 'prefix sum'],
  'guide/cli': ['CLI', 'command line', 'exit code'],
  'guide/files': ['CSV', 'Excel'],
  'guide/native': ['native', 'AVX'],
  'guide/backends': ['WebAssembly', 'CSP', 'free memory'],
  'guide/errors': ['error codes'],
  'benchmarks/': ['benchmarks'],
  'reference/geometry': ['ClosestPairOptions'],
};

describe.skipIf(lacksBrowser())('in Chromium', () => {
  const open = useSite();

  test('each query finds its page first', async () => {
    const page = await open('');
    await page.getByRole('button', { name: 'Search' }).click();
    const input = page.getByRole('searchbox');
    await input.fill('workspan');
    await page.locator('a.result').first().waitFor();
    // The box waits for a pause in the typing, which a fake clock skips.
    await page.clock.install();
    const wrong = [];
    for (const [expected, queries] of Object.entries(QUERIES)) {
      for (const query of queries) {
        await input.fill(query);
        await page.clock.fastForward(1000);
        const found = await page.evaluate(() => document.querySelector('a.result')?.pathname);
        if (found?.replace('.html', '') !== `/${expected}`) wrong.push(`${query}: ${found}`);
      }
    }
    expect(wrong).toEqual([]);
  });
});
