// Totals among the rows that stand out by their label: a word such as Subtotal, or a gap.
import { isMean, isSame, type Match, type Stretch, sumOf } from './sums';

export interface Mark {
  at: number;
  /** Rows with the same key stand out in the same way. */
  key: string;
  /** The label is a word for a sum, and nothing else. */
  sure: boolean;
  mayAverage: boolean;
}

/** A total may span this many lesser ones. */
const SPANNED = 40;
/** Less than 1 + 2 = 3 shows nothing. */
const LEAST_ODDS = 3;
/** For a lone row amid the data, which has more ways to match. */
const LEAST_ODDS_WITHIN = 20;

/** The places of those that are totals. Rows that stand out alike must mostly be so, or none is. */
export function markedTotals(
  values: Float64Array,
  marks: Mark[],
  oddsOf: (match: Match) => number,
): number[] {
  const edges = [-1, ...marks.map(({ at }) => at), values.length];
  const sums = [0];
  for (let i = 1; i < edges.length; i++)
    sums.push(sums[i - 1] + sumOf(values, edges[i - 1] + 1, edges[i]));
  const end = edges.length - 1;
  const between = (i: number, j: number): Stretch => ({
    from: edges[i] + 1,
    to: edges[j],
    sum: sums[j] - sums[i],
    count: edges[j] - edges[i] - (j - i),
  });

  const matchOf = (i: number): { odds: number; count: number } | undefined => {
    const at = edges[i];
    const stretches = [between(i - 1, i), between(i, i + 1), between(0, i), between(0, end)];
    // Only a total that touches another spans several groups.
    for (let span = 2; span <= SPANNED; span++) {
      const wider = [
        edges[i - 1] === at - 1 && i >= span ? between(i - span, i) : undefined,
        edges[i + 1] === at + 1 && i + span <= end ? between(i, i + span) : undefined,
      ];
      for (const each of wider) if (each && isSame(values[at], each.sum)) stretches.push(each);
    }
    for (const stretch of stretches) {
      const odds = stretch.count > 0 ? oddsOf({ ...stretch, at }) : 0;
      if (odds > 0) return { odds, count: stretch.count };
    }
    return undefined;
  };
  /** The mean of the group above, past any other summaries. */
  const averages = (i: number): boolean => {
    let first = i;
    while (first > Math.max(1, i - SPANNED) && edges[first - 1] === edges[first] - 1) first--;
    return [between(first - 1, first), between(0, i)].some((each) =>
      isMean(values[edges[i]], each),
    );
  };

  const kinds = new Map<string, number[]>();
  for (const [i, { key }] of marks.entries()) {
    if (!kinds.has(key)) kinds.set(key, []);
    kinds.get(key)?.push(i + 1);
  }
  const found: number[] = [];
  for (const members of kinds.values()) {
    const matches = members.map(matchOf);
    const matched = members.filter((_, nth) => matches[nth]);
    const lone = members.length === 1;
    const last = edges[members[0]] === values.length - 1;
    const outer = last || edges[members[0]] === 0;
    const least = lone && !outer ? LEAST_ODDS_WITHIN : LEAST_ODDS;
    const telling = matches.some((match) => match && match.count > 1 && match.odds >= least);
    const { sure, mayAverage } = marks[members[0] - 1];
    const summing = 3 * matched.length >= 2 * members.length && (sure || telling);
    const averaging = !summing && mayAverage && (!lone || last) && members.every(averages);
    for (const i of summing ? matched : averaging ? members : []) found.push(edges[i]);
  }
  return found.sort((a, b) => a - b);
}
