// The thresholds at which one method hands over to another, each with a job that crosses it.
import type * as Bignat from '@workspan/bignat';
import type * as Geometry from '@workspan/geometry';
import { randomBigInt } from '@workspan/kit/integers';
import { makeMatrix } from '@workspan/kit/matrices';
import { pattern } from '@workspan/kit/patterns';
import { makePoints } from '@workspan/kit/points';
import type * as Matrices from '@workspan/matrix';
import type { Pool } from '@workspan/parallel';
import type * as Select from '@workspan/select';

export interface Apis {
  bignat: typeof Bignat;
  geometry: typeof Geometry;
  matrix: typeof Matrices;
  select: typeof Select;
}

/** Makes the inputs for a size, in the threshold's own unit, and returns the timed call. */
export type Job<Api> = (api: Api, size: number, pool: Pool) => () => unknown;

const ELEMENTS_A_RUN = 50_000;
const compare = (a: number, b: number): number => a - b;

/** Short inputs take turns, or the processor would learn their branches by heart. */
function inTurns<Input>(
  size: number,
  make: (seed: number) => Input,
  run: (input: Input) => unknown,
) {
  const inputs = Array.from({ length: Math.ceil(ELEMENTS_A_RUN / size) }, (_, i) => make(i + 1));
  return (): unknown => inputs.map(run);
}

function onDoubles(size: number, run: (values: Float64Array) => unknown): () => unknown {
  return inTurns(size, (seed) => pattern('random', size, seed), run);
}

function onIntegers(bits: number[], run: (...operands: bigint[]) => unknown): () => unknown {
  const operands = bits.map((length, index) => randomBigInt(length, index + 1));
  return () => run(...operands);
}

type Floats = Matrices.Matrix<Float64Array>;

/** Of small integers, so that every method gives the same product. */
function onMatrices([m, k = m, n = m]: number[], run: (a: Floats, b: Floats) => unknown) {
  const [a, b] = [makeMatrix('small-integers', m, k, 1), makeMatrix('small-integers', k, n, 2)];
  return (): unknown => run(a, b);
}

const sideFor = (multiplications: number): number => Math.round(Math.cbrt(multiplications));

export const switches: { [Name in keyof Apis]: Record<string, Job<Apis[Name]>> } = {
  bignat: {
    ENGINE_PRODUCT_BITS: ({ multiply }, bits) => onIntegers([bits, bits], (a, b) => multiply(a, b)),
    ENGINE_DIVISION_BITS: ({ divmod }, bits) => onIntegers([2 * bits, bits], divmod),
    ENGINE_FORMAT_BITS: ({ format }, bits) => onIntegers([bits], (a) => format(a)),
    ENGINE_ROOT_BITS: ({ sqrt }, bits) => onIntegers([bits], sqrt),
    ENGINE_PARSE_DIGITS({ parse }, digits) {
      const text = String(randomBigInt(4 * digits)).slice(0, digits);
      return () => parse(text);
    },
    ENGINE_POWER_BITS: ({ pow }, bits) => onIntegers([], () => pow(3n, Math.round(bits / 1.585))),
    ENGINE_GCD_BITS: ({ gcd }, bits) => onIntegers([bits, bits], gcd),
    THREADS_BITS: ({ multiplyAsync }, bits, pool) =>
      onIntegers([bits, bits], (a, b) => multiplyAsync(a, b, { pool })),
  },
  geometry: {
    ALL_PAIRS_POINTS: ({ closestPair }, size) =>
      inTurns(
        size,
        (seed) => makePoints('uniform', size, { seed }),
        (points) => closestPair(points),
      ),
    THREADS_NEIGHBORS({ nearestNeighborsAsync }, size, pool) {
      const points = makePoints('uniform', Math.ceil(size / 2));
      return () => nearestNeighborsAsync(points, { pool });
    },
  },
  matrix: {
    TINY_WORK: ({ multiply }, work) => onMatrices([sideFor(work)], multiply),
    TINY_SIDE: ({ inverse }, side) =>
      onMatrices([side], (a) =>
        inverse({ ...a, data: a.data.map((x, at) => (at % (side + 1) ? x : 99)) }),
      ),
    THIN_SIDE: ({ multiply }, rows) => onMatrices([rows, 512, 512], multiply),
    KERNEL_CUTOFF: ({ multiply }, side) =>
      onMatrices([side], (a, b) => multiply(a, b, { algorithm: 'strassen' })),
    THREADS_FROM: ({ multiplyAsync }, work, pool) =>
      onMatrices([sideFor(work)], (a, b) => multiplyAsync(a, b, { pool })),
  },
  select: {
    SAMPLED_PIVOT_FROM: ({ select }, size) =>
      onDoubles(size, (values) => select(values, size >>> 1, { compare })),
    KERNEL_SELECT_FROM: ({ select }, size) => onDoubles(size, (v) => select(v, size >>> 1)),
    BRACKETS_FROM: ({ select }, size) => onDoubles(size, (v) => select(v, size >>> 1)),
    RADIX_SORT_FROM: ({ sort }, size) =>
      inTurns(
        size,
        (seed) => Array.from(pattern('random', size, seed)),
        (values) => sort(values),
      ),
    ANY_RADIX_FROM: ({ sort }, size) =>
      inTurns(
        size,
        (seed) => Array.from(pattern('random', size, seed), (x) => x.toString(36).slice(2)),
        (words) => sort(words),
      ),
    KEYED_RADIX_FROM: ({ argsort }, size) => onDoubles(size, (values) => argsort(values)),
    SHORT_LIST_BELOW: ({ median }, size) => onDoubles(size, (values) => median(values)),
    THREADS_FROM({ sortAsync }, size, pool) {
      const [values, out] = [pattern('random', size), new Float64Array(size)];
      return () => sortAsync(values, { pool, out });
    },
  },
};
