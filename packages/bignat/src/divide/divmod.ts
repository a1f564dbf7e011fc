import { WorkspanError } from '@workspan/core';
import type { BigNat } from '../bignat';
import { engineScale, leastBitLength, withinScaled } from '../engine';
import { usingTemporaries } from '../integer/allocate';
import { abs, bitLength, type Integer, isNegative, negateIf, Range } from '../integer/integer';
import { fromBigInt, toBigInt } from '../integer/transfer';
import { type Form, formOf, type Result } from '../operands';
import { ENGINE_DIVIDEND_BITS, ENGINE_DIVISION_BITS, ENGINE_QUOTIENT_BITS } from '../thresholds';
import { divide } from './divisor';
import { type Division, engineDivision } from './recursive';

const ENGINE: Range = /* @__PURE__ */ new Range(ENGINE_DIVISION_BITS);

function suitsEngine(a: bigint, b: bigint): boolean {
  if (ENGINE.has(b) || withinScaled(b, ENGINE)) return true;
  return leastBitLength(a) - leastBitLength(b) <= ENGINE_QUOTIENT_BITS * engineScale();
}

export function checkNonzero(name: string, x: Integer): void {
  if (x !== 0n) return;
  throw new WorkspanError('DIVISION_BY_ZERO', `Expected ${name} to be nonzero; received 0.`);
}

function divideMagnitudes(x: Integer, y: Integer): Division {
  if (typeof x === 'bigint') return divide(x, y);
  // A short quotient does not repay the conversions.
  const bits = bitLength(x);
  if (bits > ENGINE_DIVIDEND_BITS || bitLength(y) > 0.75 * bits) return divide(x, y);
  const [quotient, remainder] = engineDivision(toBigInt(x), toBigInt(y));
  return [fromBigInt(quotient), fromBigInt(remainder)];
}

function signedDivision<Value>(x: Integer, y: Integer, form: Form<Value>): [Value, Value] {
  const [quotient, remainder] = divideMagnitudes(abs(x), abs(y));
  return [
    form.result(negateIf(isNegative(x) !== isNegative(y), quotient)),
    form.result(negateIf(isNegative(x), remainder)),
  ];
}

/**
 * The quotient and the remainder. As with `/` and `%`, the quotient is rounded toward zero and the
 * remainder has the sign of a. Throws DIVISION_BY_ZERO. Work Θ(n log n) for n bits.
 *
 * @example
 * ```ts
 * import { divmod } from '@workspan/bignat';
 *
 * divmod(-17n, 5n); // => [-3n, -2n]
 * ```
 */
export function divmod<A extends bigint | BigNat, B extends bigint | BigNat>(
  a: A,
  b: B,
): [quotient: Result<A, B>, remainder: Result<A, B>] {
  if (typeof a === 'bigint' && typeof b === 'bigint' && b !== 0n && suitsEngine(a, b)) {
    return engineDivision(a, b) as [Result<A, B>, Result<A, B>];
  }
  const form = formOf<Result<A, B>>([a, b]);
  const y = form.operand('b', b);
  checkNonzero('the divisor', y);
  const x = form.operand('a', a);
  if (typeof x === 'bigint') return signedDivision(x, y, form);
  return usingTemporaries(bitLength(x), () => signedDivision(x, y, form));
}
