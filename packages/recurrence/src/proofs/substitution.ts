// Proofs by substitution for dividing recurrences, with explicit constants and base range. Every
// inequality is computed, at small sizes and large, before the proof is given.
import Fraction from 'fraction.js';
import { type Real, real, total } from '../algebra/real';
import { nearbyFraction } from '../algebra/roots';
import { criticalExponent } from '../methods/akra-bazzi';
import { type Definition, head } from '../model/definition';
import { mergeShares } from '../model/problem';
import { formula, listed, prose, type Sentence, step, type TypesetStep, withValue } from '../steps';
import { approximate } from '../syntax/approximate';
import {
  type Asymptotic,
  add,
  call,
  divide,
  type Expr,
  isNumber,
  multiply,
  node,
  number,
  power,
  substitute,
  subtract,
  symbol,
} from '../syntax/expr';
import { sameExpr } from '../syntax/print';
import { MAX_BASE, roundedOut, type Setup, setUp, shiftOf, sizeAt, sizesPast } from './hypothesis';

/** The guess is c·main − lower. `collected` is the right side with its terms gathered, for a given c. */
interface Guess {
  main: Expr;
  lower: Expr;
  /** What the step asks of c. */
  needs: number;
  reason: Sentence;
  collected(c: Expr): Expr;
}

const M = 'm';

function shape(exponent: Real, logs: number, m: Expr): Expr {
  return multiply(
    exponent.isZero ? number(1) : power(m, exponent.expr),
    logs === 0 ? number(1) : power(node('log', m), number(logs)),
  );
}

function scaleOf({ parts }: Setup, exponent: Real): Real {
  return total(parts.map(({ weight, by }) => weight.mul(by.pow(exponent))));
}

/** `cost` bounds the driving term by bound · m^exponent · log^logs m. */
function guessFor(
  setup: Setup,
  side: number,
  p: Real,
  cost: { bound: Fraction; exponent: Real; logs: number },
  m: Expr,
): Guess {
  const { bound, exponent, logs } = cost;
  const term = shape(exponent, logs, m);
  const f = multiply(number(bound), term);
  const [r, none] = [scaleOf(setup, exponent), number(0)];
  const order = setup.driven ? r.compare(1) : 1;
  if (order < 0) {
    const reason = prose`The calls weigh ${side > 0 || logs === 0 ? '' : 'nearly '}${withValue(r)} of the whole${logs > 0 && side > 0 ? ' at most' : ''}.`;
    if (side < 0)
      return {
        main: term,
        lower: none,
        needs: bound.valueOf(),
        reason: prose`The calls add nothing negative.`,
        collected: () => f,
      };
    return {
      main: term,
      lower: none,
      needs: bound.valueOf() / (1 - r.value),
      reason,
      collected: (c) => add(multiply(r.expr, c, term), f),
    };
  }
  if (order === 0) {
    const drop = total(
      setup.parts.map(({ weight, by }) =>
        weight.mul(by.pow(exponent)).mul(by.pow(-1).log(real(2))),
      ),
    ).mul(side > 0 ? 1 : logs + 1);
    const main = shape(exponent, logs + 1, m);
    const reason = prose`The calls weigh as much as the whole, and the logarithm of a product is a sum${logs > 0 ? `; bound its power by ${side > 0 ? 'the largest factor' : "Bernoulli's inequality"}` : ''}.`;
    return {
      main,
      lower: none,
      needs: bound.valueOf() / drop.value,
      reason,
      collected: (c) => add(subtract(multiply(c, main), multiply(drop.expr, c, term)), f),
    };
  }
  const main = shape(p, 0, m);
  const weighs = prose`The terms in ${main} add up to the whole.`;
  if (side < 0 || !setup.driven)
    return {
      main,
      lower: none,
      needs: side > 0 ? 0 : Infinity,
      reason: weighs,
      collected: (c) => multiply(c, main),
    };
  const d = number(roundedOut(bound.valueOf() / (r.value - 1), 1));
  return {
    main,
    lower: multiply(d, term),
    needs: approximate(d, {}),
    reason: prose`${weighs} The subtracted terms add up to ${withValue(r)} times their own, which pays for the driving term.`,
    collected: (c) => add(subtract(multiply(c, main), multiply(r.expr, d, term)), f),
  };
}

