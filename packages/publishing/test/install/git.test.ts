// `npm install git+…` of the working tree, committed to a repository of its own.
import { cpSync, readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { findProgram, lacks } from '@workspan/kit/programs';
import { expect, test } from 'vitest';
import { expectWorkingCommand } from '../support/command';
import { newProject } from '../support/projects';
import { run } from '../support/run';
import { root } from '../support/workspace';

const NOT_COPIED = ['.git', '.turbo', 'node_modules', 'dist'];

async function commitWorkingTree(): Promise<string> {
  const repository = newProject();
  const filter = (path: string): boolean => path === root || !NOT_COPIED.includes(basename(path));
  cpSync(root, repository, { recursive: true, filter });
  const settings = ['user.name=test', 'user.email=test@example.invalid', 'commit.gpgsign=false'];
  const git = (...args: string[]): Promise<string> =>
    run(repository, 'git', ...settings.flatMap((setting) => ['-c', setting]), ...args);
  await git('init');
  await git('add', '--all');
  await git('commit', '--message', 'The working tree');
  return `git+${pathToFileURL(repository)}`;
}

const lacksGit = lacks(findProgram('git'), 'Git', 'git is not on the PATH.');

test.skipIf(lacksGit)(
  'installing the repository gives a working command, and no build tools',
  async () => {
    const project = newProject();
    await run(project, 'npm', 'install', '--prefer-offline', await commitWorkingTree());
    const installed = readdirSync(join(project, 'node_modules')).filter((name) => name[0] !== '.');
    expect(installed).toEqual(['workspan']);
    await expectWorkingCommand(project, join(project, 'node_modules', '.bin', 'workspan'));
  },
);
