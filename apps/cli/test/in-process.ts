import { join } from 'node:path';
import { Command } from 'commander';
import { vi } from 'vitest';
import { reportFailure } from '../src/failure';
import { folderWith } from './run';

/** Runs a command without the cost of a process. Arguments that name one of `files` get its path. */
export async function runOn(files: Record<string, string | Buffer>, args: string[]) {
  const folder = folderWith(files);
  const program = new Command().exitOverride();
  (await import(`../src/commands/${args[0]}.ts`)).register(program);
  const spies = [process.stdout, process.stderr].map((stream) =>
    vi.spyOn(stream, 'write').mockImplementation(() => true),
  );
  const paths = args.map((arg) => (arg in files ? join(folder, arg) : arg));
  try {
    const status = await program.parseAsync(paths, { from: 'user' }).then(() => 0, reportFailure);
    const [stdout, stderr] = spies.map((spy) => spy.mock.calls.map(([text]) => text).join(''));
    return { status, stdout, stderr: stderr.replaceAll(join(folder, '/'), ''), folder };
  } finally {
    for (const spy of spies) spy.mockRestore();
  }
}

/** The words of a line as a shell would cut it. */
export const words = (line: string) =>
  Array.from(line.matchAll(/'([^']*)'|\S+/g), ([word, quoted]) => quoted ?? word);

const JOBS = {
  column: ['quantile', 'f', '-p', '0%,50%,100%', '--json'],
  matrix: ['matmul', 'f', 'unit', '--json'],
  points: ['closest', 'f', '--json'],
  integer: ['multiply', 'f', '1'],
};

/**
 * What a file reads as: a column's least, middle and greatest values, a matrix of two columns, or the
 * least distance. `flags` may start with one of those kinds. In text, ~ ends a line.
 */
export async function reading(contents: string | Buffer, flags = '') {
  const [first, ...rest] = words(flags);
  const args = first in JOBS ? [...JOBS[first], ...rest] : [...JOBS.column, ...words(flags)];
  const f = typeof contents === 'string' ? contents.replaceAll('~', '\n') : contents;
  const { status, stdout, stderr } = await runOn({ f, unit: '1 0\n0 1\n' }, args);
  if (status !== 0) return { value: 'refused', stderr };
  const result = JSON.parse(stdout);
  const value = first === 'matrix' ? result.join(' ') : `${result.distance ?? result}`;
  return { value, stderr };
}
