// The class of each line of instrumented code. The total is the sum of the lines, so its class is
// that of the fastest-growing one. A line's counts are also cleaner than the total, in which a large
// linear cost can hide a small quadratic one. So the lines check the verdict, and may supply one.
import type { Bound, WrittenBound } from '../bound';
import {
  compareBounds,
  type GrowthClass,
  hasRareExponent,
  isExponential,
  polylog,
  written,
} from './fit/classes';
import { type Fit, fitCounts } from './fit/fit';
import type { SourceLine } from './runs/instrumented';
import type { Observation } from './runs/observe';
import type { InferredCost, Site } from './types';
import { decided, EXACTLY, extend, FITTED, inconclusive, undecided } from './verdict';

/** One loop, function or operation of a line. */
export interface FittedLine extends SourceLine {
  /** One for each run. */
  counts: number[];
  /** Absent for the slowest-growing lines of a large program. */
  fit?: Fit;
}

interface RankedSite extends Pick<Site, 'bound'> {
  site: Site;
}

/** So many different series are fitted, the steepest first. */
const MAX_FITS = 32;
const FEW = 12;
/** Two series keep pace if their ratio moves by less than this over the larger sizes. */
const LEVEL = 1.12;
const RARE_SIZES = 7;

const lastOf = (counts: readonly number[]): number => counts[counts.length - 1];

/** How many times the series grew over the larger half of the sizes. */
function rise(counts: readonly number[]): number {
  return (lastOf(counts) + 1) / (counts[(counts.length - 1) >> 1] + 1);
}

export function fitLines(observations: readonly Observation[]): FittedLine[] {
  const lines = [...observations[observations.length - 1].lines.keys()]
    .map((line) => ({ ...line, counts: observations.map(({ lines }) => lines.get(line) ?? 0) }))
    .sort((a, b) => rise(b.counts) - rise(a.counts));
  const fits = new Map<string, Fit>();
  return lines.map((line) => {
    const key = String(line.counts);
    if (!fits.has(key) && (fits.size < MAX_FITS || rise(line.counts) === 1)) {
      fits.set(key, fitCounts(line.counts.map((y, i) => ({ n: observations[i].sample.n, y }))));
    }
    return { ...line, fit: fits.get(key) };
  });
}

/** Whether whole numbers climb stairs, and the top one is no longer than log log n would make it. */
function isStillRising(counts: readonly number[]): boolean {
  const stairs = [...new Set(counts)].map((value) => counts.filter((y) => y === value).length);
  const climbs = counts.every((y, i) => Number.isInteger(y) && (i === 0 || y >= counts[i - 1]));
  return climbs && stairs.length >= 3 && lastOf(stairs) <= 2 * stairs[stairs.length - 2] + 1;
}

/** A few steps say little about growth, unless they are constant or climb as a logarithm does. */
function isTelling({ counts }: FittedLine): boolean {
  return lastOf(counts) >= FEW || rise(counts) === 1 || isStillRising(counts);
}

/** Whether the line is the bound times a factor that grows too slowly for a fit to see. */
function hidesFactor({ counts }: FittedLine, bound: Bound, sizes: readonly number[]): boolean {
  if (bound.log > 0 || isExponential({ bound })) return false;
  return isStillRising(counts.map((y, i) => y / sizes[i] ** bound.power));
}

function classOf({ fit }: FittedLine): GrowthClass | undefined {
  return fit?.conclusive ? fit.best : undefined;
}

function placeOf({ file, line }: SourceLine): string {
  return `${file}:${line}`;
}

/** Whether a line of no known class could outgrow the leader. */
function mayOvertake(line: FittedLine, leader: FittedLine, growth: GrowthClass): boolean {
  const most = line.fit?.allowed.at(-1);
  if (classOf(line) || !isTelling(line)) return false;
  if (most && compareBounds(most.bound, growth.bound) <= 0) return false;
  return rise(line.counts) * LEVEL > rise(leader.counts);
}

/** The verdict on the total, checked against the lines. */
export function withLines(
  total: InferredCost,
  lines: readonly FittedLine[],
  sizes: readonly number[],
): InferredCost {
  const cost = reconcile(total, lines, sizes);
  if (
    cost.verdict === 'fit' &&
    lines.some((line) => hidesFactor(line, cost.bound as Bound, sizes))
  ) {
    const { power } = cost.bound as Bound;
    const [least, most] = [0, 1].map((log) => written(polylog(power, log)));
    const opening = 'A factor in the counts rises ever more rarely, which allows';
    return undecided(opening, [least, most], extend(sizes, 4, false));
  }
  // A cost that rises in steps, as stooge sort's does, can meet a wrong formula at a few sizes.
  if (cost.verdict !== 'fit' || !hasRareExponent(cost.bound as Bound)) return cost;
  const reason = `The counts grow as ${cost.text}, but the sizes are too few to trust that exponent.`;
  return sizes.length >= RARE_SIZES ? cost : inconclusive(reason, extend(sizes, 2, false));
}

