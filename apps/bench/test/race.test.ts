import { expect, test, vi } from 'vitest';
import { race } from '../src/harness/race';
import { table } from '../src/harness/table';

const effort = { minRounds: 3, milliseconds: 0, warmUpMilliseconds: 0 };
const selfTimed = (name, times, log = []) => ({
  name,
  run: () => log.push(name) && 42,
  milliseconds: () => times.shift(),
});

test('contestants take turns, and ratios come from the medians after warm-up', async () => {
  const log = [];
  const contestants = [selfTimed('a', [99, 1, 2, 9], log), selfTimed('b', [99, 6, 5, 7], log)];
  const result = await race(
    { name: 'job', targets: { b: 4 }, prepare: () => ({ contestants }) },
    effort,
  );
  expect(log.join('')).toBe('ababbaab');
  expect(result.timings).toMatchObject([{ median: 2 }, { median: 6, ratio: 3, samples: 3 }]);
  expect(table(result)).toMatch(/3\.00× +target 4× MISSED/);
});

test('a wrong answer stops the case, which is still closed', async () => {
  const close = vi.fn();
  const contestants = [selfTimed('a', [1]), { ...selfTimed('b', [1]), answer: () => 41 }];
  const prepare = () => ({ contestants, close });
  await expect(race({ name: 'job', prepare }, effort)).rejects.toThrow('b and a disagree');
  expect(close).toHaveBeenCalledOnce();
});

/** A lane whose runs take the given times in turn, and then the last of them for ever. */
function scripted(times, maxSamples = undefined) {
  const lane = {
    calls: 0,
    entrants: async () => [{ name: 'a', selfTimed: false, maxSamples }],
    sample: async () => times[Math.min(lane.calls++, times.length - 1)],
    answer: async () => 42,
    figures: async () => undefined,
    close: async () => undefined,
  };
  return lane;
}

test('a contestant is warmed until it stops getting faster', async () => {
  const { timings } = await race({ name: 'job' }, effort, () =>
    scripted([90, 80, 70, 60, 50, 40, 30, 20]),
  );
  expect(timings[0]).toMatchObject({ median: 20, spread: 0 });
});

test('in a close race, even a slow contestant is warmed and gives every sample', async () => {
  const lane = scripted([9000, 7000, 5000], 1);
  const close = { ...effort, closeRounds: 9 };
  const { timings } = await race({ name: 'job', isClose: true }, close, () => lane);
  expect(timings[0]).toMatchObject({ median: 5000, spread: 0, samples: 9 });
});

test('the slowest contestant still gives three samples, and is not warmed', async () => {
  const lane = scripted([9000, 7000, 8000], 1);
  const { timings } = await race({ name: 'job' }, effort, () => lane);
  expect([timings[0].median, timings[0].samples, lane.calls]).toEqual([8000, 3, 3]);
});
