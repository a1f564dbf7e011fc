// The digits of x are the first n digits of the fraction (x + ½) / radixⁿ, which takes one division.
import { WorkspanError } from '@workspan/core';
import { invalid } from '@workspan/core/internal';
import { estimateQuotient } from '../divide/divisor';
import { isEngineSize } from '../engine';
import { usingTemporaries } from '../integer/allocate';
import { abs, bitLength, type Integer, isNegative } from '../integer/integer';
import { chargeEngine } from '../integer/metered';
import { join, powerOfTwo } from '../integer/shift';
import { toBigInt } from '../integer/transfer';
import { MAX_TEXT_LENGTH, showCount } from '../limits';
import { times } from '../multiply/times';
import { ENGINE_FORMAT_BITS, FALLBACK_ENGINE_BITS, TEXT_LEAF_BITS } from '../thresholds';
import { textOf } from './characters';
import { fractionDigits, precisionFor } from './fraction';
import { type Numerals, numeralsOf } from './numerals';
import { scalesFor } from './scales';

function writeDigits(x: Integer, most: number, numerals: Numerals): string {
  const scales = scalesFor(most, numerals.radix, TEXT_LEAF_BITS.write, 1);
  // Filling out the top scale makes radixⁿ its square.
  const { digits, odd, shift } = scales[scales.length - 1];
  const length = 2 * digits;
  const point = precisionFor(length, numerals.radix) - 2 * shift;
  const numerator = join(x, powerOfTwo(point - 1), point);
  const fraction = estimateQuotient(numerator, times(odd, odd));
  const characters = fractionDigits(fraction, length, scales, numerals);
  return textOf(characters.subarray(characters.findIndex((code) => code !== numerals.codes[0])));
}

export function toText(x: Integer, radix: unknown): string {
  const numerals = numeralsOf(radix);
  if (isNegative(x) && numerals.alphabet.includes('-')) {
    throw invalid('the radix of a negative number', 'an alphabet without "-"', radix);
  }
  const bits = bitLength(x);
  const length = Math.floor(bits / Math.log2(numerals.radix)) + 2;
  if (length > MAX_TEXT_LENGTH) {
    const sizes = `${showCount(length)} digits, but a string holds ${showCount(MAX_TEXT_LENGTH)}`;
    throw new WorkspanError('LIMIT_EXCEEDED', `The text would have about ${sizes}.`);
  }
  const [sign, magnitude] = [isNegative(x) ? '-' : '', abs(x)];
  const suitsEngine =
    typeof radix === 'number' &&
    isEngineSize(bits, ENGINE_FORMAT_BITS, FALLBACK_ENGINE_BITS.format);
  if (typeof magnitude !== 'bigint' && !suitsEngine) {
    return sign + usingTemporaries(bits, () => writeDigits(magnitude, length, numerals));
  }
  chargeEngine(x, x);
  return sign + numerals.write(toBigInt(magnitude));
}
