import { spawnSync } from 'node:child_process';
import { cpSync, existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { folderWith, main, workspan } from './run';

const hasNative = existsSync(join(main, '../../../../packages/native/prebuilds'));
const REPORT = `process.on('exit', () => console.error(
  globalThis[Symbol.for('workspan.kernels')].addon ? 'native' : 'portable'));`;

function backendOf(command: string, program = main) {
  const cwd = folderWith({ 'report.cjs': REPORT, 'a.csv': '2,1\n1,3\n' });
  const args = ['--require', './report.cjs', program, ...command.split(' ')];
  const { status, stderr } = spawnSync(process.execPath, args, { cwd, env: {}, encoding: 'utf8' });
  return status === 0 ? stderr.trim().split('\n').at(-1) : stderr;
}

describe.skipIf(!hasNative)('with the native backend (skipped with no C compiler)', () => {
  it.each([
    ['pi 5', 'native'],
    ['matmul a.csv a.csv --mod 7', 'native'],
    ['linalg inverse a.csv --exact', 'native'],
    ['matmul a.csv a.csv', 'portable'],
    ['matmul a.csv a.csv --backend native', 'native'],
    ['multiply 2 3 --backend wasm', 'portable'],
    ['pow 2 3 --cost', 'portable'],
  ])('%s runs on the %s backend', (command, expected) => {
    expect(backendOf(command)).toBe(expected);
  });
});

it('prints the same digits on every backend', () => {
  for (const backend of ['auto', 'wasm', 'js']) {
    const { stdout } = workspan(['pow', '7', '30000', '--backend', backend]);
    expect(stdout).toBe(`${7n ** 30_000n}\n`);
  }
});

it('works alone, and says what to install if the native backend is asked for', () => {
  const folder = folderWith({ 'package.json': '{"type":"module"}' });
  cpSync(dirname(main), join(folder, 'dist'), { recursive: true });
  const alone = join(folder, 'dist', 'main.js');
  expect(backendOf('pi 5', alone)).toBe('portable');
  expect(backendOf('pi 5 --backend native', alone)).toMatch(/did not load.*@workspan\/native/);
});
