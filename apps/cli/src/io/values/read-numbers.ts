// The chosen columns of a table as one array of doubles, row by row.
import { DataError } from '../../failure';
import { note } from '../../terminal';
import type { ReadFlags } from '../flags';
import { decideNotations } from '../layout/decide';
import { counted } from '../messages';
import { NumberList } from '../number-list';
import { listColumns } from '../table/columns';
import { cellError, describeRow, type Row, type Table } from '../table/table';
import { CellReader } from './cell-reader';
import { noteFirstValue, noteGapCodes } from './odd-values';
import { RowPlaces } from './row-places';
import { type TotalOptions, Totals } from './totals';
import { withoutRows } from './without-rows';

export interface NumberFlags extends ReadFlags {
  /** What a missing cell does: drop its row (the default), become NaN, or stop the command. */
  missing?: 'skip' | 'propagate' | 'throw';
}

export interface RowHooks extends TotalOptions {
  /** Says what is wrong with the value in the nth chosen column, if anything. */
  check?(value: number, nth: number): string | undefined;
  onKeep?(row: Row): void;
  /** Is told at the end which of the kept rows were totals, and are left out after all. */
  onDrop?(positions: number[]): void;
  /** Is told where in the file each kept row stood. */
  places?: RowPlaces;
}

export function checkFinite(value: number): string | undefined {
  return Number.isFinite(value) ? undefined : `expected a finite number; found ${value}.`;
}

function nthOf(values: Float64Array, nth: number, width: number): Float64Array {
  if (width === 1) return values;
  const column = new Float64Array(values.length / width);
  for (let i = 0; i < column.length; i++) column[i] = values[i * width + nth];
  return column;
}

export async function readNumbers(
  table: Table,
  columns: number[],
  flags: NumberFlags,
  hooks: RowHooks = {},
): Promise<Float64Array> {
  const { check, onKeep, onDrop, places = new RowPlaces() } = hooks;
  const width = columns.length;
  const notations = decideNotations(
    table,
    columns.map((column) => [column]),
  );
  const readers = columns.map((column, nth) => new CellReader(table, [column], notations[nth]));
  const totals = new Totals(table, columns[0], hooks);
  const list = new NumberList();
  const current = new Float64Array(width);
  const keepGaps = flags.missing === 'propagate';
  let gaps = 0;
  let firstGap: Row | undefined;

  const take = (row: Row): void => {
    let whole = true;
    for (let nth = 0; nth < width; nth++) {
      const value = readers[nth].number(row, columns[nth]);
      current[nth] = value;
      let problem: string | undefined;
      if (!Number.isNaN(value)) problem = check?.(value, nth);
      else if (flags.missing === 'throw') problem = 'the value is missing.';
      else whole = false;
      if (problem) throw cellError(table, row, columns[nth], problem);
    }
    if (!whole && gaps++ === 0) firstGap = row;
    if (whole || keepGaps) {
      for (let nth = 0; nth < width; nth++) list.push(current[nth]);
      places.add(row.line);
      totals.add(row);
      onKeep?.(row);
    } else places.skip();
  };
  for await (const rows of table.rows) {
    rows.forEach(take);
    table.ledger.rows += rows.length;
  }

  const where = `column${width > 1 ? 's' : ''} ${listColumns(table, columns)}`;
  if (list.length === 0) throw new DataError(`${table.name} has no complete row in ${where}.`);
  if (firstGap) {
    const what = counted(gaps, width > 1 ? 'incomplete row' : 'missing cell');
    const first = `${gaps > 1 ? 'the first ' : ''}on ${describeRow(firstGap)}`;
    note(`${table.name}: ${keepGaps ? 'found' : 'skipped'} ${what} in ${where}, ${first}.`);
  }
  const all = list.toArray();
  const dropped = totals.find(nthOf(all, 0, width), places);
  places.drop(dropped);
  onDrop?.(dropped);
  const values = withoutRows(all, dropped, width);
  for (const [nth, column] of columns.entries()) {
    const own = nthOf(values, nth, width);
    noteGapCodes(table, column, own);
    if (nth === 0 && dropped[0] !== 0 && firstGap !== table.sample[0]) noteFirstValue(table, own);
  }
  return values;
}
