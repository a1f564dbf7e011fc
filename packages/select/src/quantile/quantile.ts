import { WorkspanError } from '@workspan/core';
import { checkChoice, checkOptions, invalid, toList } from '@workspan/core/internal';
import { missingValue, toNumber } from '../order/numbers';
import { orderStatistics } from '../selection/order-statistics';
import { SHORT_LIST_BELOW } from '../thresholds';
import { interpolate } from './interpolate';
import { METHODS, position, type QuantileMethod } from './methods';
import { QUANTILE_OPTIONS, type QuantileOptions, readNumbers } from './observations';
import { quantileOfShortList } from './short-list';
import { weightedQuantiles } from './weighted';

const MISSING_POLICIES = ['skip', 'propagate', 'throw'] as const;

function checkProbability(p: unknown): number {
  if (typeof p === 'number' && p >= 0 && p <= 1) return p;
  throw invalid('p', 'a number from 0 to 1', p);
}

/** Whether any is missing. With `mustThrow`, the first is reported instead. */
function hasMissing(name: string, values: ArrayLike<unknown>, mustThrow: boolean): boolean {
  for (let i = 0; i < values.length; i++) {
    if (!Number.isNaN(toNumber(values[i], i))) continue;
    if (mustThrow) throw missingValue(name, i, values[i]);
    return true;
  }
  return false;
}

/** The quantiles of the values that are not missing, and the number of those. */
function plainQuantiles(
  values: ArrayLike<unknown>,
  ps: readonly number[],
  method: QuantileMethod,
): [results: number[], present: number] {
  const order = ps.map((_, i) => i).sort((i, j) => ps[i] - ps[j]);
  let ranks: number[] = [];
  // The last call has the true count; an earlier one may have an estimate.
  const { present, found } = orderStatistics(values, (count) => {
    ranks = [];
    for (const i of order) {
      const rank = position(method, count, ps[i]);
      for (let next = Math.floor(rank); next <= Math.ceil(rank); next++) {
        if (ranks.length === 0 || next > ranks[ranks.length - 1]) ranks.push(next);
      }
    }
    return ranks;
  });
  const results = ps.slice();
  let at = 0;
  for (const i of order) {
    const rank = position(method, present, ps[i]);
    while (ranks[at] < Math.floor(rank)) at++;
    results[i] = present > 0 ? interpolate(found[at], found[at + 1], rank % 1) : Number.NaN;
  }
  return [results, present];
}

function compute<Element>(
  input: Iterable<Element>,
  ps: readonly number[],
  options: QuantileOptions<Element>,
  defaultMethod: QuantileMethod,
): number[] {
  checkOptions(options, QUANTILE_OPTIONS);
  const { method = defaultMethod, missing = 'skip', accessor, weights } = options;
  checkChoice('method', method, METHODS);
  checkChoice('missing', missing, MISSING_POLICIES);
  const elements = toList('values', input);
  const propagates = (name: string, list: ArrayLike<unknown>): boolean =>
    missing !== 'skip' && hasMissing(name, list, missing === 'throw');

  if (weights === undefined) {
    const values = accessor === undefined ? elements : readNumbers('value', elements, accessor);
    if (ps.length === 1 && missing === 'skip' && values.length < SHORT_LIST_BELOW) {
      return [quantileOfShortList(values, ps[0], method)];
    }
    const [results, present] = plainQuantiles(values, ps, method);
    return present < values.length && propagates('value', values)
      ? results.fill(Number.NaN)
      : results;
  }
  const values = readNumbers('value', elements, accessor);
  const masses =
    typeof weights === 'function'
      ? readNumbers('weight', elements, weights)
      : readNumbers('weight', toList('weights', weights), undefined);
  if (masses.length !== values.length) {
    const message = `Expected ${values.length} weights, one for each value; received ${masses.length}.`;
    throw new WorkspanError('SHAPE_MISMATCH', message);
  }
  if (propagates('value', values) || propagates('weight', masses)) return ps.map(() => Number.NaN);
  return weightedQuantiles(values, masses, ps, method);
}

function computeOne<Element>(
  input: Iterable<Element>,
  p: number,
  options: QuantileOptions<Element> | undefined,
  defaultMethod: QuantileMethod,
): number {
  if (options !== undefined) return compute(input, [p], options, defaultMethod)[0];
  const values = toList('values', input);
  if (values.length < SHORT_LIST_BELOW) return quantileOfShortList(values, p, 'linear');
  return plainQuantiles(values, [p], 'linear')[0][0];
}

/**
 * The quantile at each of `ps`, in their order, found together. The results equal those of separate
 * calls of `quantile`. Work O(n log(m + 1)) for m quantiles, in the worst case.
 *
 * @example
 * ```ts
 * import { quantiles } from '@workspan/select';
 *
 * quantiles([1, 2, 3, 4, 5], [0.25, 0.5, 0.75]); // => [2, 3, 4]
 * ```
 */
export function quantiles<Element>(
  values: Iterable<Element>,
  ps: Iterable<number>,
  options: QuantileOptions<Element> = {},
): number[] {
  return compute(values, Array.from(toList('ps', ps), checkProbability), options, 'linear');
}

/**
 * The p-quantile, for p from 0 to 1. Missing values are skipped by default, and with no values
 * left the result is NaN. The input is not changed. Work O(n) in the worst case.
 *
 * @example
 * ```ts
 * import { quantile } from '@workspan/select';
 *
 * quantile([10, 20, 30, 40], 0.25); // => 17.5
 * quantile([10, 20, 30, 40], 0.25, { method: 'inverted_cdf' }); // => 10
 * ```
 */
export function quantile<Element>(
  values: Iterable<Element>,
  p: number,
  options?: QuantileOptions<Element>,
): number {
  return computeOne(values, checkProbability(p), options, 'linear');
}

/**
 * The middle value, or the mean of the middle two: `quantile` at 0.5, except that any weights will
 * do without naming a method. Work O(n) in the worst case.
 *
 * @example
 * ```ts
 * import { median } from '@workspan/select';
 *
 * median([3, 1, null, 4, 2]); // => 2.5
 * median([{ age: 30 }, { age: 50 }], { accessor: (person) => person.age }); // => 40
 * median([1, 2, 3], { weights: [0.1, 0.2, 0.7] }); // => 3
 * ```
 */
export function median<Element>(
  values: Iterable<Element>,
  options?: QuantileOptions<Element>,
): number {
  // At one half this method agrees with 'linear', and it is defined for fractional weights too.
  return computeOne(values, 0.5, options, 'averaged_inverted_cdf');
}
