// Matrix products on one thread, from plain arrays to plain arrays.
import { makeBigintMatrix, toRows, toSingle } from '@workspan/kit/matrices';
import { modular, multiply } from '@workspan/matrix';
import type { Case } from '../harness/case';
import { agreeRoughly, gigaflops, randomPair } from '../harness/matrices';
import { bigintLoop, nestedPeers, peers } from '../peers/matrix';

type Peer = keyof typeof peers;

function floats(
  type: 'f64' | 'f32',
  [m, k = m, n = m]: number[],
  against: Peer[],
  extra: Partial<Case> = {},
): Case {
  return {
    name: m === k && k === n ? `${type}, n = ${n}` : `${type}, ${m}×${k} by ${k}×${n}`,
    ...extra,
    prepare() {
      const [a, b] = randomPair(m, k, n).map((x) => (type === 'f32' ? toSingle(x) : x));
      return {
        contestants: [
          { name: 'workspan', run: () => multiply(a, b).data },
          ...against.flatMap((peer) => peers[peer](a, b)),
        ],
        agree: agreeRoughly,
        figures: gigaflops(m, k, n),
      };
    },
  };
}

function nested(n: number): Case {
  return {
    name: `nested arrays, n = ${n}`,
    targets: { 'ml-matrix': 1, mathjs: 1 },
    prepare() {
      const [a, b] = randomPair(n).map((x) => toRows(x));
      return {
        contestants: [{ name: 'workspan', run: () => multiply(a, b) }, ...nestedPeers(a, b)],
        agree: (ours, theirs) =>
          agreeRoughly((ours as number[][]).flat(), (theirs as number[][]).flat()),
      };
    },
  };
}

const recursions: Case = {
  name: 'Strassen beside the blocked product, f64, n = 2048',
  targets: { blocked: 1.15 },
  isClose: true,
  prepare() {
    const [a, b] = randomPair(2048);
    return {
      contestants: (['strassen', 'winograd', 'blocked'] as const).map((algorithm) => ({
        name: algorithm,
        run: () => multiply(a, b, { algorithm }).data,
      })),
      agree: agreeRoughly,
    };
  },
};

function exact(
  name: string,
  n: number,
  bits: number,
  modulus?: bigint,
  extra: Partial<Case> = {},
): Case {
  return {
    name: `${name}, n = ${n}`,
    ...extra,
    prepare() {
      const ring = modulus === undefined ? undefined : modular(modulus);
      const [a, b] = [1, 2].map((seed) => {
        const { data } = makeBigintMatrix(bits, n, n, seed);
        return {
          rows: n,
          cols: n,
          data: modulus ? data.map((x) => (x < 0n ? -x : x) % modulus) : data,
        };
      });
      return {
        contestants: [
          { name: 'workspan', run: () => multiply(a, b, { ring }).data },
          { name: 'bigint triple loop', run: () => bigintLoop(a, b, modulus), maxSamples: 1 },
        ],
      };
    },
  };
}

const SMALL = [4, 16, 64, 256];

export const cases: Case[] = [
  ...[2, 3].map((n) => floats('f64', [n], ['mlMatrix'], { targets: { 'ml-matrix': 1 } })),
  ...SMALL.map((n) =>
    floats('f64', [n], ['numpy', 'mlMatrix', 'mathjs'], {
      quick: n === 256,
      targets: { 'numpy-ts': 1, 'ml-matrix': 1, mathjs: 1 },
    }),
  ),
  floats('f64', [1024], ['numpy', 'mlMatrix', 'openblas'], {
    targets: { 'numpy-ts': 1.35, 'ml-matrix': 15 },
  }),
  floats('f64', [2048], ['numpy', 'openblas'], { targets: { 'numpy-ts': 1.35 } }),
  recursions,
  ...SMALL.map((n) =>
    floats('f32', [n], ['tfjs', 'numpy'], { targets: { 'tfjs-wasm': 1, 'numpy-ts': 1 } }),
  ),
  floats('f32', [1024], ['tfjs', 'numpy', 'openblas'], {
    quick: true,
    targets: { 'tfjs-wasm': 1.1 },
  }),
  ...[4, 16, 64].map(nested),
  floats('f64', [2048, 2048, 1], ['numpy']),
  floats('f64', [1, 2048, 2048], ['numpy']),
  floats('f64', [100_000, 3, 3], ['numpy'], { targets: { 'numpy-ts': 1 } }),
  exact('bigints modulo 1,000,000,007', 512, 64, 1_000_000_007n, {
    targets: { 'bigint triple loop': 30 },
  }),
  exact('bigints modulo 2^61 − 1', 256, 64, 2n ** 61n - 1n),
  exact('bigints of 64 bits', 128, 64, undefined, { quick: true }),
  exact('bigints of 1024 bits', 128, 1024),
];
