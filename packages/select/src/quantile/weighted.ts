// Weighted quantiles without sorting: split at the plain median, weigh the two sides, and go on in
// the one where the running weight reaches its goal. Work T(n) = T(n/2) + n = O(n) for a quantile.
// The splits are kept, so a batch shares them and gives the same answers as separate calls.
import { charge, WorkspanError } from '@workspan/core';
import { invalid } from '@workspan/core/internal';
import { chargeComparisons } from '../order/compare';
import { orderStatistics } from '../selection/order-statistics';
import { interpolate, sumError } from './interpolate';
import { type QuantileMethod, widePosition } from './methods';

/** A sum of weights: a bigint where they count repeats, so that it is exact. */
type Weight = number | bigint;

/** Up to this sum of whole weights, the errors of a compensated sum add up without rounding. */
const MAX_REPEATS = 1e22;

interface Split {
  readonly pivot: number;
  /** The range of the values equal to the pivot. */
  readonly start: number;
  readonly end: number;
  /** The weight of all values below the pivot, and of all up to and including it. */
  readonly below: Weight;
  readonly through: Weight;
  left?: Split;
  right?: Split;
}

/** A compensated sum, whose error does not grow with the length or depend much on the order. */
function addUp(weights: Float64Array, from: number, to: number, initial: Weight): Weight {
  const isExact = typeof initial === 'bigint';
  let sum = isExact ? 0 : initial;
  let error = 0;
  for (let i = from; i < to; i++) {
    const next = sum + weights[i];
    error += sumError(sum, weights[i], next);
    sum = next;
  }
  charge(to - from);
  return isExact ? initial + BigInt(sum) + BigInt(error) : sum + error;
}

/** Returns a search for the least value whose running weight passes a goal, or else the largest. */
function createSearch(
  values: Float64Array,
  weights: Float64Array,
  zero: Weight,
): (goal: Weight) => number {
  /** Moves the pairs whose value is below `pivot`, or equal to it, to the front, without branching. */
  function gather(from: number, to: number, pivot: number, equal: boolean): number {
    let boundary = from;
    for (let i = from; i < to; i++) {
      const value = values[i];
      const weight = weights[i];
      values[i] = values[boundary];
      weights[i] = weights[boundary];
      values[boundary] = value;
      weights[boundary] = weight;
      boundary += equal ? +(value === pivot) : +(value < pivot);
    }
    chargeComparisons(to - from);
    return boundary;
  }

  function split(from: number, to: number, before: Weight): Split {
    const [pivot] = orderStatistics(values.subarray(from, to), (size) => [size >>> 1]).found;
    const start = gather(from, to, pivot, false);
    const end = gather(start, to, pivot, true);
    const below = addUp(weights, from, start, before);
    return { pivot, start, end, below, through: addUp(weights, start, end, below) };
  }

  function search(node: Split, from: number, to: number, before: Weight, goal: Weight): number {
    if (goal < node.below && node.start > from) {
      node.left ??= split(from, node.start, before);
      return search(node.left, from, node.start, before, goal);
    }
    if (goal < node.through || node.end === to) return node.pivot;
    node.right ??= split(node.end, to, node.through);
    return search(node.right, node.end, to, node.through, goal);
  }

  const root = split(0, values.length, zero);
  return (goal) => search(root, 0, values.length, zero, goal);
}

/** Drops the pairs that are missing or weigh nothing, in place. Returns how many are left. */
function dropUnused(values: Float64Array, weights: Float64Array): number {
  let size = 0;
  for (let i = 0; i < values.length; i++) {
    const weight = weights[i];
    if (weight < 0 || weight === Infinity) {
      throw invalid(`the weight at index ${i}`, 'finite and at least 0', weight, 'INVALID_OPTION');
    }
    if (!(weight > 0) || Number.isNaN(values[i])) continue;
    values[size] = values[i];
    weights[size++] = weight;
  }
  charge(values.length);
  return size;
}

/** Skips missing pairs. Overwrites `values` and `weights`, which have the same length. */
export function weightedQuantiles(
  values: Float64Array,
  weights: Float64Array,
  ps: readonly number[],
  method: QuantileMethod,
): number[] {
  const size = dropUnused(values, weights);
  if (size === 0) return ps.map(() => Number.NaN);
  const total = addUp(weights, 0, size, 0) as number;
  if (!Number.isFinite(total)) {
    throw invalid('the sum of weights', 'finite', Infinity, 'INVALID_OPTION');
  }
  const fraction = weights.find((weight, i) => i < size && !Number.isInteger(weight));
  const areRepeats = fraction === undefined && total <= MAX_REPEATS;
  if (!areRepeats && method !== 'inverted_cdf' && method !== 'averaged_inverted_cdf') {
    throw new WorkspanError(
      'INVALID_OPTION',
      `Expected whole weights with a sum of at most 1e22 for the method '${method}'; received ` +
        `${fraction ?? `a sum of ${total}`}. Use 'inverted_cdf' or 'averaged_inverted_cdf'.`,
    );
  }
  const valuePast = createSearch(values.subarray(0, size), weights, areRepeats ? 0n : 0);

  if (areRepeats) {
    const repeats = addUp(weights, 0, size, 0n) as bigint;
    return ps.map((p) => {
      const [rank, share] = widePosition(method, repeats, p);
      return interpolate(valuePast(rank), valuePast(share > 0 ? rank + 1n : rank), share);
    });
  }
  return ps.map((p) => {
    // Ten weights of 0.1 must split evenly, so a running weight this near the goal is on it.
    const goal = p * total;
    const noise = 4 * Number.EPSILON * goal + Number.MIN_VALUE;
    const lower = valuePast(p === 1 ? Infinity : goal - noise);
    const upper = method === 'inverted_cdf' || p === 0 ? lower : valuePast(goal + noise);
    return interpolate(lower, Math.max(lower, upper), 0.5);
  });
}
