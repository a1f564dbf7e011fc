// Each runs in a process of its own, which has to exit by itself with its pool still open.
/** @module-tag slow */
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { createRandom } from '@workspan/kit/random';
import { expect, it } from 'vitest';

const MEBIBYTE = 2 ** 20;

function run(fixture: string, input: string = ''): string {
  const script = fileURLToPath(new URL(`fixtures/${fixture}`, import.meta.url));
  const options = { input, encoding: 'utf8', timeout: 170_000 } as const;
  return execFileSync(process.execPath, ['--expose-gc', script], options);
}

it('settles 10,000 jobs rightly through throws, aborts and deaths, in level memory', () => {
  const random = createRandom(6);
  const jobs = Array.from({ length: 10_000 }, (_, id) => {
    const lot = random.below(1000);
    const fault = lot < 1 ? 'spin' : lot < 3 ? 'die' : lot < 150 ? 'fail' : undefined;
    const aborts = fault === 'spin' || random.below(8) === 0;
    return { id, n: random.below(11), fault, abortAfter: aborts ? random.below(4) : undefined };
  });
  const { tally, memory } = JSON.parse(run('storm.mjs', JSON.stringify(jobs)));
  const { right, thrown, aborted, died, wrong } = tally;
  expect(wrong).toEqual([]);
  expect(right + thrown + aborted + died).toBe(10_000);
  expect(Math.min(right, thrown, aborted, died)).toBeGreaterThan(5);
  expect(memory[9].heapUsed - memory[2].heapUsed).toBeLessThan(MEBIBYTE);
  expect(memory[9].rss - memory[2].rss).toBeLessThan(64 * MEBIBYTE);
});

it('frees shared buffers that only an idle worker still holds', () => {
  const bound = 400 * MEBIBYTE;
  expect(Number(run('dropped-buffers.mjs', String(bound)))).toBeLessThan(bound);
});
