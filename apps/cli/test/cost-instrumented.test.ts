/** @module-tag slow */
import { expect, test } from 'vitest';
import { folderWith, workspan } from './run';

const FILES = {
  'distinct.cjs': 'exports.distinct = (xs) => xs.filter((x, i) =>\n  xs.indexOf(x) === i);',
  'range.ts': 'export const range = (n: number): number[] => [...Array(n).keys()];',
  'esm.mjs': `import { distinct } from './distinct.cjs';
    console.log('loaded');
    export default (n) => console.log(distinct([...Array(n).keys()]));`,
  'common.js': `const { distinct } = require('./distinct.cjs');
    module.exports = { sizes: [8, 16, 32, 64, 128], run: (n) => distinct([...Array(n).keys()]) };`,
  'typed.ts': `import { distinct } from './distinct.cjs';
    import { range } from './range';
    export default async (n: number) => distinct(await range(n));`,
  'typed.cts': `import { range } from './range.js';
    import lib = require('./distinct.cjs');
    export default (n: number) => lib.distinct(range(n));`,
  'memo.js': `export default function fib(n, memo = new Map()) {
      if (n > 1 && !memo.has(n)) memo.set(n, fib(n - 1, memo) + fib(n - 2, memo));
      return memo.get(n) ?? n;
    }`,
  'list.js': `export function sum(xs) {
      return xs.length < 2 ? xs[0] : sum(xs.slice(0, xs.length / 2)) + sum(xs.slice(xs.length / 2));
    }`,
  'text.js': 'export default (s) => s.length && s.split("").map((c) => s.split(c));',
  'named.js': `export const subproblemSize = ({ job }) => job.n;
    const split = (job) => job.n > 1 && split({ n: job.n / 2 });
    export default (n) => split({ n });`,
  'both.js': `export const sizes = [8, 16, 32, 64, 128];
    export default (n, { charge }) => { charge(n); for (let i = 0; i < n * n; i++); };`,
  'regexp.js': 'export default (n) => /^a*$/.test("a".repeat(n));',
  'endless.js': 'export default (n) => {\n  while (n > 0) n++;\n};',
  'deep.js': 'export default function down(n) { return 1 + down(n - 1); }',
  'imports-broken.js': 'import "./broken.ts"; export default () => {};',
  'broken.ts': 'let a = 1;\nlet b: = 2;',
  'two.js': 'export default (xs, x) => xs.length > 0 && xs[0] === x;',
  'never.js': 'export default () => new Promise(() => {});',
};

const cost = (line: string) => workspan(['cost', ...line.split(' ')], { cwd: folderWith(FILES) });

function inferred(line: string) {
  const { stdout, stderr } = cost(`${line} --json`);
  expect(stderr).toBe('');
  return JSON.parse(stdout).inferred;
}

test.each(['esm.mjs', 'common.js', 'typed.ts', 'typed.cts'])(
  '%s is counted with its imports',
  (file) => {
    const { bound, sites } = inferred(file);
    expect(bound).toMatchObject({ power: 2, log: 0 });
    expect(sites[0]).toMatchObject({
      file: 'distinct.cjs',
      line: 2,
      text: 'xs.indexOf(x) === i);',
      bound,
    });
  },
);

test('a second parameter of its own is left alone', () => {
  expect(inferred('memo.js').text).toBe('Θ(n)');
});

test('a function of a list is given one, and its recursion and lines are shown', () => {
  const { stdout } = cost('list.js --sizes 16,32,64,128,256');
  expect(stdout).toContain('list.js, on n random numbers');
  expect(stdout).toMatch(/W\(n\) = 2W\(n\/2\) \+ n +Θ\(n log n\)/);
  expect(stdout).toContain('The recursion is sum (list.js:1), and its size is xs.length.');
  expect(stdout).toMatch(/^Θ\(n log n\) +\d+% +list\.js:2 +return xs/m);
  expect(cost('list.js --tree --sizes 2').stdout).toMatch(/^2 +3 +5 +5\n├─ 1 +1/m);
  expect(cost('text.js').stdout).toMatch(/on n random letters.*Θ\(n²\)/s);
});

test('a module may name the size of its calls', () => {
  expect(inferred('named.js').recurrence).toBe('W(n) = W(n/2) + 1');
  expect(cost('named.js --tree').stdout).toMatch(/^8 .*\n└─ 4 /m);
});

test('a module that charges for itself is instrumented only if asked', () => {
  expect(inferred('both.js')).not.toHaveProperty('sites');
  expect([inferred('both.js').text, inferred('both.js --instrument').text]).toEqual([
    'Θ(n)',
    'Θ(n²)',
  ]);
});

test('says where time may hide', () => {
  expect(cost('regexp.js').stdout).toContain('inside the regular expression at regexp.js:1');
});

test.each([
  ['endless.js', 1, 'endless.js, line 2, failed: At n = 4 the code went past its budget'],
  ['deep.js', 1, 'At n = 4 the code overflowed the stack'],
  ['imports-broken.js', 1, 'SyntaxError at broken.ts:2:8: Unexpected token.\n  let b: = 2;'],
  ['two.js', 1, 'takes a list and 1 more'],
  ['never.js', 1, 'never settles'],
  ['mergesort --instrument', 2, 'only to a module'],
])('%s fails with a message', (line, status, message) => {
  expect(cost(line)).toEqual({ status, stdout: '', stderr: expect.stringContaining(message) });
});
