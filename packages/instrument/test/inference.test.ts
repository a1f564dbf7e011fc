// What `infer` and the matchers make of instrumented code, beyond its class.
import { measure } from '@workspan/core';
import { countingArray, infer } from '@workspan/recurrence';
import { matchers } from '@workspan/recurrence/matchers';
import { describe, expect, test, vi } from 'vitest';
import { load } from './support';

expect.extend(matchers);

const withCode = (code, message) =>
  expect.objectContaining({ code, message: expect.stringContaining(message) });

test('a small quadratic cost is found behind a large linear one, and named first', () => {
  const run = load(`function run(n) {
    for (let i = 0; i < 200 * n; i++) if (Math.random() < 0.5) String(i);
    const all = [];
    for (let i = 0; i < n; i += 4) all.unshift(i);
  }`);
  const { text, sites } = infer(run, { sizes: [16, 32, 64, 128, 256, 512] });
  expect(text).toBe('Θ(n²)');
  expect(sites.map(({ line, growth }) => `${line} ${growth}`)).toEqual([
    '4 Θ(n²)',
    '2 Θ(n)',
    '1 Θ(1)',
  ]);
  // 128 turns, the first of which pays 1 for an empty array.
  expect(sites[0]).toMatchObject({ file: 'program.js', work: 128 + 1 + (127 * 128) / 2 });
  expect(sites[0].text).toBe('for (let i = 0; i < n; i += 4) all.unshift(i);');
});

test('code that draws random numbers gives the same result each time, and keeps its Math.random', () => {
  const { random } = Math;
  const run = load(
    'const { random } = Math; function run(n) { while (n > 0) n -= random() + Math.random(); }',
  );
  const options = { sizes: [64, 256, 1024] };
  expect(infer(run, options)).toEqual(infer(run, options));
  expect(Math.random).toBe(random);
});

test('a traced measure has the recursion as its tree', () => {
  const run = load(`const pay = (n) => Array(n);
    function run(n) { pay(n); return n > 1 && [run(n / 2), run(n / 2)]; }`);
  const { work, tree } = measure(() => run(4), { trace: true });
  expect(tree.levels.map(({ nodes, maxSize, work }) => [nodes, maxSize, work])).toEqual([
    [1, 4, 2 + 4],
    [2, 2, 2 * (2 + 2)],
    [4, 1, 4 * (2 + 1)],
  ]);
  expect(tree.roots[0].work).toBe(work);
});

test('a size that the arguments do not show can be named', () => {
  const run = load(`const split = (job) => job.n > 1 && split({ n: job.n / 2 });
    const run = (n) => split({ n });`);
  expect(infer(run)).toMatchObject({ verdict: 'fit', recursion: { size: 'the number of calls' } });
  expect(infer(run, { subproblemSize: ({ job }) => job.n })).toMatchObject({
    recurrence: 'W(n) = W(n/2) + 1',
    recursion: { functions: ['split'], file: 'program.js', line: 1, size: 'subproblemSize' },
  });
});

describe('code that does not end', () => {
  test.each([
    ['at once', 'while (true);', 4],
    ['at a small size', 'while (n === 16);', 16],
    ['at a large size', 'for (let i = 0; i < n || n > 500; i++);', 512],
    ['and catches the error', 'try { for (;;); } catch {}', 4],
  ])('%s meets the budget', (_, body, n) => {
    const run = load(`function run(n) { ${body} }`);
    expect(() => infer(run)).toThrow(withCode('BUDGET_EXCEEDED', `At n = ${n} `));
  });

  test('in a recursion is said to overflow the stack', () => {
    const run = load('const run = (n) => 1 + run(n - 1);');
    expect(() => infer(run)).toThrow(withCode('LIMIT_EXCEEDED', 'At n = 4 the code overflowed'));
  });
});

test('a memo that outlives its run gives no verdict where it would give a wrong one', () => {
  const source = 'const memo = {}; const run = (n) => (memo[n] ??= n < 2 ? 1 : run(n - 1) + 1);';
  const { text, reason } = infer(load(source), { sizes: [100, 200, 300, 400, 500, 600] });
  expect([text, reason]).toEqual(['inconclusive', expect.stringContaining('remembers results')]);
});

test('a counting array adds no caveat to code that is counted whole', () => {
  const distinct = load(
    'const run = (xs) => { const out = []; for (const x of xs) out.includes(x) || out.push(x); };',
  );
  const result = infer((n) => distinct(countingArray([...Array(n).keys()])));
  expect([result.text, result.uncounted]).toEqual(['Θ(n²)', undefined]);
});

// What has been loaded stays so for the process, so these come last.
describe('time that may hide', () => {
  const options = { sizes: [16, 32, 64, 128] };

  test('is said even by a matcher that passes', () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    expect(load('const run = (n) => /a*b/.test("a".repeat(n));')).toHaveWorkAtMost('n', options);
    expect(warn.mock.calls).toEqual([
      [expect.stringContaining('regular expression at program.js:1')],
    ]);
    warn.mockRestore();
  });

  test.each([
    ['regexp', 'const run = (n) =>\n"a".repeat(n).replace(/a+$/, "");'],
    [
      'native',
      'const require = process.getBuiltinModule, zlib = require("zlib"), run = (n) =>\nzlib.gzipSync("a".repeat(n));',
    ],
    [
      'webassembly',
      'const run = (n) => Array(n);\nnew WebAssembly.Instance(new WebAssembly.Module(Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0)));',
    ],
    [
      'eval',
      'const run = (n) => made(Array(n)),\nmade = new Function("xs", "for (const x of xs);");',
    ],
  ])('in %s is reported with its place', (kind, source) => {
    const { uncounted, reason } = infer(load(source), options);
    expect(uncounted.at(-1)).toMatchObject({ kind, file: 'program.js', line: 2 });
    expect(reason).toContain(uncounted.at(-1).message);
    expect(reason).not.toContain('exactly');
  });
});

describe('a function that takes a list in place of n', () => {
  test.each([
    'for (let i = 0; i < xs.length; i++) for (let j = 0; j < i; j++);',
    'return Array.from(xs).map((x) => xs.indexOf(x));',
    'return xs.reduce((all, x) => [...all, x], []);',
    'for (const x of xs) xs.includes(x);',
    "return xs.split('').reverse();",
  ])('is refused, and does not pass as constant: %s', (body) => {
    const run = load(`function run(xs) { ${body} }`);
    expect(() => expect(run).toHaveWorkAtMost('n')).toThrow('Expected a function of the number n');
  });

  test.each([
    'return (n * (n + 1)) / 2;',
    'for (let i = 0; i < 10; i++);',
    'const cells = new Float64Array(n); return () => cells[0];',
  ])('is told from one of constant cost: %s', (body) => {
    expect(infer(load(`function run(n) { ${body} }`)).text).toBe('Θ(1)');
  });

  test.each(['Array.from({ length: n }).forEach((x) => x.y);', 'new Float64Array(n).gone();'])(
    'is told from one with a fault of its own: %s',
    (body) => expect(() => infer(load(`function run(n) { ${body} }`))).toThrow(TypeError),
  );
});
