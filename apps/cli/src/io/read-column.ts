// One column of numbers from a table, or a plain list of them.
import { DataError, UsageError } from '../failure';
import { note } from '../terminal';
import { advice } from './flags';
import type { Choice } from './layout';
import { quote } from './messages';
import { isNumber, isText } from './number-text';
import { openTable } from './readers/open-table';
import { type Source, withSource } from './source';
import {
  allColumns,
  amountColumns,
  findColumn,
  isRowNumber,
  listColumns,
  numericColumns,
  recordColumns,
} from './table/columns';
import type { Row, Table } from './table/table';
import { type NumberFlags, type RowHooks, readNumbers } from './values/read-numbers';
import { type Group, RowGroups } from './values/row-groups';

export interface ColumnFlags extends NumberFlags {
  column?: string;
  /** A second column, which makes `values` alternate between value and weight. */
  weights?: string;
}

const LIST_BATCH = 2 ** 10;

function severalColumns(table: Table, columns: number[]): UsageError {
  const { name, flags, delimiter, sample, header } = table;
  const remedies = ['Choose one with --column.'];
  if (delimiter === ',' && isNumber(sample[0].cells.join(','))) {
    remedies.push(`If each line is one number, pass ${advice(flags, '--decimal', 'comma')}.`);
  }
  const inner =
    table.format === 'json' && sample.length === 1 && /^(.+)\.0$/.exec(header?.[columns[0]] ?? '');
  if (inner)
    remedies.push(
      `For the list within, pass ${advice(flags, '--path', [table.path, 0, inner[1]].filter((key) => key !== undefined && key !== '').join('.'))}.`,
    );
  if (!header && table.format === 'table' && columns.length === table.width && delimiter !== '|') {
    remedies.push(`If they are all one list, pass ${advice(flags, '--input-format', 'list')}.`);
  }
  return new UsageError(
    `${name} has several columns of numbers: ${listColumns(table, columns)}. ${remedies.join(' ')}`,
  );
}

/** A list written on one line, such as `3 1 2`, as a column. */
function stoodUp(table: Table): Table {
  const [{ cells, line }] = table.sample;
  const part = (start: number): Row[] =>
    cells
      .slice(start, Math.min(start + LIST_BATCH, table.width))
      .map((cell, i) => ({ cells: [cell], line, item: start + i + 1 }));
  async function* rows(): AsyncGenerator<Row[]> {
    let count = 0;
    for await (const batch of table.rows) count += batch.length;
    if (count > 1) throw severalColumns(table, allColumns(table));
    for (let start = 0; start < table.width; start += LIST_BATCH) yield part(start);
  }
  return { ...table, width: 1, bare: true, sample: part(0), rows: rows() };
}

function onlyColumn(table: Table, except: number[]): Choice<number> {
  const { name, flags } = table;
  if (table.width === 1) {
    const heading = table.header?.[0] ?? '';
    // This may be a mistyped first value.
    if (/^[^\p{L}]*\d/u.test(heading) && !flags.header && !flags.headerLine)
      note(`${name}: took ${quote(heading)} for a header.`);
    return [0, 'it is the only one'];
  }
  const [numeric, amounts] = [numericColumns(table), amountColumns(table)].map((columns) =>
    columns.filter((column) => !except.includes(column)),
  );
  // Beside prices, a column that numbers the rows is not the one meant.
  const measured =
    amounts.length > 0 && numeric.every((column) => isRowNumber(table, column)) ? amounts : numeric;
  if (measured.length > 1)
    throw severalColumns(
      table,
      [...numeric, ...amounts].sort((a, b) => a - b),
    );
  if (measured.length === 0) {
    throw new DataError(
      `${name} has no column of numbers. Its columns are ${listColumns(table, allColumns(table))}.`,
    );
  }
  const rivals =
    measured === numeric && amounts.length > 0 ? `, such as ${listColumns(table, amounts)}` : '';
  note(`${name}: took column ${listColumns(table, measured)}; --column chooses another${rivals}.`);
  return [measured[0], 'no other holds such numbers'];
}

/** Opens the table, and finds the column of values, then that of any weights. */
async function openColumns(
  source: Source,
  flags: ColumnFlags,
  by?: string,
): Promise<{ table: Table; columns: number[]; groupColumns: number[] }> {
  const named = [flags.column, flags.weights, by].filter((name) => name !== undefined);
  const single = !flags.weights && by === undefined;
  let table = await openTable(source, { kind: 'column', columns: named, single });
  const { header, sample } = table;
  const list = !header && sample.length === 1 && !isText(sample[0].cells[0]);
  if (list && named.length === 0 && table.width > 1) table = stoodUp(table);
  const weights = flags.weights ? [findColumn(table, '--weights', flags.weights)] : [];
  const groupColumns = by === undefined ? [] : [findColumn(table, '--by', by)];
  const [column, reason] =
    flags.column === undefined
      ? onlyColumn(table, [...weights, ...groupColumns])
      : [findColumn(table, '--column', flags.column), 'given'];
  return {
    table,
    columns: recordColumns(table, [[column, ...weights], reason], '--column'),
    groupColumns,
  };
}

export function readColumn(
  path: string,
  flags: ColumnFlags,
  hooks?: RowHooks,
): Promise<Float64Array> {
  return withSource(path, flags, true, async (source) => {
    const { table, columns } = await openColumns(source, flags);
    return readNumbers(table, columns, flags, hooks);
  });
}

/** `readColumn` for each group of the rows that have the same text in the column `by`. */
export function readGroups(
  path: string,
  flags: ColumnFlags,
  by: string,
  { check }: Pick<RowHooks, 'check'>,
): Promise<{ heading: string; groups: Group[] }> {
  return withSource(path, flags, true, async (source) => {
    const { table, columns, groupColumns } = await openColumns(source, flags, by);
    const groups = new RowGroups(table, groupColumns[0]);
    const hooks: RowHooks = {
      check,
      by: groupColumns[0],
      onKeep: (row) => groups.keep(row),
      onDrop: (positions) => groups.drop(positions),
    };
    const values = await readNumbers({ ...table, rows: groups.rows() }, columns, flags, hooks);
    return { heading: groups.heading, groups: groups.split(values) };
  });
}
