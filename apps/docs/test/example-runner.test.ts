// The runner of examples must fail when an example is wrong.
import { expect, test } from 'vitest';
import { blocksOf, type Document } from './examples/collect';
import { runModule, runTranscript, save, typeErrors } from './examples/run';

// Node loads a file once, so each page has a folder of its own.
let pages = 0;

function page(language: string, ...codes: string[]): Document {
  const markdown = codes.map((code) => `Prose.\n\n\`\`\`${language}\n${code}\n\`\`\`\n`).join('');
  return { path: `runner-${pages++}`, blocks: blocksOf(markdown) };
}

async function run(language: 'ts' | 'console', ...codes: string[]): Promise<void> {
  const document = page(language, ...codes);
  expect(document.blocks).toHaveLength(codes.length);
  save(document);
  for (const block of document.blocks) {
    await (language === 'ts' ? runModule : runTranscript)(document, block);
  }
}

const FAIL = "const fail = () => { throw Object.assign(new Error(), { code: 'SYNTAX' }); };\n";

test.each([
  ['1 + 1; // => 2\n// Prose below a claim.'],
  ['[1n, { a: 2 }];\n// => [\n//   1n, { a: 2 },\n// ]'],
  [`${FAIL}fail(); // throws SYNTAX`],
  ['// two.ts\nexport const two: number = 2;', "import { two } from './two.js';\ntwo; // => 2"],
])('accepts %j', (...codes) => run('ts', ...codes));

test.each([
  ['1 + 1; // => 3', /strictly deep-equal/],
  ['2n; // => 2', /strictly deep-equal/],
  ['const x = 1; // => 1', /to follow an expression/],
  ['1; // => about one', /Expected an expression/],
  ['function never() {\n  1; // => 1\n}', /not reached/],
  ['process.pid; // => 0', /strictly deep-equal/],
  ['1; // throws SYNTAX', /Missing expected exception/],
  [`${FAIL}fail(); // throws UNSUPPORTED`, /UNSUPPORTED/],
  ["import { expect, test } from 'vitest';\ntest('t', () => expect(1).toBe(2));", /to be 2/],
])('refuses %j', (code, message) => expect(run('ts', code)).rejects.toThrow(message));

test('reports a type error on its line of the document', () => {
  expect(typeErrors(save(page('ts', "const x: number = 'one';")))).toMatch(/\(4,7\): error/);
});

test('compares a transcript with what the commands print', async () => {
  await run('console', "$ printf '1\\n2\\n3\\n' > a.txt\n$ cat a.txt\n1\n…\n3");
  await expect(run('console', '$ echo 1.5\n125')).rejects.toThrow(/Received:\n1.5/);
  await expect(run('console', '$ echo 1 >&2')).rejects.toThrow(/Received:\n1/);
});
