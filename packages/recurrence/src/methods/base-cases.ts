// A bound that comes from the leaves holds only if the base cases do not cancel it, as T(0) = 1 does
// in T(n) = 2T(n − 1) − 1. Where positivity does not rule that out, the values are computed.
import { expand } from '../algebra/expand';
import {
  BASE,
  FACTORIAL,
  type Growth,
  growth,
  growthExpr,
  isConstant,
  isPolynomial,
  LOG,
  LOGLOG,
  nToThe,
  over,
  POWER,
  times,
} from '../algebra/growth';
import { constantOf, magnitude } from '../algebra/series';
import { Sequence } from '../evaluation/sequence';
import { head } from '../model/definition';
import { callsOf, type Finding, isPositive, type Problem } from '../model/problem';
import { compare, logOf, toNumber } from '../numeric/value';
import { unsupported } from '../refusal';
import { say } from '../steps';

/** T(n) / bound must keep this share of itself from the smaller probe to the larger. */
const KEPT_SHARE = 0.75;
/** Below this, T(n) / bound is rounding error. */
const NOISE = 1e-10;
/** Consecutive sizes to probe, so that a residue class of zeros is noticed. */
const WINDOW = 12;
const SMALL_SIZES = Array.from({ length: 40 }, (_, n) => n);

function logOfBound(bound: Growth, n: number): number {
  const log = Math.log(n);
  const factorial = n * log - n + 0.5 * log;
  const parts = [
    bound[FACTORIAL].value * factorial,
    Math.log(bound[BASE].value) * n,
    bound[POWER].value * log,
  ];
  return (
    parts[0] +
    parts[1] +
    parts[2] +
    bound[LOG].value * Math.log(log) +
    bound[LOGLOG].value * Math.log(Math.log(log))
  );
}

/** Pairs of a smaller and a larger size, `reach` times as far out as the nearest that will do. */
function probes(problem: Problem, sequence: Sequence, reach: number): [number, number][] {
  const last = Math.max(0, ...sequence.points.keys());
  const [divided] = callsOf(problem, 'ratio');
  if (callsOf(problem, 'step').length > 0 || (problem.sums.length > 0 && !divided)) {
    const [small, large] = [reach * (last + 24), reach * (2 * last + 96)];
    return Array.from({ length: WINDOW }, (_, i) => [small + i, large + i]);
  }
  if (callsOf(problem, 'slide').length > 0 || problem.sums.length > 0)
    return [[reach * (last + 64), reach * (2 * last + 512)]];
  if (!divided) return [[reach * 2 ** 16, reach * 2 ** 32]];
  const b = 1 / divided.shrink.by.value;
  const near = (bits: number): number => Math.round(b ** Math.ceil(bits / Math.log2(b)));
  return [[reach * near(12), reach * near(30)]];
}

/**
 * Rounding leads sizes between the powers of b to other base cases: with T(0) = 0, 3T(⌊n/3⌋) is zero
 * from 2·3^k to 3^(k+1). These are three ever larger sizes above each small one.
 */
function spreadProbes(problem: Problem, sequence: Sequence): number[][] {
  const last = Math.max(1, SMALL_SIZES.findLast((n) => sequence.stated(n)) ?? 1);
  const [divided] = callsOf(problem, 'ratio');
  const [root] = callsOf(problem, 'root');
  const shrink = (divided ?? root)?.shrink;
  if (
    !shrink ||
    problem.sums.length + callsOf(problem, 'step').length + callsOf(problem, 'slide').length > 0
  )
    return [];
  const b = 1 / shrink.by.value;
  const starts = SMALL_SIZES.filter((n) => n > (divided ? 0 : 1) && n <= (last + 1) * b);
  const above = (start: number, bits: number): number => {
    if (divided) return Math.round(start * b ** Math.round(bits / Math.log2(b)));
    return Math.round(start ** (b ** Math.floor(Math.log(bits / Math.log2(start)) / Math.log(b))));
  };
  return starts
    .map((start) => (divided ? [9, 20, 32] : [13, 26, 52]).map((bits) => above(start, bits)))
    .filter((sizes) => sizes.every(Number.isSafeInteger));
}

/**
 * The share of T(n) / bound that must be left at the larger probe. A negative driving term goes on
 * wearing it down. If a part q of that wear is still to come, a share of q would end at zero.
 */
