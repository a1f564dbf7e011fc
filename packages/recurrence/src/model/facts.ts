// The methods take symbolic constants to be positive, and sizes such as n/b to shrink. A fact may say
// otherwise. So values are sought that meet the facts and these assumptions together.
import { createXorshift } from '@workspan/core/internal';
import { notShrinking, unsupported } from '../refusal';
import { say } from '../steps';
import { approximate } from '../syntax/approximate';
import { type Comparison, callsIn, type Expr, findAll, freeSymbols } from '../syntax/expr';
import { symbolsOf } from './conditions';

export type Sample = Record<string, number>;

const SAMPLES = 1500;
const VALUES = [0.05, 0.25, 0.4, 0.5, 0.75, 0.95, 1, 1.5, 2, 3, 4, 9, 40];
const LARGE = 1e9;

function holds({ left, relation, right }: Comparison, sample: Sample): boolean {
  const gap = approximate(left, sample) - approximate(right, sample);
  return gap === 0 ? '≤≥'.includes(relation) : (gap < 0 ? '<≤' : '>≥').includes(relation);
}

/** Positive values of the constants that meet the facts. They are the same at every call. */
function samplesOf(facts: Comparison[], names: string[]): Sample[] {
  const stated = facts
    .flatMap(({ left, right }) => [left, right].map((side) => approximate(side, {})))
    .filter((value) => value > 0);
  const values = [...VALUES, ...stated.flatMap((x) => [x / 8, x * 0.999, x, x * 1.001, 2 * x])];
  const random = createXorshift();
  const draw = (): number => values[Math.floor(random() * values.length)];
  const samples: Sample[] = [];
  for (let round = 0; round < SAMPLES; round++) {
    const sample: Sample = {};
    // A fact on one constant is met first, so that many such facts leave samples enough.
    for (const name of names) {
      const own = facts.filter((fact) => symbolsOf(fact, [name]).length === 0);
      for (let tries = 0; tries < values.length; tries++) {
        sample[name] = draw();
        if (own.every((fact) => holds(fact, sample))) break;
      }
    }
    if (facts.every((fact) => holds(fact, sample))) samples.push(sample);
  }
  return samples;
}

/** Values of the constants that meet the facts, and make every call of `body` smaller. */
export function admissibleValues(body: Expr, variable: string, facts: Comparison[]): Sample[] {
  const names = [...freeSymbols(body, [variable]), ...facts.flatMap((x) => symbolsOf(x, []))];
  const listed = [...new Set(facts.map(({ written }) => `"${written}"`))].join(' and ');
  const samples = samplesOf(facts, [...new Set(names)]);
  if (samples.length === 0) throw unsupported(`No positive constants meet ${listed}.`);
  const calls = callsIn(body).filter((call) => freeSymbols(call, [variable]).length > 0);
  const bases = findAll(body, ({ op }) => op === 'log').flatMap(({ args }) => args.slice(1));
  const size = ({ args }: Expr, sample: Sample): number =>
    approximate(args[0], { ...sample, [variable]: LARGE });
  const shrinking = samples.filter((sample) => !calls.some((call) => size(call, sample) >= LARGE));
  if (shrinking.length === 0) {
    const call = calls.find((part) => size(part, samples[0]) >= LARGE) ?? calls[0];
    throw notShrinking(say`${call} is no smaller than the left side where ${listed}.`);
  }
  const defined = shrinking.filter(
    (sample) =>
      !calls.some((call) => size(call, sample) < 0) &&
      !bases.some((base) => approximate(base, sample) <= 1),
  );
  if (defined.length > 0) return defined;
  throw unsupported(
    `Where ${listed}, a size is negative, or the base of a logarithm is not above 1.`,
  );
}
