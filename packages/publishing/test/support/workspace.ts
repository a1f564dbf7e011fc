// What the workspace publishes, so that a new package is tested unasked.
import { fileURLToPath } from 'node:url';
import { publishedPackages } from '../../../../scripts/manifests.mjs';

export const root: string = fileURLToPath(new URL('../../../..', import.meta.url));
export const fixtures: string = fileURLToPath(new URL('../fixtures', import.meta.url));

export const published = publishedPackages();
export const libraries = published.filter(({ id }) => id !== 'cli');

/** Of the one package, `workspan`, or of one such as `@workspan/select`. */
export function tarballName(name: string): string {
  return `${name.replace('@workspan/', 'workspan-')}.tgz`;
}
