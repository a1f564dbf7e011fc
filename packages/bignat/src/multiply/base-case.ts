// What the textbook algorithms share: their base case, and their unit of cost.
import { isMeasuring } from '@workspan/core/internal';
import type { Integer } from '../integer/integer';
import { chargeLongProduct, chargeSums, WORD_BITS } from '../integer/metered';
import { longProduct } from './long';

/**
 * Multiplies two integers of either sign that are below 2^n in size. The size of a subproblem is
 * this n, whatever zeros lead its operands, so counts depend on lengths and not on values.
 */
export type Balanced = (x: Integer, y: Integer, n: number, base: BaseCase) => Integer;

export class BaseCase {
  /** Costs are counted in digits of this many bits: single bits in the textbook version. */
  private readonly digitBits: number;

  constructor(readonly cutoff: number) {
    this.digitBits = Math.min(cutoff, WORD_BITS);
  }

  /** The product of m bits by n, by long multiplication. */
  multiply(x: Integer, y: Integer, m: number, n: number = m): Integer {
    if (isMeasuring()) chargeLongProduct(this.digits(m), this.digits(n));
    return longProduct(x, y);
  }

  /** Charges `times` sums of `bits` bits, one after another. */
  chargeSums(bits: number, times: number = 1): void {
    if (isMeasuring()) chargeSums(this.digits(bits), times);
  }

  private digits(bits: number): number {
    return Math.ceil(bits / this.digitBits);
  }
}
