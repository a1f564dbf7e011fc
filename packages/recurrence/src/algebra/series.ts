// Asymptotic expansions: a few leading terms with exact coefficients, and a bound on the rest.
// Keeping more than the first term is what tells n − √n from n, and (n + 1)² − n² from 0.
// Logarithms in a term are natural ones; the coefficient carries any change of base.
import { divisionByZero, unsupported } from '../refusal';
import { type Expr, symbol } from '../syntax/expr';
import { spendAlgebra } from './budget';
import {
  BASE,
  compareGrowth,
  FACTORIAL,
  type Growth,
  growth,
  isConstant,
  LOG,
  LOGLOGLOG,
  larger,
  leadingPlace,
  nToThe,
  over,
  POWER,
  raised,
  times,
} from './growth';
import { named, opaque, type Real, real } from './real';

export interface Term {
  scale: Real;
  growth: Growth;
}

export interface Series {
  /** Largest first. */
  terms: Term[];
  /** What is left is O(error). Absent when the terms are exact. */
  error?: Growth;
}

const KEPT_TERMS = 8;
/** Up to here, a whole power of a sum is multiplied out. */
const MAX_EXPANDED_POWER = 8;

let unknowns = 0;

/** A factor that may change with n: within `range`, or else between two positive constants. */
export function boundedFactor(range?: [number, number], expr: Expr = symbol('c')): Real {
  return opaque({ key: `?${unknowns++}`, value: Number.NaN, range, varies: true }, expr);
}

export function single(scale: Real | number, order: Growth = growth()): Series {
  return { terms: real(scale).isZero ? [] : [{ scale: real(scale), growth: order }] };
}

function tidy(terms: Term[], errors: (Growth | undefined)[]): Series {
  spendAlgebra(4 * terms.length);
  const merged: Term[] = [];
  for (const term of terms.toSorted((a, b) => compareGrowth(b.growth, a.growth))) {
    const last = merged.at(-1);
    if (last && compareGrowth(last.growth, term.growth) === 0)
      last.scale = last.scale.add(term.scale);
    else merged.push({ ...term });
  }
  const kept = merged.filter(({ scale }) => !scale.isZero);
  const bounds = [...errors, kept[KEPT_TERMS]?.growth].filter((bound) => bound !== undefined);
  if (bounds.length === 0) return { terms: kept };
  const error = bounds.reduce(larger);
  return { terms: kept.filter((term) => compareGrowth(term.growth, error) > 0), error };
}

export function plus(...parts: Series[]): Series {
  return tidy(
    parts.flatMap(({ terms }) => terms),
    parts.map(({ error }) => error),
  );
}

export function scaled({ terms, error }: Series, factor: Real | number): Series {
  if (real(factor).isZero) return single(0);
  return { terms: terms.map((term) => ({ ...term, scale: term.scale.mul(factor) })), error };
}

export function minus(a: Series, b: Series): Series {
  return plus(a, scaled(b, -1));
}

/** A class that bounds the series from above; undefined for zero. */
export function magnitude({ terms, error }: Series): Growth | undefined {
  return terms[0]?.growth ?? error;
}

export function product(a: Series, b: Series): Series {
  const terms = a.terms.flatMap((x) =>
    b.terms.map((y) => ({ scale: x.scale.mul(y.scale), growth: times(x.growth, y.growth) })),
  );
  const cross = (error?: Growth, size?: Growth): Growth | undefined =>
    error && size && times(error, size);
  return tidy(terms, [cross(a.error, magnitude(b)), cross(b.error, magnitude(a))]);
}

/** The value of a series that is exactly constant. */
export function constantOf({ terms, error }: Series): Real | undefined {
  if (error || terms.length > 1) return undefined;
  if (terms.length === 0) return real(0);
  return isConstant(terms[0].growth) && !terms[0].scale.varies ? terms[0].scale : undefined;
}

