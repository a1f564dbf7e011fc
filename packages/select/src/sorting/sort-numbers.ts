// 'auto' sorting of a typed array, or of an array of numbers: copy the elements to the kernel, turn
// them into keys, sort those by radix, and copy them back. The copies are on the calling thread, so
// work and span are both O(n).
import { charge } from '@workspan/core';
import { chargeLoop } from '@workspan/core/internal';
import { type Plan, runPlan } from '@workspan/core/kernel';
import { FLOAT, SIGNED, UNSIGNED } from '../kernels.generated';
import { allocateResult, copyInto, type MutableList, typedKind } from '../order/list';
import { loadNumbers, storeNumbers } from '../order/numbers';
import { MAX_BUCKET, STREAMED_FROM } from '../thresholds';
import { type SortKernel, type SortWorkspace, sortKernel } from './kernel';
import { cut, distribute, sortKeys } from './radix-sort';
import { checkRoom } from './sort-options';
import { streamedSort } from './streamed-sort';

function kindOf(values: ArrayLike<unknown>): number {
  const name = typedKind(values);
  return name === 'BigInt64Array' ? SIGNED : name === 'BigUint64Array' ? UNSIGNED : FLOAT;
}

/** Copies elements into kernel memory. Either kind of bigint keeps its bits in a BigUint64Array. */
function copyIn(
  { heap }: SortWorkspace,
  values: ArrayLike<unknown>,
  at: number,
  length: number,
  kind: number,
): void {
  if (kind === FLOAT) loadNumbers(values, 0, length, heap.f64, at / 8);
  else copyInto<unknown>(new BigUint64Array(heap.buffer, at, length), values);
  charge(length);
}

/** Turns an ascending list into a descending one, with NaN still last. */
function reverse(sorted: Float64Array | BigUint64Array): void {
  let present = sorted.length;
  while (Number.isNaN(sorted[present - 1])) present--;
  sorted.subarray(0, present).reverse();
  charge(sorted.length);
}

function copyOut(
  { heap }: SortWorkspace,
  at: number,
  length: number,
  kind: number,
  out: MutableList<unknown>,
  descending: boolean,
): void {
  const sorted =
    kind === FLOAT
      ? new Float64Array(heap.buffer, at, length)
      : new BigUint64Array(heap.buffer, at, length);
  if (descending) reverse(sorted);
  charge(length);
  checkRoom(out, length);
  if (sorted instanceof Float64Array) storeNumbers(sorted, out, 0);
  else copyInto(out, sorted);
}

/** Below this length, a loop copies faster than the views and the calls that `set` needs. */
const LOOP_BELOW = 32;

/** The sort of a long list as a plan, for one thread or many. `out` is written only at the end. */
export function* planNumberSort(
  workspace: SortWorkspace,
  threads: number,
  values: ArrayLike<unknown>,
  out: MutableList<unknown>,
  descending: boolean,
): Plan<SortKernel, void> {
  const { length } = values;
  const kind = kindOf(values);
  const mark = workspace.mark();
  try {
    const keys = workspace.allocate(16 * length);
    const home = keys + 8 * length;
    copyIn(workspace, values, keys, length, kind);
    yield cut([0, length], threads).map(([start, count]) => [
      'encode',
      keys + 8 * start,
      count,
      kind,
    ]);
    chargeLoop(length);
    yield* distribute({ workspace, threads, kind, home }, keys, home, [0, length]);
    copyOut(workspace, home, length, kind, out, descending);
  } finally {
    workspace.release(mark);
  }
}

function canStream(values: ArrayLike<unknown>): values is Float64Array {
  // The input is read more than once, so it must not be one that another thread can write.
  return values instanceof Float64Array && values.buffer instanceof ArrayBuffer;
}

/** Sorts on the calling thread, into `given` or else a new list. */
export function sortNumbers(
  values: ArrayLike<unknown>,
  given: MutableList<unknown> | undefined,
  descending: boolean,
): MutableList<unknown> {
  const { length } = values;
  const out = given ?? allocateResult(values);
  if (length === 0) return out;
  const workspace = sortKernel.workspace();
  const mayStream = given === undefined && length >= STREAMED_FROM && canStream(values);
  if (mayStream && streamedSort(workspace, values, out as Float64Array)) {
    if (descending) reverse(out as Float64Array);
    return out;
  }
  if (length > MAX_BUCKET) {
    runPlan(workspace, planNumberSort(workspace, 1, values, out, descending));
    return out;
  }
  const kind = kindOf(values);
  const isShort = length < LOOP_BELOW && kind === FLOAT && !descending;
  const mark = workspace.mark();
  try {
    const keys = workspace.allocate(8 * length);
    if (isShort) {
      const { f64 } = workspace.heap;
      for (let i = 0; i < length; i++) f64[(keys >>> 3) + i] = values[i] as number;
    } else copyIn(workspace, values, keys, length, kind);
    workspace.exports.encode(keys, length, kind);
    chargeLoop(length);
    sortKeys(workspace, keys, length, kind);
    if (isShort) {
      const { f64 } = workspace.heap;
      for (let i = 0; i < length; i++) out[i] = f64[(keys >>> 3) + i];
      charge(2 * length);
    } else copyOut(workspace, keys, length, kind, out, descending);
  } finally {
    workspace.release(mark);
  }
  return out;
}
