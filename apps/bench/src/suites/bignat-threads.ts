// Products on two workers beside our own single thread.
import { BigNat, multiply, multiplyAsync } from '@workspan/bignat';
import { type Executor, measure } from '@workspan/core';
import { createPool } from '@workspan/parallel';
import { type Case, type Contestant, contestant } from '../harness/case';
import { speedUpFigures } from '../harness/speed-up';
import { bitsName, entrant, operations } from '../peers/bigint';
import { gmpPeers, NATIVE_GMP } from '../peers/gmp';

const WORKERS = 2;
const [TWO, ONE] = ['two workers', 'one thread'];

function onWorkers(type: 'bigint' | 'BigNat', bits: number, target?: number): Case {
  return {
    name: `multiply, ${type}, ${bitsName(bits)}`,
    quick: target !== undefined,
    isClose: true,
    targets: target === undefined ? {} : { [ONE]: target },
    prepare() {
      const args = operations.multiply(bits).args as bigint[];
      const [x, y] = args.map((value) => (type === 'bigint' ? value : BigNat.from(value)));
      const pool = createPool({ workers: WORKERS });
      const peers = type === 'bigint' ? [] : gmpPeers('multiply', args);
      return {
        contestants: [
          entrant(TWO, () => multiplyAsync(x, y, { pool })),
          entrant(ONE, () => multiply(x, y)),
          ...peers.filter(({ name }) => name === NATIVE_GMP),
        ],
        figures: (medians) =>
          speedUpFigures(
            measure(() => multiply(x, y)),
            WORKERS,
            { single: medians[ONE], parallel: medians[TWO] },
          ),
        close: () => pool.close(),
      };
    },
  };
}

/** Runs kernels on the calling thread, in the order of a synchronous product. */
function inlineExecutor(): Executor {
  const instances = new WeakMap<WebAssembly.Memory, WebAssembly.Exports>();
  return {
    workers: 1,
    sharesMemory: true,
    async runKernels(jobs) {
      for (const { module, memory, name, args } of jobs) {
        const exports =
          instances.get(memory) ?? new WebAssembly.Instance(module, { env: { memory } }).exports;
        instances.set(memory, exports);
        (exports[name] as (...args: number[]) => void)(...args);
      }
    },
  };
}

/** A product that is timed only while the executor has kernels to run. */
function kernelsOnly(name: string, executor: Executor, x: BigNat, y: BigNat): Contestant {
  let elapsed = 0;
  const pool: Executor = {
    workers: executor.workers,
    sharesMemory: true,
    async runKernels(jobs) {
      const start = performance.now();
      await executor.runKernels(jobs);
      elapsed += performance.now() - start;
    },
  };
  return contestant({
    name,
    before() {
      elapsed = 0;
    },
    run: () => multiplyAsync(x, y, { pool }),
    milliseconds: () => elapsed,
    answer: (product) => product.toBytes(),
  });
}

const transforms: Case = {
  name: 'multiply, the transforms alone, 2^24 bits',
  targets: { [ONE]: 1.6 },
  isClose: true,
  prepare() {
    const [x, y] = operations.multiply(2 ** 24).args.map((value) => BigNat.from(value as bigint));
    const pool = createPool({ workers: WORKERS });
    return {
      contestants: [kernelsOnly(TWO, pool, x, y), kernelsOnly(ONE, inlineExecutor(), x, y)],
      close: () => pool.close(),
    };
  },
};

export const cases: Case[] = [
  onWorkers('bigint', 2 ** 24, 1.4),
  transforms,
  onWorkers('BigNat', 2 ** 24),
  onWorkers('BigNat', 2 ** 26),
];
