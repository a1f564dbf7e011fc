// From the options `algorithm` and `cutoff` to the function that multiplies.
import { WorkspanError } from '@workspan/core';
import {
  checkChoice,
  checkCutoff,
  checkOptions,
  type OptionNames,
  parMap,
} from '@workspan/core/internal';
import { type Factors, factors, fftProduct } from '../fft/product';
import { compare } from '../integer/add';
import { abs, type Integer, toNumber } from '../integer/integer';
import { assemble, cut } from '../integer/pieces';
import { readInteger } from '../integer/transfer';
import { MAX_ADDITIONS, MAX_NAMED_STEPS, showCount } from '../limits';
import { TEXTBOOK_CUTOFF_BITS } from '../thresholds';
import { type Balanced, BaseCase } from './base-case';
import { fourWay } from './four-way';
import { karatsuba } from './karatsuba';
import { ALGORITHMS } from './names';
import { repeatedAddition } from './repeated-addition';
import { schonhageStrassen } from './schonhage-strassen';
import { schoolbook } from './schoolbook';
import { times } from './times';
import { TOOM3_MIN_CUTOFF, toom3 } from './toom3';

/** How to multiply. Every choice gives the same product. */
export interface MultiplyOptions {
  /** The default is 'auto': the engine for small operands, and 'fft' for large ones. */
  algorithm?: (typeof ALGORITHMS)[number];
  /**
   * The size in bits at which a named algorithm hands over to long multiplication; 1 is the
   * textbook version. The default is 2048, and for 'fft' none. 'auto' ignores it.
   */
  cutoff?: number;
}

const OPTIONS: OptionNames<MultiplyOptions> = { algorithm: ['algo'], cutoff: [] };

export interface Method {
  readonly algorithm: (typeof ALGORITHMS)[number];
  readonly cutoff: number;
}

const AUTO: Method = { algorithm: 'auto', cutoff: 0 };

export function methodOf(options: MultiplyOptions | undefined): Method {
  if (options === undefined) return AUTO;
  checkOptions(options, OPTIONS);
  const algorithm = checkChoice('algorithm', options.algorithm ?? 'auto', ALGORITHMS);
  const { cutoff = algorithm === 'fft' ? 1 : TEXTBOOK_CUTOFF_BITS } = options;
  return { algorithm, cutoff: checkCutoff(cutoff) };
}

/** Each recursion, with the exponent of its number of leaves. */
const RECURSIONS: Record<string, [Balanced, number]> = {
  'four-way': [fourWay, 2],
  karatsuba: [karatsuba, 1.585],
  toom3: [toom3, 1.465],
  'schonhage-strassen': [schonhageStrassen, 1.25],
};
/** What a recursive call costs, in products of two limbs. */
const CALL_STEPS = 500;

function expectedSteps(long: number, short: number, { algorithm, cutoff }: Method): number {
  const leaf = Math.min(short, algorithm === 'toom3' ? Math.max(cutoff, TOOM3_MIN_CUTOFF) : cutoff);
  const limbs = Math.ceil(leaf / 32);
  if (algorithm === 'repeated-addition') return Math.min(2 ** short, MAX_ADDITIONS) * (long / 8);
  if (algorithm === 'schoolbook') return (short / leaf) * (CALL_STEPS + (limbs + 4) * (long / 32));
  const chunks = long / Math.max(short, cutoff);
  const width = Math.ceil(Math.min(long, cutoff) / 32);
  return chunks * (short / leaf) ** RECURSIONS[algorithm][1] * (CALL_STEPS + limbs * width);
}

/** Refuses a product of these sizes in bits, if the algorithm would not end in reasonable time. */
export function checkEffort(long: number, short: number, method: Method): void {
  const { algorithm, cutoff } = method;
  if (algorithm === 'auto' || (algorithm === 'fft' && short > cutoff)) return;
  const by: Method = algorithm === 'fft' ? { algorithm: 'schoolbook', cutoff } : method;
  if (short === 0 || expectedSteps(long, short, by) <= MAX_NAMED_STEPS) return;
  throw new WorkspanError(
    'LIMIT_EXCEEDED',
    `'${algorithm}' with a cutoff of ${cutoff} would take many minutes on ${showCount(long)} by ` +
      `${showCount(short)} bits. Use smaller operands, another cutoff, or 'auto'.`,
  );
}

/** An operand twice as long as the other is cut into chunks, so that no half is all zeros. */
function byChunks(recursion: Balanced, operands: Factors, base: BaseCase): Integer {
  const { long, longBits, short, shortBits } = operands;
  const bits = Math.max(shortBits, base.cutoff);
  if (longBits < 2 * bits) return recursion(long, short, longBits, base);
  const chunks = cut(long, bits, Math.ceil(longBits / bits));
  const products = parMap(chunks, (chunk) => recursion(chunk, short, bits, base));
  base.chargeSums(longBits + shortBits);
  return assemble(products, bits);
}

function byAddition(a: Integer, b: Integer, base: BaseCase): Integer {
  const [x, y] = compare(abs(a), abs(b)) >= 0 ? [a, b] : [b, a];
  const copies = toNumber(abs(y));
  if (copies <= MAX_ADDITIONS) return repeatedAddition(x, y, base);
  throw new WorkspanError(
    'LIMIT_EXCEEDED',
    `'repeated-addition' takes a smaller operand of at most ${showCount(MAX_ADDITIONS)}; ` +
      `received ${showCount(copies)}.`,
  );
}

export function multiplyBy(a: Integer, b: Integer, method: Method): Integer {
  const { algorithm, cutoff } = method;
  if (algorithm === 'auto') return times(a, b);
  const operands = factors(a, b);
  const { long, longBits, short, shortBits } = operands;
  const base = new BaseCase(cutoff);
  if (shortBits === 0) return 0n;
  checkEffort(longBits, shortBits, method);
  switch (algorithm) {
    case 'repeated-addition':
      return byAddition(a, b, base);
    case 'schoolbook':
      return schoolbook(long, short, longBits, shortBits, base);
    case 'fft':
      if (shortBits > cutoff) return fftProduct(operands, readInteger);
      return base.multiply(long, short, longBits, shortBits);
    default:
      return byChunks(RECURSIONS[algorithm][0], operands, base);
  }
}
