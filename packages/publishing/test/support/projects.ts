// A user's projects, outside the checkout.
import { mkdtempSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inject } from 'vitest';
import { run } from './run';
import { tarballName } from './workspace';

export function tarball(name: string): string {
  return join(inject('scratch'), 'workspan', 'tarballs', tarballName(name));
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

/** Adds tools from the registry to a project. */
export async function addTools(folder: string, ...tools: string[]): Promise<void> {
  await run(folder, 'npm', 'install', '--save-dev', '--prefer-offline', ...tools);
}

export function writeFiles(folder: string, files: Record<string, string>): void {
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
}
