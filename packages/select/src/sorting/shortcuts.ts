// Lists that can be sorted for less than it costs to read their keys, or to copy them to the kernel.
// Each function returns a sorted copy, or undefined for any other list.
import { charge, count } from '@workspan/core';
import { treeDepth } from '@workspan/core/internal';
import { copyOf, type MutableList, typedKind } from '../order/list';
import { ANY_RADIX_FROM } from '../thresholds';

/** For a few numbers, or many strings or bigints, that ascend or strictly descend. Work and span O(n). */
export function sortedCopyOfRun(values: readonly unknown[]): unknown[] | undefined {
  const { length } = values;
  const type = typeof values[0];
  // The kernel notices a longer run of numbers, and mergesort a shorter one of anything else.
  const suits =
    length < ANY_RADIX_FROM ? type === 'number' : type === 'string' || type === 'bigint';
  if (!suits || typeof values[1] !== type) return undefined;
  const run = values as readonly number[];
  const descends = run[0] > run[1];
  for (let i = 1; i < length; i++) {
    const before = run[i - 1];
    const value = run[i];
    if (typeof value !== type) return undefined;
    // 0 before −0 is out of order, though neither is the greater.
    if (!(descends ? before > value : before < value || Object.is(before, value))) return undefined;
  }
  count('compare', length - 1);
  charge(descends ? 2 * length : length);
  return descends ? values.slice().reverse() : values.slice();
}

/** For a short typed array of integers, on which the engine's own sort is the fastest. */
export function sortedFewIntegers(values: ArrayLike<unknown>): MutableList<unknown> | undefined {
  const { length } = values;
  const kind = typedKind(values);
  if (length >= ANY_RADIX_FROM || kind === 'Float64Array' || kind === 'Float32Array')
    return undefined;
  charge(length * treeDepth(length));
  return (copyOf(values) as Int32Array).sort();
}
