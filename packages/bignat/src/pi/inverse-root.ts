// Newton's iteration for 1/√a: if y has the error e = 1 − ay², then y + ye/2 has about e². For a short
// a, a step is one square and one product of half the precision. Work Θ(M(n)).
import { subproblem } from '@workspan/core';
import type { Integer } from '../integer/integer';
import { minus, plus } from '../integer/metered';
import { limbAligned, powerOfTwo, shiftLeft, shiftRight } from '../integer/shift';
import { fromBigInt } from '../integer/transfer';
import { times } from '../multiply/times';
import { sqrt } from '../root/sqrt';

const BASE_BITS = 512;

/** 2^precision / √a, to within 2, for an a below 2^32. */
export function inverseRoot(a: bigint, precision: number): Integer {
  return subproblem(precision, () => {
    if (precision <= BASE_BITS) return fromBigInt(sqrt((1n << BigInt(2 * precision)) / a));
    const half = limbAligned(Math.ceil(precision / 2) + 64);
    const y = inverseRoot(a, half);
    const error = minus(powerOfTwo(2 * half), times(times(y, y), a));
    const correction = shiftRight(times(y, error), 3 * half + 1 - precision);
    return plus(shiftLeft(y, precision - half), correction);
  });
}
