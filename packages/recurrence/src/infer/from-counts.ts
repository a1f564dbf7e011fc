// Without a regular tree, the class comes from the totals, and from what random splits imply.
import { compareBounds, type GrowthClass, isExponential, written } from './fit/classes';
import { fitCounts } from './fit/fit';
import { withOutside } from './from-tree';
import type { Averaged } from './tree/averaged';
import type { Profile } from './tree/profile';
import type { InferredCost } from './types';
import { decided, EXACTLY, extend, FITTED, inconclusive, undecided } from './verdict';

/** `why` is the sentence that says why there is no recurrence. */
export function fromCounts(
  runs: readonly Profile[],
  why: string,
  { implied, leafHeavy }: Averaged = {},
): InferredCost {
  const fit = fitCounts(
    runs.map(({ n, total }) => ({ n, y: total })),
    leafHeavy,
  );
  const { conclusive, exact, best } = fit;
  const isImplied = ({ bound }: GrowthClass): boolean =>
    implied !== undefined && compareBounds(bound, implied.bound) === 0;
  if (best && conclusive && (exact || !implied || isImplied(best))) {
    const how = exact ? EXACTLY : FITTED;
    return decided('fit', written(best), `${why} The counts ${how}.`);
  }
  if (implied && fit.allowed.some(isImplied)) {
    const reason = `${why} The counts fit this class, which the average split implies too.`;
    const verdict = withOutside(runs, decided('fit', written(implied), reason));
    if (verdict) return verdict;
  }

  const exponential = best !== undefined && isExponential(best);
  const sizes = extend(
    runs.map(({ n }) => n),
    fit.doublings(),
    exponential,
  );
  if (!best)
    return inconclusive(
      `${why} The sizes are too few, or too close together, to fit the counts.`,
      sizes,
    );
  if (fit.allowed.length === 0)
    return inconclusive(`${why} The counts follow no smooth curve.`, sizes);
  const allowed = [...fit.allowed, ...(implied ? [implied] : [])];
  allowed.sort((a, b) => compareBounds(a.bound, b.bound));
  const [least, most] = [allowed[0], allowed[allowed.length - 1]];
  return undecided(`${why} The counts allow`, [written(least), written(most)], sizes);
}
