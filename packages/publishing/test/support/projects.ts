// A user's projects, outside the checkout.
import { mkdtempSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inject } from 'vitest';
import { run } from './run';

export function tarball(name: string): string {
  return join(inject('scratch'), `${name.replace('@workspan/', 'workspan-')}.tgz`);
}

export function newProject(manifest: object = {}): string {
  const folder = mkdtempSync(join(inject('scratch'), 'project-'));
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ private: true, ...manifest }));
  return folder;
}

/** A project with the tarballs of `names` installed, and no registry asked for anything. */
export async function projectWith(...names: string[]): Promise<string> {
  const folder = newProject({ type: 'module' });
  await run(folder, 'npm', 'install', '--offline', ...names.map(tarball));
  return folder;
}

/** Installs a version of Node from npm, and returns its program. */
export async function installNode(version: string): Promise<string> {
  const folder = newProject();
  await run(folder, 'npm', 'install', '--prefer-offline', `node@${version}`);
  return join(folder, 'node_modules', 'node', 'bin', 'node');
}
