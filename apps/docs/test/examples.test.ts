import { beforeAll, describe, expect, test } from 'vitest';
import { entries, pageOf } from '../scripts/workspace';
import { documents } from './examples/collect';
import {
  installOnePackage,
  modulesOf,
  runModule,
  runTranscript,
  save,
  typeErrors,
} from './examples/run';

const runners = new Map([
  ['ts', runModule],
  ['console', runTranscript],
]);
const all = documents().filter(({ blocks }) =>
  blocks.some(({ language }) => runners.has(language)),
);
let files: string[];

beforeAll(() => {
  installOnePackage();
  files = all.flatMap(save);
});

test('every package has examples in its README and its TSDoc', () => {
  const paths = all.filter((document) => modulesOf(document).length > 0).map(({ path }) => path);
  for (const name of entries().map((entry) => pageOf(entry).split('-')[0])) {
    expect.soft(paths).toContain(`packages/${name}/README.md`);
    expect.soft(paths).toContainEqual(expect.stringContaining(`packages/${name}/src/`));
  }
});

test('the examples pass a strict type check', () => {
  expect(typeErrors(files)).toBe('');
});

for (const document of all) {
  describe(document.path, () => {
    for (const block of document.blocks) {
      const run = runners.get(block.language);
      if (run) test(`line ${block.line}`, () => run(document, block));
    }
  });
}
