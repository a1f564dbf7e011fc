// No page tells its reader to install in a way that is not tested.
import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { expect, test } from 'vitest';
import { installLinesIn, PACK, TESTED } from './support/install-lines';
import { root } from './support/workspace';

const NOT_WRITTEN =
  /^(node_modules|dist|reference|test|CHANGELOG\.md|\.(?!vitepress|changeset).*)$/;
/** For contributors, who name the dependency and the package. */
const WORKSPACE_LINE = 'pnpm add <name> --filter <package>';

function pagesIn(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !NOT_WRITTEN.test(name))
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      if (entry.isDirectory()) return pagesIn(path);
      return /\.(md|vue)$/.test(path) ? [relative(root, path)] : [];
    });
}

const read = (page: string): string => readFileSync(join(root, page), 'utf8');

test('every install line in a README or the manual is one that a test runs', () => {
  const pages = pagesIn(root);
  expect(pages).toEqual(expect.arrayContaining(['README.md', 'packages/select/README.md']));
  const untested = pages.flatMap((page) =>
    installLinesIn(read(page))
      .filter((line) => !TESTED.includes(line) && line !== WORKSPACE_LINE)
      .map((line) => `${page}: ${line}`),
  );
  expect(untested).toEqual([]);
});

test('the guide packs the tarballs as the test does', () => {
  expect(read('apps/docs/guide/install.md')).toContain(PACK);
});

test('install lines are found in fences and in prose', () => {
  const page =
    '```sh\n$ npm i -D a # why\nyarn global add b\n```\nRun `npm -g install c`, not `npm test`.';
  expect(installLinesIn(page)).toEqual(['npm i -D a', 'yarn global add b', 'npm -g install c']);
});
