// Between a bigint and its 64-bit words in two's complement, lowest first, by halving: O(w log w)
// for w words, where shifting off one word at a time would be O(w²).
import { bitLength } from '@workspan/core/internal';

export function writeWords(value: bigint, words: BigInt64Array, at: number, count: number): void {
  if (count === 1) {
    words[at] = value;
    return;
  }
  const low = count >> 1;
  writeWords(low === 1 ? value : BigInt.asIntN(64 * low, value), words, at, low);
  writeWords(value >> shiftBy(low), words, at + low, count - low);
}

/** The same memory, seen both ways. */
export interface Words {
  readonly signed: BigInt64Array;
  readonly unsigned: BigUint64Array;
}

export function readWords(words: Words, at: number, count: number, signed: boolean = true): bigint {
  if (count === 1) return signed ? words.signed[at] : words.unsigned[at];
  const low = count >> 1;
  const high = readWords(words, at + low, count - low, signed);
  return (high << shiftBy(low)) + readWords(words, at, low, false);
}

const shifts: bigint[] = [];

function shiftBy(words: number): bigint {
  shifts[words] ??= BigInt(64 * words);
  return shifts[words];
}

/** The bits of the largest magnitude. */
export function longestBits(entries: readonly bigint[]): number {
  let [least, most] = [0n, 0n];
  for (const entry of entries) {
    if (entry > most) most = entry;
    else if (entry < least) least = entry;
  }
  return bitLength(most > -least ? most : least);
}
