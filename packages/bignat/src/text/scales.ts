// The powers of the radix at which text is halved. Only their odd parts are kept: the rest is a
// shift, which in decimal makes every product and division 30% shorter.
import type { Integer } from '../integer/integer';
import { fromBigInt } from '../integer/transfer';
import { times } from '../multiply/times';

/** radix^digits = odd · 2^shift */
export interface Scale {
  readonly digits: number;
  readonly odd: Integer;
  readonly shift: number;
}

/** The scales for text of `length` digits, smallest first. Each is the square of the one before. */
export function scalesFor(
  length: number,
  radix: number,
  leafBits: number,
  minLevels: number = 0,
): Scale[] {
  const needed = Math.ceil(Math.log2((length * Math.log2(radix)) / leafBits));
  const levels = Math.max(minLevels, needed);
  if (levels <= 0) return [];
  const twos = 31 - Math.clz32(radix & -radix);
  // A multiple of 32 digits makes every shift one of whole limbs.
  let digits = 32 * Math.ceil(length / 2 ** levels / 32);
  let odd: Integer = fromBigInt(BigInt(radix >> twos) ** BigInt(digits));
  const scales: Scale[] = [{ digits, odd, shift: twos * digits }];
  while (scales.length < levels) {
    digits *= 2;
    odd = times(odd, odd);
    scales.push({ digits, odd, shift: twos * digits });
  }
  return scales;
}
