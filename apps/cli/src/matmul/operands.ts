// The matrices of a command, read in the ring that the flags and the entries call for.
import { integers, type Matrix, modular, type Ring, rationals } from '@workspan/matrix';
import { DataError } from '../failure';
import { flagsFor } from '../io/flags';
import {
  doubles,
  type Entries,
  type Entry,
  type MatrixFile,
  type Store,
} from '../io/matrix/entries';
import { exactEntries } from '../io/matrix/exact-entries';
import { type MatrixFlags, readMatrix } from '../io/matrix/read-matrix';
import { note } from '../terminal';

export type AnyMatrix = Matrix<ArrayLike<Entry>>;

export interface OperandFlags extends MatrixFlags {
  power?: bigint;
  mod?: bigint;
  exact?: boolean;
}

/** Where there is only one, `b` is `a`. */
export interface Operands<Data extends ArrayLike<Entry> = ArrayLike<Entry>> {
  a: MatrixFile<Data>;
  b: MatrixFile<Data>;
  /** Doubles, if there is none. */
  ring?: Ring<unknown>;
  /** Some entry was written as a fraction. */
  fractions?: boolean;
}

async function readPair<Value extends Entry, Data extends Store<Value>>(
  [first, second]: string[],
  flags: OperandFlags,
  entries: Entries<Value, Data>,
): Promise<Operands<Data>> {
  // Two sheets or variables of one file are two inputs.
  const one = second === first && flags.scoped?.[1] === undefined;
  const a = await readMatrix(first, flagsFor(flags, one ? undefined : 1), entries);
  const b = one ? a : await readMatrix(second, flagsFor(flags, 2), entries);
  return { a, b };
}

export async function readOperands(
  first: string,
  second: string,
  flags: OperandFlags,
): Promise<Operands> {
  const { mod, exact } = flags;
  if (mod === undefined && !exact) return readPair([first, second], flags, doubles);
  const entries = exactEntries(mod);
  const { a, b } = await readPair([first, second], flags, entries);
  if (mod !== undefined) return { a, b, ring: modular(mod) };
  const whole = [a, b].every(({ data }) => data.every((entry) => typeof entry === 'bigint'));
  return { a, b, ring: whole ? integers : rationals, fractions: entries.sawFraction };
}

export function checkProductShapes({ a, b }: Operands): void {
  if (a.cols === b.rows) return;
  const shape = ({ name, rows, cols }: MatrixFile<unknown>): string => `${name} is ${rows}×${cols}`;
  throw new DataError(
    a === b
      ? `Expected a square matrix, but ${shape(a)}.`
      : `Expected as many columns on the left as rows on the right, but ${shape(a)} and ${shape(b)}.`,
  );
}

function holdsOnly({ data }: AnyMatrix, test: (entry: Entry) => boolean): boolean {
  for (let at = 0; at < data.length; at++) if (!test(data[at])) return false;
  return true;
}

/** Whoever multiplies integers expects every digit to be right. */
export function warnOfRounding({ a, b }: Operands, result: AnyMatrix): void {
  if (![a, b].every((matrix) => holdsOnly(matrix, Number.isInteger))) return;
  if ([a, b, result].every((matrix) => holdsOnly(matrix, Number.isSafeInteger))) return;
  note('Doubles round integers beyond 2^53. For every digit, pass --exact.');
}
