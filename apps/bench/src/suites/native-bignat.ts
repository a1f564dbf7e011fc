// Big integers on the native backend, beside our WebAssembly and native GMP, and then on two workers.
import { BigNat, multiply, multiplyAsync, piDigits, sqrt } from '@workspan/bignat';
import { randomBigInt } from '@workspan/kit/integers';
import { useNative, whyNotNative } from '@workspan/native';
import { createPool } from '@workspan/parallel';
import { type Case, type Contestant, contestant } from '../harness/case';
import { bitsName, entrant, operations } from '../peers/bigint';
import { NATIVE_GMP, nativeGmp } from '../peers/native-gmp';

const [WASM, ONE] = ['workspan, WebAssembly', 'one thread'];
const BITS = 2 ** 22;
const PI_DECIMALS = 1_000_000;

/** The backend is turned on in this contestant's process alone. */
const onNative = (ours: Contestant): Contestant => ({ ...ours, load: () => void useNative() });

const onBoth = (ours: Contestant): Contestant[] => [onNative(ours), { ...ours, name: WASM }];

function factors(bits: number): { args: bigint[]; x: BigNat; y: BigNat } {
  const args = operations.multiply(bits).args as bigint[];
  return { args, x: BigNat.from(args[0]), y: BigNat.from(args[1]) };
}

const products = [20, 22, 24, 26].map(
  (k): Case => ({
    name: `multiply, BigNat, ${bitsName(2 ** k)}`,
    quick: k === 22,
    targets: { [WASM]: 1.8 },
    prepare() {
      const { args, x, y } = factors(2 ** k);
      const ours = entrant('workspan', () => multiply(x, y));
      return { contestants: [...onBoth(ours), ...nativeGmp('multiply', args)] };
    },
  }),
);

function squareRoot(bits: number): { args: bigint[]; ours(): bigint } {
  const a = randomBigInt(bits);
  return { args: [a], ours: () => sqrt(a) };
}

const others = (['divmod', 'format', 'parse', 'sqrt', 'pow'] as const).map(
  (job): Case => ({
    name: `${job}, bigint to result, ${bitsName(BITS)}`,
    targets: { [NATIVE_GMP]: 1 },
    prepare() {
      const { args, ours } = job === 'sqrt' ? squareRoot(BITS) : operations[job](BITS);
      return { contestants: [...onBoth(entrant('workspan', ours)), ...nativeGmp(job, args)] };
    },
  }),
);

const pi: Case = {
  name: 'a million digits of π, each by the same series',
  targets: { [NATIVE_GMP]: 2 },
  prepare() {
    const ours = contestant({
      name: 'workspan',
      run: () => piDigits(PI_DECIMALS),
      answer: (text) => text.replace('.', ''),
    });
    return { contestants: [...onBoth(ours), ...nativeGmp('pi', [BigInt(PI_DECIMALS)])] };
  },
};

const onWorkers: Case = {
  name: `multiply on two workers, BigNat, ${bitsName(2 ** 26)}`,
  targets: { [ONE]: 1.5 },
  isClose: true,
  prepare() {
    const { x, y } = factors(2 ** 26);
    const pool = createPool({ workers: 2 });
    const contestants = [
      entrant('two workers', () => multiplyAsync(x, y, { pool })),
      entrant(ONE, () => multiply(x, y)),
    ];
    return { contestants: contestants.map(onNative), close: () => pool.close() };
  },
};

const reason = whyNotNative();
if (reason !== undefined) console.error(`The native suite is left out. ${reason}`);

export const cases: Case[] = reason === undefined ? [...products, ...others, pi, onWorkers] : [];
