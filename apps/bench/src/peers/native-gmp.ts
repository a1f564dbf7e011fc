// Native GMP, as the program native/gmp.c.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import type { Contestant } from '../harness/case';
import { buildNative, nativeContestant, temporaryPath } from '../harness/native';

export const NATIVE_GMP = 'native GMP';

const program = (): string | undefined => buildNative('gmp', ['gmp', 'm']);

/** Its version and compiler flags, if it is installed. */
export function describeGmp(): string | undefined {
  const path = program();
  return path && execFileSync(path, { encoding: 'utf8' }).trim();
}

export function nativeGmp(job: string, args: (bigint | string)[]): Contestant[] {
  const path = program();
  if (path === undefined) return [];
  const output = temporaryPath('gmp-answer');
  const write = (value: bigint | string, index: number): string => {
    const file = temporaryPath(`gmp-argument-${index}`);
    writeFileSync(file, value.toString(16));
    return file;
  };
  return [
    nativeContestant({
      name: NATIVE_GMP,
      program: path,
      prepare: () => [job, output, ...args.map(write)],
      answer: () => readFileSync(output, 'utf8'),
    }),
  ];
}
