// The native backend beside OpenBLAS and LAPACK, on one thread, and then beside itself on two workers.
import { toSingle } from '@workspan/kit/matrices';
import { type Algorithm, multiply } from '@workspan/matrix';
import { useNative, whyNotNative } from '@workspan/native';
import type { Case } from '../harness/case';
import { agreeRoughly, gigaflops, randomPair, zeros } from '../harness/matrices';
import { LAPACK } from '../peers/linear-algebra';
import { OPENBLAS, peers } from '../peers/matrix';
import { linalgCase } from './matrix-linalg';
import { onPool, SINGLE } from './matrix-threads';

function product(type: 'f64' | 'f32', n: number, target: number, algorithm?: Algorithm): Case {
  return {
    name: `${type}${algorithm ? ` ${algorithm}` : ''} into out, n = ${n}`,
    targets: { [OPENBLAS]: target },
    quick: n === 1024,
    isClose: true,
    prepare() {
      const [a, b, out] = [...randomPair(n), zeros(n)].map((x) =>
        type === 'f32' ? toSingle(x) : x,
      );
      return {
        contestants: [
          { name: 'workspan', run: () => multiply(a, b, { algorithm, out }).data },
          ...peers.openblas(a, b),
        ],
        agree: agreeRoughly,
        figures: gigaflops(n),
      };
    },
  };
}

const all: Case[] = [
  ...[1024, 2048].flatMap((n) => [product('f64', n, 0.9), product('f32', n, 0.9)]),
  product('f64', 4096, 1, 'strassen'),
  ...(['solve', 'eigenSymmetric', 'svd'] as const).map((job) =>
    linalgCase(job, 1024, false, { [LAPACK]: 0.7 }),
  ),
  ...(['inverse', 'cholesky', 'qr'] as const).map((job) => linalgCase(job, 1024, false, {})),
  ...[2048, 4096].map((n) => onPool('blocked', n, 'out', { targets: { [SINGLE]: 1.7 } })),
];

/** Each contestant's process prepares its case, and so turns the backend on for itself. */
function onNative(entry: Case): Case {
  return {
    ...entry,
    prepare() {
      useNative();
      return entry.prepare();
    },
  };
}

const reason = whyNotNative();
if (reason !== undefined) console.error(`The native suite is left out. ${reason}`);

export const cases: Case[] = reason === undefined ? all.map(onNative) : [];
