// Totals that nothing but their value gives away.
import { chainOfSums, isMean, isMonotone, isSame, type Match, sumOf } from './sums';

export interface Suspicion {
  places: ArrayLike<number>;
  /** About one in how many tables without totals would look like this. */
  odds: number;
  /** What the rows equal, for a message. */
  equals: string;
}

/** Weaker groups, such as 2 + 4 = 6, recur in any table of small numbers. */
const LEAST_GROUP_ODDS = 5;

function largestPlace(values: Float64Array): number {
  let place = 0;
  let largest = 0;
  for (let at = 0; at < values.length; at++) {
    if (Math.abs(values[at]) > largest) [place, largest] = [at, Math.abs(values[at])];
  }
  return place;
}

/** One row that sums all the others, wherever it stands. */
function grandTotals(values: Float64Array, oddsOf: (match: Match) => number): Suspicion[] {
  const count = values.length - 1;
  const [all, largest] = [sumOf(values, 0, values.length), largestPlace(values)];
  return [...new Set([count, largest])].flatMap((at) => {
    const value = values[at];
    // Each power of two is about the sum of those before it. And 5 + 0 = 5 shows nothing.
    const doubles = (step: number): boolean =>
      isSame(value, 2 * values[at + step]) && isSame(value, 4 * values[at + 2 * step]);
    if (doubles(1) || doubles(-1)) return [];
    const [from, to] = [at === 0 ? 1 : 0, at === count ? count : count + 1];
    const odds = oddsOf({ at, from, to, sum: all - value, count });
    if (odds === 0 || values.some((other, i) => other === value && i !== at)) return [];
    const chances =
      (at !== largest && isSame(value, all - value) ? 10 : 1) *
      (at === count ? 1 : at === 0 ? 2 : 10) *
      (count > 2 ? 1 : 1.25);
    const equals = `the sum of the ${at === count ? 'rows above' : at === 0 ? 'rows below' : 'other rows'}`;
    return [{ places: [at], odds: odds / chances, equals }];
  });
}

function subtotals(
  values: Float64Array,
  step: 1 | -1,
  leastCount: number,
  oddsOf: (match: Match) => number,
): Suspicion[] {
  const { groups, places } = chainOfSums(values, step, leastCount);
  // Fibonacci's numbers fall into groups too.
  if (groups.length === 0 || isMonotone(values)) return [];
  const equals = `the sum of the rows ${step > 0 ? 'above' : 'below'}`;
  const [first] = groups;
  const last = step > 0 ? values.length - 1 : 0;
  if (places.length > 1 && places.at(-1) === last) {
    const telling = groups.filter(({ count }) => count > 1);
    const distinct = [...new Map(telling.map((match) => [match.sum, oddsOf(match)])).values()];
    const odds = distinct.reduce(
      (product, each) => product * (each < LEAST_GROUP_ODDS ? 1 : each),
      1,
    );
    if (telling.length === 0) return [];
    return [{ places: places.sort(), odds: distinct.length > 1 ? odds : odds / 10, equals }];
  }
  if (step < 0 || first.count < 3 || first.at === last) return [];
  const averaged = first.at === last - 1 && isMean(values[last], first);
  if (!averaged) return [{ places: [first.at], odds: oddsOf(first) / 50, equals }];
  return [
    {
      places: [first.at, last],
      odds: oddsOf(first) ** 1.25,
      equals: 'the sum and the mean of the rows above',
    },
  ];
}

/** The likeliest way in which some rows are totals of the others. */
export function suspectTotals(
  values: Float64Array,
  oddsOf: (match: Match) => number,
): Suspicion | undefined {
  if (values.length < 3) return undefined;
  const chains = ([1, -1] as const).flatMap((step) =>
    [2, 1].flatMap((least) => subtotals(values, step, least, oddsOf)),
  );
  return [...grandTotals(values, oddsOf), ...chains].sort((a, b) => b.odds - a.odds)[0];
}
