// Binary search: one comparison halves the range. Work and span T(n) = T(n/2) + 1 = Θ(log n).
import { charge, subproblem } from '@workspan/core';
import {
  checkInteger,
  checkList,
  checkOptions,
  isMeasuring,
  type OptionNames,
} from '@workspan/core/internal';
import {
  ascending,
  type Compare,
  type CompareOptions,
  checkComparable,
  counted,
  resolveCompare,
} from './order/compare';
import type { List } from './order/list';
import { COMPARE_ONLY_NAMES } from './order/option-names';

export interface SearchOptions<Element> extends CompareOptions<Element> {
  /** The first index to search. Default 0. */
  lo?: number;
  /** The index before which to stop. Default: the length. */
  hi?: number;
}

const SEARCH_OPTIONS: OptionNames<SearchOptions<unknown>> = {
  compare: COMPARE_ONLY_NAMES,
  lo: ['low', 'fromIndex', 'startIndex'],
  hi: ['high', 'toIndex', 'endIndex'],
};

/** Making and checking an empty object would add a tenth to a short search. */
const NO_OPTIONS = {};

type Search = <Element>(
  sorted: List<Element>,
  x: Element,
  from: number,
  to: number,
  compare: Compare<Element>,
  pastTies: boolean,
) => number;

/** The first index in [from, to) whose element is after `x`, or without `pastTies` not before it. */
const bound: Search = (sorted, x, from, to, compare, pastTies) =>
  (isMeasuring() ? halveMetered : halve)(sorted, x, from, to, compare, pastTies);

const halve: Search = (sorted, x, from, to, compare, pastTies) => {
  // A level is one comparison, so a call for each is made only where the meter needs its tree.
  const isMetered = isMeasuring();
  while (from < to) {
    const middle = from + ((to - from) >>> 1);
    const order = compare(sorted[middle], x);
    if (pastTies ? !(order > 0) : order < 0) from = middle + 1;
    else to = middle;
    if (isMetered) return halveMetered(sorted, x, from, to, compare, pastTies);
  }
  return from;
};

const halveMetered: Search = (sorted, x, from, to, compare, pastTies) => {
  if (from === to) return from;
  return subproblem(to - from, () => {
    charge(1);
    return halve(sorted, x, from, to, compare, pastTies);
  });
};

/** Looking each key up among the names would add a sixth to a short search. */
function hasOtherKey(options: object): boolean {
  for (const key in options) if (key !== 'compare' && key !== 'lo' && key !== 'hi') return true;
  return false;
}

function prepare<Element>(
  sorted: List<Element>,
  x: Element,
  options: SearchOptions<Element>,
): Compare<Element> {
  checkList('sorted', sorted);
  if (options !== NO_OPTIONS)
    checkOptions(options, hasOtherKey(options) ? SEARCH_OPTIONS : undefined);
  const { compare, lo = 0, hi } = options;
  if (lo !== 0) checkInteger('lo', lo, 0, sorted.length, 'INVALID_OPTION');
  if (hi !== undefined) checkInteger('hi', hi, lo, sorted.length, 'INVALID_OPTION');
  if (compare !== undefined) return resolveCompare(compare);
  if (typeof x !== 'number' || typeof sorted[lo] !== 'number') {
    checkComparable([[lo === hi ? undefined : sorted[lo], x]]);
  }
  // A search for 0 should find −0, and a list sorted with the two apart is sorted with them tied.
  return counted(ascending);
}

/**
 * The first index of a sorted list whose element is not before `x`: the leftmost place to insert
 * it. Work and span O(log n).
 *
 * @example
 * ```ts
 * import { lowerBound } from '@workspan/select';
 *
 * lowerBound([10, 20, 20, 30], 20); // => 1
 * lowerBound([10, 20, 20, 30], 20, { lo: 2, hi: 4 }); // => 2
 * ```
 */
export function lowerBound<Element>(
  sorted: List<Element>,
  x: Element,
  options: SearchOptions<Element> = NO_OPTIONS,
): number {
  const compare = prepare(sorted, x, options);
  return bound(sorted, x, options.lo ?? 0, options.hi ?? sorted.length, compare, false);
}

/**
 * The first index of a sorted list whose element is after `x`: the rightmost place to insert it.
 * Work and span O(log n).
 *
 * @example
 * ```ts
 * import { upperBound } from '@workspan/select';
 *
 * upperBound([10, 20, 20, 30], 20); // => 3
 * ```
 */
export function upperBound<Element>(
  sorted: List<Element>,
  x: Element,
  options: SearchOptions<Element> = NO_OPTIONS,
): number {
  const compare = prepare(sorted, x, options);
  return bound(sorted, x, options.lo ?? 0, options.hi ?? sorted.length, compare, true);
}

/**
 * The first index of a sorted list whose element ties with `x`, or −1. Work and span O(log n).
 *
 * @example
 * ```ts
 * import { binarySearch } from '@workspan/select';
 *
 * binarySearch([10, 20, 20, 30], 20); // => 1
 * binarySearch([10, 20, 20, 30], 25); // => -1
 * ```
 */
export function binarySearch<Element>(
  sorted: List<Element>,
  x: Element,
  options: SearchOptions<Element> = NO_OPTIONS,
): number {
  const compare = prepare(sorted, x, options);
  const { lo = 0, hi = sorted.length } = options;
  const index = bound(sorted, x, lo, hi, compare, false);
  if (index === hi) return -1;
  charge(1);
  return compare(sorted[index], x) > 0 ? -1 : index;
}
