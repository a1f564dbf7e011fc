// The Catalan recurrence, T(n) = c·Σ T(k)·T(n − s − k). Its generating function solves a quadratic,
// whose square-root singularity gives (4·c·t)ⁿ / n^(3/2), where t is the first value.
import { constantValue } from '../algebra/expand';
import { BASE, growth, POWER } from '../algebra/growth';
import { type Real, real } from '../algebra/real';
import { Sequence } from '../evaluation/sequence';
import type { Definition } from '../model/definition';
import type { Finding } from '../model/problem';
import { compare } from '../numeric/value';
import { unsupported } from '../refusal';
import { formula, prose, say, step } from '../steps';
import {
  add,
  divide,
  type Expr,
  hasCall,
  multiply,
  number,
  power,
  substitute,
  subtract,
  symbol,
} from '../syntax/expr';

function factorsOf(expr: Expr): readonly Expr[] {
  return expr.op === 'multiply' ? expr.args : [expr];
}

/** The value at the smallest size, after checking that any other base cases follow from it. */
function firstValue(definition: Definition, start: number): Real | undefined {
  const { variable, name } = definition;
  const stated = new Sequence(definition);
  const first = stated.stated(start);
  const bases = [{ size: number(start), limits: [], value: first ?? number(1) }];
  const implied = new Sequence({ ...definition, bases, limits: [] });
  const value = first && constantValue(first, variable);
  const sizes = [...stated.points.keys(), start + 1, start + 2].filter(
    (n) => n > start && stated.stated(n),
  );
  if (
    (first && !(value && value.value > 0)) ||
    sizes.some((n) => compare(stated.at(n), implied.at(n)) !== 0)
  ) {
    throw unsupported(
      `A convolution is supported when one positive number, ${name}(${start}), fixes all its values.`,
    );
  }
  return value;
}

/** Undefined if the recurrence is not a pure convolution. */
export function convolution(definition: Definition): Finding | undefined {
  const { name, variable, body } = definition;
  const [sum, another] = factorsOf(body).filter(hasCall);
  if (another || sum?.op !== 'sum') return undefined;
  const [term, from, to] = sum.args;
  const calls = factorsOf(term).filter(hasCall);
  if (calls.length !== 2 || calls.some(({ op }) => op !== 'call')) return undefined;

  const index = sum.name ?? '';
  const others = [...factorsOf(body), ...factorsOf(term)].filter((factor) => !hasCall(factor));
  const weight = constantValue(multiply(...others), variable);
  const [left, right] = calls.map(({ args }) => args[0]);
  const n = symbol(variable);
  const atEnds = (size: Expr): Real | undefined =>
    constantValue(substitute(size, index, from), variable) ??
    constantValue(substitute(size, index, to), variable);
  const [start, shift] = [atEnds(left), constantValue(subtract(n, add(left, right)), variable)];
  const count = constantValue(subtract(n, subtract(to, from)), variable);
  const whole =
    start?.isInteger &&
    atEnds(right)?.equals(start) &&
    shift?.equals(start.neg().add(1)) &&
    count?.equals(start.add(1));
  if (!weight || !(weight.value > 0) || !start || !whole) {
    throw unsupported(say`${body} is not a full convolution with a constant weight.`);
  }
  const first = firstValue(definition, start.value);
  const t = first ?? real(1);
  const rate = weight.mul(t).mul(4);
  const [g, x] = [symbol('G'), symbol('x')];
  const root = power(subtract(number(1), multiply(rate.expr, x)), number(0.5));
  const steps = [
    step(
      'The sum is a convolution, so the generating function G of the values satisfies a quadratic.',
      formula`G = ${add(t.expr, multiply(weight.expr, x, power(g, number(2))))}`,
    ),
    step(
      prose`Solve it. The square root vanishes at ${formula`x = ${rate.pow(-1)}`}, and near such a point the coefficients grow like ${divide(power(rate.expr, n), power(n, number(1.5)))}.`,
      formula`G = ${divide(subtract(number(1), root), multiply(weight.mul(2).expr, x))}`,
    ),
  ];
  const assumptions = first
    ? []
    : [say`${name}(${start}) = 1; the base of the exponential depends on it.`];
  return {
    growth: growth({ [BASE]: rate, [POWER]: -1.5 }),
    method: 'convolution',
    steps,
    restsOnBases: true,
    basesChecked: true,
    assumptions,
  };
}
