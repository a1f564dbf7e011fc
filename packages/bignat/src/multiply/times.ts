// The product that every other operation uses: long multiplication when an operand is short, and
// otherwise the transform.
import { type Factors, factors, fftProduct } from '../fft/product';
import type { Integer } from '../integer/integer';
import { chargeEngine } from '../integer/metered';
import { readInteger } from '../integer/transfer';
import { kernel } from '../kernel/kernel';
import { LONG_PRODUCT_BITS } from '../thresholds';
import { longProduct } from './long';

export function worthTransform({ long, shortBits }: Factors): boolean {
  const { portable, native } = LONG_PRODUCT_BITS;
  if (typeof long === 'bigint' || shortBits <= portable) return false;
  return shortBits > native || !kernel.workspace().native;
}

export function times(a: Integer, b: Integer): Integer {
  if (typeof a !== 'bigint' || typeof b !== 'bigint') {
    const operands = factors(a, b);
    if (worthTransform(operands)) return fftProduct(operands, readInteger);
  }
  chargeEngine(a, b);
  return longProduct(a, b);
}
