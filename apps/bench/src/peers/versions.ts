// Which version or build of each peer is raced.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { findChromium, findFirefox } from '@workspan/kit/stock-browsers';
import { packageFile } from '../harness/paths';
import { describeOpenblas, OPENBLAS } from './matrix';
import { describeGmp, NATIVE_GMP } from './native-gmp';

const manifest = (folder: string): { version: string; dependencies: object } =>
  JSON.parse(readFileSync(packageFile(`${folder}package.json`), 'utf8'));

function browserVersion(program: string | undefined): string | undefined {
  const text = program && execFileSync(program, ['--version'], { encoding: 'utf8', stdio: 'pipe' });
  return text && /\d[\w.]+/.exec(text)?.[0];
}

export function peerVersions(): Record<string, string> {
  const fromNpm = Object.keys(manifest('').dependencies)
    .filter((name) => !name.startsWith('@workspan/') && name !== 'esbuild')
    .map((name) => [name, manifest(`node_modules/${name}/`).version]);
  const installed = [
    [NATIVE_GMP, describeGmp()],
    [OPENBLAS, describeOpenblas()],
    ['Chromium', browserVersion(findChromium())],
    ['Firefox', browserVersion(findFirefox())],
  ];
  return Object.fromEntries([...fromNpm, ...installed].filter(([, version]) => version));
}
