// From the runs to one cost. If their trees show one rule, that is a recurrence for `solve`, and
// otherwise the totals are fitted.
import { fromCounts } from './from-counts';
import { fromTree } from './from-tree';
import type { Observation } from './runs/observe';
import { averageTree } from './tree/averaged';
import { findBranching } from './tree/branches';
import { type CostKind, pool } from './tree/profile';
import { cutoffMoves, findObstacle, subtreesDrift } from './tree/self-similar';
import type { InferredCost, Recursion } from './types';
import { extend, inconclusive } from './verdict';

/** Of instrumented code, the recursion of the largest run whose calls could all be kept. */
export function mainRecursion(observations: readonly Observation[]): Recursion | undefined {
  return observations.findLast(({ overflowed }) => !overflowed)?.recursion;
}

/** A small run has little to choose a recursion by, and may have chosen another. */
function comparable(observations: readonly Observation[]): readonly Observation[] {
  const main = JSON.stringify(mainRecursion(observations));
  const alike = observations.filter(({ recursion }) => JSON.stringify(recursion) === main);
  return main !== undefined && alike.length >= 3 ? alike : observations;
}

export function inferCost(observations: readonly Observation[], kind: CostKind): InferredCost {
  const runs = observations.map((observation) => observation[kind]);
  if (runs.every(({ total }) => total === 0)) {
    return inconclusive(
      `No ${kind} was charged: the code has no counters. In vitest, add instrument() from ` +
        "'workspan/instrument/vite' to the plugins; in Jest, set preset: 'workspan/instrument'; in " +
        'Node, pass --import workspan/instrument/register. Or count by hand, with charge, a ' +
        'countingComparator or a countingArray.',
    );
  }
  if (runs.length < 3) {
    const sizes = runs.map(({ n }) => n);
    return inconclusive(
      'It takes at least three sizes to see how a cost grows.',
      extend(sizes, 4, false),
    );
  }
  // The smallest inputs may be handled without recursion.
  const trees = comparable(observations).map((observation) => observation[kind]);
  const first = trees.findIndex(({ groups }) => groups.size > 1);
  const recursive = first > 0 && trees.length - first >= 3 ? trees.slice(first) : trees;
  const obstacle = findObstacle(recursive);
  if (obstacle) return fromCounts(runs, obstacle);

  const pooled = pool(recursive);
  if (pooled.every(({ splits }) => splits.every(({ parts }) => parts.length === 0))) {
    return fromCounts(runs, 'No recursion was seen.');
  }
  const largestLeaf = Math.max(...recursive.map((run) => run.largestLeaf));
  const branching = findBranching(pooled, largestLeaf);
  if (!branching) return fromCounts(runs, 'The tree is not regular.', averageTree(pooled));
  if (cutoffMoves(pooled, largestLeaf, branching.calls.length)) {
    return fromCounts(runs, 'The size of the base case changes from run to run.');
  }
  const why = 'The tree splits regularly, but no recurrence gives its cost.';
  const found = subtreesDrift(recursive) ? undefined : fromTree(recursive, branching, kind);
  return found ?? fromCounts(runs, why);
}
