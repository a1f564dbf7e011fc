import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { ALGORITHMS } from '@workspan/bignat/internal';
import { randomBigInt } from '@workspan/kit/integers';
import { describe, expect, it } from 'vitest';
import { folderWith, main, workspan } from './run';

it.each([
  ['multiply 0xd2 0b11111011', '52710'],
  ['multiply -9 13', '-117'],
  ['multiply -9 0', '0'],
  ['multiply -16 -16 --radix 16', '100'],
  ['multiply 166 179 --json', '"29714"'],
  ['pow 2 100', '1267650600228229401496703205376'],
  ['pow -2 3', '-8'],
  ['pow 6/4 3', '27/8'],
  ['pow 3/2 -2', '4/9'],
  ['pow 2 -3', '1/8'],
  ['pow -- -1/2 -3', '-8'],
  ['pow 0 0', '1'],
  ['pow 0/5 3', '0'],
  ['pow -1 1e400', '1'],
  ['pi 0', '3'],
  ['pi 12', '3.141592653589'],
  ...ALGORITHMS.map((name) => [
    `multiply 210 251 --algorithm ${name}${name === 'auto' ? '' : ' --cutoff 1'}`,
    '52710',
  ]),
])('%s prints %s', (line, expected) => {
  expect(workspan(line.split(' '))).toEqual({ status: 0, stdout: `${expected}\n`, stderr: '' });
});

it.each([
  ['multiply 1.5 2', 1, /decimal point/],
  ['multiply missing.txt 2', 1, /missing.txt/],
  ['multiply - -', 2, /Only one/],
  ['multiply 2 3 --algorithm fürer', 2, /karatsuba/],
  ['multiply 2 3 --cutoff 0', 2, /at least 1/],
  ['multiply 99999 99999 --algorithm repeated-addition', 1, /at most 65,536/],
  ['pow 3 1e18', 1, /about 4.8e\+17 digits/],
  ['pow 1/0 2', 1, /divides by zero/],
  ['pow 0 -1', 1, /divides by zero/],
  ['pow 4 1/2', 1, /whole exponent/],
  ['pi many', 2, /whole number/],
  ['pi 1e9', 1, /250,000,000/],
])('%s fails with exit code %i', (line, status, message) => {
  const result = workspan(line.split(' '));
  expect([result.status, result.stdout]).toEqual([status, '']);
  expect(result.stderr).toMatch(message);
});

it('multiplies two million-digit numbers, with their cost or on threads', () => {
  const [a, b] = [randomBigInt(3_321_928, 1), -randomBigInt(3_321_928, 2)];
  const cwd = folderWith({ 'a.txt': `${a}\n` });
  const [input, expected] = [`${b}`, `${a * b}\n`];
  const measured = workspan(['multiply', 'a.txt', '-', '--cost'], { cwd, input });
  expect(measured.stdout === expected).toBe(true);
  expect(measured.stderr).toMatch(/^work +[\d,]{10,}\nspan +\d{2,3}\n/);
  workspan(['multiply', '-', 'a.txt', '--threads', '2', '-o', 'out.txt'], { cwd, input });
  expect(readFileSync(join(cwd, 'out.txt'), 'utf8') === expected).toBe(true);
});

it('counts the products of the textbook algorithm', () => {
  const line = 'multiply 210 251 --algorithm karatsuba --cutoff 1 --cost --json';
  const { value, counts } = JSON.parse(workspan(line.split(' ')).stdout);
  expect([value, counts.multiply]).toEqual(['52710', 27]);
});

it('stops on Ctrl-C, and leaves no file', async () => {
  const cwd = folderWith({});
  const child = spawn(process.execPath, [main, 'pi', '1e8', '-o', 'pi.txt'], { cwd });
  await setTimeout(1000);
  child.kill('SIGINT');
  expect(await once(child, 'exit')).toEqual([null, 'SIGINT']);
  expect(readdirSync(cwd)).toEqual([]);
});

// util-linux's `script` gives a command a terminal.
describe.skipIf(spawnSync('script', ['--version']).status !== 0)('on a terminal', () => {
  const onTerminal = (line) => ['-qefc', `"${process.execPath}" "${main}" ${line}`, '/dev/null'];
  const env = { ...process.env, TERM: 'xterm' };

  it('shows only the ends of a long result', () => {
    const { stdout } = spawnSync('script', onTerminal('pi 1000000'), { encoding: 'utf8', env });
    expect(stdout).toMatch(/3\.14159265358979\d+…\d+5779458151\r\n999,930 digits are not shown/);
  });

  it('shows progress while it works', async () => {
    const child = spawn('script', onTerminal('pi 1e8'), { env });
    const [chunk] = await once(child.stdout, 'data');
    child.stdin.write('\x03');
    await once(child, 'exit');
    expect(String(chunk)).toMatch(/Finding π: \d+%, \d+ s/);
  });
});
