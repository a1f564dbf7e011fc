// Which column is meant.
import { UsageError } from '../../failure';
import { isQuantity } from '../amounts';
import type { Choice } from '../layout';
import { quote } from '../messages';
import { isNumber, isText } from '../number-text';
import { describeColumn, foldName, foldWithoutUnit, isCounting, type Table } from './table';

const LISTED_COLUMNS = 20;
const JUDGED_ROWS = 1000;

export function allColumns(table: Table): number[] {
  return Array.from({ length: table.width }, (_, column) => column);
}

export function listColumns(table: Table, columns: number[]): string {
  const listed = columns.slice(0, LISTED_COLUMNS).map((column) => describeColumn(table, column));
  const more = columns.length - listed.length;
  return listed.join(', ') + (more > 0 ? ` and ${more} more` : '');
}

/** The columns with this name: exactly, or else ignoring case, then punctuation, then a unit. */
export function columnsNamed(table: Table, name: string): number[] {
  const forms = [(text: string) => text, (text: string) => text.toLowerCase(), foldName];
  for (const form of forms) {
    const wanted = form(name.trim());
    const found = table.header?.flatMap((text, column) =>
      form(text) === wanted || (table.path && form(`${table.path}.${text}`) === wanted)
        ? [column]
        : [],
    );
    if (found?.length) return found;
  }
  return (
    table.header?.flatMap((text, at) => (foldWithoutUnit(text) === foldName(name) ? [at] : [])) ??
    []
  );
}

/** A name wins over a number, which counts from 1. `flag` is for the message. */
export function findColumn(table: Table, flag: string, choice: string): number {
  const named = columnsNamed(table, choice);
  if (named.length === 1) return named[0];
  if (named.length > 1) {
    const found = `several columns named ${quote(choice)}: ${listColumns(table, named)}`;
    throw new UsageError(`${table.name} has ${found}. Give ${flag} a number.`);
  }
  const number = /^\d+$/.test(choice) ? Number(choice) : 0;
  if (number >= 1 && number <= table.width) return number - 1;
  const known = table.header
    ? `Its columns are ${listColumns(table, allColumns(table))}.`
    : `No header was found; its columns go by number, from 1 to ${table.width}.`;
  throw new UsageError(`${table.name} has no column ${quote(choice)} for ${flag}. ${known}`);
}

/** Whether the first rows hold such cells here. A few bad ones must not hide a column. */
function holds(table: Table, column: number, isValue: (cell: string) => boolean): boolean {
  let values = 0;
  let texts = 0;
  for (const { cells } of table.sample.slice(0, JUDGED_ROWS)) {
    const cell = cells[column] ?? '';
    if (isValue(cell)) values++;
    else if (isText(cell) && !table.flags.na?.includes(cell.trim())) texts++;
  }
  return values > 0 && 4 * values >= texts;
}

export function holdsNumbers(table: Table, column: number): boolean {
  return holds(table, column, isNumber);
}

function dataColumns(table: Table): number[] {
  return allColumns(table).slice(table.rowNames && table.width > 1 ? 1 : 0);
}

export function numericColumns(table: Table): number[] {
  return dataColumns(table).filter((column) => holdsNumbers(table, column));
}

/** The columns whose numbers come with a unit, such as $5. */
export function amountColumns(table: Table): number[] {
  return dataColumns(table).filter(
    (at) => !holdsNumbers(table, at) && holds(table, at, isQuantity),
  );
}

/** Whether a column only numbers the rows. */
export function isRowNumber({ sample, header }: Table, column: number): boolean {
  const cells = sample.slice(0, JUDGED_ROWS).map((row) => row.cells[column]);
  const named = /(^|[\s_.])(id|index|no|nr)\.?$|^#$/i.test(header?.[column] ?? '');
  return named || (cells.length > 2 && isCounting(cells));
}

/** Records which columns are read, and returns them. */
export function recordColumns(table: Table, choice: Choice<number[]>, flag: string): number[] {
  return table.layout.record('columns', choice, { shown: listColumns(table, choice[0]), flag });
}
