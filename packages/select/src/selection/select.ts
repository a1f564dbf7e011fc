import { WorkspanError } from '@workspan/core';
import {
  checkChoice,
  checkCutoff,
  checkInteger,
  checkOptions,
  invalid,
  type OptionNames,
  show,
  toList,
} from '@workspan/core/internal';
import { allIndices, compareBy } from '../keys/column';
import { isKeyed, KEY_OPTIONS, type KeyOptions } from '../keys/options';
import { readKeys } from '../keys/read-keys';
import { type Compare, resolveCompare } from '../order/compare';
import { copyOf, holdsNumbers, type MutableList } from '../order/list';
import { ALGORITHM_NAMES } from '../order/option-names';
import { INSERTION_CUTOFF, KERNEL_SELECT_FROM } from '../thresholds';
import { introselect } from './introselect';
import { medianOfMedians } from './median-of-medians';
import { quickselect } from './quickselect';
import { selectIndices } from './select-indices';
import { selectNumber } from './select-number';

const ALGORITHMS = ['auto', 'quickselect', 'median-of-medians'] as const;
const MAX_GROUP_SIZE = 999;

export interface SelectOptions<Element, Key = Element> extends KeyOptions<Element, Key> {
  /** Default 'auto': the fastest, and linear in the worst case. */
  algorithm?: 'auto' | 'quickselect' | 'median-of-medians';
  /** A named algorithm hands ranges up to this long to insertion sort. 1 is the textbook version. */
  cutoff?: number;
  /** The size of the groups in 'median-of-medians': odd, from 3 to 999. Default 5. */
  groupSize?: number;
}

const SELECT_OPTIONS: OptionNames<SelectOptions<unknown>> = /* @__PURE__ */ Object.assign(
  { algorithm: ALGORITHM_NAMES, cutoff: [], groupSize: [] },
  KEY_OPTIONS,
);

/** Checks a rank against the indices from `first` to `last`. */
export function checkRank(k: unknown, first: number, last: number): void {
  if (last < first) {
    const message = `Expected at least one element to select from; received none, and k = ${show(k)}.`;
    throw new WorkspanError('INVALID_ARGUMENT', message);
  }
  checkInteger('k', k, first, last);
}

type Method = Pick<SelectOptions<unknown>, 'algorithm' | 'cutoff' | 'groupSize'>;

function checkSelectOptions(options: Method): void {
  checkOptions(options, SELECT_OPTIONS);
  const { algorithm, cutoff, groupSize } = options;
  if (algorithm !== undefined) checkChoice('algorithm', algorithm, ALGORITHMS);
  if (cutoff !== undefined) checkCutoff(cutoff);
  if (groupSize === undefined) return;
  if (checkInteger('groupSize', groupSize, 3, MAX_GROUP_SIZE, 'INVALID_OPTION') % 2 === 0) {
    throw invalid('groupSize', 'odd', groupSize, 'INVALID_OPTION');
  }
}

function selectByComparing<Item>(
  items: MutableList<Item>,
  k: number,
  compare: Compare<Item>,
  { algorithm = 'auto', cutoff = INSERTION_CUTOFF, groupSize = 5 }: Method,
): Item {
  if (algorithm === 'auto') introselect(items, k, 0, items.length, compare);
  else if (algorithm === 'quickselect') quickselect(items, k, compare, cutoff);
  else medianOfMedians(items, k, 0, items.length, compare, groupSize, cutoff);
  return items[k];
}

/**
 * The element that sorting would put at index `k`, counting from 0. The input is not changed. A
 * rank out of range throws. Work O(n): in the worst case for 'auto' and 'median-of-medians', and
 * expected for 'quickselect'.
 *
 * @example
 * ```ts
 * import { select } from '@workspan/select';
 *
 * select([50, 10, 40, 20, 30], 1); // => 20
 * select(['ccc', 'a', 'bb'], 2, { accessor: (word) => word.length }); // => 'ccc'
 * select([50, 10, 40, 20, 30], 1, { descending: true }); // => 40
 * ```
 */
export function select<Element, Key = Element>(
  values: Iterable<Element>,
  k: number,
  options: SelectOptions<Element, Key> = {},
): Element {
  const list = toList('values', values);
  checkRank(k, 0, list.length - 1);
  checkSelectOptions(options);
  const { algorithm = 'auto' } = options;
  if (isKeyed<Element, Key>(options)) {
    const keys = readKeys<Element, Key>(list, options);
    if (algorithm === 'auto') return list[selectIndices(keys, k + 1)[k]];
    const compare = compareBy(keys.columns);
    const stable: Compare<number> = (i, j) => compare(i, j) || i - j;
    return list[selectByComparing(allIndices(keys.length), k, stable, options)];
  }
  const compare = options.compare as Compare<Element> | undefined;
  const isTuned = algorithm === 'auto' && compare === undefined;
  if (isTuned && list.length >= KERNEL_SELECT_FROM && holdsNumbers(list)) {
    return selectNumber(list, k) as Element;
  }
  return selectByComparing(copyOf(list), k, resolveCompare(compare, list), options);
}
