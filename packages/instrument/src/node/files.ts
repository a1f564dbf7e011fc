// Which files are instrumented, and under what names.
import { existsSync, readFileSync } from 'node:fs';
import { isAbsolute, join, relative, sep } from 'node:path';

const SCRIPT = /(?<!\.d)\.([cm]?[jt]s|[jt]sx)$/;
/** Our own packages charge for themselves, and a test runner is not what is being tested. */
const TOOLS = /\/node_modules\/(@?workspan|@vitest|@jest|vitest|vite|vite-node|chai|expect)\//;
const isOursByFolder = new Map<string, boolean>();

/** A linked copy of one of our packages has no `node_modules` in its path. */
function isOurBuild(path: string): boolean {
  const folder = /^(.*)\/dist\//.exec(path)?.[1];
  if (folder === undefined) return false;
  if (!isOursByFolder.has(folder)) {
    const manifest = join(folder, 'package.json');
    const text = existsSync(manifest) ? readFileSync(manifest, 'utf8') : '';
    isOursByFolder.set(folder, /"name":\s*"(@workspan\/|workspan")/.test(text));
  }
  return isOursByFolder.get(folder) === true;
}

export function shouldInstrument(file: string): boolean {
  const path = file.replaceAll(sep, '/');
  return isAbsolute(file) && SCRIPT.test(path) && !TOOLS.test(path) && !isOurBuild(path);
}

/** From the working folder, with forward slashes. */
export function displayName(file: string): string {
  return relative(process.cwd(), file).replaceAll(sep, '/');
}

/** What an import may mean in TypeScript, where `./a.js` and `./a` both name `./a.ts`. */
export function alternativesTo(specifier: string): string[] {
  if (!/^\.\.?(\/|$)/.test(specifier)) return [];
  const [, stem, kind] = /^(.*)\.([cm]?)jsx?$/.exec(specifier) ?? [];
  if (stem) return [`${stem}.${kind}ts`, `${stem}.tsx`];
  const endings = ['.ts', '.tsx', '.js', '/index.ts', '/index.tsx', '/index.js'];
  return endings.map((ending) => specifier + ending);
}