function shareToKeep(problem: Problem, bound: Growth, [small, large]: number[]): number {
  const { growth: f, sign } = problem.driving;
  if (!f || sign !== -1) return KEPT_SHARE;
  let wear = over(f, bound);
  if (!isPolynomial(wear)) return KEPT_SHARE;
  if (callsOf(problem, 'step').length > 0) wear = times(wear, nToThe(1));
  if (wear[POWER].isZero) wear = times(wear, growth({ [LOG]: 1 }));
  const toCome = Math.exp(logOfBound(wear, large) - logOfBound(wear, small));
  return Math.max(KEPT_SHARE, (1 + toCome) / 2);
}

function isPlainlyPositive({
  definition: { bases, variable },
  calls,
  sums,
  driving,
}: Problem): boolean {
  const driven = driving.growth !== undefined;
  if (!calls.every(isPositive) || (driven && driving.sign !== 1)) return false;
  if (bases.length === 0) return true;
  // Stated base cases meet the small sizes too, where a weight such as n − 3 or a term such as
  // n − 3 is not yet positive.
  const values = bases.map(({ value }) => expand(value, variable));
  return (
    sums.length === 0 &&
    calls.every(({ weight }) => constantOf(weight)) &&
    driving.series.terms.every(({ scale }) => scale.sign() === 1) &&
    values.every((value) => (magnitude(value) ? value.terms[0]?.scale.sign() === 1 : driven))
  );
}

/** Returns what the finding needs beside it, or refuses it. */
export function checkBaseCases(
  problem: Problem,
  finding: Finding,
): Pick<Finding, 'assumptions' | 'upperOnly'> {
  const { definition, driving } = problem;
  if (finding.basesChecked) return {};
  if (!finding.restsOnBases) {
    if (driving.sign === 1) return {};
    const fault = driving.sign ? 'is negative' : 'has no definite sign and size';
    throw unsupported(
      say`The driving term ${driving.expr} ${fault}, and is too large for the leaves to outweigh it.`,
    );
  }
  if (isPlainlyPositive(problem)) return {};
  const leading = isConstant(finding.growth)
    ? 'constant'
    : growthExpr(finding.growth, definition.variable);
  // With weights of mixed sign and no base cases, the sign of the result is anyone's choice, and
  // only a special choice cancels the largest root.
  const anySign = definition.bases.length === 0 && !problem.calls.every(isPositive);
  if (anySign && finding.method === 'characteristic-roots') {
    return { assumptions: [say`The base cases leave a positive ${leading} term.`] };
  }
  const sequence = new Sequence({ ...definition, domain: [] });
  const keepsUp = (sizes: number[]): boolean => {
    // A symbolic or huge ratio leaves no size to probe.
    if (!sizes.every(Number.isSafeInteger)) return false;
    const [small, large] = sizes.map((n) => {
      const value = sequence.at(n);
      return anySign || compare(value, 0n) > 0
        ? logOf(value) - logOfBound(finding.growth, n)
        : Number.NaN;
    });
    const share = shareToKeep(problem, finding.growth, sizes);
    return large - small > Math.log(share) && large > Math.log(NOISE);
  };
  // Lower-order terms can hide the trend at first, so a failure is tried again further out.
  const survives = [1, 4].some((reach) => probes(problem, sequence, reach).every(keepsUp));
  const spread =
    definition.bases.length > 0 && definition.domain.length === 0
      ? spreadProbes(problem, sequence)
      : [];
  const lagging = spread.filter((sizes) => !keepsUp(sizes) && !keepsUp([sizes[1], sizes[2]]));
  const positive = problem.calls.every(isPositive);
  if (
    positive &&
    lagging.length > 0 &&
    (survives || (lagging.length < spread.length && !driving.growth))
  ) {
    const [[size]] = lagging;
    const example = `${definition.name}(${size}) = ${toNumber(sequence.at(size))}`;
    const reason = say`With these base cases, the bound is reached at some sizes only: ${example}.`;
    return { assumptions: [reason], upperOnly: true };
  }
  if (!survives) {
    throw unsupported(
      definition.bases.length > 0
        ? say`With these base cases, the computed values of ${head(definition)} do not show a lasting positive ${leading} term.`
        : say`Whether ${head(definition)} keeps a positive ${leading} term depends on the base cases. Give them.`,
    );
  }
  const checked = definition.bases.length > 0 ? ' This was checked numerically.' : '';
  return { assumptions: [say`The base cases leave a positive ${leading} term.${checked}`] };
}
