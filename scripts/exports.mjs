// `node scripts/exports.mjs` writes the fields that say how a package loads, into each library's
// manifest and the root's. For a new subpath, add `"./name": "./dist/name.js"` and run it.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { publishedPackages, readManifest, subpathsOf } from './manifests.mjs';
import { root } from './workspace.mjs';

/**
 * Node and bundlers are given the ES module even by `require`, so that a program holds one copy of
 * each class. The CommonJS copy is for loaders that cannot do that, such as Jest's.
 * @param {string} stem
 */
function conditions(stem) {
  return {
    types: { require: `${stem}.d.cts`, default: `${stem}.d.ts` },
    'module-sync': `${stem}.js`,
    module: `${stem}.js`,
    require: `${stem}.cjs`,
    default: `${stem}.js`,
  };
}

/** @param {string[][]} stems Each subpath, with the path of its files less their endings. */
function loadingFields(stems) {
  const exports = {
    ...Object.fromEntries(stems.map(([subpath, stem]) => [subpath, conditions(stem)])),
    './package.json': './package.json',
  };
  // TypeScript's node10 resolution does not read `exports`.
  const types = stems
    .filter(([subpath]) => subpath !== '.')
    .map(([subpath, stem]) => [subpath.slice(2), [`${stem}.d.cts`]]);
  const typesVersions = types.length > 0 ? { '*': Object.fromEntries(types) } : undefined;
  return { exports, typesVersions };
}

/** @returns {[folder: string, fields: object][]} */
export function expectedFields() {
  const libraries = publishedPackages().filter(({ exports }) => exports);
  const stemsInOne = libraries.flatMap((library) =>
    subpathsOf(library).map(([subpath, name]) => [
      `./${library.id}${subpath.slice(1)}`,
      `./dist/${library.id}/${name}`,
    ]),
  );
  const sideEffects = publishedPackages().flatMap(({ id, sideEffects = ['./dist/*'] }) =>
    Array.isArray(sideEffects) ? sideEffects.map((path) => path.replace('dist', `dist/${id}`)) : [],
  );
  /** @type {[string, object][]} */
  const alone = libraries.map((library) => {
    const stems = subpathsOf(library).map(([subpath, name]) => [subpath, `./dist/${name}`]);
    const main = { main: './dist/index.cjs', types: './dist/index.d.cts' };
    return [library.folder, { ...main, ...loadingFields(stems) }];
  });
  return [...alone, [root, { sideEffects, ...loadingFields(stemsInOne) }]];
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  for (const [folder, fields] of expectedFields()) {
    const manifest = { ...readManifest(folder), ...fields };
    writeFileSync(join(folder, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`);
  }
}
