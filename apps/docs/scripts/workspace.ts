// Finds the published packages, so that the reference and the tests of examples miss none.
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { entryPoints, publishedPackages, subpathsOf } from '../../../scripts/manifests.mjs';

export const site: string = fileURLToPath(new URL('..', import.meta.url));
export const repository: string = join(site, '..', '..');

/** One module that users import. */
export interface Entry {
  /** As in an import: `@workspan/recurrence/matchers`. */
  specifier: string;
  source: string;
}

/** These subpaths serve the other packages or Jest, and promise nothing to users. */
const INTERNAL = /\/(internal|kernel|worker|jest-preset)$/;

/** The folders directly below `parent` of the repository. */
export function folders(parent: 'packages' | 'apps'): string[] {
  return readdirSync(join(repository, parent))
    .map((name) => join(repository, parent, name))
    .filter((folder) => existsSync(join(folder, 'package.json')));
}

export function entries(): Entry[] {
  return publishedPackages().flatMap((manifest) => {
    const sources = entryPoints(manifest.folder);
    return subpathsOf(manifest)
      .filter(([subpath]) => !INTERNAL.test(subpath))
      .map(([subpath, name]) => ({
        specifier: manifest.name + subpath.slice(1),
        source: sources[name],
      }));
  });
}

/** The name of an entry's page in the reference. */
export function pageOf({ specifier }: Entry): string {
  return specifier.replace('@workspan/', '').replace('/', '-');
}

/** Text with the manual's names for the modules: `workspan/select` for `@workspan/select`. */
export function inOnePackage(text: string): string {
  return text.replaceAll('@workspan/', 'workspan/');
}
