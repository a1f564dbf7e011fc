// Copies between a caller's matrix and a block in the kernel's memory, transposing on the way.
import type { Block } from '../algorithms/block';
import type { Reader } from '../input/entries';
import { badEntry, type Grid, holdsNumbers, type Line, lineOf, startOf } from '../input/grid';
import type { Floats } from './kinds';

/** From this many entries, `set` repays the subarray that it needs. */
const BULK = 48;
/** A transposition takes this many columns at a time, so that the lines it writes stay in cache. */
const STRIP = 128;

export const ANY_NUMBER =
  'a number (convert text with Number; exact entries need a ring, or a bigint first in a)';

function isDense({ rows, cols, stride }: Block): boolean {
  return stride === cols || rows === 1;
}

/** Each of these returns how many entries it copied before one that is not allowed. */
function copyTyped(
  cells: Floats,
  to: number,
  step: number,
  line: Floats,
  from: number,
  count: number,
): number {
  if (step === 1 && count === line.length && count > 8) cells.set(line, to);
  else if (step === 1 && count >= BULK) cells.set(line.subarray(from, from + count), to);
  else for (let j = 0; j < count; j++) cells[to + j * step] = line[from + j];
  return count;
}

function copyNumbers(
  cells: Floats,
  to: number,
  step: number,
  line: Line,
  from: number,
  count: number,
): number {
  for (let j = 0; j < count; j++) {
    const value = line[from + j];
    if (typeof value !== 'number') return j;
    cells[to + j * step] = value;
  }
  return count;
}

function copyRead(
  cells: Floats,
  to: number,
  step: number,
  line: Line,
  from: number,
  count: number,
  reader: Reader<number>,
): number {
  for (let j = 0; j < count; j++) {
    const value = reader.read(line[from + j]);
    if (value === undefined) return j;
    cells[to + j * step] = value;
  }
  return count;
}

/** Fills a block from the grid's entries at (top, left) onward. With no reader, they are numbers. */
export function load(
  cells: Floats,
  block: Block,
  grid: Grid,
  reader?: Reader<number>,
  top: number = 0,
  left: number = 0,
): void {
  const { transposed, data } = grid;
  const rows = transposed ? block.cols : block.rows;
  const cols = transposed ? block.rows : block.cols;
  const firstRow = transposed ? left : top;
  const firstCol = transposed ? top : left;
  const sameOrder = transposed ? rows === 1 || cols === 1 : true;
  if (
    !reader &&
    !grid.nested &&
    sameOrder &&
    isDense(block) &&
    cols === grid.cols &&
    holdsNumbers(data)
  ) {
    copyTyped(cells, block.at, 1, data, firstRow * cols, rows * cols);
    return;
  }
  const down = transposed ? 1 : block.stride;
  const step = transposed ? block.stride : 1;
  const strip = step === 1 ? cols : STRIP;
  for (let j = 0; j < cols; j += strip) {
    const count = Math.min(strip, cols - j);
    for (let i = 0; i < rows; i++) {
      const line = lineOf(grid, firstRow + i);
      const from = startOf(grid, firstRow + i) + firstCol + j;
      const to = block.at + i * down + j * step;
      let copied: number;
      if (reader) copied = copyRead(cells, to, step, line, from, count, reader);
      else if (holdsNumbers(line)) copied = copyTyped(cells, to, step, line, from, count);
      else copied = copyNumbers(cells, to, step, line, from, count);
      if (copied < count) {
        throw badEntry(grid, firstRow + i, firstCol + j + copied, reader?.expected ?? ANY_NUMBER);
      }
    }
  }
}

function fillTyped(
  line: Floats,
  to: number,
  cells: Floats,
  from: number,
  step: number,
  count: number,
): void {
  if (step === 1 && count >= BULK) line.set(cells.subarray(from, from + count), to);
  else for (let j = 0; j < count; j++) line[to + j] = cells[from + j * step];
}

/** Fills a grid from a whole block, each entry through `write` if there is one. */
export function unload(
  cells: Floats,
  block: Block,
  grid: Grid,
  write?: (value: number) => unknown,
): void {
  const { transposed, data, rows, cols } = grid;
  const sameOrder = !(transposed && rows > 1 && cols > 1);
  if (!write && !grid.nested && sameOrder && isDense(block) && holdsNumbers(data)) {
    fillTyped(data, 0, cells, block.at, 1, rows * cols);
    return;
  }
  const down = transposed ? 1 : block.stride;
  const step = transposed ? block.stride : 1;
  for (let i = 0; i < rows; i++) {
    const line = lineOf(grid, i);
    const to = startOf(grid, i);
    const from = block.at + i * down;
    if (write) for (let j = 0; j < cols; j++) line[to + j] = write(cells[from + j * step]);
    else if (holdsNumbers(line)) fillTyped(line, to, cells, from, step, cols);
    else for (let j = 0; j < cols; j++) line[to + j] = cells[from + j * step];
  }
}
