import { type AsyncOptions, subproblem } from '@workspan/core';
import { chargeLoop, checkLimit, toList } from '@workspan/core/internal';
import { checkAsyncOptions, runPlanAsync } from '@workspan/core/kernel';
import { allIndices, compareBy } from '../keys/column';
import { isKeyed } from '../keys/options';
import { MAX_SORT_LENGTH, readKeys } from '../keys/read-keys';
import { type Compare, resolveCompare } from '../order/compare';
import {
  allocateResult,
  type CopyOf,
  copyInto,
  copyOf,
  type ElementOf,
  gather,
  holdsNumbers,
  type List,
  type MutableList,
  typedKind,
} from '../order/list';
import { ANY_RADIX_FROM, INSERTION_CUTOFF, RADIX_SORT_FROM, THREADS_FROM } from '../thresholds';
import { sortKernel } from './kernel';
import { adaptiveMergesort, mergesort } from './mergesort';
import { parallelMergesort } from './parallel-mergesort';
import { quicksort } from './quicksort';
import { sortedCopyOfRun, sortedFewIntegers } from './shortcuts';
import { sortIndices } from './sort-indices';
import { planNumberSort, sortNumbers } from './sort-numbers';
import { type AnySortOptions, checkRoom, checkSortOptions, type SortOptions } from './sort-options';
import { touchingPages } from './touch-pages';

/** Whether the options leave the order and the method to us, but for the direction. */
function isPlain({
  algorithm = 'auto',
  descending = false,
  accessor,
  compare,
}: AnySortOptions): boolean {
  if (algorithm !== 'auto' || accessor !== undefined || compare !== undefined) return false;
  return typeof descending === 'boolean';
}

/** Whether the elements are numbers that can go through the radix kernel as they are. */
function suitsKernel(values: ArrayLike<unknown>): boolean {
  if (typedKind(values)) return true;
  return values.length >= RADIX_SORT_FROM && holdsNumbers(values);
}

function sortByComparing<Element>(
  list: MutableList<Element>,
  compare: Compare<Element>,
  { algorithm = 'auto', cutoff = INSERTION_CUTOFF }: AnySortOptions,
): void {
  if (algorithm === 'auto') adaptiveMergesort(list, compare);
  else if (algorithm === 'mergesort') mergesort(list, compare, cutoff);
  else if (algorithm === 'quicksort') quicksort(list, compare, cutoff);
  else parallelMergesort(list, 0, list.length, copyOf(list), compare, cutoff, subproblem);
}

function sortedCopy(values: ArrayLike<unknown>, options: AnySortOptions): MutableList<unknown> {
  const { algorithm = 'auto', compare } = options;
  const hasDigits = algorithm === 'auto' && compare === undefined;
  if (isKeyed(options) || (hasDigits && values.length >= ANY_RADIX_FROM)) {
    const { length, columns } = readKeys(values, options);
    const order = allIndices(length);
    if (algorithm === 'auto') sortIndices(order, columns);
    else sortByComparing(order, compareBy(columns), options);
    chargeLoop(length);
    return gather(values, order);
  }
  const copy = copyOf(values);
  sortByComparing(copy, resolveCompare(compare, copy), options);
  return copy;
}

/**
 * Undefined for numbers that suit the kernel. Sorting a copy leaves `out` as it was if a comparator
 * or an accessor throws.
 */
function sortElements(
  values: ArrayLike<unknown>,
  options: AnySortOptions,
): MutableList<unknown> | undefined {
  const { out, descending } = options;
  let copy: MutableList<unknown> | undefined;
  if (isPlain(options)) {
    checkLimit('elements to sort', values.length, MAX_SORT_LENGTH);
    if (!descending)
      copy = Array.isArray(values) ? sortedCopyOfRun(values) : sortedFewIntegers(values);
    if (copy === undefined && suitsKernel(values)) return undefined;
  }
  copy ??= sortedCopy(values, options);
  if (out === undefined) return copy;
  checkRoom(out, copy.length);
  copyInto(out, copy);
  return out;
}

