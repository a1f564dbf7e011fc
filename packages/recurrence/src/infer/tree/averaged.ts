// What a tree with random splits, such as quicksort's, implies. Totals are noisy, but the tree holds
// many splits, and three kinds decide the class as the master theorem would: the calls together cost
// a fixed share less than their node; they divide its elements among them; or there is only one.
import { type GrowthClass, polylog } from '../fit/classes';
import { fitCounts } from '../fit/fit';
import type { Group } from './profile';

export interface Averaged {
  /** The class that the tree implies. */
  implied?: GrowthClass;
  /** The leaves outweigh the rest, so the exponent may be any number. */
  leafHeavy?: boolean;
}

const SMALLEST_SIZE = 16;
/** Splits are judged on nodes within this factor of the largest, where rounding does not matter. */
const RANGE = 64;
const FEWEST_NODES = 10;
/** If the largest part is on average more than this share, the depth may not be logarithmic. */
const LOPSIDED = 0.88;

type Statistic = (size: number, parts: readonly number[]) => number;

/** The mean of a statistic over the nodes, and twice its standard error. */
function average(groups: readonly Group[], statistic: Statistic): [mean: number, error: number] {
  let [count, sum, squares] = [0, 0, 0];
  for (const { size, splits } of groups) {
    for (const { parts, nodes } of splits) {
      const value = statistic(size, parts);
      count += nodes;
      sum += nodes * value;
      squares += nodes * value * value;
    }
  }
  const mean = sum / count;
  return [mean, 2 * Math.sqrt(Math.max(0, squares / count - mean * mean) / count)];
}

/** What the calls cost beside their node, if a node costs n^power. */
function shareAt(power: number): Statistic {
  return (size, parts) => parts.reduce((sum, part) => sum + (Math.max(part, 0) / size) ** power, 0);
}

/** The power of n that is the same on every level: 0 for one call, 1 for a partition. */
function conservedPower(groups: readonly Group[]): number | undefined {
  if (average(groups, (_, parts) => Number(parts.length === 1))[0] >= 0.97) return 0;
  const partitions: Statistic = (size, parts) =>
    Number(Math.abs(size * (1 - shareAt(1)(size, parts))) <= parts.length + 1e-6);
  return average(groups, partitions)[0] >= 0.97 ? 1 : undefined;
}

export function averageTree(pooled: readonly Group[]): Averaged {
  const top = pooled.at(-1)?.size ?? 0;
  const large = pooled.filter(({ size }) => size >= Math.max(SMALLEST_SIZE, top / RANGE));
  if (large.reduce((sum, { nodes }) => sum + nodes, 0) < FEWEST_NODES) return {};
  if (average(large, (size, parts) => (parts[0] ?? 0) / size)[0] > LOPSIDED) return {};

  const costs = pooled.filter(({ size }) => size >= 4);
  const { conclusive, best } = fitCounts(costs.map((g) => ({ n: g.size, y: g.own / g.nodes })));
  if (best?.bound.base !== 1 || best.bound.factorial !== 0) return {};
  const { power, log } = best.bound;
  const conserved = conservedPower(large);
  const [share, error] = average(large, shareAt(power));
  if (conserved === undefined && share - error > 1.05) return { leafHeavy: true };
  if (!conclusive) return {};
  if (conserved === power) return { implied: polylog(power, log + 1) };
  if (conserved !== undefined) return { implied: conserved < power ? best : polylog(1, 0) };
  return share + error < 0.9 ? { implied: best } : {};
}
