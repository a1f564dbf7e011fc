// A dividing recurrence whose terms can cancel, such as 5T(n/2) − 6T(n/4). At n = b^k it is a
// subtracting recurrence in k.
import { expand } from '../algebra/expand';
import { BASE, isPolynomial, nToThe, times } from '../algebra/growth';
import { real } from '../algebra/real';
import { constantOf } from '../algebra/series';
import type { Definition } from '../model/definition';
import { type Call, callsOf, type Finding, type Problem } from '../model/problem';
import { ifSupported, unsupported } from '../refusal';
import { formula, prose, say, step, theta } from '../steps';
import {
  add,
  call,
  type Expr,
  mentions,
  multiply,
  power,
  substitute,
  subtract,
  symbol,
} from '../syntax/expr';
import { fromLogarithm } from './root-argument';

export function powersOfB(
  { definition, driving }: Problem,
  calls: Call<'ratio'>[],
  solve: (definition: Definition) => Finding,
): Finding {
  const { variable, bases } = definition;
  const b = calls
    .map(({ shrink }) => shrink.by.pow(-1))
    .reduce((x, y) => (x.compare(y) <= 0 ? x : y));
  const refusal = unsupported(
    'With a negative weight, every size must be an exact power of one divisor.',
  );
  const exponentOf = (size: Expr | undefined): Expr => {
    const value = size && constantOf(expand(size, variable));
    const exponent = value?.sign() === 1 ? value.log(b) : undefined;
    if (!exponent?.isInteger) throw refusal;
    return exponent.expr;
  };
  const index = mentions(definition.body, 'k') ? 'ν' : 'k';
  const k = symbol(index);
  const terms = calls.map(({ weight, shrink }) => {
    const constant = constantOf(weight);
    if (!constant || !shrink.exact) throw refusal;
    return multiply(constant.expr, call('U', subtract(k, exponentOf(shrink.by.pow(-1).expr))));
  });
  const size = power(b.expr, k);
  const body = add(...terms, substitute(driving.expr, variable, size));
  const moved = bases.map((base) => ({ ...base, size: exponentOf(base.size) }));
  const inner = solve({
    ...definition,
    name: 'U',
    variable: index,
    body,
    bases: moved,
    limits: [],
    domain: [],
  });
  const rate = inner.growth[BASE];
  const rest = inner.growth.with(BASE, real(1));
  if (!isPolynomial(rest)) throw refusal;
  const result = times(nToThe(rate.log(b)), fromLogarithm(rest));
  return {
    growth: result,
    method: 'change-of-variable',
    restsOnBases: inner.restsOnBases,
    basesChecked: true,
    signed: inner.signed,
    exactSizes: true,
    assumptions: [say`${variable} is a power of ${b}.`, ...(inner.assumptions ?? [])],
    steps: [
      step(
        prose`Change the variable: let ${formula`${variable} = ${size}`}.`,
        formula`U(${k}) = ${body}`,
      ),
      ...inner.steps,
      step(say`Go back to ${variable}.`, formula`${theta(result, variable)}`),
    ],
  };
}

/** What is left where a base case cancels the leaves exactly, as T(1) = 1 does in 2T(n/2) − 1. */
export function cancelledLeaves(
  problem: Problem,
  solve: (definition: Definition) => Finding,
): Finding | undefined {
  const calls = callsOf(problem, 'ratio');
  const divides = calls.length > 0 && calls.length === problem.calls.length;
  if (!divides || problem.sums.length > 0 || problem.definition.bases.length === 0)
    return undefined;
  return ifSupported(() =>
    powersOfB(problem, calls, (definition) => {
      const finding = solve(definition);
      if (finding.basesChecked && !finding.assumptions?.length) return finding;
      throw unsupported('The base cases leave no exact positive solution.');
    }),
  );
}
