// `changeset version`, on a copy of the manifests.
import { cpSync, existsSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { expect, test } from 'vitest';
import { newProject } from '../support/projects';
import { run } from '../support/run';
import { published, root } from '../support/workspace';

test('the waiting changesets are well formed, and leave every package with a release', async () => {
  const copy = newProject();
  const manifests = ['packages', 'apps']
    .flatMap((group) => readdirSync(join(root, group)).map((id) => join(group, id, 'package.json')))
    .filter((path) => existsSync(join(root, path)));
  for (const path of ['.changeset', 'package.json', 'pnpm-workspace.yaml', ...manifests]) {
    cpSync(join(root, path), join(copy, path), { recursive: true });
  }
  symlinkSync(join(root, 'node_modules'), join(copy, 'node_modules'));
  // Just after a release there are none, and the tool would have nothing to do.
  writeFileSync(join(copy, '.changeset', 'empty.md'), '---\n---\n');
  await run(copy, join(root, 'node_modules', '.bin', 'changeset'), 'version');

  for (const { name, folder } of published) {
    const manifest = join(copy, relative(root, folder), 'package.json');
    expect(JSON.parse(readFileSync(manifest, 'utf8')).version, name).not.toBe('0.0.0');
  }
});
