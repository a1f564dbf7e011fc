// How a column writes its numbers: the decimal mark, and any unit beside them.

import { note } from '../../terminal';
import { asAmount, isBound } from '../amounts';
import { advice } from '../flags';
import type { Choice } from '../layout';
import { quote } from '../messages';
import { type DecimalMark, isNumber, markShown } from '../number-text';
import { allColumns, holdsNumbers } from '../table/columns';
import type { Row, Table } from '../table/table';

/** What every number of a column has beside it. Without `text`, each has a slot for status letters. */
export interface Unit {
  text?: string;
  shown: string;
}

export interface Notation {
  /** Undefined until some cell shows it. */
  mark?: DecimalMark;
  unit?: Unit;
  /** A note has said how the digits are grouped. */
  noted: boolean;
}

export const GROUPING_POINTS = 'points come only before three digits, zeros included';

const JUDGED_CELLS = 20_000;
const UNIT_CELLS = 1000;

function cellsOf(rows: Row[], columns: number[], most: number): string[] {
  const some = columns.slice(0, most);
  return rows
    .slice(0, Math.ceil(most / some.length))
    .flatMap(({ cells }) => some.map((at) => cells[at] ?? ''));
}

/** The mark that most cells of the sample show in these columns. */
function markOf({ sample }: Table, columns: number[]): DecimalMark | undefined {
  let lead = 0;
  let first: DecimalMark | undefined;
  for (const cell of cellsOf(sample, columns, JUDGED_CELLS)) {
    if (!/[.,]/.test(cell)) continue;
    const mark = markShown(cell) ?? markShown(asAmount(cell)?.number ?? '');
    first ??= mark;
    if (mark) lead += mark === 'point' ? 1 : -1;
  }
  if (lead === 0) return first;
  return lead > 0 ? 'point' : 'comma';
}

/** The mark of the table's other numbers, for a column that shows none. */
export function markOfTable(table: Table): DecimalMark | undefined {
  return markOf(
    table,
    allColumns(table).filter((column) => holdsNumbers(table, column)),
  );
}

/**
 * A column such as 1.200, 950, 12.400. A program that wrote three decimals would write 950.000, and
 * one that dropped zeros would write 1.2.
 */
function judgeDots(table: Table, columns: number[]): Choice<DecimalMark> | undefined {
  const { name, flags, sample, delimiter } = table;
  const cells = cellsOf(sample, columns, UNIT_CELLS).map(
    (cell) => asAmount(cell)?.number ?? cell.trim(),
  );
  const dotted = cells.filter((cell) => /^-?\d+\.\d{3}$/.test(cell));
  const whole = cells.filter((cell) => /^-?\d+$/.test(cell)).map((cell) => Math.abs(Number(cell)));
  const hundreds = whole.some((size) => size >= 100) && whole.every((size) => size < 1000);
  if (dotted.length === 0 || !hundreds || delimiter === ';' || markOfTable(table)) return undefined;
  const padded = dotted.find((cell) => cell.endsWith('0'));
  const [mark, other] = padded ? (['comma', 'point'] as const) : (['point', 'comma'] as const);
  const example = padded ?? dotted[0];
  const [taken, left] = padded
    ? [example.replace('.', ''), example]
    : [example, example.replace('.', '')];
  note(
    `${name}: read ${quote(example)} as ${taken}. For ${left}, pass ${advice(flags, '--decimal', other)}.`,
  );
  return [mark, padded ? GROUPING_POINTS : 'it is the usual mark'];
}

export function judgeMark(table: Table, columns: number[]): Choice<DecimalMark | undefined> {
  const { flags, format } = table;
  const written = ['table', 'list', 'xlsx'].includes(format);
  if (written && flags.decimal) return [flags.decimal, 'given'];
  if (format !== 'table') return ['point', 'the format has no other'];
  const shown = markOf(table, columns);
  if (shown) return [shown, 'the cells show it'];
  return judgeDots(table, columns) ?? [undefined, 'none of the first cells shows one'];
}

export function judgeUnit(sample: Row[], columns: number[]): Unit | undefined {
  const cells = cellsOf(sample, columns, UNIT_CELLS);
  const plain = cells.filter(isNumber);
  const amounts = cells.length > plain.length ? cells.flatMap((cell) => asAmount(cell) ?? []) : [];
  if (amounts.length === 0) return undefined;
  // Eurostat writes "410 " and "520 p".
  const slots = plain.length > 0 && plain.every((cell) => cell.endsWith(' '));
  const isStatus = (cell: string): boolean => !asAmount(cell) || /\d [a-z]{1,4}$/.test(cell);
  if (slots && cells.every(isStatus)) return { shown: 'status letters' };
  const [{ unit }] = amounts;
  const same = amounts.every((amount) => amount.unit === unit && !isBound(amount));
  return same && plain.every((cell) => Number(cell) === 0)
    ? { text: unit, shown: quote(unit) }
    : undefined;
}
