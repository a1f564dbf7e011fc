// What is in each tarball, by the registry's two linters and by our own rules.
import { readFileSync } from 'node:fs';
import { checkPackage, createPackageFromTarballData } from '@arethetypeswrong/core';
import { publint } from 'publint';
import { describe, expect, test } from 'vitest';
import { tarball } from '../support/projects';
import { libraries, published } from '../support/workspace';

const bytesOf = (name: string): Uint8Array<ArrayBuffer> =>
  new Uint8Array(readFileSync(tarball(name)));

const ONE_PACKAGE = { name: 'workspan' };

describe.each([ONE_PACKAGE, ...published])('$name', ({ name }) => {
  test('passes publint, without even a warning', async () => {
    const { messages } = await publint({
      pack: { tarball: bytesOf(name).buffer },
      level: 'warning',
    });
    expect(messages).toEqual([]);
  });

  test('holds its build, its README and its licence, and no sources or tests', () => {
    const files = createPackageFromTarballData(bytesOf(name))
      .listFiles()
      .map((file) => file.replace(`/node_modules/${name}/`, ''));
    const outsideBuild = files.filter((file) => !/^(dist\/|prebuilds\/|CHANGELOG\.md$)/.test(file));
    expect(outsideBuild.sort()).toEqual(['LICENSE', 'README.md', 'package.json']);
  });
});

test.each([ONE_PACKAGE, ...libraries])(
  'the types of $name are right in every resolution',
  async ({ name }) => {
    const analysis = await checkPackage(createPackageFromTarballData(bytesOf(name)));
    if (!analysis.types) throw new Error(`${name} has no types.`);
    expect(analysis.problems).toEqual([]);
  },
);

test('the command carries the licences of what it bundles, and of what our packages do', () => {
  const cli = createPackageFromTarballData(bytesOf('@workspan/cli'));
  const notices = cli.readFile('/node_modules/@workspan/cli/dist/THIRD-PARTY-NOTICES.txt');
  for (const name of ['commander', 'fraction.js']) expect(notices).toContain(`${name}\n\n`);
});
