// Linear recurrences with constant weights of either sign, by the roots of a polynomial. With all
// base cases given, the polynomial is that of the sequence itself, so cancelled roots are gone.
import Fraction from 'fraction.js';
import { factorize, rootExprs } from '../algebra/factor';
import {
  BASE,
  compareGrowth,
  FACTORIAL,
  type Growth,
  growth,
  over,
  POWER,
  summed,
  times,
} from '../algebra/growth';
import {
  dominantRoot,
  minimalPolynomial,
  type Polynomial,
  polynomialExpr,
  type Root,
  rootsOf,
} from '../algebra/polynomial';
import type { Real } from '../algebra/real';
import { isLinear } from '../algebra/solve-for';
import { Sequence } from '../evaluation/sequence';
import { MAX_ORDER } from '../limits';
import type { Finding, Problem, Share } from '../model/problem';
import { unsupported } from '../refusal';
import {
  type Formula,
  formula,
  listed,
  prose,
  step,
  type TypesetStep,
  theta,
  withValue,
} from '../steps';
import { type Expr, findAll, hasCall, isAsymptotic, mentions } from '../syntax/expr';
import { sameExpr } from '../syntax/print';

/** Base cases are looked for below this size. */
const LAST_BASE = 100;

export function characteristicPolynomial(shares: Share[]): Polynomial | undefined {
  const order = Math.max(...shares.map(({ by }) => by.value));
  if (!shares.every(({ weight, by }) => weight.rational && by.isInteger) || order > MAX_ORDER)
    return undefined;
  const at = (lag: number): Fraction =>
    shares.find(({ by }) => by.equals(lag))?.weight.rational?.neg() ?? new Fraction(0);
  return Array.from({ length: order + 1 }, (_, lag) => (lag === 0 ? new Fraction(1) : at(lag)));
}

/** A bound on the order of a recurrence that the expression satisfies; Infinity if none is known. */
function orderOf(expr: Expr, variable: string): number {
  if (!mentions(expr, variable)) return 1;
  const orders = expr.args.map((part) => orderOf(part, variable));
  const [first, second] = expr.args;
  if (expr.op === 'symbol') return 2;
  if (expr.op === 'add') return orders.reduce((a, b) => a + b);
  if (expr.op === 'negate' || expr.op === 'multiply') return orders.reduce((a, b) => a * b);
  if (expr.op === 'divide' && orders[1] === 1) return orders[0];
  if (expr.op !== 'power') return Infinity;
  if (second.value?.d === 1n)
    return first.op === 'symbol' ? second.value.valueOf() + 1 : orders[0] ** second.value.valueOf();
  return !mentions(first, variable) && isLinear(second, variable) ? 1 : Infinity;
}

/** A polynomial equation with every one of its roots. */
export function rootsLine(polynomial: Polynomial): Formula {
  const roots = (factorize(polynomial) ?? []).flatMap((factor) =>
    rootExprs(factor).map((root) => formula`x ${factor.roots.length > 2 ? '≈' : '='} ${root}`),
  );
  const equation = formula`${polynomialExpr(polynomial)} = 0`;
  return roots.length > 0 ? formula`${equation} ⇒ ${listed(roots)}` : equation;
}

function rootStep(
  note: string,
  polynomial: Polynomial,
  rate: Real,
  { multiplicity, re }: Root,
): TypesetStep {
  const largest = withValue(re < 0 ? rate.neg() : rate);
  const effect =
    multiplicity > 1
      ? `has multiplicity ${multiplicity}, so a polynomial of degree ${multiplicity - 1} multiplies its powers`
      : 'decides';
  return step(
    prose`${note} The root of largest magnitude, ${largest}, ${effect}.`,
    rootsLine(polynomial),
  );
}

/** Enough exact values to fix the sequence and its two halves, if the text gives every base case as a plain number. */
function exactValues({ definition, driving }: Problem, order: number): Fraction[] | undefined {
  const { variable, bases } = definition;
  const vague = (x: Expr): boolean =>
    isAsymptotic(x) || hasCall(x) || (x.op === 'symbol' && x.name !== variable);
  const written = [
    driving.expr,
    ...bases.flatMap(({ value, limits }) => [value, ...limits.map(({ right }) => right)]),
  ];
  const count = order + orderOf(driving.expr, variable);
  if (bases.length === 0 || count > MAX_ORDER || written.some((x) => findAll(x, vague).length > 0))
    return undefined;
  const sequence = new Sequence(definition);
  const last = Array.from({ length: LAST_BASE }, (_, n) => n).findLast((n) => sequence.stated(n));
  if (last === undefined || last === LAST_BASE - 1 || Math.max(...sequence.points.keys()) > last)
    return undefined;
  const values = Array.from({ length: 4 * count }, (_, offset) => sequence.at(last + 1 + offset));
  if ([...sequence.leaves].some((n) => !sequence.stated(n))) return undefined;
  return values.every((value) => typeof value !== 'number')
    ? values.map((value) => new Fraction(value))
    : undefined;
}

