// One view of a caller's matrix, flat or nested, as it is or transposed. Reading it checks its shape.
import { WorkspanError } from '@workspan/core';
import { checkInteger, invalid } from '@workspan/core/internal';
import type { Matrix } from '../types';

/** An array or a typed array. */
export interface Line {
  readonly length: number;
  [index: number]: unknown;
}

/** `rows` and `cols` are as stored. Stored row i is `lineOf(grid, i)`, from `startOf(grid, i)`. */
export interface Grid {
  readonly name: string;
  readonly rows: number;
  readonly cols: number;
  /** The caller's rows, or null for a flat matrix. */
  readonly nested: readonly Line[] | null;
  /** The flat data, or else the first row. */
  readonly data: Line;
  readonly transposed: boolean;
  /** Whether the caller's value is `data` itself, which stands for one column. */
  readonly vector: boolean;
}

/** c = ab, for an m×k matrix and a k×n one whose entries are not yet checked. */
export interface Operands {
  readonly a: Grid;
  readonly b: Grid;
  readonly c: Grid;
  readonly m: number;
  readonly k: number;
  readonly n: number;
}

export function heightOf(grid: Grid): number {
  return grid.transposed ? grid.cols : grid.rows;
}

export function widthOf(grid: Grid): number {
  return grid.transposed ? grid.rows : grid.cols;
}

export function lineOf(grid: Grid, i: number): Line {
  return grid.nested === null ? grid.data : grid.nested[i];
}

export function startOf(grid: Grid, i: number): number {
  return grid.nested === null ? i * grid.cols : 0;
}

export function flatGrid(name: string, rows: number, cols: number, data: Line): Grid {
  return { name, rows, cols, nested: null, data, transposed: false, vector: false };
}

export function vectorGrid(name: string, data: Line): Grid {
  return { name, rows: data.length, cols: 1, nested: null, data, transposed: false, vector: true };
}

export function transpose(grid: Grid): Grid {
  return { ...grid, transposed: !grid.transposed };
}

const typedName = /* @__PURE__ */ (() =>
  Object.getOwnPropertyDescriptor(Object.getPrototypeOf(Int8Array.prototype), Symbol.toStringTag)
    ?.get as (this: unknown) => string | undefined)();

/** 'Float64Array' and so on, for a typed array of any realm; otherwise undefined. */
export function typeOf(line: unknown): string | undefined {
  return typedName.call(line);
}

/** Whether a line is a typed array of numbers, whose entries need no checking. */
export function holdsNumbers(line: Line): line is Float64Array {
  const type = typeOf(line);
  return type !== undefined && type !== 'BigInt64Array' && type !== 'BigUint64Array';
}

function isLine(value: unknown): value is Line {
  return Array.isArray(value) || typeOf(value) !== undefined;
}

function readNested(name: string, nested: readonly Line[], transposed: boolean): Grid {
  const data = nested.length > 0 ? nested[0] : [];
  for (let i = 0; i < nested.length; i++) {
    const row = nested[i];
    if (!isLine(row))
      throw invalid(
        `${name}[${i}]`,
        'a row, as an array or a typed array (map a record to its numbers)',
        row,
      );
    if (row.length !== data.length) {
      throw new WorkspanError(
        'SHAPE_MISMATCH',
        `Expected every row of ${name} to have length ${data.length}, like the first; ` +
          `received ${name}[${i}] of length ${row.length}.`,
      );
    }
  }
  return { name, rows: nested.length, cols: data.length, nested, data, transposed, vector: false };
}

export function readGrid(name: string, value: unknown, transposed: boolean = false): Grid {
  if (Array.isArray(value)) return readNested(name, value, transposed);
  if (typeof value !== 'object' || value === null || !('data' in value)) {
    throw invalid(name, 'an array of rows, or { rows, cols, data }', value);
  }
  const { rows, cols, data } = value as Matrix<Line>;
  if (!(Number.isSafeInteger(rows) && Number.isSafeInteger(cols) && rows >= 0 && cols >= 0)) {
    checkInteger(`${name}.rows`, rows, 0);
    checkInteger(`${name}.cols`, cols, 0);
  }
  if (!isLine(data)) throw invalid(`${name}.data`, 'an array or a typed array', data);
  if (data.length !== rows * cols) {
    throw new WorkspanError(
      'SHAPE_MISMATCH',
      `Expected ${name}.data to have ${rows}×${cols} = ${rows * cols} entries; received ${data.length}.`,
    );
  }
  return { name, rows, cols, nested: null, data, transposed, vector: false };
}

/** Whether a value is a list of entries. An empty array is a matrix with no rows. */
function isVector(value: unknown): value is Line {
  if (!Array.isArray(value)) return typeOf(value) !== undefined;
  return value.length > 0 && !isLine(value[0]);
}

/** A right-hand operand: a matrix, or a plain vector. */
export function readRight(name: string, value: unknown, transposed: boolean = false): Grid {
  if (!isVector(value)) return readGrid(name, value, transposed);
  if (transposed) throw invalid(name, 'a matrix, since it is to be transposed', value);
  return vectorGrid(name, value);
}

export function checkSquare({ rows, cols }: Grid): void {
  if (rows === cols) return;
  const message = `Expected a square matrix; received ${rows}×${cols}.`;
  throw new WorkspanError('SHAPE_MISMATCH', message);
}

/** The error for entry j of stored row i. */
export function badEntry(grid: Grid, i: number, j: number, expected: string): WorkspanError {
  const at = startOf(grid, i) + j;
  const place = grid.vector ? `[${at}]` : grid.nested === null ? `.data[${at}]` : `[${i}][${j}]`;
  return invalid(grid.name + place, expected, lineOf(grid, i)[at]);
}
