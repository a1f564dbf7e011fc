// Newton's step for √x, s + (x − s²) / 2s, a block of bits at a time. The root of the top quarter of
// x is the first of four blocks, and its reciprocal divides for each of the other three. So a block
// costs one wrapped square and one short product. Work W(n) = W(n/4) + M(n) = Θ(M(n)).
//
// Let s be within 2 of its root. The step adds about 2·2^block at most, and errs only by the
// rounding of that, which is below 1, and by terms near 2^block / s or 2^(block − precision): from
// the curve of the root, the bits of x not yet read, and the reciprocal. Guard bits make those tiny.
import { subproblem } from '@workspan/core';
import { dropLow, reciprocal } from '../divide/reciprocal';
import { GUARD_BITS } from '../divide/recursive';
import { residual } from '../divide/residual';
import { isEngineSize } from '../engine';
import { FixedFactor } from '../fft/fixed-factor';
import { withTemporaries } from '../integer/allocate';
import { abs, bitLength, type Integer, isNegative, negateIf } from '../integer/integer';
import { join, limbAligned, shiftRight } from '../integer/shift';
import { fromBigInt, toBigInt } from '../integer/transfer';
import { ENGINE_ROOT_BITS, FALLBACK_ENGINE_BITS } from '../thresholds';
import { rootAndRest } from './zimmermann';

const BLOCKS = 4;

export function suitsEngine(bits: number): boolean {
  return isEngineSize(bits, ENGINE_ROOT_BITS, FALLBACK_ENGINE_BITS.root);
}

/** An integer that is less than 2 from √x. */
export function estimateRoot(x: Integer): Integer {
  const bits = bitLength(x);
  if (suitsEngine(bits)) return fromBigInt(rootAndRest(toBigInt(x), bits)[0]);
  return subproblem(bits, () => withTemporaries(bits, () => [byBlocks(x, bits)])[0]);
}

function byBlocks(x: Integer, bits: number): Integer {
  const block = limbAligned(Math.floor((bits / 2 - GUARD_BITS) / BLOCKS));
  const precision = block + GUARD_BITS;
  let root = estimateRoot(shiftRight(x, 2 * block * (BLOCKS - 1)));
  const topBits = bitLength(root);
  const [reciprocalOfTop] = withTemporaries(bits, () => [reciprocal(root, precision)]);
  // Dropping only whole limbs can leave one limb more than the guard.
  const inverse = new FixedFactor(reciprocalOfTop, precision + 36, { uses: BLOCKS - 1 });
  for (let done = 1; done < BLOCKS; done++) {
    const n = topBits + block * (done - 1);
    [root] = withTemporaries(bits, () => {
      const error = residual(shiftRight(x, 2 * block * (BLOCKS - done)), root, root, n + 3);
      const [top, dropped] = dropLow(abs(error), n - precision);
      const step = shiftRight(inverse.times(top), n + 1 + GUARD_BITS - dropped);
      return [join(root, negateIf(isNegative(error), step), block)];
    });
  }
  return root;
}
