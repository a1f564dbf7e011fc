import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { charge } from '@workspan/core';
import { describe, expect, test } from 'vitest';
import { matchers } from '../../src/infer/matchers';
import { closest, merge, mergesort, quadraticMerge, shuffled, unmarked } from './programs';
import { doubling, halves, recursion } from './recursions';

expect.extend(matchers);

const options = { sizes: doubling(6, 10) };

test.each([
  ['marked', undefined],
  ['unmarked', unmarked],
])('a %s mergesort fails with a quadratic merge', (_, node) => {
  const sortWith = (combine) => (n) => mergesort(shuffled(n), combine, node);
  expect(sortWith(merge)).toHaveWork('n log n', options);
  for (const name of ['toHaveWork', 'toHaveWorkAtMost']) {
    const claim = () => expect(sortWith(quadraticMerge))[name]('n log n', options);
    expect(claim).toThrow('Observed: Θ(n²)');
  }
});

test('a closest pair fails if it forgets to split its list', () => {
  expect(closest(200, true)).toBe(closest(200, false));
  expect((n) => closest(n, false)).toHaveWork('n log n', options);
  const claim = () => expect((n) => closest(n, true)).toHaveWork('n log n', options);
  expect(claim).toThrow('Observed: Θ(n²)');
});

describe.each(['trees', 'loops'])('neighbouring classes are told apart in %s', (kind) => {
  const classes = [
    ['n', (n) => n, { parts: halves, cost: () => 1 }],
    ['n log n', (n) => n * Math.log2(n), { parts: halves, cost: (n) => n }],
    ['n^1.5', (n) => n ** 1.5, { parts: halves, cost: (n) => Math.round(n ** 1.5) }],
    ['n^1.585', (n) => n ** Math.log2(3), { parts: (n) => Array(3).fill(n / 2), cost: (n) => n }],
    ['n^2', (n) => n * n, { parts: (n) => Array(4).fill(n / 2), cost: (n) => n }],
  ];
  test.each(classes)('%s', (own, formula, definition) => {
    const run = kind === 'trees' ? recursion(definition) : (n) => charge(Math.round(formula(n)));
    const options = { sizes: doubling(3, 7) };
    const rank = classes.findIndex(([growth]) => growth === own);
    for (const [index, [growth]] of classes.entries()) {
      (index === rank ? expect(run) : expect(run).not).toHaveWork(growth, options);
      (index >= rank ? expect(run) : expect(run).not).toHaveWorkAtMost(growth, options);
    }
  });
});

test('the span has matchers of its own, and a class has many spellings', () => {
  const run = recursion({ parts: halves, cost: (n) => n, depth: Math.log2 });
  for (const growth of ['log^2 n', 'log² n', 'Θ((lg n)^2)'])
    expect(run).toHaveSpan(growth, options);
  expect(run).toHaveSpanAtMost('sqrt(n)', options);
  expect(run).not.toHaveSpanAtMost('log n', options);
});

test('a failure shows both classes and the counts', () => {
  const run = recursion({ parts: halves, cost: (n) => n });
  expect(() => expect(run).toHaveWork('n', { sizes: [4, 8, 16] })).toThrow(
    [
      'Expected: work in Θ(n)',
      'Observed: Θ(n log n), from W(n) = 2W(n/2) + n',
      'All 25 subproblems examined, of sizes 2 to 16, follow this recurrence.',
      '',
      '   n  work  work / (n)',
      '   4    12        3.00',
      '   8    32        4.00',
      '  16    80        5.00',
    ].join('\n'),
  );
});

test('an inconclusive verdict fails both ways, unless it rules the class out', () => {
  const run = (n) => charge(Math.round(n ** 1.23));
  for (const assertion of [() => expect(run), () => expect(run).not]) {
    expect(() => assertion().toHaveWork('n^1.23', options)).toThrow(/inconclusive.*Try \{ sizes/s);
    expect(() => assertion().toHaveWorkAtMost('n^9', { sizes: [4, 8] })).toThrow('inconclusive');
  }
  expect(run).toHaveWorkAtMost('n^2', options);
  expect(run).not.toHaveWork('n^2', options);
});

test('misuse is an error, even under not', () => {
  expect(() => expect(5).not.toHaveWork('n')).toThrow('to be a function; received 5');
  expect(() => expect(charge).not.toHaveWork(2)).toThrow("such as 'n log n'");
  expect(() => expect(charge).not.toHaveWork('n +')).toThrow('Syntax error');
  expect(() => expect(charge).toHaveWork('linear')).toThrow('Write an expression in n');
});

describe('the built subpath', () => {
  const { resolve } = createRequire(import.meta.url);
  const cwd = fileURLToPath(new URL('consumers', import.meta.url));
  const node = (...args) => spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });

  test('works under Jest', () => {
    const config = JSON.stringify({ rootDir: cwd, transform: {}, testRegex: 'jest\\.mjs$' });
    const flags = ['--config', config, '--json', '--no-cache', '--no-watchman'];
    const { stdout, stderr } = node(
      '--experimental-vm-modules',
      resolve('jest/bin/jest'),
      ...flags,
    );
    expect(JSON.parse(stdout), stderr).toMatchObject({ success: true, numPassedTests: 2 });
  });

  test('has types for vitest, @jest/globals and @types/jest', () => {
    const { status, stdout } = node(resolve('typescript/bin/tsc'));
    expect({ status, stdout }).toEqual({ status: 0, stdout: '' });
  });
});
