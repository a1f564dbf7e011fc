// x · y as y copies of x, added one by one. For n-bit operands the work is Θ(n · 2^n).
import { add } from '../integer/add';
import { abs, bitLength, type Integer, isNegative, negateIf, toNumber } from '../integer/integer';
import type { BaseCase } from './base-case';

export function repeatedAddition(x: Integer, y: Integer, base: BaseCase): Integer {
  const bits = bitLength(x) + bitLength(y);
  let sum: Integer = 0n;
  for (let copies = toNumber(abs(y)); copies > 0; copies--) {
    sum = add(sum, x);
    base.chargeSums(bits);
  }
  return negateIf(isNegative(y), sum);
}
