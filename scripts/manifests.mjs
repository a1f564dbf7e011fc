// What the workspace publishes, read from the manifests, so that no list of packages is kept by hand.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { root } from './workspace.mjs';

/**
 * @typedef {object} Manifest
 * @property {string} name
 * @property {boolean} [private]
 * @property {string[]} files
 * @property {boolean | string[]} [sideEffects]
 * @property {Record<string, string>} scripts
 * @property {Record<string, string | { default: string }>} [exports]
 */

/**
 * @param {string} folder
 * @returns {Manifest}
 */
export function readManifest(folder) {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
}

/** Each published package. Its `id` is its name without the scope. */
export function publishedPackages() {
  return ['packages', 'apps']
    .flatMap((group) => readdirSync(join(root, group)).map((id) => join(root, group, id)))
    .filter((folder) => existsSync(join(folder, 'package.json')))
    .map((folder) => ({ ...readManifest(folder), id: basename(folder), folder }))
    .filter((manifest) => !manifest.private);
}

/**
 * Each subpath that a package exports, with the name of its file in dist, less the ending.
 * @param {Manifest} manifest
 * @returns {[subpath: string, name: string][]}
 */
export function subpathsOf({ exports = {} }) {
  return Object.entries(exports)
    .map(([subpath, target]) => [subpath, typeof target === 'string' ? target : target.default])
    .filter(([, file]) => file.endsWith('.js'))
    .map(([subpath, file]) => [subpath, basename(file, '.js')]);
}

/**
 * The source of each export. That of `dist/name.js` is the `name.ts` nearest to the top of `src`.
 * @param {string} folder
 * @returns {Record<string, string>}
 */
export function entryPoints(folder) {
  const sources = readdirSync(join(folder, 'src'), { recursive: true, encoding: 'utf8' });
  sources.sort((a, b) => a.length - b.length);
  return Object.fromEntries(
    subpathsOf(readManifest(folder)).map(([, name]) => {
      const path = sources.find((file) => basename(file) === `${name}.ts`);
      if (path === undefined) throw new Error(`Expected a ${name}.ts below ${folder}/src.`);
      return [name, join(folder, 'src', path)];
    }),
  );
}
