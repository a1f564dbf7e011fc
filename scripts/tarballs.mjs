// Packs what has been built, as a release would.
import { join } from 'node:path';
import { publishedPackages } from './manifests.mjs';
import { gather } from './one-package.mjs';
import { root, runTool } from './workspace.mjs';

/**
 * Writes `workspan.tgz`, and `workspan-<id>.tgz` for each published package. The names hold no
 * version, so that a line that installs one stays true.
 * @param {string} folder
 */
export function writeTarballs(folder) {
  gather(root);
  const pnpm = join(root, 'node_modules', 'pnpm', 'bin', 'pnpm.cjs');
  const names = ['workspan', ...publishedPackages().map(({ name }) => name)];
  const filters = names.map((name) => `--filter=${name}`);
  const out = join(folder, '%s.tgz');
  runTool(process.execPath, [pnpm, ...filters, 'pack', '--out', out], 'ignore');
}
