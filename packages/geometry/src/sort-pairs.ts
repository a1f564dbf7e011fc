// A function of its own, so that `closestPair` alone does not bring the radix sort into a bundle.
import { charge } from '@workspan/core';
import { treeDepth } from '@workspan/core/internal';
import { argsort } from '@workspan/select';
import { codeOf, type PairList, precedes, toPair } from './pair-list';
import { RADIX_PAIRS_FROM } from './thresholds';
import type { Pair } from './types';

function sortFew({ size, distances, codes }: PairList): Pair[] {
  const pairs: Pair[] = [];
  for (let at = 0; at < size; at++) pairs.push(toPair(codes[at], distances[at]));
  charge(size * treeDepth(size));
  return pairs.sort((a, b) =>
    precedes(a.distance, codeOf(a.i, a.j), b.distance, codeOf(b.i, b.j)) ? -1 : 1,
  );
}

/** The pairs in the order of distance, then i, then j. */
export function sortPairs(list: PairList): Pair[] {
  if (list.size < RADIX_PAIRS_FROM) return sortFew(list);
  const { codes } = list;
  const distances = list.distances.subarray(0, list.size);
  const order = argsort(distances, { accessor: [(distance) => distance, (_, at) => codes[at]] });
  const pairs: Pair[] = new Array(order.length);
  for (let at = 0; at < order.length; at++) {
    pairs[at] = toPair(codes[order[at]], distances[order[at]]);
  }
  return pairs;
}
