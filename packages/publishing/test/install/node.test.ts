// Each tarball, installed alone outside the checkout, on the oldest and the newest Node.
import { copyFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { findProgram, lacks } from '@workspan/kit/programs';
import { beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { expectWorkingCommand } from '../support/command';
import { fromTarball } from '../support/install-lines';
import { findNode } from '../support/nodes';
import { newProject, projectWith } from '../support/projects';
import { run, runLines } from '../support/run';
import { compile, expectWorking, uses, writeUse } from '../support/uses';
import { fixtures, libraries, published } from '../support/workspace';

const NODES = [20, 24].map((major) => ({ major, node: findNode(major) }));
/** Node then loads the CommonJS copies, as it would not otherwise. */
const COMMONJS = '--no-experimental-require-module';
const lacksCompiler = lacks(findProgram('cc', 'gcc', 'clang'), 'Native', 'there is no C compiler.');
const projects: Record<string, string> = {};

beforeAll(async () => {
  for (const { id, name } of published) {
    projects[id] = newProject();
    await runLines(projects[id], fromTarball(name), { npm_config_offline: 'true' });
  }
  projects.together = await projectWith('workspan', ...libraries.map(({ name }) => name));
  const files = uses.flatMap((id) =>
    ['mts', 'cts'].map((ending) => writeUse(projects[id], `${id}.${ending}`, '@workspan')),
  );
  await compile(files, { module: 'node16' });
});

test.each(published)('$name installs nothing beside it', ({ id }) => {
  const modules = join(projects[id], 'node_modules');
  expect(readdirSync(modules).filter((name) => !name.startsWith('.'))).toEqual(['@workspan']);
  expect(readdirSync(join(modules, '@workspan'))).toEqual([id]);
});

test("the command's tarball puts `workspan` where npx finds it", async () => {
  expect(await run(projects.cli, 'npx', '--offline', '--no', 'workspan', 'pi', '5')).toBe(
    '3.14159\n',
  );
});

describe.each(NODES)('on Node $major', ({ node }) => {
  beforeEach(({ skip }) => skip(!node));

  /** Runs a script of the fixtures as if it stood in the project, and returns what it prints. */
  async function report(script: string, ...flags: string[]): Promise<unknown> {
    const file = join(projects.together, script);
    copyFileSync(join(fixtures, script), file);
    return JSON.parse(await run(projects.together, node, ...flags, file));
  }

  describe.each([
    ['import', 'mjs', []],
    ['require, as CommonJS', 'cjs', [COMMONJS]],
  ])('by %s', (_, ending, flags) => {
    test.each(uses)('%s compiles nothing when loaded, and then works', (id) =>
      expectWorking(projects[id], `${id}.${ending}`, node, ...flags),
    );
  });

  test.each([
    ['the same classes', [], true],
    ['classes that take each other’s instances', [COMMONJS], false],
  ])('import and require share a meter, and give %s', async (_, flags, identical) => {
    const shared = { meter: 7, errors: true, bigNats: true, product: '42', identical };
    expect(await report('both-formats.cjs', ...flags)).toEqual({
      workspan: shared,
      '@workspan': shared,
    });
  });

  test.skipIf(lacksCompiler)('the addon loads from either tarball, in either format', async () => {
    const loaded = { backend: 'native', isRight: true };
    expect(await report('addon.cjs', COMMONJS)).toEqual(Array(4).fill(loaded));
  });

  test('the command works', () =>
    expectWorkingCommand(projects.cli, node, join('node_modules', '.bin', 'workspan')));
});
