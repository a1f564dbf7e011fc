// What every tabular format is read into: a header, a sample to judge from, and a stream of rows.
import { DataError } from '../../failure';
import { note } from '../../terminal';
import { quote } from '../messages';
import { toAscii } from '../read-text';
import type { Input, Source } from '../source';

export interface Row {
  cells: string[];
  /** The line on which the row starts, from 1. */
  line: number;
  /** In JSON, where many rows may share a line: the row's place in its array, from 1. */
  item?: number;
  /** It starts with a quotation mark. */
  quoted?: boolean;
}

/** What a reader finds in a file. */
export interface Grid {
  /** Only text between delimiters has one. */
  delimiter?: string;
  header?: string[];
  /** Where it stands in a JSON document. A column's name may start with this. */
  path?: string;
  width: number;
  /** It is an array of numbers: no row is a total, and each column is a coordinate. */
  bare?: boolean;
  /** The first data rows. */
  sample: Row[];
  /** All data rows, the sample included, in batches. Each has at least `width` cells. */
  rows: AsyncIterable<Row[]>;
}

export interface Table extends Grid, Input {
  format: Source['format'];
  rowNames: boolean;
}

/** What the command is after, which settles some layouts. */
export interface Wanted {
  kind: 'column' | 'points' | 'matrix';
  /** The columns named on the command line. */
  columns: string[];
  /** One column will do, so that a line such as 1,5 may be one number. */
  single?: boolean;
}

/** A column's name without its case, spacing and punctuation: "Body Mass (g)" is body_mass_g. */
export function foldName(name: string): string {
  const plain = toAscii(name).normalize('NFC').trim().toLowerCase();
  return plain.replace(/^%|[\s_.()[\]-]/g, '') || plain;
}

/** The same without a unit at the end: "Depth (m)" is depth. */
export function foldWithoutUnit(name: string): string {
  return foldName(name.replace(/(?<=.)[([][^()[\]]*[)\]]\s*$/, ''));
}

/** `3 "mass"`, or `3` where there is no name. */
export function describeColumn(table: Pick<Table, 'header'>, column: number): string {
  const name = table.header?.[column];
  return name ? `${column + 1} ${quote(name)}` : `${column + 1}`;
}

export function describeRow(row: Row): string {
  return `line ${row.line}${row.item === undefined ? '' : `, item ${row.item}`}`;
}

/** Enough of a row for a message to quote. */
export function rowText({ cells }: Row, delimiter: string = ','): string {
  return cells
    .slice(0, Math.min(filledWidth(cells), 41))
    .join(delimiter.length === 1 ? delimiter : ' ');
}

export function rowNote({ name }: Input, row: Row, message: string): void {
  note(`${name}, ${describeRow(row)}: ${message}`);
}

export function cellError(
  table: Pick<Table, 'name' | 'header'>,
  row: Row,
  column: number,
  problem: string,
): DataError {
  const place = `${describeRow(row)}, column ${describeColumn(table, column)}`;
  return new DataError(`${table.name}, ${place}: ${problem}`);
}

/** The number of cells up to the last that is not empty. */
export function filledWidth(cells: string[]): number {
  let width = cells.length;
  while (width > 0 && cells[width - 1].trim() === '') width--;
  return width;
}

/** Whether the cells run 0, 1, 2 or 7, 8, 9, as row numbers do. */
export function isCounting(cells: string[]): boolean {
  return cells.every(
    (cell, i) => /^\s*\d+\s*$/.test(cell) && Number(cell) === Number(cells[0]) + i,
  );
}

/** A grid of `height` rows, each made when it is needed. */
export function lazyGrid(height: number, width: number, rowAt: (i: number) => Row): Grid {
  const size = Math.ceil(2 ** 14 / Math.max(width, 1));
  const batch = (start: number): Row[] =>
    Array.from({ length: Math.min(size, height - start) }, (_, i) => rowAt(start + i));
  async function* rows(): AsyncGenerator<Row[]> {
    for (let start = 0; start < height; start += size) yield batch(start);
  }
  return { width, sample: batch(0), rows: rows() };
}
