// A job in an exact ring: reads [A | B], eliminates, and gives the answer in the ring's own entries.
import { WorkspanError } from '@workspan/core';
import { lowestTerms } from '@workspan/core/internal';
import { runPlan, runPlanAsync } from '@workspan/core/kernel';
import { eliminateBigints, eliminateOnKernel } from '../elimination/modulo-prime';
import { eliminateIntegers } from '../elimination/over-integers';
import type { Answer, System } from '../elimination/system';
import { readEntries, writeEntries } from '../input/entries';
import type { Grid } from '../input/grid';
import { createResult, toMatrix } from '../input/result';
import { type Context, type MatrixPlan, matrixKernel } from '../kernel/kernel';
import { checkPlainEntries } from '../limits';
import { clearDenominators, overDenominator } from '../numbers/fractions';
import { checkPrime } from '../numbers/primality';
import type { Domain } from '../rings/domain';
import { integerDomain } from '../rings/integers';
import { MAX_SPLIT_MODULUS } from '../thresholds';
import type { Rational } from '../types';
import { isWorthThreads, type Job } from './job';

/** What is asked of A: one of two numbers, or the solutions for some right-hand sides. */
export type Question = 'rank' | 'determinant' | 'inverse' | Grid;

type Shape = Omit<System<unknown>, 'entries'>;

function joinSides<Entry>({ rows, cols, width }: Shape, a: Entry[], b: Entry[]): Entry[] {
  if (cols === width) return a;
  const entries: Entry[] = [];
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < width; j++) entries.push(a[i * width + j]);
    for (let j = 0; j < cols - width; j++) entries.push(b[i * (cols - width) + j]);
  }
  return entries;
}

function* modulo(
  context: Context,
  domain: Domain,
  prime: bigint,
  system: System<unknown>,
): MatrixPlan<Answer<unknown>> {
  const entries = system.entries as number[];
  const { rank, determinant, solutions } =
    prime <= MAX_SPLIT_MODULUS
      ? yield* eliminateOnKernel(context, system, entries.map(Number), Number(prime))
      : eliminateBigints(context, { ...system, entries: entries.map(BigInt) }, prime);
  return { rank, determinant: domain.read(determinant), solutions: solutions.map(domain.read) };
}

/** Each row of A, and each column of B, is scaled to integers. */
function* overFractions(
  context: Context,
  shape: Shape,
  left: Rational[],
  right: Rational[],
): MatrixPlan<Answer<Rational>> {
  const { rows, width } = shape;
  const sides = shape.cols - width;
  const a = clearDenominators(left, rows, width, width, 1);
  const b = clearDenominators(right, sides, 1, rows, sides);
  const scaled = b.numerators.map((entry, at) => entry * a.scales[Math.floor(at / sides)]);
  const entries = joinSides(shape, a.numerators, scaled);
  const { rank, determinant, solutions } = yield* eliminateIntegers(context, { ...shape, entries });
  const columns = (determinant === 0n ? [] : b.scales).map((scale, j) =>
    overDenominator(
      Array.from({ length: rows }, (_, i) => solutions[i * sides + j]),
      determinant * scale,
    ),
  );
  return {
    rank,
    determinant: lowestTerms(
      determinant,
      a.scales.reduce((product, scale) => product * scale, 1n),
    ),
    solutions: solutions.map((_, at) => columns[at % sides][Math.floor(at / sides)]),
  };
}

function readRightSide(domain: Domain, n: number, question: Question): unknown[] {
  if (typeof question === 'object') return readEntries(question, domain);
  if (question !== 'inverse') return [];
  return Array.from({ length: n * n }, (_, at) => (at % (n + 1) === 0 ? domain.one : domain.zero));
}

function* answer(
  context: Context,
  domain: Domain,
  a: Grid,
  question: Question,
  shape: Shape,
): MatrixPlan<unknown> {
  const { modulus, asFraction } = domain;
  const left = readEntries(a, domain);
  const right = readRightSide(domain, a.rows, question);
  const { rank, determinant, solutions } = asFraction
    ? yield* overFractions(context, shape, left.map(asFraction), right.map(asFraction))
    : yield* modulo(context, domain, modulus as bigint, {
        ...shape,
        entries: joinSides(shape, left, right),
      });
  if (question === 'rank') return rank;
  if (question === 'determinant') {
    return domain === integerDomain ? (determinant as Rational).numerator : determinant;
  }
  if (rank < a.rows) {
    const where = modulus === undefined ? '' : ' modulo this prime';
    const message = `Expected an invertible matrix; received a singular one, whose determinant is 0${where}.`;
    throw new WorkspanError('SINGULAR', message);
  }
  const model = typeof question === 'object' && question.vector ? question : a;
  const result = createResult(model, a.rows, shape.cols - a.cols, domain.holders);
  writeEntries(result, (at) => solutions[at]);
  return toMatrix(result);
}

export function exactJob<Result>(
  domain: Domain,
  a: Grid,
  question: Question,
  cutoff: number | undefined,
): Job<Result> {
  if (domain.modulus !== undefined) checkPrime(domain.modulus);
  const sides = typeof question === 'object' ? question.cols : question === 'inverse' ? a.rows : 0;
  const { rows, cols: width } = a;
  const shape = { rows, cols: width + sides, width, rankOnly: question === 'rank', cutoff };
  checkPlainEntries(Math.max(1, rows), shape.cols);
  const plan = (context: Context): MatrixPlan<Result> =>
    answer(context, domain, a, question, shape) as MatrixPlan<Result>;
  return {
    run() {
      const workspace = matrixKernel.workspace();
      return runPlan(workspace, plan({ workspace, workers: 0 }));
    },
    runAsync: (options) =>
      runPlanAsync(
        matrixKernel,
        (workspace, threads) => plan({ workspace, workers: workspace.shared ? threads : 0 }),
        options,
        isWorthThreads(a, sides),
      ),
  };
}
