// The steps of the closest-pair recursion. The splits are those of a traced run of the real
// 'presorted' algorithm, and every pair and distance is one that the package returned. Only the walk
// up each strip is replayed here, since a trace does not record it.
import { measure, type Tree, type TreeNode } from '@workspan/core';
import { closestPair, type Pair } from '@workspan/geometry';
import { formatNumber, plural } from '../../shared/format';
import { type Point, parsePoints } from './points';

/** Three points or fewer are not split, so that each half has a pair. */
export const CUTOFF = 3;

/** One picture. Points are named by their places in the input. */
export interface Step {
  /** What the step does, which is a line of the pseudocode. */
  phase: 'base' | 'divide' | 'strip' | 'compare' | 'return';
  /** Which half of its caller's points this call has. The first call has none. */
  side?: 'left' | 'right';
  note: string;
  depth: number;
  /** The points of the current subproblem, in the order of x. */
  members: number[];
  line?: number;
  strip?: { delta: number; members: number[] };
  /** The pairs that are measured in this step. */
  compared: Pair[];
  /** The closest pair so far. */
  best?: Pair;
  /** The distances computed up to the end of this step. */
  distances: number;
}

type Call = Pick<Step, 'members' | 'depth' | 'side'>;

export interface ClosestPairTrace {
  points: Point[];
  /** Empty with fewer than two points. */
  steps: Step[];
  /** What the package reports for the whole run. */
  result?: Pair & { distances: number };
}

class Narrator {
  readonly steps: Step[] = [];
  private distances: number = 0;

  constructor(private readonly points: Point[]) {}

  solve({ children }: TreeNode, call: Call): Pair {
    const { members, depth, side } = call;
    const name = side ? `The ${side} half` : 'The whole set';
    const subject = `${name} has ${plural(members.length, 'point')}`;
    if (children.length === 0) {
      const compared = members.flatMap((i, at) =>
        members.slice(at + 1).map((j) => this.closest([i, j])),
      );
      const best = this.closest(members);
      const how = compared.length === 1 ? 'They are' : 'Try all three pairs: the closest is';
      const note = `${subject}. ${how} ${formatNumber(best.distance)} apart.`;
      this.add({ ...call, phase: 'base', note, compared, best });
      return best;
    }

    const middle = children[0].size;
    const line = this.points[members[middle]][0];
    const halves = `${middle} go left and ${members.length - middle} go right`;
    const note = `${subject}. Divide it at the median, x = ${line}: ${halves}.`;
    this.add({ ...call, phase: 'divide', note, line, compared: [] });
    const below = { depth: depth + 1 };
    const left = this.solve(children[0], {
      ...below,
      side: 'left',
      members: members.slice(0, middle),
    });
    const right = this.solve(children[1], {
      ...below,
      side: 'right',
      members: members.slice(middle),
    });
    return this.combine(left, right, call, line);
  }

  private combine(left: Pair, right: Pair, call: Call, line: number): Pair {
    const { members, depth } = call;
    const { points } = this;
    let best = left.distance <= right.distance ? left : right;
    const delta = best.distance;
    const inStrip = members
      .filter((i) => Math.abs(points[i][0] - line) <= delta)
      .sort((i, j) => points[i][1] - points[j][1]);
    const scene = { ...call, line, strip: { delta, members: inStrip } };
    const [l, r, d] = [left.distance, right.distance, delta].map(formatNumber);
    const opening =
      `The halves give ${l} and ${r}, so δ = ${d}. A closer pair must cross the line, so it lies ` +
      `in the strip within δ of it, which holds ${plural(inStrip.length, 'point')}.`;
    this.add({ ...scene, phase: 'strip', note: opening, compared: [], best });

    for (const [at, i] of inStrip.entries()) {
      const above = inStrip.slice(at + 1).filter((j) => points[j][1] - points[i][1] <= delta);
      if (above.length === 0) continue;
      const compared = above.map((j) => this.closest([i, j]));
      const nearest = compared.reduce((a, b) => (b.distance < a.distance ? b : a));
      const verdict = nearest.distance < best.distance ? 'the best so far' : 'no better';
      if (nearest.distance < best.distance) best = nearest;
      const [others, which] =
        above.length === 1 ? ['one point', 'It'] : [`${above.length} points`, 'The nearest'];
      const note =
        `Going up the strip, compare ${this.name(i)} with the ${others} at most δ higher. ` +
        `${which} is ${formatNumber(nearest.distance)} away: ${verdict}.`;
      this.add({ ...scene, phase: 'compare', note, compared, best });
    }

    best = this.closest(members);
    const closing =
      `The closest pair of ${depth === 0 ? 'all' : 'these'} ${members.length} points is ` +
      `${this.name(best.i)} and ${this.name(best.j)}, ${formatNumber(best.distance)} apart. ` +
      (best.distance < delta ? 'It crosses the line.' : 'The strip held nothing closer.');
    this.add({ ...scene, phase: 'return', note: closing, compared: [], best });
    return best;
  }

  /** In the order of the input, so that ties fall as they do in the whole run. */
  private closest(members: number[]): Pair {
    const sorted = members.toSorted((i, j) => i - j);
    const { i, j, distance } = closestPair(sorted.map((index) => this.points[index]));
    return { i: sorted[i], j: sorted[j], distance };
  }

  private name(index: number): string {
    return `(${this.points[index].join(', ')})`;
  }

  private add(step: Omit<Step, 'distances'>): void {
    this.distances += step.compared.length;
    this.steps.push({ ...step, distances: this.distances });
  }
}

export function traceClosestPair(text: string): ClosestPairTrace {
  const points = parsePoints(text);
  if (points.length < 2) return { points, steps: [] };
  const { value, counts, tree } = measure(
    () => closestPair(points, { algorithm: 'presorted', cutoff: CUTOFF }),
    { trace: true },
  );
  const byX = [...points.keys()].sort(
    (i, j) => points[i][0] - points[j][0] || points[i][1] - points[j][1],
  );
  const narrator = new Narrator(points);
  narrator.solve((tree as Tree).roots[0], { members: byX, depth: 0 });
  return { points, steps: narrator.steps, result: { ...value, distances: counts.distance } };
}
