// The crossovers behind packages/bignat/src/thresholds.ts. A BigNat never stays with the engine, so
// going through one times our own path at any size.
import { BigNat, divmod, format, multiply } from '@workspan/bignat';
import type { Case } from '../harness/case';
import { bitsName, ENGINE, entrant, operations } from '../peers/bigint';

const ALGORITHMS = ['fft', 'schoolbook', 'karatsuba', 'toom3', 'schonhage-strassen'] as const;
const from = (value: bigint | string): BigNat => BigNat.from(value as bigint);

const algorithms = [10, 11, 12, 13, 14, 16, 18, 20].map(
  (k): Case => ({
    name: `product by each algorithm, ${bitsName(2 ** k)}`,
    quick: k === 12 || k === 16,
    prepare() {
      const [x, y] = operations.multiply(2 ** k).args.map(from);
      const contestants = ALGORITHMS.map((algorithm) =>
        entrant(algorithm, () => multiply(x, y, { algorithm })),
      );
      return { contestants };
    },
  }),
);

type Args = (bigint | string)[];
const throughLimbs = {
  multiply: ([a, b]: Args) => multiply(a as bigint, b as bigint, { algorithm: 'fft' }),
  divmod: ([a, b]: Args) => divmod(from(a), from(b)).map((x) => x.toBigInt()),
  format: ([a]: Args) => format(from(a)),
  parse: ([text]: Args) => BigNat.parse(text as string).toBigInt(),
};

const engine = (['multiply', 'divmod', 'format', 'parse'] as const).flatMap((name) =>
  // Below these sizes, a BigNat goes to the engine too.
  [14, 15, 16].map(
    (k): Case => ({
      name: `${name}, through limbs or by the engine, ${bitsName(2 ** k)}`,
      prepare() {
        const operation = operations[name](2 ** k);
        const ours = entrant('through limbs', () => throughLimbs[name](operation.args));
        return { contestants: [ours, entrant(ENGINE, operation.engine)] };
      },
    }),
  ),
);

export const cases: Case[] = [...algorithms, ...engine];
