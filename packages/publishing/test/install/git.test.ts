// The manual's lines that start from the repository: the working tree, committed to one of its own.
import { existsSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { findProgram, lacks } from '@workspan/kit/programs';
import { beforeAll, describe, expect, test } from 'vitest';
import { expectWorkingCommand } from '../support/command';
import { FROM_GIT, fromTarball, GLOBAL, PACK } from '../support/install-lines';
import { newProject } from '../support/projects';
import { run, runLines, userPath } from '../support/run';
import { compile, expectWorking, uses, writeUse } from '../support/uses';
import { published, root, tarballName } from '../support/workspace';

const COMPILER = /^(.*-)?(cc|gcc|clang)(-[\d.]+)?$/;

/** A PATH with every program of this one but the C compilers. */
function pathWithoutCompilers(): string {
  const folder = newProject();
  const linked = new Set<string>();
  for (const from of userPath.filter(existsSync)) {
    for (const name of readdirSync(from)) {
      if (!COMPILER.test(name) && !linked.has(name))
        symlinkSync(join(from, name), join(folder, name));
      linked.add(name);
    }
  }
  return folder;
}

async function commitWorkingTree(): Promise<string> {
  const repository = newProject();
  const settings = ['user.name=Test', 'user.email=test@example.invalid', 'commit.gpgsign=false'];
  const places = [`--git-dir=${repository}/workspan.git`, `--work-tree=${root}`];
  const git = (...args: string[]): Promise<string> =>
    run(root, 'git', ...places, ...settings.flatMap((setting) => ['-c', setting]), ...args);
  await git('init');
  await git('add', '--all');
  await git('commit', '--message', 'The working tree');
  return pathToFileURL(join(repository, 'workspan.git')).href;
}

describe.skipIf(lacks(findProgram('git'), 'Git', 'git is not on the PATH.'))('from git', () => {
  let url: string;
  /** The first test builds from nothing. The others find its results here. */
  let TURBO_CACHE_DIR: string;
  let noCompiler: object;
  const follow = (lines: string, cwd: string, variables: object = {}): Promise<string> =>
    runLines(cwd, lines.replace('<url>', url), { TURBO_CACHE_DIR, ...variables });

  beforeAll(async () => {
    url = await commitWorkingTree();
    TURBO_CACHE_DIR = newProject();
    noCompiler = { PATH: pathWithoutCompilers(), CC: '' };
  });

  test('a project gets the libraries with their types, the command, and no build tools', async () => {
    const project = newProject();
    await follow(FROM_GIT, project);
    const installed = readdirSync(join(project, 'node_modules')).filter((name) => name[0] !== '.');
    expect(installed).toEqual(['workspan']);
    await expectWorkingCommand(project, join(project, 'node_modules', '.bin', 'workspan'));
    await compile(
      uses.map((id) => writeUse(project, `${id}.mts`, 'workspan')),
      { module: 'nodenext' },
    );
    for (const id of uses) await expectWorking(project, `${id}.mjs`, process.execPath);
    // The install builds the addon if it can.
    const loads = "require('workspan/native').useNative()";
    const hasCompiler = findProgram('cc', 'gcc', 'clang') !== undefined;
    expect(await run(project, process.execPath, '--print', loads)).toBe(`${hasCompiler}\n`);
  });

  test('a global install puts the command on the PATH, and needs no C compiler', async () => {
    const prefix = newProject();
    await follow(GLOBAL, newProject(), { npm_config_prefix: prefix, ...noCompiler });
    const workspan = join(prefix, 'bin', 'workspan');
    expect(await run(prefix, workspan, 'multiply', '210', '251')).toBe('52710\n');
  });

  test('a clone packs every tarball into one folder, and a project beside it takes one', async () => {
    const parent = newProject();
    await follow(PACK, parent, noCompiler);
    const names = ['workspan', ...published.map(({ name }) => name)];
    const packed = readdirSync(join(parent, 'workspan', 'tarballs'));
    expect(packed.sort()).toEqual(names.map(tarballName).sort());
    await follow(
      `mkdir mine\ncd mine\necho {} > package.json\n${fromTarball('@workspan/select')}`,
      parent,
    );
    const use = "require('@workspan/select').median([3, 1, 2])";
    expect(await run(join(parent, 'mine'), process.execPath, '--print', use)).toBe('2\n');
  });

  test('a clone starts and tests with no C compiler', async () => {
    const parent = newProject();
    await follow(PACK.split('\n')[0], parent);
    const clone = join(parent, 'workspan');
    const variables = { ...noCompiler, CI: '', WORKSPAN_TALLY: '', NO_COLOR: 1 };
    expect(await follow('npm start --silent -- multiply 210 251', clone, variables)).toBe(
      '52710\n',
    );
    const report = await follow('npm test -- --filter=@workspan/native', clone, variables);
    expect(report).toContain('The native backend was not built: there is no C compiler');
    expect(report).toMatch(/Tests +\d+ passed \| \d+ skipped/);
  });
});