function prove(setup: Setup, side: number): TypesetStep[] | undefined {
  const { definition, parts, driving, driven, valueAt, last } = setup;
  const { name, variable } = definition;
  const n = symbol(variable);
  const shift = shiftOf(setup, side);
  const letter = shift === 0 ? variable : variable === M ? 'x' : M;
  const m = symbol(letter);
  const p = criticalExponent(definition, mergeShares(parts), setup.power);
  const at = (expr: Expr, size: number): number =>
    approximate(expr, { p: p.value, [letter]: size - side * shift, [variable]: size });
  // Where the leaves decide, a logarithm in the driving term gives way to a slightly higher power.
  const raised = side > 0 && setup.logs > 0 && setup.power.compare(p) < 0;
  const between = nearbyFraction(Math.round(6 * (setup.power.value + p.value)) / 12);
  const [exponent, logs] = raised && between ? [between, 0] : [setup.power, setup.logs];
  if (raised && !(exponent.value > setup.power.value && exponent.value < p.value)) return undefined;

  const logged = logs > 0 || (driven && scaleOf(setup, exponent).equals(1));
  let low = Math.max(1, (logged ? 2 : 1) + side * shift);
  const upTo = (end: number): number[] => Array.from({ length: end - low }, (_, i) => low + i);
  if (side < 0)
    low = Math.max(low, 1 + (upTo(last + 40).findLast((size) => !(valueAt(size) > 0)) ?? 0));
  const stepApplies = (size: number): boolean =>
    parts.every(
      (part) =>
        sizeAt(setup, part, size) >= low &&
        sizeAt(setup, part, size) < size &&
        part.by.value * (size - side * shift) >= 1,
    ) &&
    (side > 0 || !driven || at(driving, size) > 0);
  const first =
    Math.max(last, low, upTo(Math.max(low, MAX_BASE)).findLast((size) => !stepApplies(size)) ?? 0) +
    1;
  if (first >= MAX_BASE) return undefined;
  const sizes = sizesPast(first);
  const extreme = (values: number[]): number => side * Math.max(...values.map((x) => side * x));
  const ratio = extreme(
    [...sizes, 1e40].map((size) => at(driving, size) / at(shape(exponent, logs, m), size)),
  );
  if (driven && !(ratio > 0 && ratio < 1e9)) return undefined;
  const bound = driven ? roundedOut(ratio, side) : new Fraction(0);
  const guess = guessFor(setup, side, p, { bound, exponent, logs }, m);
  const needed = extreme([
    guess.needs,
    ...upTo(first).map((size) => (valueAt(size) + at(guess.lower, size)) / at(guess.main, size)),
  ]);
  if (!(needed < 1e12 && (side > 0 || needed > 1e-9))) return undefined;
  const c = number(roundedOut(needed, side));
  const claim = subtract(multiply(c, guess.main), guess.lower);

  const cost = driven ? multiply(number(bound), shape(exponent, logs, m)) : number(0);
  const smaller = parts.map(({ by }) =>
    by.rational?.n === 1n ? divide(m, by.pow(-1).expr) : multiply(by.expr, m),
  );
  const assumed = add(
    ...parts.map(({ weight }, i) => multiply(weight.expr, substitute(claim, letter, smaller[i]))),
    cost,
  );
  const chain = [assumed, guess.collected(c), claim].filter(
    (line, i, all) => i === 0 || !sameExpr(line, all[i - 1]),
  );
  const ordered = (values: number[]): boolean =>
    values.slice(1).every((x, i) => side * (x - values[i]) >= -1e-10 * Math.abs(x));
  const byHypothesis = (size: number): number =>
    parts.reduce(
      (sum, part) => sum + part.weight.value * at(claim, sizeAt(setup, part, size)),
      at(driving, size),
    );
  const holds =
    sizes.every(
      (size) =>
        ordered([byHypothesis(size), ...chain.map((line) => at(line, size))]) &&
        (!driven || ordered([at(driving, size), at(cost, size)])),
    ) && upTo(first + 30).every((size) => ordered([valueAt(size), at(claim, size)]));
  if (!holds) return undefined;

  const sign = side > 0 ? '≤' : '≥';
  const rounded = (x: number): Expr =>
    symbol(`${(side * Math.floor(side * x * 100 + 1e-9)) / 100}`);
  const shown = first - low > 4 ? [low, low + 1, first - 1] : upTo(first);
  const bases = shown.map((size) => {
    const value = valueAt(size);
    const left = call(name, number(size));
    return formula`${left} ${Number.isInteger(value) ? '=' : '≈'} ${symbol(`${Number(value.toFixed(2))}`)} ${sign} ${Number.isInteger(value) ? rounded(at(claim, size)) : symbol(at(claim, size).toFixed(2))}`;
  });
  const why = isNumber(guess.lower, 0)
    ? ''
    : prose` The plain guess, a multiple of ${guess.main}, fails: the driving term would be left over. So subtract a term of lower order.`;
  const moved =
    shift === 0
      ? ''
      : prose`, with ${formula`${m} = ${subtract(n, number(side * shift))}`} to allow for the sizes of the calls`;
  const exponentNote =
    p.expr.name === 'p' && setup.power.compare(p) < 0
      ? prose`, where ${withValue(p)} is the Akra–Bazzi exponent`
      : '';
  const driver =
    driven && !sameExpr(cost, driving) ? prose`, and ${formula`${driving} ${sign} ${cost}`}` : '';
  return [
    step(
      prose`${side > 0 ? 'Upper' : 'Lower'} bound. Claim this for ${formula`${n} ≥ ${number(low)}`}${moved}${exponentNote}.${why}`,
      formula`${head(definition)} ${sign} ${claim}`,
    ),
    step(
      prose`Base: compute ${first - low > 1 ? prose`each size from ${number(low)} to ${number(first - 1)}` : 'the first value'}${shown.length < first - low ? ', of which these are three' : ''}.`,
      listed(bases),
    ),
    step(
      prose`Step: for ${formula`${n} ≥ ${number(first)}`}, every call has a size from ${number(low)} to ${subtract(n, number(1))}${driver}. Put in the claim for each call.`,
      formula`${head(definition)} ${sign} ${chain[0]}`,
    ),
    ...(chain.length > 1
      ? [
          step(
            guess.reason,
            chain
              .slice(1)
              .reduce(
                (line, next) => formula`${line} ${sign} ${next}`,
                formula`${head(definition)}`,
              ),
          ),
        ]
      : []),
  ];
}

/** The proof of each side that the notation claims, as far as one is found. */
export function substitutionProof(definition: Definition, notation: Asymptotic): TypesetStep[] {
  const setup = setUp(definition);
  if (!setup) return [];
  const steps = [notation !== 'Ω' && prove(setup, 1), notation !== 'O' && prove(setup, -1)].flatMap(
    (side) => side || [],
  );
  const calls = setup.parts.map(({ weight, size }) =>
    multiply(weight.expr, call(definition.name, size)),
  );
  const bases = definition.bases.length > 0 ? '' : ', and the base cases as 1';
  const note = `Round sizes down unless the text says otherwise, and take logarithms to base 2. Take any unknown constant as 1${bases}: other positive values only scale the constants below.`;
  return steps.length > 0
    ? [step(note, formula`${head(definition)} = ${add(...calls, setup.driving)}`), ...steps]
    : [];
}
