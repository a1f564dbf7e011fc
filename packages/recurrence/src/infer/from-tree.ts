// From a regular tree to its recurrence: the branching rule, plus the class of a node's own cost.
import type { WrittenBound } from '../bound';
import { ifSupported } from '../refusal';
import { solve } from '../solve';
import { compareBounds, type GrowthClass, isExponential, written } from './fit/classes';
import { type Fit, fitCounts } from './fit/fit';
import { type Point, spaced } from './fit/points';
import { type Branching, writeRecurrence } from './tree/branches';
import type { CostKind, Profile } from './tree/profile';
import { rootsAreShifted, rootsDisagree, subtreesDiffer } from './tree/self-similar';
import type { InferredCost } from './types';
import { decided, extend, inconclusive, undecided } from './verdict';

const SHOWN_NODE_COSTS = 16;

/** The class of a node's cost, or nothing if the nodes are free. */
function fitNodeCost(points: readonly Point[], constantCalls: boolean): Fit | undefined {
  const upper = points.slice(points.length >> 1);
  if (!constantCalls && upper.every(({ y }) => y === 0)) return undefined;
  // Adding a constant changes no class, and stands for the calls on a constant size.
  const shift = points.some(({ y }) => y === 0) ? 1 : 0;
  return fitCounts(points.map(({ n, y }) => ({ n, y: y + shift })));
}

/** The cost before and after the recursion can outgrow it. Undefined if that is not clear. */
export function withOutside(
  runs: readonly Profile[],
  inside: InferredCost,
): InferredCost | undefined {
  const { bound } = inside;
  const shares = runs.map(({ outside, total }) => outside / total);
  if (!bound || shares[shares.length - 1] === 0) return inside;
  const { conclusive, best } = fitCounts(runs.map(({ n, outside }) => ({ n, y: outside })));
  if (best && compareBounds(best.bound, bound) <= 0) return inside;
  if (best && conclusive) {
    const reason = `The recursion costs ${inside.text}, but the counts outside it grow faster.`;
    return decided('fit', written(best), reason);
  }
  const fades = shares[shares.length - 1] <= Math.max(...shares.slice(0, -1));
  return fades ? inside : undefined;
}

/** Undefined where the tree turns out not to explain the totals. */
export function fromTree(
  runs: readonly Profile[],
  { calls, repeated, constantCalls, groups }: Branching,
  kind: CostKind,
): InferredCost | undefined {
  const points = groups.map(({ size, own, nodes }) => ({ n: size, y: own / nodes }));
  const fit = fitNodeCost(points, constantCalls);
  if (fit && (!fit.best || fit.allowed.length === 0 || rootsDisagree(runs, fit.best)))
    return undefined;

  const write = (cost?: string): string =>
    writeRecurrence(kind === 'work' ? 'W' : 'S', calls, cost, repeated);
  const solveWith = (cost?: GrowthClass): WrittenBound | undefined =>
    ifSupported(() => solve(write(cost?.text)));
  const [least, most] = [fit?.allowed[0], fit?.allowed.at(-1)];
  const low = solveWith(least);
  const high = least === most ? low : solveWith(most);
  const evidence = {
    recurrence: write(least === most ? most?.text : `O(${most?.text})`),
    nodeCosts: spaced(points, SHOWN_NODE_COSTS).map(({ n, y }) => ({ size: n, cost: y })),
  };
  if (!low || !high) {
    return {
      ...inconclusive('The tree is regular, but no method solves its recurrence.'),
      ...evidence,
    };
  }
  // Under an exponent, a subproblem of 2n is not of the same class as one of n.
  // And the leaves are most of the tree, so what each pays for the whole input changes the class.
  if (isExponential(high) && (!rootsAreShifted(runs) || subtreesDiffer(runs))) return undefined;
  if (compareBounds(low.bound, high.bound) !== 0) {
    const sizes = extend(
      runs.map(({ n }) => n),
      fit?.doublings() ?? 0,
      isExponential(high),
    );
    const opening = 'The tree is regular, but the cost of its nodes allows';
    return { ...undecided(opening, [low, high], sizes), ...evidence };
  }
  const nodes = groups.reduce((sum, group) => sum + group.nodes, 0).toLocaleString('en-US');
  const [from, to] = [groups[0], groups[groups.length - 1]].map(({ size }) => +size.toFixed(2));
  const reason = `All ${nodes} subproblems examined, of sizes ${from} to ${to}, follow this recurrence.`;
  return withOutside(runs, { ...decided('recurrence', high, reason), ...evidence });
}
