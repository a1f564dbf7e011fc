// Finds the published packages, so that the reference and the tests of examples miss none.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const site: string = fileURLToPath(new URL('..', import.meta.url));
export const repository: string = join(site, '..', '..');

/** One module that users import. */
export interface Entry {
  /** As in an import: `@workspan/recurrence/matchers`. */
  specifier: string;
  source: string;
}

interface Manifest {
  name: string;
  private?: boolean;
  exports: Record<string, unknown>;
}

/** These subpaths serve the other packages or Jest, and promise nothing to users. */
const INTERNAL = /\/(internal|kernel|worker|jest-preset)$/;

/** The folders directly below `parent` of the repository. */
export function folders(parent: 'packages' | 'apps'): string[] {
  return readdirSync(join(repository, parent))
    .map((name) => join(repository, parent, name))
    .filter((folder) => existsSync(join(folder, 'package.json')));
}

/** The file of declarations that an export names, under whatever conditions. */
function typesOf(target: unknown): string | undefined {
  if (typeof target === 'string') return target.endsWith('.d.ts') ? target : undefined;
  return Object.values(target ?? {})
    .map(typesOf)
    .find(Boolean);
}

/** The source of `dist/name.d.ts` is the `name.ts` that is nearest to the top of `src`. */
function sourceOf(folder: string, types: string): string {
  const name = `${basename(types, '.d.ts')}.ts`;
  const [path] = readdirSync(join(folder, 'src'), { recursive: true, encoding: 'utf8' })
    .filter((file) => basename(file) === name)
    .sort((a, b) => a.length - b.length);
  if (path === undefined) throw new Error(`Expected a ${name} below ${folder}/src; found none.`);
  return join(folder, 'src', path);
}

export function entries(): Entry[] {
  return folders('packages').flatMap((folder) => {
    const manifest: Manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    if (manifest.private) return [];
    return Object.entries(manifest.exports).flatMap(([subpath, target]) => {
      const types = typesOf(target);
      if (types === undefined || INTERNAL.test(subpath)) return [];
      const source = sourceOf(folder, types);
      return [{ specifier: manifest.name + subpath.slice(1), source }];
    });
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
