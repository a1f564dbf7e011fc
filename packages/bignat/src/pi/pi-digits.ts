// π as a binary fraction, from the series and a square root, and then that fraction's digits.
import {
  checkFunction,
  checkInteger,
  checkLimit,
  checkOptions,
  type OptionNames,
} from '@workspan/core/internal';
import { estimateQuotient } from '../divide/divisor';
import { engineDivision } from '../divide/recursive';
import { usingTemporaries, withTemporaries } from '../integer/allocate';
import type { Integer } from '../integer/integer';
import { chargeEngine, minus } from '../integer/metered';
import { powerOfTwo, shiftRight } from '../integer/shift';
import { toBigInt } from '../integer/transfer';
import { MAX_PI_DECIMALS } from '../limits';
import { times } from '../multiply/times';
import { sqrt } from '../root/sqrt';
import { textOf } from '../text/characters';
import { fractionDigits, precisionFor } from '../text/fraction';
import { numeralsOf } from '../text/numerals';
import { scalesFor } from '../text/scales';
import { ENGINE_PI_DECIMALS, TEXT_LEAF_BITS } from '../thresholds';
import { inverseRoot } from './inverse-root';
import { sumSeries, sumShortSeries } from './series';

/** The options of `piDigits`. */
export interface PiOptions {
  /** Called now and then with the share of the work that is done, from 0 to 1. */
  onProgress?(fraction: number): void;
}

const OPTIONS: OptionNames<PiOptions> = { onProgress: ['progressCallback'] };

const GUARD_DIGITS = 7;
/** The shares of the time at which the series and the quotient are about done. */
const STAGES = { series: 0.75, quotient: 0.88 };

/** (π − 3) · 2^precision, to within 2. */
function piFraction(precision: number, report: (fraction: number) => void): Integer {
  const bits = precision + 64;
  const [series, q] = sumSeries(bits, (fraction) => report(STAGES.series * fraction));
  const root = times(inverseRoot(10_005n, bits), 426_880n * 10_005n);
  const pi = estimateQuotient(shiftRight(times(q, root), bits - precision), series);
  report(STAGES.quotient);
  return minus(pi, times(powerOfTwo(precision), 3n));
}

/** A few decimals cost less by the plain formula, scaled by a power of ten. */
function fewDecimals(count: number): string {
  const [series, q] = sumShortSeries(count * Math.log2(10));
  const root = sqrt(10_005n * 100n ** BigInt(count));
  const [pi] = engineDivision(426_880n * root * toBigInt(q), toBigInt(series));
  chargeEngine(pi, pi);
  return pi.toString().slice(1);
}

/** The first decimals of π, to within 2 in the last. */
function roughDecimals(count: number, report: (fraction: number) => void): string {
  if (count <= ENGINE_PI_DECIMALS) return fewDecimals(count);
  const precision = precisionFor(count, 10);
  return usingTemporaries(2 * precision, () => {
    const [fraction] = withTemporaries(precision, () => [piFraction(precision, report)]);
    const scales = scalesFor(count, 10, TEXT_LEAF_BITS.write);
    return textOf(fractionDigits(fraction, count, scales, numeralsOf(10)));
  });
}

/**
 * π as text, cut off (not rounded) after `decimals` places, of which there may be 250 million.
 * Work Θ(n log³ n).
 *
 * @example
 * ```ts
 * import { piDigits } from '@workspan/bignat';
 *
 * piDigits(10); // => '3.1415926535'
 * ```
 */
export function piDigits(decimals: number, options: PiOptions = {}): string {
  checkInteger('decimals', decimals, 0);
  checkLimit('decimals', decimals, MAX_PI_DECIMALS);
  checkOptions(options, OPTIONS);
  const { onProgress = () => {} } = options;
  checkFunction('onProgress', onProgress, 'INVALID_OPTION');
  for (let guard = GUARD_DIGITS; ; guard *= 2) {
    const digits = roughDecimals(decimals + guard, onProgress);
    // An error in the last place reaches the digits that we keep only through a run of 0 or 9.
    if (/^(0+|9+)$/.test(digits.slice(-guard, -1))) continue;
    onProgress(1);
    return decimals === 0 ? '3' : `3.${digits.slice(0, -guard)}`;
  }
}
