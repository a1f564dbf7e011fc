// The root of the repository is itself a package, `workspan`, which is what a git install gives. Its
// dist holds the build of each published package, in a folder of that package's name.
import { cpSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { publishedPackages } from './manifests.mjs';

/** @param {string} dist */
function renameInExamples(dist) {
  for (const name of readdirSync(dist, { recursive: true, encoding: 'utf8' })) {
    if (!/\.d\.c?ts$/.test(name)) continue;
    const file = join(dist, name);
    writeFileSync(file, readFileSync(file, 'utf8').replaceAll('@workspan/', 'workspan/'));
  }
}

/**
 * Gathers the built packages into `folder`/dist.
 * @param {string} folder
 */
export function gather(folder) {
  const dist = join(folder, 'dist');
  rmSync(dist, { recursive: true, force: true });
  for (const { id, folder: from, files } of publishedPackages()) {
    cpSync(join(from, 'dist'), join(dist, id), { recursive: true });
    // What stood beside a build, such as the addon's binaries, still does.
    for (const name of files.filter((name) => name !== 'dist' && existsSync(join(from, name)))) {
      cpSync(join(from, name), join(dist, name), { recursive: true });
    }
  }
  renameInExamples(dist);
}
