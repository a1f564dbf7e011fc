// What every method takes and returns.
import { expand } from '../algebra/expand';
import type { Growth } from '../algebra/growth';
import type { Real } from '../algebra/real';
import { magnitude, type Series } from '../algebra/series';
import type { TypesetStep } from '../steps';
import type { Expr } from '../syntax/expr';
import type { Definition } from './definition';
import type { Branch, History } from './linearize';
import { classifySize, type Shrink } from './shrink';

/** How a bound was found. Later releases may add methods. */
export type Method =
  | 'master'
  | 'akra-bazzi'
  | 'summation'
  | 'characteristic-roots'
  | 'summation-factor'
  | 'change-of-variable'
  | 'full-history'
  | 'convolution'
  | 'substitution';

/** Which levels of the recursion tree carry the cost. */
export type Brick = 'root-dominated' | 'balanced' | 'leaf-dominated';

export interface Call<Kind extends Shrink['kind'] = Shrink['kind']> {
  weight: Series;
  size: Expr;
  shrink: Shrink & { kind: Kind };
}

export interface Driving {
  expr: Expr;
  series: Series;
  /** Absent when there is no driving term. Only an upper bound unless `sign` is known. */
  growth?: Growth;
  sign?: number;
}

/** One linear recurrence: T(n) = Σ weight · T(size) + driving. */
export interface Problem {
  definition: Definition;
  calls: Call[];
  sums: History[];
  driving: Driving;
}

/** The growth in the worst, the average or the best case. */
export interface Scenario {
  when: string;
  growth: Growth;
}

export interface Finding {
  growth: Growth;
  method: Method;
  steps: TypesetStep[];
  /** The bound is that of the recurrence without its driving term, so base cases could cancel it. */
  restsOnBases: boolean;
  /** The base cases and the sign of the driving term have been taken into account. */
  basesChecked?: boolean;
  /** The bound holds only at sizes that need no rounding. */
  exactSizes?: boolean;
  /** The function stays below the bound at some sizes, or for some choices. */
  upperOnly?: boolean;
  /** The function takes negative values. */
  signed?: boolean;
  scenarios?: Scenario[];
  assumptions?: string[];
  masterCase?: 1 | 2 | 3;
  brick?: Brick;
}

/** A weight with a ratio or a step. */
export interface Share {
  weight: Real;
  by: Real;
}

export function toProblem(definition: Definition, branch: Branch): Problem {
  const { variable } = definition;
  const calls = branch.calls
    .map(({ weight, size }) => ({ weight: expand(weight, variable), size }))
    .filter(({ weight }) => magnitude(weight))
    .map((term) => ({ ...term, shrink: classifySize(definition, term.size) }));
  const series = expand(branch.driving, variable);
  const driving = {
    expr: branch.driving,
    series,
    growth: magnitude(series),
    sign: series.terms[0]?.scale.sign(),
  };
  return { definition, calls, sums: branch.sums, driving };
}

export function callsOf<Kind extends Shrink['kind']>({ calls }: Problem, kind: Kind): Call<Kind>[] {
  return calls.filter((term) => term.shrink.kind === kind) as Call<Kind>[];
}

export function isPositive({ weight }: Call): boolean {
  return weight.terms[0]?.scale.sign() === 1;
}

/** Adds up the weights of equal ratios or steps. */
export function mergeShares(shares: Share[]): Share[] {
  const merged: Share[] = [];
  for (const share of shares) {
    const same = merged.find(({ by }) => by.equals(share.by));
    if (same) same.weight = same.weight.add(share.weight);
    else merged.push({ ...share });
  }
  return merged.filter(({ weight }) => !weight.isZero);
}