/** Where r and −r tie, the bound holds if neither the even nor the odd sizes cancel it. */
function evenAndOdd(values: Fraction[], polynomial: Polynomial): ReturnType<typeof dominantRoot> {
  const [even, odd] = [0, 1].map((parity) => {
    const half = minimalPolynomial(values.filter((_, n) => n % 2 === parity));
    return dominantRoot(rootsOf(half) ?? [], half);
  });
  if (!even || !odd || even.root.re < 0 || !even.rate.equals(odd.rate)) return undefined;
  const rate = even.rate.pow(0.5);
  const root = rootsOf(polynomial)?.find(({ re, im }) => Math.hypot(re - rate.value, im) < 1e-9);
  const tied = [even, odd].every((half) => half.root.multiplicity === root?.multiplicity);
  return root && tied ? { rate, root } : undefined;
}

/**
 * Whether the term of a positive dominant root is negative, however late that shows in the values.
 * The polynomial, divided by x − root, annihilates every other term and keeps the sign of this one.
 */
function endsNegative(values: Fraction[], polynomial: Polynomial, root: number): boolean {
  const degree = polynomial.length - 1;
  let [quotient, sum] = [0, 0];
  for (let i = 0; i < degree; i++) {
    quotient = quotient * root + polynomial[i].valueOf();
    sum += quotient * values[values.length - 1 - i].valueOf();
  }
  return sum < 0;
}

/** Undefined if base cases are missing or vague, or if no one root dominates. */
export function fromBaseCases(problem: Problem, shares: Share[]): Finding | undefined {
  const { name, variable, relation } = problem.definition;
  const full = characteristicPolynomial(shares);
  const values = full && relation === '=' ? exactValues(problem, full.length - 1) : undefined;
  if (!full || !values) return undefined;
  const polynomial = minimalPolynomial(values.slice(0, values.length / 2));
  if (polynomial.length === 1)
    throw unsupported(`With these base cases, ${name}(${variable}) is zero from some size on.`);
  const dominant =
    dominantRoot(rootsOf(polynomial) ?? [], polynomial) ?? evenAndOdd(values, polynomial);
  if (!dominant) return undefined;
  const { rate, root } = dominant;
  const whole = sameExpr(polynomialExpr(full), polynomialExpr(polynomial));
  const steps = whole
    ? [
        rootStep(
          'Solve the characteristic equation. The base cases cancel none of its roots.',
          polynomial,
          rate,
          root,
        ),
      ]
    : [
        step(
          'Write the characteristic equation of the recursive calls.',
          formula`${polynomialExpr(full)} = 0`,
        ),
        rootStep(
          `${problem.driving.growth ? 'Add the roots of the driving term (b for a term in bⁿ, 1 for a polynomial), and drop' : 'Drop'} the roots whose coefficients the base cases make zero.`,
          polynomial,
          rate,
          root,
        ),
      ];
  const negative =
    root.re < 0 ||
    values.slice(-2).some(({ s }) => s < 0n) ||
    endsNegative(values, polynomial, root.re);
  return {
    growth: growth({ [BASE]: rate, [POWER]: root.multiplicity - 1 }),
    method: 'characteristic-roots',
    steps,
    restsOnBases: true,
    basesChecked: true,
    signed: negative,
    assumptions: negative
      ? [`${name}(${variable}) takes negative values, and the bound is on its magnitude.`]
      : [],
  };
}

function resonate(f: Growth, rate: Real, multiplicity: number): Growth {
  const own = growth({ [BASE]: rate });
  let relative = over(f, own);
  for (let round = 0; round < multiplicity; round++) relative = summed(relative);
  return times(own, relative);
}

/** For weights of mixed sign, where the base cases do not fix the sequence. */
export function fromRoots({ definition, driving }: Problem, shares: Share[]): Finding {
  const polynomial = characteristicPolynomial(shares);
  const roots = polynomial && rootsOf(polynomial);
  if (!polynomial || !roots) {
    throw unsupported(
      `Negative weights need whole steps of at most ${MAX_ORDER}, and rational weights.`,
    );
  }
  if (definition.relation !== '=' || driving.series.terms[0]?.scale.varies) {
    throw unsupported(
      'With a negative weight, a bound on a term does not bound the result. Give an exact equation.',
    );
  }
  const f = driving.growth;
  const method = 'characteristic-roots';
  const largest = Math.max(...roots.map(({ modulus }) => modulus));
  if (f && (f[FACTORIAL].isZero ? f[BASE].value > largest * 1.000001 : compareGrowth(f) > 0)) {
    const steps = [
      step(
        'The driving term outgrows every root of the characteristic equation.',
        formula`${polynomialExpr(polynomial)} = 0`,
      ),
    ];
    return { growth: f, method, steps, restsOnBases: false };
  }
  const dominant = dominantRoot(roots, polynomial);
  if (!dominant || dominant.root.re < 0) {
    throw unsupported(
      'No positive root of the characteristic equation dominates, so the values oscillate.',
    );
  }
  const { rate, root } = dominant;
  const own = growth({ [BASE]: rate, [POWER]: root.multiplicity - 1 });
  const result = f ? resonate(f, rate, root.multiplicity) : own;
  const restsOnBases = compareGrowth(result, own) === 0;
  const steps = [rootStep('Solve the characteristic equation.', polynomial, rate, root)];
  if (!restsOnBases) {
    steps.push(
      step(
        'The driving term grows at that rate too, so sum it once for each multiple of the root.',
        formula`${theta(result, definition.variable)}`,
      ),
    );
  }
  return { growth: result, method, steps, restsOnBases };
}
