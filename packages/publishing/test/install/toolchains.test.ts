// The one package under other package managers, runtimes, bundlers and settings of TypeScript.
import { delimiter, join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { fromTarball, MANAGERS } from '../support/install-lines';
import { addTools, newProject, projectWith, writeFiles } from '../support/projects';
import { run, runLines } from '../support/run';
import { compile, expectWorking, uses, writeUse } from '../support/uses';
import { root } from '../support/workspace';

const ours = join(root, 'node_modules', '.bin');
let project: string;
let tools: string;

beforeAll(async () => {
  const folder = newProject();
  await addTools(folder, 'bun@1.5.0', 'deno@2.9.6');
  tools = join(folder, 'node_modules', '.bin');
  project = await projectWith('workspan');
  const files = uses.map((id) => writeUse(project, `${id}.mts`, 'workspan'));
  await compile(files, { module: 'esnext', moduleResolution: 'bundler' });
});

test.each(MANAGERS)('%s takes the tarball', async (command) => {
  const folder = newProject();
  const PATH = [tools, ours, process.env.PATH].join(delimiter);
  await runLines(folder, fromTarball('workspan', command), { PATH });
  const use = "require('workspan/select').median([3, 1, 2])";
  expect(await run(folder, process.execPath, '--print', use)).toBe('2\n');
  expect(await run(folder, 'node_modules/.bin/workspan', 'pi', '5')).toBe('3.14159\n');
});

test.each(uses)('%s works in Bun', (id) => expectWorking(project, `${id}.mjs`, join(tools, 'bun')));

test.each(uses)('%s works in Deno', (id) =>
  expectWorking(project, `${id}.mjs`, join(tools, 'deno'), 'run', '--allow-all', '--no-lock'),
);

test('every library works in a CommonJS bundle from esbuild, away from node_modules', async () => {
  const deployed = newProject();
  const options = ['--bundle', '--minify', '--platform=node', '--out-extension:.js=.cjs'];
  const files = uses.map((id) => `${id}.mjs`);
  await run(project, join(ours, 'esbuild'), ...files, ...options, `--outdir=${deployed}`);
  for (const id of uses) await expectWorking(deployed, `${id}.cjs`, process.execPath);
});

test('a BigNat has one type, whether it was imported or required', async () => {
  writeFiles(project, {
    'six.cts': "import { BigNat } from 'workspan/bignat';\nexport const six = BigNat.from(6);",
    'seven.mts': `import type { BigNat } from 'workspan/bignat';
      import { six } from './six.cjs';
      export const seven: BigNat = six.add(1);`,
  });
  await compile([join(project, 'seven.mts')], { module: 'node16', noEmit: true });
});

test.each(['--import', '--require'])('node %s instruments a program', async (flag) => {
  writeFiles(project, {
    'count.cjs': `const loop = (n) => { for (let i = 0; i < n; i++) for (let j = 0; j < n; j++); };
      console.log(require('workspan/recurrence').infer(loop).text);`,
  });
  const args = [flag, 'workspan/instrument/register', 'count.cjs'];
  expect(await run(project, process.execPath, ...args)).toBe('Θ(n²)\n');
});
