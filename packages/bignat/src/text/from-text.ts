// A number is the first half of its text, times a power of the radix, plus the second half.
// Work W(n) = 2W(n/2) + M(n) = Θ(n log² n).
import { par, subproblem, WorkspanError } from '@workspan/core';
import { invalid, show } from '@workspan/core/internal';
import { FixedFactor } from '../fft/fixed-factor';
import { withTemporaries } from '../integer/allocate';
import { type Integer, negateIf } from '../integer/integer';
import { plus } from '../integer/metered';
import { shiftLeft } from '../integer/shift';
import { fromLimbs } from '../integer/transfer';
import { BIGNAT, type Capacity, checkBits } from '../limits';
import { TEXT_LEAF_BITS } from '../thresholds';
import { charactersOf } from './characters';
import { readLeaf } from './leaves';
import { type Numerals, numeralsOf } from './numerals';
import { scalesFor } from './scales';

function checkDigits(text: string, start: number, { invalidDigit, description }: Numerals): void {
  const found = text.length === start ? 0 : text.slice(start).search(invalidDigit);
  if (found < 0) return;
  const index = start + found;
  const code = text.codePointAt(index);
  const received = code === undefined ? 'the end of the text' : show(String.fromCodePoint(code));
  const message = `Expected ${description} at position ${index + 1}; received ${received}.`;
  throw new WorkspanError('SYNTAX', message);
}

function readDigits(text: string, numerals: Numerals): Integer {
  const characters = charactersOf(text, numerals);
  const scales = scalesFor(text.length, numerals.radix, TEXT_LEAF_BITS.read);

  const factors = scales.map(({ digits, odd }, level) => {
    const bits = Math.ceil(digits * Math.log2(numerals.radix)) + 1;
    return new FixedFactor(odd, bits, { uses: 2 ** (scales.length - 1 - level) });
  });

  function read(from: number, to: number, level: number): Integer {
    if (level < 0) return readLeaf(characters.subarray(from, to), numerals);
    const { digits, shift } = scales[level];
    if (to - from <= digits) return read(from, to, level - 1);
    const halves = (): [Integer] => {
      const [high, low] = par(
        () => read(from, to - digits, level - 1),
        () => read(to - digits, to, level - 1),
      );
      return [plus(shiftLeft(factors[level].times(high), shift), low)];
    };
    const bits = (to - from) * Math.log2(numerals.radix);
    return subproblem(to - from, () => withTemporaries(bits, halves)[0]);
  }

  const value = read(0, text.length, scales.length - 1);
  // It may be a leaf, which is not in the usual form.
  return typeof value === 'bigint' ? value : fromLimbs(value.limbs, false);
}

export function fromText(text: unknown, radix: unknown, capacity: Capacity): Integer {
  if (typeof text !== 'string') throw invalid('text', 'a string', text);
  const numerals = numeralsOf(radix);
  const { alphabet } = numerals;
  const signed = (text[0] === '-' || text[0] === '+') && !alphabet.includes(text[0]);
  const negative = signed && text[0] === '-';
  let start = signed ? 1 : 0;
  checkDigits(text, start, numerals);
  while (text[start] === alphabet[0]) start++;
  if (start === text.length) return 0n;
  if (negative && capacity === BIGNAT) throw invalid('the value of a BigNat', 'at least 0', text);
  const bits = (text.length - start - 1) * Math.log2(numerals.radix);
  checkBits(bits, capacity);
  const [magnitude] = withTemporaries(bits, () => [readDigits(text.slice(start), numerals)]);
  return negateIf(negative, magnitude);
}