/**
 * A sorted copy, of the same kind as the input. Numbers go in numeric order, with −0 before 0 and
 * NaN last, as in a typed array's own sort. Stable, except for 'quicksort'. Under 'auto' the work is
 * O(n) for numbers and dates, and for keys that are; otherwise it is O(n log n).
 *
 * @example
 * ```ts
 * import { sort } from '@workspan/select';
 *
 * sort([10, 9, NaN, 1]); // => [1, 9, 10, NaN]
 * sort(['bb', 'c', 'aa'], { accessor: (word) => word.length }); // => ['c', 'bb', 'aa']
 * sort(['bb', 'c', 'aa'], { compare: (a, b) => b.localeCompare(a) }); // => ['c', 'bb', 'aa']
 * ```
 */
export function sort<Values extends List<unknown>, Key = ElementOf<Values>>(
  values: Values,
  options?: SortOptions<Values, Key>,
): CopyOf<Values>;
/**
 * The items of any other iterable, as a sorted array, at the same cost.
 *
 * @example
 * ```ts
 * import { sort } from '@workspan/select';
 *
 * sort(new Set([2, 3, 1]), { descending: true }); // => [3, 2, 1]
 * ```
 */
export function sort<Element, Key = Element>(
  values: Iterable<Element>,
  options?: SortOptions<Element[], Key>,
): Element[];
export function sort(input: Iterable<unknown>, given: object = {}): unknown {
  const options: AnySortOptions = given;
  const values = toList('values', input);
  checkSortOptions(values, options);
  return (
    sortElements(values, options) ?? sortNumbers(values, options.out, options.descending === true)
  );
}

/**
 * `sort` on the threads of `pool`, with the same result and work O(n). Only long lists of numbers,
 * with no accessor or comparator, use the pool; anything else is sorted on the calling thread. The
 * input is read before this returns. If the length of `out` changes meanwhile, it rejects.
 *
 * @example
 * ```ts
 * import { createPool } from '@workspan/parallel';
 * import { sortAsync } from '@workspan/select';
 *
 * const pool = createPool({ workers: 2 });
 * const values = Float64Array.from({ length: 1e6 }, (_, i) => 1e6 - i);
 * const sorted = await sortAsync(values, { pool });
 * sorted[0]; // => 1
 * await pool.close();
 * ```
 */
export function sortAsync<Values extends List<unknown>, Key = ElementOf<Values>>(
  values: Values,
  options?: SortOptions<Values, Key> & AsyncOptions,
): Promise<CopyOf<Values>>;
/**
 * The items of any other iterable, as a sorted array, at the same cost.
 *
 * @example
 * ```ts
 * import { sortAsync } from '@workspan/select';
 *
 * await sortAsync(new Set([2, 3, 1])); // => [1, 2, 3]
 * ```
 */
export function sortAsync<Element, Key = Element>(
  values: Iterable<Element>,
  options?: SortOptions<Element[], Key> & AsyncOptions,
): Promise<Element[]>;
export async function sortAsync(
  input: Iterable<unknown>,
  options: AnySortOptions & AsyncOptions = {},
): Promise<unknown> {
  checkAsyncOptions(options);
  const values = toList('values', input);
  checkSortOptions(values, options);
  const sorted = sortElements(values, options);
  if (sorted !== undefined) return sorted;
  const { pool, signal } = options;
  const descending = options.descending === true;
  if (!pool?.sharesMemory || values.length < THREADS_FROM) {
    return sortNumbers(values, options.out, descending);
  }
  const out: MutableList<unknown> = options.out ?? allocateResult(values);
  const isFresh = out !== options.out && ArrayBuffer.isView(out);
  await runPlanAsync(
    sortKernel,
    (workspace, threads) => planNumberSort(workspace, threads, values, out, descending),
    { pool: isFresh ? touchingPages(pool, out) : pool, signal },
  );
  return out;
}