/** Writes a series as lead · (1 + rest). */
export function factorLead({ terms: [lead, ...others], error }: Series): {
  lead: Term;
  rest: Series;
} {
  if (!lead && !error) throw divisionByZero();
  if (!lead || (lead.scale.varies && lead.scale.sign() === undefined)) {
    throw unsupported('A term has no definite sign and size, so its growth is not known.');
  }
  const terms = others.map((term) => ({
    scale: term.scale.div(lead.scale),
    growth: over(term.growth, lead.growth),
  }));
  return { lead, rest: { terms, error: error && over(error, lead.growth) } };
}

/** c₀ + c₁x + c₂x² + O(x³), for x that tends to zero. */
function taylor(x: Series, [c0, c1, c2]: (Real | number)[]): Series {
  const size = magnitude(x);
  if (!size) return single(c0);
  const tail = { terms: [], error: raised(size, real(3)) };
  return plus(single(c0), scaled(x, c1), scaled(product(x, x), c2), tail);
}

export function toPower(base: Series, exponent: Real): Series {
  if (exponent.isZero) return single(1);
  const whole = exponent.isInteger && exponent.value > 0 && exponent.value <= MAX_EXPANDED_POWER;
  if (whole && (base.terms.length !== 1 || base.error || base.terms[0].scale.varies)) {
    return Array.from({ length: exponent.value }, () => base).reduce(product);
  }
  if (!magnitude(base)) return single(real(0).pow(exponent));
  const { lead, rest } = factorLead(base);
  const head = single(lead.scale.pow(exponent), raised(lead.growth, exponent));
  if (!magnitude(rest)) return head;
  return product(head, taylor(rest, [1, exponent, exponent.mul(exponent.sub(1)).div(2)]));
}

/** ln x! = x ln x − x + ½ ln 2πx + O(1/x), for x that grows. */
export function stirling(x: Series): Series {
  const log = logarithm(x);
  const constant = single(named('π').mul(2).ln().div(2));
  const tail = { terms: [], error: over(growth(), x.terms[0].growth) };
  return plus(product(x, log), scaled(x, -1), scaled(log, 0.5), constant, tail);
}

export function logarithm(x: Series): Series {
  if (!magnitude(x)) throw unsupported('The logarithm of zero is not a real number.');
  const { lead, rest } = factorLead(x);
  const parts = lead.growth.map((exponent, place): Series => {
    if (place === BASE) return single(exponent.ln(), nToThe(1));
    if (exponent.isZero) return single(0);
    if (place === FACTORIAL) return scaled(stirling(single(1, nToThe(1))), exponent);
    if (place === LOGLOGLOG) throw unsupported('At most three nested logarithms are supported.');
    return single(exponent, growth({ [place + 1]: 1 }));
  });
  const constant = lead.scale.varies ? { terms: [], error: growth() } : single(lead.scale.ln());
  return plus(...parts, constant, taylor(rest, [0, 1, -0.5]));
}

/** e to the power of one term that does not tend to zero. */
function exponentialOfTerm({ scale, growth: order }: Term): Series | undefined {
  if (isConstant(order)) return single(scale.exp());
  if (scale.varies) return undefined;
  if (compareGrowth(order, growth({ [POWER]: 1, [LOG]: 1 })) === 0) {
    const factor = named('π').mul(2).pow(scale.div(-2));
    const lead = growth({ [FACTORIAL]: scale, [BASE]: scale.exp(), [POWER]: scale.div(-2) });
    return { ...single(factor, lead), error: over(lead, nToThe(1)) };
  }
  const place = leadingPlace(order);
  if (place < POWER || compareGrowth(order, growth({ [place]: 1 })) !== 0) return undefined;
  return single(1, growth({ [place - 1]: place === POWER ? scale.exp() : scale }));
}

/** Undefined where the result, like 2^√n or n^(log n), lies outside the growth classes. */
export function exponential({ terms, error }: Series): Series | undefined {
  const slack = error ? compareGrowth(error) : -1;
  if (slack > 0) return undefined;
  const small = terms.filter((term) => compareGrowth(term.growth) < 0);
  let result = slack === 0 ? single(boundedFactor()) : taylor({ terms: small, error }, [1, 1, 0.5]);
  for (const term of terms.slice(0, terms.length - small.length)) {
    const factor = exponentialOfTerm(term);
    if (!factor) return undefined;
    result = product(result, factor);
  }
  return result;
}
