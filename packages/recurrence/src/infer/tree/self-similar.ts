// A tree speaks for the whole only if a subproblem is the same problem in small. It is not when a
// node scans the whole input, when the cutoff grows with n, or when a loop starts many recursions.

import type { GrowthClass } from '../fit/classes';
import { fitCounts } from '../fit/fit';
import type { Point } from '../fit/points';
import type { Group, Profile } from './profile';

/** Up to this size, a search may end early without making its tree irregular. */
const EARLY_EXIT_SIZE = 16;
/** Data can make nodes of one size somewhat dearer in a larger run. */
const MAX_DRIFT = 1.5;
const NOTICEABLE_DRIFT = 1.02;

function rootSize({ rootSizes }: Profile): number {
  return rootSizes.reduce((a, b) => Math.max(a, b));
}

/** Whether the outermost subproblem has size n, give or take a constant. */
export function rootsAreShifted(runs: readonly Profile[]): boolean {
  return new Set(runs.map((run) => rootSize(run) - run.n)).size === 1;
}

function rootsFollowN(runs: readonly Profile[]): boolean {
  const ratios = runs.map((run) => rootSize(run) / run.n);
  const [least, most] = [Math.min(...ratios), Math.max(...ratios)];
  const padded = least >= 1 && most <= 2;
  return rootsAreShifted(runs) || padded || (least > 0 && most <= 1.25 * least);
}

/** How many times dearer a node is in a later run than a node of its size in an earlier one. */
function driftBetween(early: Profile, late: Profile, byTotals: boolean): number {
  // Only totals can see below the levels that were kept.
  const field = byTotals || late.truncated ? 'total' : 'own';
  let [before, after] = [0, 0];
  for (const a of early.groups.values()) {
    const b = late.groups.get(a.size);
    if (!b) continue;
    const [x, y] = [a[field] / a.nodes, b[field] / b.nodes];
    if (x + y === 0) continue;
    const weight = Math.min(a.nodes, b.nodes) / (x + y);
    before += weight * x;
    after += weight * y;
  }
  return after === 0 ? 1 : after / before;
}

function drifts(
  runs: readonly Profile[],
  limit: (growth: number) => number,
  byTotals: boolean = false,
): boolean {
  // The smallest run has too few nodes to stand for the rest, so the middle one is tried too.
  return [runs[0], runs[runs.length >> 1]].some((early) =>
    runs.some((late) => {
      if (late.n <= early.n) return false;
      const drift = driftBetween(early, late, byTotals);
      return Math.max(drift, 1 / drift) > limit(late.n / early.n);
    }),
  );
}

function allowedDrift(growth: number): number {
  return Math.min(MAX_DRIFT, Math.max(1.15, growth ** 0.25));
}

/** Whether a small node starts a large one, as the leaves of one loop of two nested ones do. */
function callsLarger({ groups }: Profile): boolean {
  return [...groups.values()].some(({ size, splits }) =>
    splits.some(({ parts }) => parts[0] > Math.max(2 * size, EARLY_EXIT_SIZE)),
  );
}

/** In a regular tree whole subtrees can be compared, which covers the nodes below the rule. */
export function subtreesDrift(runs: readonly Profile[]): boolean {
  return drifts(runs, allowedDrift, true);
}

/** Whether subtrees of one size cost noticeably more in one run than in another. */
export function subtreesDiffer(runs: readonly Profile[]): boolean {
  return drifts(runs, () => NOTICEABLE_DRIFT ** 2, true);
}

/** Why the tree cannot stand for the whole, as a sentence; or nothing, if it can. */
export function findObstacle(runs: readonly Profile[]): string | undefined {
  if (runs.some(({ rootSizes }) => rootSizes.length === 0)) {
    return runs.every(({ groups }) => groups.size === 0)
      ? 'No recursion was seen.'
      : 'Some runs have no recursion tree.';
  }
  if (new Set(runs.map(({ rootSizes }) => rootSizes.length)).size > 1) {
    return 'The number of outermost subproblems changes with n.';
  }
  if (!rootsFollowN(runs)) return 'The size of the outermost subproblem is not in proportion to n.';
  if (drifts(runs, allowedDrift) || runs.some(callsLarger)) {
    return 'A subproblem’s cost depends on the whole input, not on its own size.';
  }
  return undefined;
}

/** Whether a size that one run splits is a base case in another, or a larger size is. */
export function cutoffMoves(pooled: readonly Group[], largestLeaf: number, width: number): boolean {
  if (largestLeaf <= EARLY_EXIT_SIZE / width ** 2) return false;
  return pooled.some(
    ({ size, splits }) => size <= largestLeaf && splits.some(({ parts }) => parts.length > 0),
  );
}

/** A slow drift, such as a factor of log N, shows as a cost that grows faster at the roots. */
export function rootsDisagree(runs: readonly Profile[], nodeCost: GrowthClass): boolean {
  if (!drifts(runs, () => NOTICEABLE_DRIFT)) return false;
  const points = runs.flatMap((run): Point[] => {
    const group = run.groups.get(rootSize(run));
    return group ? [{ n: group.size, y: group.own / group.nodes }] : [];
  });
  const { best } = fitCounts(points);
  return best !== undefined && best.text !== nodeCost.text;
}