function reconcile(
  total: InferredCost,
  lines: readonly FittedLine[],
  sizes: readonly number[],
): InferredCost {
  const telling = lines.filter(isTelling);
  const [leader] = telling
    .filter(classOf)
    .sort((a, b) => byClass(classOf(b), classOf(a)) || lastOf(b.counts) - lastOf(a.counts));
  const growth = leader && classOf(leader);
  const isClear = growth && !lines.some((line) => mayOvertake(line, leader, growth));
  const fromLeader = (): InferredCost => {
    const how = leader.fit?.exact ? EXACTLY : FITTED;
    const reason = `The counts of the fastest-growing line, ${placeOf(leader)}, ${how}.`;
    return decided('fit', written(growth as GrowthClass), reason);
  };
  const { bound, between } = total;
  if (!bound) {
    const isTooLow = growth && between && compareBounds(growth.bound, between[0].bound) < 0;
    return isClear && !isTooLow ? fromLeader() : total;
  }

  const order = growth ? compareBounds(growth.bound, bound) : 0;
  // A recurrence rests on thousands of calls, and knows bases and exponents that no fit does.
  const isComparable = (other: Bound): boolean =>
    total.verdict === 'fit' ||
    (Math.abs(other.base - bound.base) < 1e-9 &&
      !hasRareExponent(other) &&
      !hasRareExponent(bound));
  if (isClear && order > 0 && isComparable(growth.bound) && leader.fit?.exact) return fromLeader();
  if (isClear && order < 0 && total.verdict === 'fit' && leader.fit?.exact) return fromLeader();
  const rival = telling.find(({ fit }) => {
    const least = fit?.allowed[0]?.bound;
    if (!least || compareBounds(least, bound) <= 0) return false;
    return isComparable(least) || (!isExponential({ bound }) && least.power >= bound.power + 0.75);
  });
  const dissenter = rival ?? (isClear && order < 0 && total.verdict === 'fit' ? leader : undefined);
  if (!dissenter) return total;
  const other = written(dissenter.fit?.allowed.at(-1) as GrowthClass);
  const own = { bound, text: total.text, latex: total.latex };
  const opening = `The total and the line ${placeOf(dissenter)} grow differently, which allows`;
  return undecided(
    opening,
    rival ? [own, other] : [other, own],
    extend(sizes, 2, isExponential(own)),
  );
}

/** What has no class comes before all that have one. */
function byClass(a: Pick<Site, 'bound'> | undefined, b: Pick<Site, 'bound'> | undefined): number {
  return a?.bound && b?.bound
    ? compareBounds(a.bound, b.bound)
    : Number(!b?.bound) - Number(!a?.bound);
}

/** A recurrence knows exponents that no fit does, and a line that keeps pace with the total has them. */
function growthOf(line: FittedLine, verdict: InferredCost, pace: number): WrittenBound | undefined {
  const own = classOf(line);
  const { bound, text, latex } = verdict;
  const isSure = own && line.fit?.exact && !hasRareExponent(own.bound);
  const defers = !own || (verdict.verdict === 'recurrence' && !isSure && pace > 0.98);
  if (bound && defers && pace < LEVEL && pace > 1 / LEVEL) return { bound, text, latex };
  return own && written(own);
}

/** The lines as users see them, the fastest-growing first. */
export function toSites(
  lines: readonly FittedLine[],
  verdict: InferredCost,
  totals: readonly number[],
): Site[] {
  const ranked = lines.map((fitted) => {
    const { file, line, text, counts, fit } = fitted;
    const [work, pace] = [lastOf(counts), rise(counts) / rise(totals)];
    const { bound, text: growth = 'inconclusive' } = growthOf(fitted, verdict, pace) ?? {};
    const site: Site = { file, line, text, ...(bound && { bound }), growth, work };
    // A line of no known class ranks by its likeliest if it matters, and else by its least.
    const matters = work > lastOf(totals) / 100 && pace > 1 / LEVEL;
    const guess = matters ? fit?.best : work >= FEW ? fit?.allowed[0] : undefined;
    const isCapped = verdict.bound && byClass(guess, verdict) > 0;
    return { site, bound: bound ?? (isCapped ? verdict : guess)?.bound };
  });
  const steepestFirst = (a: RankedSite, b: RankedSite): number =>
    byClass(b, a) || byClass(b.site, a.site) || b.site.work - a.site.work;
  // A line has the class of its fastest-growing part, and the work of all.
  const merged = new Map<string, RankedSite>();
  for (const part of ranked.sort(steepestFirst)) {
    const key = `${placeOf(part.site)} ${part.site.text}`;
    const known = merged.get(key);
    if (known) known.site.work += part.site.work;
    else merged.set(key, part);
  }
  return [...merged.values()].sort(steepestFirst).map(({ site }) => site);
}
