import { invalid } from '@workspan/core/internal';
import type { BigNat } from '../bignat';
import { GUARD_BITS } from '../divide/recursive';
import { residual } from '../divide/residual';
import { usingTemporaries } from '../integer/allocate';
import { bitLength, type Integer, isNegative } from '../integer/integer';
import { minus, plus } from '../integer/metered';
import { shiftLeft, split } from '../integer/shift';
import { fromBigInt, toBigInt } from '../integer/transfer';
import { formOf, type Result } from '../operands';
import { estimateRoot, suitsEngine } from './newton';
import { rootAndRest } from './zimmermann';

/** With guard bits, an estimate decides the root, unless it is very near a whole number. */
function wideRoot(x: Integer): Integer {
  const estimate = estimateRoot(shiftLeft(x, 2 * GUARD_BITS));
  const [upper, guard] = split(plus(estimate, 2n), GUARD_BITS);
  if (Number(guard) >= 4) return upper;
  return isNegative(residual(x, upper, upper, bitLength(upper) + 2)) ? minus(upper, 1n) : upper;
}

/**
 * The square root of a ≥ 0, rounded down. Work Θ(n log n) for n bits.
 *
 * @example
 * ```ts
 * import { sqrt } from '@workspan/bignat';
 *
 * sqrt(2n * 10n ** 20n); // => 14142135623n
 * ```
 */
export function sqrt<A extends bigint | BigNat>(a: A): Result<A> {
  const form = formOf<Result<A>>([a]);
  const x = form.operand('a', a);
  if (isNegative(x)) throw invalid('a', 'at least 0', a);
  const bits = bitLength(x);
  if (suitsEngine(bits)) {
    const [root] = rootAndRest(typeof a === 'bigint' ? a : toBigInt(x), bits);
    return (typeof a === 'bigint' ? root : form.result(fromBigInt(root))) as Result<A>;
  }
  return usingTemporaries(bits, () => form.result(wideRoot(x)));
}
