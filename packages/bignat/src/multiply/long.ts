// Long multiplication on limbs: one row for each limb of the shorter operand. Work Θ(mn).
import { room } from '../integer/allocate';
import { type Integer, isNegative } from '../integer/integer';
import {
  allocateLimbs,
  fromBigInt,
  fromLimbs,
  limbsOf,
  load,
  readInteger,
} from '../integer/transfer';
import { kernel, nativeLoops } from '../kernel/kernel';

/** The base case of every algorithm. It charges nothing, since each has its own size of digit. */
export function longProduct(a: Integer, b: Integer): Integer {
  if (typeof a === 'bigint' && typeof b === 'bigint') return fromBigInt(a * b);
  const [x, y] = [limbsOf(a), limbsOf(b)];
  const [long, short] = x.length >= y.length ? [x, y] : [y, x];
  const length = long.length + short.length;
  const negative = isNegative(a) !== isNegative(b);
  const native = nativeLoops(long.length * short.length);
  if (native) {
    const product = room(length);
    native.longProduct(product, long, long.length, short, short.length);
    return fromLimbs(product, negative);
  }
  const scratch = kernel.workspace();
  return scratch.scope(() => {
    const row = load(scratch, { negative: false, limbs: long });
    const sum = allocateLimbs(scratch, length);
    scratch.heap.u32.fill(0, sum / 4, sum / 4 + length);
    for (let i = 0; i < short.length; i++) {
      scratch.exports.addProduct(sum + 4 * i, row, long.length, short[i]);
    }
    return readInteger(scratch, sum, length, negative);
  });
}
