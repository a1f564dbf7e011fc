// Limits that follow from the size of the heap, so that a file is refused before Node aborts.
import { DataError } from '../failure';

/** The most characters held as one string. V8 stops a little below 2^29. */
export const MAX_TEXT = 500_000_000;
/** No limit falls below this, so that small files need not ask for the heap's size. */
const SMALL = 2 ** 17;
/** In a smaller heap, garbage alone may fill most of it. */
const LEAST_WATCHED = 100e6;

export const MORE_MEMORY = 'NODE_OPTIONS=--max-old-space-size=<megabytes> allows more.';

let heap: number | undefined;

/** The bytes that long-lived values may take. */
export function heapLimit(): number {
  if (heap !== undefined) return heap;
  const options = `${process.env.NODE_OPTIONS} ${process.execArgv.join(' ')}`;
  const given = [...options.matchAll(/--max.old.space.size[= ](\d+)/g)].at(-1)?.[1];
  const whole = process.getBuiltinModule('node:v8').getHeapStatistics().heap_size_limit;
  heap = Math.min(0.95 * whole, Number(given) * 2 ** 20 || Infinity);
  return heap;
}

/** Text is held twice while it is joined, at up to two bytes a character. */
export function checkText(name: string, characters: number, what: string): void {
  if (characters <= SMALL) return;
  const limit = Math.min(MAX_TEXT, Math.floor(heapLimit() / 5));
  if (characters <= limit) return;
  const more = limit < MAX_TEXT ? ` ${MORE_MEMORY}` : '';
  const most = limit.toLocaleString('en-US');
  throw new DataError(`${name} has ${what}more than ${most} characters.${more}`);
}

/** Refuses more cells than the heap can hold at once. */
export function checkCells(name: string, cells: number): void {
  if (cells > SMALL && cells > heapLimit() / 64) throw tooLarge(name);
}

/** For a reader that keeps what it reads: refuses the file once the heap is nearly full. */
export function checkHeap(name: string): void {
  const used = process
    .getBuiltinModule('node:v8')
    .getHeapSpaceStatistics()
    .reduce(
      (sum, space) => sum + (space.space_name === 'new_space' ? 0 : space.space_used_size),
      0,
    );
  if (used > Math.max(0.78 * heapLimit(), LEAST_WATCHED)) throw tooLarge(name);
}

export function tooLarge(name: string): DataError {
  const megabytes = Math.round(heapLimit() / 2 ** 20).toLocaleString('en-US');
  return new DataError(`${name} is too large for a heap of ${megabytes} MB. ${MORE_MEMORY}`);
}
