import { measure } from '@workspan/core';
import { type Algorithm, multiply, multiplyAsync } from '@workspan/matrix';
import { createPool } from '@workspan/parallel';
import type { Case } from '../harness/case';
import { agreeRoughly, gigaflops, randomPair, zeros } from '../harness/matrices';
import { speedUpFigures } from '../harness/speed-up';
import { multiplyByNumpy } from '../peers/numpy';

const WORKERS = 2;
const POOLED = 'workspan, two workers';
export const SINGLE = 'workspan, one thread';

/** The smallest size is THREADS_FROM, where the pool should just begin to pay. */
export function onPool(
  algorithm: Algorithm,
  n: number,
  into: 'a new array' | 'out',
  extra: Partial<Case> = {},
): Case {
  return {
    name: `f64 ${algorithm} into ${into}, n = ${n}`,
    isClose: true,
    ...extra,
    prepare() {
      const [a, b] = randomPair(n);
      const [ours, theirs] = [0, 1].map(() => (into === 'out' ? zeros(n) : undefined));
      const pool = createPool({ workers: WORKERS });
      const cost = measure(() => multiply(a, b, { algorithm, out: theirs }));
      return {
        contestants: [
          { name: POOLED, run: () => multiplyAsync(a, b, { algorithm, pool, out: ours }) },
          { name: SINGLE, run: () => multiply(a, b, { algorithm, out: theirs }) },
        ],
        figures: (medians) =>
          speedUpFigures(cost, WORKERS, { single: medians[SINGLE], parallel: medians[POOLED] }),
        close: () => pool.close(),
      };
    },
  };
}

const largest: Case = {
  name: 'f64 Strassen on two workers beside numpy-ts, n = 4096',
  targets: { 'numpy-ts': 4 },
  prepare() {
    const [a, b] = randomPair(4096);
    const pool = createPool({ workers: WORKERS });
    const run = async (): Promise<Float64Array> =>
      (await multiplyAsync(a, b, { algorithm: 'strassen', pool })).data;
    return {
      contestants: [
        { name: POOLED, run, maxSamples: 3 },
        { name: 'numpy-ts', run: () => multiplyByNumpy(a, b).data, maxSamples: 1 },
      ],
      agree: agreeRoughly,
      figures: gigaflops(4096),
      close: () => pool.close(),
    };
  },
};

export const cases: Case[] = [
  onPool('blocked', 400, 'out'),
  onPool('blocked', 512, 'out', { quick: true }),
  onPool('blocked', 2048, 'out', { targets: { [SINGLE]: 1.7 } }),
  onPool('blocked', 2048, 'a new array', { targets: { [SINGLE]: 1.7 } }),
  onPool('strassen', 2048, 'out'),
  largest,
];
