// Records the public surface of a release, for the tests beside this file to hold later code to.
//   node record.mjs [a built checkout of the release]
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { readManifest, subpathsOf } from '../../../../scripts/manifests.mjs';
import { CALLS, commandsOf, flagsOf, jsonOf, jsonShapeOf } from './command-surface.mjs';

const checkout = process.argv[2] ?? fileURLToPath(new URL('../../../..', import.meta.url));
const recorded = fileURLToPath(new URL('recorded', import.meta.url));
/** These subpaths serve the other packages, and promise nothing to users. */
const INTERNAL = /^(internal|kernel|worker)\b/;

/** Without comments, and without what it adds to other modules, which would be added twice. */
function declarations(path) {
  const file = ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest, true);
  const own = file.statements.filter((statement) => !ts.isModuleDeclaration(statement));
  const printer = ts.createPrinter({ removeComments: true });
  return printer.printFile(ts.factory.updateSourceFile(file, own));
}

rmSync(recorded, { recursive: true, force: true });
const modules = {};
for (const id of readdirSync(join(checkout, 'packages'))) {
  const folder = join(checkout, 'packages', id);
  const manifest = readManifest(folder);
  if (manifest.private) continue;
  mkdirSync(join(recorded, id), { recursive: true });
  for (const name of readdirSync(join(folder, 'dist'))) {
    if (!name.endsWith('.d.cts') || INTERNAL.test(name)) continue;
    const text = declarations(join(folder, 'dist', name)).replaceAll(".cjs';", ".js';");
    writeFileSync(join(recorded, id, name.replace('.cts', '.ts')), text);
  }
  for (const [subpath, name] of subpathsOf(manifest)) {
    if (INTERNAL.test(subpath.slice(2))) continue;
    modules[manifest.name + subpath.slice(1)] = `${id}/${name}.d.ts`;
  }
}

const main = join(checkout, 'apps/cli/dist/main.js');
const table = (keys, find) => Object.fromEntries(keys.map((key) => [key, find(main, key)]));
const surface = {
  modules,
  flags: table(commandsOf(main), flagsOf),
  json: table(CALLS, jsonShapeOf),
  algorithms: jsonOf(main, 'cost').map(({ name }) => name),
};
writeFileSync(join(recorded, 'surface.json'), `${JSON.stringify(surface, null, 1)}\n`);
