// What a matrix's entries are read as: doubles, or exact numbers that never pass through one.
import type { Rational } from '@workspan/core/internal';
import { quote } from '../messages';
import { NumberList } from '../number-list';
import { spellNumber, splitFraction } from '../number-text';
import type { Items } from '../values/without-rows';

export type Exact = bigint | Rational;
export type Entry = number | Exact;

export interface Store<Value> extends Items {
  [index: number]: Value;
}

export type MatrixFormat = 'csv' | 'tsv' | 'json' | 'mtx' | 'npy';

export interface MatrixFile<Data> {
  name: string;
  format: MatrixFormat;
  rows: number;
  cols: number;
  /** Row by row. */
  data: Data;
}

/** A reading that fails returns what is wrong as a string, for the caller to place. */
export interface Entries<Value extends Entry, Data extends Store<Value>> {
  /** The most entries that one matrix may have. */
  limit: number;
  /** `text` is a number as JavaScript spells it. */
  decimal(text: string): Value | string;
  /** A shortcut for a number of few digits, which is NaN if the cell was anything else. */
  fromShort(value: number): Value | undefined;
  fraction(numerator: bigint, denominator: bigint): Value | string;
  add(a: Value, b: Value): Value;
  negate(a: Value): Value;
  zeros(count: number): Data;
  list(): { push(value: Value): void; toArray(): Data };
}

export const doubles: Entries<number, Float64Array> = {
  limit: 2 ** 27,
  decimal(text) {
    const value = Number(text);
    const overflow = Math.abs(value) === Infinity && !text.endsWith('Infinity');
    return overflow ? `${quote(text)} is too large for a double; pass --exact.` : value;
  },
  fromShort: (value) => (Number.isNaN(value) ? undefined : value),
  fraction(numerator, denominator) {
    const [top, bottom] = [Number(numerator), Number(denominator)];
    const fits = Number.isFinite(top) && Number.isFinite(bottom);
    return fits ? top / bottom : 'the fraction is too long for doubles; pass --exact.';
  },
  add: (a, b) => a + b,
  negate: (a) => 0 - a,
  zeros: (count) => new Float64Array(count),
  list: () => new NumberList(),
};

export function approximate(entry: Entry): number {
  return typeof entry === 'object'
    ? Number(entry.numerator) / Number(entry.denominator)
    : Number(entry);
}

/** Reads a/b, or returns undefined if the cell is no fraction. */
export function parseFraction<Value extends Entry>(
  cell: string,
  entries: Entries<Value, Store<Value>>,
): Value | string | undefined {
  const [numerator, denominator] = splitFraction(cell)?.map(BigInt) ?? [];
  if (denominator === undefined) return undefined;
  return denominator === 0n
    ? `${quote(cell)} divides by zero.`
    : entries.fraction(numerator, denominator);
}

/** An entry of a format that has no decimal commas and no missing values. */
export function parseEntry<Value extends Entry>(
  word: string,
  entries: Entries<Value, Store<Value>>,
): Value | string {
  const text = word.includes(',') ? undefined : spellNumber(word, 'point');
  if (text !== undefined) return entries.decimal(text);
  if (/^[+-]?nan$/i.test(word)) return entries.decimal('NaN');
  return parseFraction(word, entries) ?? `${quote(word)} is not a number.`;
}
