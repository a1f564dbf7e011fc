// The class of a series of counts: by an exact formula where there is one, else by weighing classes.
import {
  candidates,
  compareBounds,
  type GrowthClass,
  isExponential,
  logOfMainFactors,
  polylog,
} from './classes';
import { exactLead, roundedLead } from './exact';
import { binned, type Point, spaced } from './points';
import { type Weighed, weigh } from './weigh';

export interface Fit {
  /** Whether `best` is the verdict. */
  conclusive: boolean;
  exact?: boolean;
  /** The likeliest class. Absent if the points are too few or too close together to say. */
  best?: GrowthClass;
  /** The classes not ruled out, ascending. Empty if even that much is unknown. */
  allowed: GrowthClass[];
  /** How many more doublings of the size should make it conclusive. */
  doublings(): number;
}

const FEWEST_POINTS = 3;
const EXACT_POINTS = 10;
const MOST_POINTS = 24;
/** A verdict needs this probability, and the allowed classes have the second between them. */
const CERTAINTY = 0.95;
const COVERAGE = 0.99;
/** The larger sizes alone must find the verdict at least this likely, beside their favourite. */
const UPPER_AGREEMENT = 0.15;
/** Counts that stray from their curve by more than this, as a logarithm, follow no curve. */
const MAX_SCATTER = 0.45;
const MAX_DOUBLINGS = 8;

function certain(best: GrowthClass): Fit {
  return { conclusive: true, exact: true, best, allowed: [best], doublings: () => 0 };
}

/** Small sizes say the least about growth, so they are left out where enough others remain. */
function withoutSmallest(points: readonly Point[]): readonly Point[] {
  const floor = Math.max(4, Math.min(64, points[points.length - 1].n / 256));
  const first = Math.min(
    points.findIndex(({ n }) => n >= floor),
    points.length - 6,
  );
  return points.slice(Math.max(0, first));
}

/** Whether the counts keep to a few values that all appear early, as 1 or 2 by parity do. */
function isBounded(points: readonly Point[]): boolean {
  const half = points.length >> 1;
  const [early, late] = [points.slice(0, half), points.slice(half)].map(
    (part) => new Set(part.map(({ y }) => y)),
  );
  return half >= 4 && early.size <= 3 && [...late].every((y) => early.has(y));
}

function residuals(points: readonly Point[], { predict }: Weighed): number[] {
  return points.map(({ n, y }) => Math.log(y) - predict(n));
}

/** Continues the likeliest curve with the errors seen so far, until it would be a verdict. */
function doublingsNeeded(points: readonly Point[], ranked: readonly Weighed[]): number {
  const leader = ranked.find(({ candidate }) => !candidate.decoy) as Weighed;
  const errors = residuals(points, leader);
  const rivals = ranked.filter(({ probability }) => probability > 1e-6).map((w) => w.candidate);
  const extended = [...points];
  for (let more = 1; more < MAX_DOUBLINGS; more++) {
    const n = 2 * extended[extended.length - 1].n;
    extended.push({ n, y: Math.exp(leader.predict(n) + errors[more % errors.length]) });
    if (
      more >= 2 &&
      weigh(extended, [...new Set([leader.candidate, ...rivals])])[0].probability >= 0.998
    )
      return more;
  }
  return MAX_DOUBLINGS;
}

/**
 * An exponential is measured over so short a range that a factor of n can pass for a lower term.
 * But a lower term fades, and a missing factor does not.
 */
function levelsOff(points: readonly Point[], { bound }: GrowthClass): boolean {
  const stride = points.length >= 5 ? 2 : 1;
  const [a, b, c] = [2, 1, 0].map((back) => points[points.length - 1 - back * stride]);
  const excess = ({ n, y }: Point): number =>
    Math.log(y) - logOfMainFactors(bound, n) - bound.log * Math.log(Math.log2(n + 1));
  const degree = (from: Point, to: Point): number =>
    Math.abs(excess(to) - excess(from)) / Math.log(to.n / from.n);
  return degree(b, c) < 0.1 || degree(b, c) < Math.min(0.45, degree(a, b));
}

function weighCounts(points: readonly Point[], anyPower: boolean): Fit {
  const family = candidates(anyPower);
  const ranked = weigh(points, family);
  const [{ candidate: best, probability }] = ranked;
  const doublings = (): number => doublingsNeeded(points, ranked);
  const scatter = Math.hypot(...residuals(points, ranked[0])) / Math.sqrt(points.length);
  // A change of algorithm, or a term that is only now taking over, shows at the larger sizes.
  const upper = points.length >= 5 ? weigh(points.slice(points.length >> 1), family) : ranked;
  const upperShare = upper.find(({ candidate }) => candidate === best)?.probability ?? 0;
  const agrees =
    upperShare >= UPPER_AGREEMENT * upper[0].probability &&
    (!isExponential(best) || levelsOff(points, best));
  if (!(scatter <= MAX_SCATTER)) return { conclusive: false, best, allowed: [], doublings };
  if (!best.decoy && probability >= CERTAINTY && agrees) {
    return { conclusive: true, best, allowed: [best], doublings };
  }
  const allowed = new Set<GrowthClass>(agrees || best.decoy ? [] : [upper[0].candidate]);
  for (const list of agrees || best.decoy || anyPower ? [ranked] : [ranked, upper]) {
    for (let i = 0, covered = 0; covered < COVERAGE || i < 2; covered += list[i++].probability) {
      allowed.add(list[i].candidate);
    }
  }
  if (best.decoy && !anyPower) {
    // The truth is then a curve outside the family, so the range reaches out to known classes.
    const known = ranked.map(({ candidate }) => candidate).filter(({ decoy }) => !decoy);
    for (const side of [-1, 1]) {
      allowed.add(known.find(({ bound }) => side * compareBounds(bound, best.bound) > 0) ?? best);
    }
  }
  const ascending = [...allowed].sort((a, b) => compareBounds(a.bound, b.bound));
  return { conclusive: false, best, allowed: ascending, doublings };
}

/** The points ascend in n. With `anyPower`, round exponents are no likelier than the others. */
export function fitCounts(all: readonly Point[], anyPower: boolean = false): Fit {
  const positive = all.slice(all.findLastIndex(({ n, y }) => !(y > 0 && n >= 1)) + 1);
  const unknown: Fit = { conclusive: false, allowed: [], doublings: () => 4 };
  if (positive.length < FEWEST_POINTS) return unknown;
  const [first, last] = [positive[0], positive[positive.length - 1]];
  // Within a narrow range, a logarithm that is rounded looks like a constant.
  const narrow = last.n < (positive.length >= 8 ? 2.5 : 3.9) * first.n;
  if (narrow && last.y < 8 * first.y) return unknown;

  const points = withoutSmallest(positive);
  const lead = exactLead(spaced(points, EXACT_POINTS)) ?? roundedLead(spaced(points, MOST_POINTS));
  if (lead) return certain(lead);
  if (isBounded(positive)) return certain(polylog(0, 0));
  return weighCounts(binned(points, MOST_POINTS), anyPower);
}
