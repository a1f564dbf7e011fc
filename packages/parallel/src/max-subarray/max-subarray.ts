// The maximum contiguous subsequence sum: checks the input, and picks the algorithm.
import { WorkspanError } from '@workspan/core';
import {
  checkChoice,
  checkCutoff,
  checkLimit,
  checkList,
  checkOptions,
  invalid,
  type OptionNames,
} from '@workspan/core/internal';
import { SWEEP_LENGTH } from '../thresholds';
import { bruteForce } from './brute-force';
import { divideAndConquer } from './divide-and-conquer';
import { prefixSums } from './prefix-sums';
import { strengthened } from './strengthened';
import type { Subarray, Values } from './subarray';

/** The options of `maxSubarray`. */
export interface MaxSubarrayOptions {
  /** Default 'auto', which is 'strengthened' with a tuned cutoff. */
  algorithm?: 'auto' | 'brute-force' | 'prefix-sums' | 'divide-and-conquer' | 'strengthened';
  /** The recursive algorithms solve this many values in one pass. Default 1, except for 'auto'. */
  cutoff?: number;
}

const OPTIONS: OptionNames<MaxSubarrayOptions> = { algorithm: ['algo'], cutoff: [] };

type Algorithm = NonNullable<MaxSubarrayOptions['algorithm']>;

interface Method {
  solve(values: Values, cutoff: number): Subarray;
  /** Past this, a call would seem to hang. */
  readonly maxLength?: number;
}

const METHODS: Record<Algorithm, Method> = {
  auto: { solve: strengthened },
  'brute-force': { solve: bruteForce, maxLength: 4096 },
  'prefix-sums': { solve: prefixSums, maxLength: 32_768 },
  'divide-and-conquer': { solve: divideAndConquer },
  strengthened: { solve: strengthened },
};

function checkValues(values: ArrayLike<unknown>): asserts values is Values {
  checkList('values', values);
  if (values.length === 0) throw invalid('values', 'a list of at least one value', values);
  const big = typeof values[0] === 'bigint';
  for (let i = 0; i < values.length; i++) {
    if (big ? typeof values[i] === 'bigint' : Number.isFinite(values[i])) continue;
    throw invalid(`values[${i}]`, big ? 'a bigint, as values[0] is' : 'a finite number', values[i]);
  }
}

/**
 * The non-empty range with the greatest sum; `end` is exclusive. Of equal sums, it gives the one
 * that starts first, and then the shortest. Values are finite numbers, or all bigints. By default
 * O(n) work and O(log n) span.
 *
 * @example
 * ```ts
 * import { maxSubarray } from '@workspan/parallel';
 *
 * maxSubarray([2, -5, 3, -1, 4, -2]); // => { sum: 6, start: 2, end: 5 }
 * ```
 */
export function maxSubarray(values: ArrayLike<number>, options?: MaxSubarrayOptions): Subarray;
/** The same for bigints, whose sums are always exact. */
export function maxSubarray(
  values: ArrayLike<bigint>,
  options?: MaxSubarrayOptions,
): Subarray<bigint>;
export function maxSubarray(
  values: ArrayLike<number | bigint>,
  options: MaxSubarrayOptions = {},
): Subarray<number | bigint> {
  checkOptions(options, OPTIONS);
  const { algorithm = 'auto', cutoff = algorithm === 'auto' ? SWEEP_LENGTH : 1 } = options;
  checkChoice('algorithm', algorithm, Object.keys(METHODS));
  checkCutoff(cutoff);
  checkValues(values);
  const { solve, maxLength = Infinity } = METHODS[algorithm];
  checkLimit(`values for '${algorithm}'`, values.length, maxLength, "'auto' has no limit.");
  const best = solve(values, cutoff);
  if (typeof best.sum === 'bigint' || Number.isFinite(best.sum)) return best;
  const message = `Expected the greatest sum to be at most ${Number.MAX_VALUE}, but it overflowed.`;
  throw new WorkspanError('LIMIT_EXCEEDED', message);
}
