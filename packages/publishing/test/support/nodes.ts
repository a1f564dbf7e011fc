// The versions of Node that the packages are tried on. The tests install none of them.
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { lacks } from '@workspan/kit/programs';

const listed = (variable: string): string[] =>
  (process.env[variable] ?? '').split(delimiter).filter(Boolean);

const programs = [
  ...listed('WORKSPAN_NODES'),
  process.execPath,
  ...listed('PATH')
    .map((folder) => join(folder, 'node'))
    .filter(existsSync),
];

/** The program of a major version of Node. If there is none, it says that its tests are skipped. */
export function findNode(major: number): string | undefined {
  const node = programs.find((program) =>
    String(execFileSync(program, ['--version'])).startsWith(`v${major}.`),
  );
  const reason = 'it is not on the PATH, and WORKSPAN_NODES does not hold the path of its program.';
  return lacks(node, `Node ${major}`, reason) ? undefined : node;
}
