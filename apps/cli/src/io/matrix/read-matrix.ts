// A matrix from a table or a Matrix Market file.
import { DataError } from '../../failure';
import { note } from '../../terminal';
import { advice, type ReadFlags } from '../flags';
import { decideNotations } from '../layout/decide';
import { summaryWord } from '../layout/summary-words';
import { checkHeap } from '../memory';
import { quote } from '../messages';
import { NumberList } from '../number-list';
import { openTable } from '../readers/open-table';
import { withSource } from '../source';
import { allColumns, findColumn, isRowNumber, recordColumns } from '../table/columns';
import { cellError, type Row, type Table } from '../table/table';
import { CellReader } from '../values/cell-reader';
import { noteSizeRow } from '../values/odd-values';
import { RowPlaces } from '../values/row-places';
import { Totals } from '../values/totals';
import { withoutRows } from '../values/without-rows';
import {
  approximate,
  type Entries,
  type Entry,
  type MatrixFile,
  type MatrixFormat,
  parseFraction,
  type Store,
} from './entries';
import { readMatrixMarket } from './matrix-market';

export interface MatrixFlags extends ReadFlags {
  columns?: string[];
}

const WATCH_ENTRIES = 2 ** 16;

/** The format for a result. Binary ones are written only when asked for. */
function formatOf({ format, delimiter }: Table): MatrixFormat {
  if (format === 'json') return 'json';
  return delimiter === '\t' ? 'tsv' : 'csv';
}

/** Says what is left out, and what is taken in although it may be no entry. */
function chooseColumns(table: Table, flags: MatrixFlags): number[] {
  const { name, header, rowNames, width, sample, delimiter } = table;
  if (flags.columns) {
    return recordColumns(
      table,
      [flags.columns.map((each) => findColumn(table, '--columns', each)), 'given'],
      '--columns',
    );
  }
  const columns = allColumns(table).slice(rowNames && width > 1 ? 1 : 0);
  if (header && table.format !== 'json' && !flags.header && !flags.headerLine)
    note(`${name}: left out the header row.`);
  if (rowNames && !flags.rowNames)
    note(`${name}: left out the first column, which holds row names.`);
  if (
    header &&
    !rowNames &&
    flags.rowNames === undefined &&
    width === sample.length + 1 &&
    isRowNumber(table, 0)
  ) {
    note(
      `${name}: read the first column as data. If it numbers the rows, pass ${advice(flags, '--row-names')}.`,
    );
  }
  if (
    header &&
    columns.length > 2 &&
    columns.length < 30 &&
    (summaryWord(header[width - 1]) === 'sum' || header[width - 1] === 'All')
  ) {
    const remedy = advice(
      flags,
      '--columns',
      columns
        .slice(0, -1)
        .map((at) => at + 1)
        .join(),
    );
    note(
      `${name}: read the column ${quote(header[width - 1])} as data. If it sums the others, pass ${remedy}.`,
    );
  }
  if (
    delimiter === ';' &&
    sample.length === 1 &&
    !header &&
    !flags.decimal &&
    sample[0].cells.every((cell) => /\d,\d/.test(cell))
  ) {
    note(
      `${name}: read the commas as decimal marks, in one row. If semicolons end rows, pass ${advice(flags, '--input-format', 'brackets')}.`,
    );
  }
  return recordColumns(
    table,
    [columns, rowNames ? 'all but the row names' : 'all of them'],
    '--columns',
  );
}

async function fromTable<Value extends Entry, Data extends Store<Value>>(
  table: Table,
  flags: MatrixFlags,
  entries: Entries<Value, Data>,
): Promise<MatrixFile<Data>> {
  const { name } = table;
  const columns = chooseColumns(table, flags);
  const reader = new CellReader(table, columns, decideNotations(table, [columns])[0]);
  // Only a row with a name can be told from one that happens to be a sum.
  const totals = new Totals({ ...table, bare: !table.rowNames }, columns[0], { lenient: true });
  const [firsts, places] = [new NumberList(), new RowPlaces()];
  const list = entries.list();

  const read = (row: Row, column: number): Value | string => {
    const cell = row.cells[column];
    const short = entries.fromShort(reader.short(cell));
    if (short !== undefined) return short;
    const fraction = parseFraction(cell, entries);
    if (fraction !== undefined) return fraction;
    const text = cell === 'NaN' ? cell : reader.text(row, column);
    return text === undefined ? 'the entry is missing.' : entries.decimal(text);
  };
  let rows = 0;
  let watched = 0;
  for await (const batch of table.rows) {
    rows += batch.length;
    if (rows * columns.length > entries.limit) {
      const limit = entries.limit.toLocaleString('en-US');
      throw new DataError(`${name} is too large: the limit is ${limit} entries.`);
    }
    for (const row of batch) {
      places.add(row.line);
      totals.add(row);
      for (const column of columns) {
        const value = read(row, column);
        if (typeof value === 'string') throw cellError(table, row, column, value);
        list.push(value);
        if (++watched % WATCH_ENTRIES === 0) checkHeap(name);
        if (table.rowNames && column === columns[0]) firsts.push(approximate(value));
      }
    }
  }
  table.ledger.rows = rows;
  noteSizeRow(table, rows);
  const dropped = totals.find(firsts.toArray(), places);
  const data = withoutRows(list.toArray(), dropped, columns.length);
  return { name, format: formatOf(table), rows: rows - dropped.length, cols: columns.length, data };
}

export function readMatrix<Value extends Entry, Data extends Store<Value>>(
  path: string,
  flags: MatrixFlags,
  entries: Entries<Value, Data>,
): Promise<MatrixFile<Data>> {
  return withSource(path, flags, false, async (source) => {
    if (source.format === 'mtx') return readMatrixMarket(source, entries);
    return fromTable(
      await openTable(source, { kind: 'matrix', columns: flags.columns ?? [] }),
      flags,
      entries,
    );
  });
}
