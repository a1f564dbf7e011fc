// Each tarball, installed alone outside the checkout, on the oldest and the newest Node.
import { copyFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { expectWorkingCommand } from '../support/command';
import { installNode, newProject, projectWith } from '../support/projects';
import { expectPassed } from '../support/reports';
import { run } from '../support/run';
import { fixtures, libraries, published, root } from '../support/workspace';

const NODES = ['20.19.0', '24'];
const users = [...libraries.map(({ id }) => id), 'together'];
const projects: Record<string, string> = {};

/** Compiles each fixture where it stands, as a module and as CommonJS, with no unchecked library. */
async function compileFixtures(): Promise<void> {
  const files = users.flatMap((id) =>
    ['use.mts', 'use.cts'].map((name) => {
      copyFileSync(join(fixtures, 'uses', `${id}.ts`), join(projects[id], name));
      return join(projects[id], name);
    }),
  );
  const compilerOptions = { strict: true, module: 'node20', target: 'es2022', types: [] };
  const folder = newProject();
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions, files }));
  await run(folder, join(root, 'node_modules', '.bin', 'tsc'));
}

beforeAll(async () => {
  for (const { id, name } of published) projects[id] = await projectWith(name);
  projects.together = await projectWith(...libraries.map(({ name }) => name));
  await compileFixtures();
});

test.each(published)('$name installs nothing but core beside it', ({ id }) => {
  const modules = join(projects[id], 'node_modules');
  expect(readdirSync(modules).filter((name) => !name.startsWith('.'))).toEqual(['@workspan']);
  const expected = id === 'cli' ? [id] : [id, 'core'];
  expect(new Set(readdirSync(join(modules, '@workspan')))).toEqual(new Set(expected));
});

test("the command's tarball puts `workspan` where npx finds it", async () => {
  expect(await run(projects.cli, 'npx', '--offline', '--no', 'workspan', 'pi', '5')).toBe(
    '3.14159\n',
  );
});

describe.each(NODES)('on Node %s', (version) => {
  let node: string;
  beforeAll(async () => {
    node = await installNode(version);
    expect(await run(root, node, '--version')).toContain(`v${version}`);
  });

  describe.each([
    ['import', 'use.mjs'],
    ['require', 'use.cjs'],
  ])('by %s', (_, file) => {
    test.each(users)('%s compiles nothing when loaded, and then works', async (id) => {
      const script = join(fixtures, 'on-node.mjs');
      const output = await run(projects[id], node, script, join(projects[id], file));
      expectPassed(id, JSON.parse(output));
    });
  });

  test('the command works', () =>
    expectWorkingCommand(projects.cli, node, join('node_modules', '.bin', 'workspan')));
});
