import type { BigNat } from '../bignat';
import { Range } from '../integer/integer';
import { chargeEngine, chargeLinear } from '../integer/metered';
import { formOf } from '../operands';
import { ENGINE_FORMAT_BITS } from '../thresholds';
import { isRadix } from './numerals';
import { toText } from './to-text';

const ENGINE: Range = /* @__PURE__ */ new Range(ENGINE_FORMAT_BITS);

/**
 * The text of an integer. `radix` is a number from 2 to 36, which gives lower-case letters, or an
 * alphabet: a string of the digits in order. Work Θ(n log² n) for n bits.
 *
 * @example
 * ```ts
 * import { format } from '@workspan/bignat';
 *
 * format(-255n, 16); // => '-ff'
 * format(2026n, 'ACGT'); // => 'CTTGGG'
 * ```
 */
export function format(a: bigint | BigNat, radix: number | string = 10): string {
  if (typeof a === 'bigint' && isRadix(radix)) {
    // The engine writes a power of two in linear time. Radix 2 and 4 could overflow a string.
    const linear = radix > 4 && (radix & (radix - 1)) === 0;
    if (linear || ENGINE.has(a)) {
      if (linear) chargeLinear(a);
      else chargeEngine(a, a);
      return a.toString(radix);
    }
  }
  return toText(formOf([a]).operand('a', a), radix);
}
