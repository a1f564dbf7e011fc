import { measure } from '@workspan/core';
import { createRandom } from '@workspan/kit/random';
import { createPool, maxSubarray, runInline, type Task } from '@workspan/parallel';
import { Piscina } from 'piscina';
import { Tinypool } from 'tinypool';
import type { Case } from '../harness/case';
import { speedUpFigures } from '../harness/speed-up';
import increment, {
  fibonacci,
  primes,
  primesPlainly,
  queens,
  queensPlainly,
} from '../tasks/parallel-tasks';

const WORKERS = 2;
const OURS = `workspan, ${WORKERS} workers`;
const SINGLE = 'one thread';

function recursive<Input>(
  entry: Omit<Case, 'prepare'>,
  task: Task<Input, number>,
  input: Input,
  single: (input: Input) => number,
): Case {
  return {
    ...entry,
    async prepare() {
      // Measuring changes how the engine compiles a task, so it has workers of its own.
      const metered = createPool({ workers: WORKERS });
      const cost = await metered.measure(task, input).finally(metered.close);
      const pool = createPool({ workers: WORKERS });
      return {
        contestants: [
          { name: OURS, run: () => pool.run(task, input) },
          { name: SINGLE, run: () => single(input) },
        ],
        figures: (times) =>
          speedUpFigures(cost, WORKERS, { single: times[SINGLE], parallel: times[OURS] }),
        close: () => pool.close(),
      };
    },
  };
}

function flat(name: string, atOnce: number, extra: Partial<Case> = {}): Case {
  return {
    name,
    ...extra,
    async prepare() {
      const filename = new URL('../tasks/parallel-tasks.js', import.meta.url).href;
      const options = { filename, minThreads: WORKERS, maxThreads: WORKERS };
      const pool = createPool({ workers: WORKERS });
      const piscina = new Piscina(options);
      const tinypool = new Tinypool(options);
      const inputs = Array.from({ length: atOnce }, (_, i) => i);
      // Starting threads would use up the harness's own warm-up.
      for (let round = 0; round < 2000; round++) {
        await Promise.all([pool.run(increment, 0), piscina.run(0), tinypool.run(0)]);
      }
      return {
        contestants: [
          { name: OURS, run: () => Promise.all(inputs.map((x) => pool.run(increment, x))) },
          { name: 'piscina', run: () => Promise.all(inputs.map((x) => piscina.run(x))) },
          { name: 'tinypool', run: () => Promise.all(inputs.map((x) => tinypool.run(x))) },
        ],
        async close() {
          await Promise.all([pool.close(), piscina.destroy(), tinypool.destroy()]);
        },
      };
    },
  };
}

const emptyBatch: Case = {
  name: 'round trip of a batch of 8 empty kernels',
  async prepare() {
    // A module that exports `f`, which does nothing.
    const header = [0, 97, 115, 109, 1, 0, 0, 0];
    const sections = [1, 4, 1, 0x60, 0, 0, 3, 2, 1, 0, 7, 5, 1, 1, 102, 0, 0, 10, 4, 1, 2, 0, 0x0b];
    const module = new WebAssembly.Module(Uint8Array.of(...header, ...sections));
    const memory = new WebAssembly.Memory({ initial: 1, maximum: 1, shared: true });
    const jobs = new Array(8).fill({ module, memory, name: 'f', args: [] });
    const pool = createPool({ workers: WORKERS });
    for (let round = 0; round < 2000; round++) await pool.runKernels(jobs);
    return {
      contestants: [{ name: OURS, run: () => pool.runKernels(jobs) }],
      close: () => pool.close(),
    };
  },
};

function kadane(values: Float64Array): number {
  let best = -Infinity;
  let suffix = 0;
  for (let i = 0; i < values.length; i++) {
    suffix = suffix > 0 ? suffix + values[i] : values[i];
    if (suffix > best) best = suffix;
  }
  return best;
}

const greatestSum: Case = {
  name: 'maxSubarray, 10^6 values',
  prepare() {
    const random = createRandom();
    const values = Float64Array.from({ length: 1e6 }, () => random.below(201) - 100);
    return {
      contestants: [
        { name: 'workspan', run: () => maxSubarray(values).sum },
        { name: "Kadane's loop, sum only and unchecked", run: () => kadane(values) },
        ...[128, 8192].map((cutoff) => ({
          name: `workspan, cutoff ${cutoff}`,
          run: () => maxSubarray(values, { cutoff }).sum,
        })),
      ],
      figures: () => ({ parallelism: measure(() => maxSubarray(values)).parallelism }),
    };
  },
};

const close = { targets: { [SINGLE]: 1.7 }, isClose: true };
const board = { n: 14, rowsLeft: 14, columns: 0, left: 0, right: 0 };

export const cases: Case[] = [
  recursive(
    { name: 'unbalanced forks: primes below 2·10^6', quick: true, ...close },
    primes,
    { start: 2, end: 2e6 },
    primesPlainly,
  ),
  recursive({ name: 'unbalanced definition: 14 queens', ...close }, queens, board, queensPlainly),
  recursive({ name: 'forks with no work: Fibonacci 27' }, fibonacci, 27, (n) =>
    runInline(fibonacci, n),
  ),
  flat('round trip of a flat job', 1, { quick: true, targets: { piscina: 1 } }),
  flat('1,000 flat jobs at once', 1000),
  emptyBatch,
  greatestSum,
];
