// The three ways to switch it on, each in a project of its own with dependencies of both kinds.
/** @module-tag slow */
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { node, projectWith, root } from './support';

const FILES = {
  'node_modules/old/package.json': '{ "main": "index.js" }',
  'node_modules/old/index.js': 'exports.distinct = require("./distinct");',
  'node_modules/old/distinct.js':
    'module.exports = function (xs) {\n  return xs.filter((x, i) =>\n    xs.indexOf(x) === i);\n};',
  'node_modules/new/package.json': '{ "type": "module", "exports": "./index.js" }',
  'node_modules/new/index.js':
    'export const copy = (xs) => xs.reduce((all, x) => [...all, x], []);',
  'range.ts':
    'export const range = (n: number): number[] => Array.from({ length: n }, (_, i) => i);',
  'halve.ts':
    'export function halve(n: number): number {\n  return n < 2 ? 0 : 1 + halve(n >> 1);\n}',
};

const suite = (opening: string) => `${opening}
import { matchers } from '@workspan/recurrence/matchers';
import { distinct } from 'old';
import { copy } from 'new';
import { halve } from './halve';
import { range } from './range.js';
import { mocked } from './mocked';

expect.extend(matchers);
const options = { sizes: [16, 32, 64, 128, 256, 512] };

test('own code', () => expect(halve).toHaveWork('log n', options));
test('dependencies', () => {
  const claim = (f: Function) => () => expect((n: number) => f(range(n))).toHaveWorkAtMost('n', options);
  expect(claim(distinct)).toThrow('Θ(n²)  node_modules/old/distinct.js:3  xs.indexOf(x) === i);');
  expect(claim(copy)).toThrow('Θ(n²)  node_modules/new/index.js:1');
});
test('async code', () => expect(async (n: number) => range(await n)).toHaveWorkAsync('n', options));
test('mocks', () => expect(mocked).toEqual([2]));`;

const mock = (runner: string) => `${runner}.mock('./mocked', () => ({ mocked: [1, 2].slice(1) }));`;

test('vitest takes one plugin', () => {
  const cwd = projectWith({
    ...FILES,
    'mocked.ts': 'export const mocked = 0;',
    'vitest.config.mjs': `import instrument from '@workspan/instrument/vite';
      export default { plugins: [instrument()] };`,
    'cost.test.ts': suite(`import { expect, test, vi } from 'vitest';\n${mock('vi')}`),
  });
  const vitest = join(root, '../../node_modules/vitest/vitest.mjs');
  const { stdout, stderr } = node(cwd, vitest, 'run', '--reporter=json');
  expect(JSON.parse(stdout), stdout + stderr).toMatchObject({ success: true, numPassedTests: 4 });
});

test('Jest takes one preset', () => {
  const cwd = projectWith({
    ...FILES,
    'mocked.ts': 'export const mocked = 0;',
    'package.json': JSON.stringify({ jest: { preset: '@workspan/instrument' } }),
    'cost.test.ts': suite(mock('jest')).replace('range.js', 'range'),
  });
  const jest = createRequire(import.meta.url).resolve('jest/bin/jest');
  const { stdout, stderr } = node(cwd, jest, '--json', '--no-cache', '--no-watchman');
  expect(stdout, stderr).toContain('"numPassedTests":4,');
});

const REGISTER = ['--import', '@workspan/instrument/register'];

test.each([
  ['main.mts', (name, from) => `import { ${name} } from '${from}';`],
  ['main.cjs', (name, from) => `const { ${name} } = require('${from}');`],
])('node --import instruments %s and all that it loads', (main, take) => {
  const cwd = projectWith({
    ...FILES,
    [main]: `${take('infer', '@workspan/recurrence')} ${take('distinct', 'old')} ${take('copy', 'new')}
      ${take('range', './range.js')} ${take('halve', './halve')}
      const runs = [halve, (n) => distinct(range(n)), (n) => copy(range(n))];
      for (const run of runs) {
        const { text, sites } = infer(run);
        console.log(text, sites[0].file, sites[0].line);
      }`,
  });
  expect(node(cwd, ...REGISTER, main)).toMatchObject({
    stdout:
      'Θ(log n) halve.ts 1\nΘ(n²) node_modules/old/distinct.js 3\nΘ(n²) node_modules/new/index.js 1\n',
    status: 0,
  });
});

test('under node --import, a circle of imports works and a stack trace keeps its columns', () => {
  const cwd = projectWith({
    'a.mjs': `import './b.mjs';\nexport function early(xs = [1].slice()) { for (const x of xs) throw new Error(x); }`,
    'b.mjs': `import { early } from './a.mjs';\ntry { early(); } catch (error) { console.log(error.stack.match(/\\w+.mjs:\\d+:\\d+/g)); }`,
  });
  const plain = node(cwd, 'a.mjs').stdout;
  expect(plain).toContain('a.mjs:2:69');
  expect(node(cwd, ...REGISTER, 'a.mjs').stdout).toBe(plain);
});

test('a module that is required is counted with its imports, or else says that it is not', () => {
  const cwd = projectWith({
    ...FILES,
    'outer.mjs': `import { copy } from 'new';\nexport const run = (n) => copy(Array(n).fill(0));`,
    'main.cjs': `const { text, reason } = require('@workspan/recurrence').infer(require('./outer.mjs').run);
      console.log(text, reason);`,
  });
  const { stdout } = node(cwd, ...REGISTER, 'main.cjs');
  expect(stdout).toMatch(/^Θ\(n²\)|^inconclusive Time may hide inside the imports.* outer\.mjs/);
});
