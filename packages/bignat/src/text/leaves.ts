// Runs of digits that are short enough to need no halving. Work Θ(n²), in the kernel.
import { copyOf } from '../integer/allocate';
import type { Integer } from '../integer/integer';
import { chargeLongProduct } from '../integer/metered';
import { asFactor, limbsOf } from '../integer/transfer';
import type { Characters } from './characters';
import type { Numerals } from './numerals';
import { radixKernel } from './radix-kernel';

/** Each group meets half of the limbs, on average. In words of 64 bits, that is a quarter. */
function chargeLeaf(groups: number): void {
  chargeLongProduct(Math.ceil(groups / 2), Math.ceil(groups / 4));
}

/** Four decimal digits at once: first each pair, in its own half of the word, and then both. */
function fourDigits(text: DataView, at: number): number {
  const digits = text.getInt32(at, true) & 0x0f0f0f0f;
  const pairs = (Math.imul(digits, 10) + (digits >> 8)) & 0x00ff00ff;
  return (Math.imul(pairs, 100) + (pairs >> 16)) & 0xffff;
}

/** Fills all the groups, of nine decimal digits each, from the end of the text. */
function readDecimalGroups(groups: Uint32Array, text: Characters): void {
  const view = new DataView(text.buffer, text.byteOffset, text.length);
  for (let index = 0, i = text.length - 9 * groups.length; index < groups.length; index++, i += 9) {
    const high = Math.imul(text[i] & 15, 10_000) + fourDigits(view, i + 1);
    groups[index] = Math.imul(high, 10_000) + fourDigits(view, i + 5);
  }
}

/** Groups are counted from the end of the text, so the first may be short, or empty. */
function readGroups(groups: Uint32Array, text: Characters, numerals: Numerals): void {
  const { radix, groupLength, values } = numerals;
  let end = text.length - (groups.length - 1) * groupLength;
  // Of a pair, both may be short. Every later group is whole.
  const count = numerals.alphabet === '0123456789' ? 2 : groups.length;
  for (let index = 0, i = 0; index < count; index++, end += groupLength) {
    let group = 0;
    for (; i < end; i++) group = (Math.imul(group, radix) + values[text[i]]) | 0;
    groups[index] = group;
  }
  if (count < groups.length) readDecimalGroups(groups.subarray(count), text);
}

/** The inverse. A group becomes the middle of its fraction, whose digits no rounding can reach. */
function writeGroups(
  groups: Int32Array,
  out: Characters,
  { radix, groupLength, codes }: Numerals,
): void {
  let end = out.length - (groups.length - 1) * groupLength;
  let scale = radix ** -end;
  const later = radix ** -groupLength;
  for (let index = 0, i = 0; index < groups.length; index++, end += groupLength, scale = later) {
    for (let rest = (groups[index] + 0.5) * scale; i < end; i++) {
      rest *= radix;
      const digit = rest | 0;
      out[i] = codes[digit];
      rest -= digit;
    }
  }
}

/** The value of valid digits, as `asFactor` gives it. */
export function readLeaf(text: Characters, numerals: Numerals): Integer {
  const { radix, groupLength } = numerals;
  const pairs = Math.ceil(text.length / groupLength / 2);
  const workspace = radixKernel.workspace();
  return workspace.scope(() => {
    const [groups, limbs] = [workspace.allocate(8 * pairs), workspace.allocate(8 * pairs + 8)];
    const { u32 } = workspace.heap;
    readGroups(u32.subarray(groups / 4, groups / 4 + 2 * pairs), text, numerals);
    const length = workspace.exports.fromGroups(limbs, groups, pairs, radix ** groupLength);
    chargeLeaf(2 * pairs);
    return asFactor(copyOf(u32, limbs / 4, limbs / 4 + length), false);
  });
}

/** Fills `out` with the first digits of fraction / 2^precision, where the precision is whole limbs. */
export function writeLeaf(
  fraction: Integer,
  precision: number,
  out: Characters,
  numerals: Numerals,
): void {
  const [{ radix, groupLength }, count] = [numerals, out.length];
  const groupCount = Math.ceil(count / groupLength);
  const firstLength = count - (groupCount - 1) * groupLength;
  const [pairs, length] = [Math.ceil(groupCount / 2), precision / 32];
  const workspace = radixKernel.workspace();
  workspace.scope(() => {
    const [groups, at] = [workspace.allocate(8 * pairs), workspace.allocate(4 * length)];
    const { u32, i32 } = workspace.heap;
    u32.fill(0, at / 4, at / 4 + length).set(limbsOf(fraction), at / 4);
    const [firstBase, base] = [radix ** firstLength, radix ** groupLength];
    workspace.exports.toGroups(groups, pairs, at, length, firstBase, base, Math.log2(base) / 32);
    chargeLeaf(2 * pairs);
    writeGroups(i32.subarray(groups / 4, groups / 4 + groupCount), out, numerals);
  });
}
