// The built command, on its quickest suite. No test looks at a time.
/** @module-tag slow */
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, expect, test } from 'vitest';
import { RADIX_SORT_FROM } from '../../../packages/select/src/thresholds';

const main = fileURLToPath(new URL('../dist/main.js', import.meta.url));
const folder = mkdtempSync(join(tmpdir(), 'workspan-bench-'));
afterAll(() => rmSync(folder, { recursive: true }));

const env = { ...process.env, WORKSPAN_CWD: folder };
const bench = (...args) => spawnSync(process.execPath, [main, ...args], { encoding: 'utf8', env });

test('a second run adds to the file of the first, and the file can be compared', () => {
  const first = bench('imports', '--quick', '--filter', 'core', '--output', 'out.json');
  expect(first).toMatchObject({ status: 0, stderr: '' });
  const second = bench(
    'thresholds',
    '--filter',
    `RADIX_SORT.*at ${RADIX_SORT_FROM}$`,
    '--output',
    'out.json',
  );
  expect(second.stdout).toMatch(/select RADIX_SORT_FROM +\d+ +(below|above) \d/);
  const { suites } = JSON.parse(readFileSync(join(folder, 'out.json'), 'utf8'));
  expect(Object.keys(suites)).toEqual(['auto-thresholds', 'imports']);
  expect(bench('compare', 'out.json', 'out.json').stdout).toContain('Cases in both: 2.');
});

test('contestants in processes of their own are raced, and their answers compared', () => {
  const args = ['--filter', '^multiply.* 2\\^14 bits', '--output', 'apart.json'];
  expect(bench('bignat-small', ...args)).toMatchObject({ status: 0, stderr: '' });
  const { suites } = JSON.parse(readFileSync(join(folder, 'apart.json'), 'utf8'));
  expect(suites['bignat-small'][0].timings.map(({ name }) => name)).toEqual(['workspan', 'BigInt']);
});

test.each([
  [['nonesuch'], 2, 'received nonesuch'],
  [['--filter', '('], 2, 'Invalid regular expression'],
  [['imports', '--filter', 'nonesuch', '--output', 'none.json'], 2, 'No case matches'],
  [['compare', 'one.json'], 2, 'received 1'],
  [['report', 'missing.json'], 1, 'missing.json'],
])('%j is refused', (args, status, message) => {
  expect(bench(...args)).toMatchObject({ status, stderr: expect.stringContaining(message) });
});
