// Which values of a column are sums of others, and how unlikely that is to be chance.
import { NumberList } from '../number-list';

/** A stretch of rows, less any totals within it. */
export interface Stretch {
  from: number;
  to: number;
  sum: number;
  count: number;
}

/** A row, and the rows that it seems to sum. */
export interface Match extends Stretch {
  at: number;
}

export interface Chain {
  /** The first few. */
  groups: Match[];
  /** Where each sum stands. */
  places: Float64Array;
}

const JUDGED_GROUPS = 50;
const JUDGED_VALUES = 1000;
const MAX_DECIMALS = 9;

/** The value of the last digit of the longest of these: 0.01 for 2.5 and 1.25. */
export function lastDigit(values: Iterable<number>): number {
  let scale = 1;
  for (const value of values) {
    const isWhole = (x: number): boolean => Math.abs(x - Math.round(x)) <= 1e-13 * Math.abs(x);
    while (scale < 10 ** MAX_DECIMALS && Number.isFinite(value) && !isWhole(value * scale))
      scale *= 10;
  }
  return 1 / scale;
}

/** Equal, but for the rounding of doubles. Whole numbers have none. */
export function isSame(value: number, sum: number): boolean {
  if (value === sum) return Number.isFinite(value);
  const near = Math.abs(value - sum) < 1e-11 * Math.abs(value);
  return near && !(Number.isInteger(value) && Number.isInteger(sum));
}

/**
 * About one in how many tables would come as close to the sum by chance; 0 if it is not close. The
 * sum is measured in the largest step that its terms share, so 10 + 20 = 30 is as weak as 1 + 2 = 3.
 */
export function oddsOfSum(values: Float64Array, { at, from, to, sum, count }: Match): number {
  const value = values[at];
  const miss = Math.abs(value - sum);
  if (!(miss <= Math.abs(value) / 20)) return 0;
  const terms = values.subarray(from, Math.min(to, from + JUDGED_VALUES)).filter(Number.isFinite);
  const digit = lastDigit([value, ...terms]);
  if (!isSame(value, sum)) {
    // Terms that were rounded after they were added.
    const slack = digit * Math.sqrt(count);
    return count > 1 && miss <= slack ? Math.abs(value) / ((digit < 1 ? 20 : 100) * slack) : 0;
  }
  let step = 0;
  for (const term of terms) {
    for (let rest = Math.abs(Math.round(term / digit)); rest > 0; )
      [step, rest] = [rest, step % rest];
  }
  return step === 0 ? 1 : Math.max(Math.abs(value) / digit / step, 1);
}

export function isMean(value: number, { sum, count }: Stretch): boolean {
  return count > 1 && Math.abs(value - sum / count) <= 0.5001 * lastDigit([value]);
}

/**
 * Cuts the column into groups that each end with their sum, or start with it if `step` is -1. It
 * stops at the first group that has none. A grand total may close the chain.
 */
export function chainOfSums(values: Float64Array, step: 1 | -1, leastCount: number): Chain {
  const groups: Match[] = [];
  const places = new NumberList();
  const [first, last] = step > 0 ? [0, values.length - 1] : [values.length - 1, 0];
  let start = first;
  let sum = 0;
  let largest = 0;
  let all = 0;
  for (let at = first; at !== last + step; at += step) {
    const value = values[at];
    const size = Math.abs(value);
    const count = (at - start) * step;
    // Among values of both signs, one that is within their range meets the sum too often.
    const stands = count >= leastCount && (count > 1 ? size > largest : size > 0);
    const grand = at === last && count === 0 && places.length > 1 && isSame(value, all);
    if (grand || (stands && isSame(value, sum))) {
      const [from, to] = step > 0 ? [start, at] : [at + 1, start + 1];
      if (groups.length < JUDGED_GROUPS) groups.push({ at, from, to, sum, count });
      places.push(at);
      all += sum;
      start = at + step;
      sum = largest = 0;
    } else if (size > 0) {
      sum += value;
      if (size > largest) largest = size;
    }
  }
  return { groups, places: places.toArray() };
}

export function sumOf(values: Float64Array, from: number, to: number): number {
  let sum = 0;
  for (let at = from; at < to; at++) sum += values[at] || 0;
  return sum;
}

export function isMonotone(values: Float64Array): boolean {
  const keeps = (sign: number): boolean =>
    values.every((x, i) => i === 0 || sign * (x - values[i - 1]) >= 0);
  return keeps(1) || keeps(-1);
}
