// Quickselect for several ranks at once, on doubles in kernel memory. Each partition is one
// branchless pass, and only the sides that hold a rank are followed. After a few lopsided splits in
// a row the pivots are medians of medians, so m ranks take O(n log(m + 1)) work in the worst case.
import { par } from '@workspan/core';
import { isMeasuring } from '@workspan/core/internal';
import type { Workspace } from '@workspan/core/kernel';
import { chargeComparisons } from '../order/compare';
import { swap } from '../order/list';
import { createDraw, type Draw } from '../order/random';
import { NUMBER_INSERTION_CUTOFF } from '../thresholds';
import type { SelectKernel } from './kernel';

export type SelectWorkspace = Workspace<SelectKernel>;

const MAX_LOPSIDED_SPLITS = 5;
const GROUP = 5;
/** An engine optimizes a kernel only for its later calls, so a long pass goes in pieces. */
const PIECE = 16_384;

/** Moves the doubles below `pivot`, or not above it, to the front. Returns where they end. */
export function splitAt(
  { exports }: SelectWorkspace,
  from: number,
  to: number,
  pivot: number,
  orEqual: boolean,
): number {
  chargeComparisons(to - from);
  let boundary = from;
  for (let at = from; at < to; at += PIECE) {
    boundary = exports.partition(boundary, at, Math.min(to, at + PIECE), pivot, orEqual);
  }
  return boundary;
}

function medianOfThree(f64: Float64Array, from: number, to: number, draw: Draw): number {
  const a = f64[draw(from, to)];
  const b = f64[draw(from, to)];
  chargeComparisons(4);
  return Math.max(Math.min(a, b), Math.min(Math.max(a, b), f64[draw(from, to)]));
}

/** A pivot with about three tenths of the range on either side of it, or tied with it. */
function medianOfGroups(workspace: SelectWorkspace, from: number, to: number, draw: Draw): number {
  const { f64 } = workspace.heap;
  let end = from;
  for (let start = from; start + GROUP <= to; start += GROUP) {
    workspace.exports.sortFew(start, start + GROUP);
    swap(f64, end++, start + (GROUP >> 1));
  }
  chargeComparisons(((end - from) * GROUP * (GROUP - 1)) / 2);
  const middle = (from + end) >>> 1;
  narrow(workspace, from, end, [middle], 0, MAX_LOPSIDED_SPLITS, draw);
  return f64[middle];
}

/** `next` is the first target that may lie in the range. */
function narrow(
  workspace: SelectWorkspace,
  from: number,
  to: number,
  targets: readonly number[],
  next: number,
  lopsided: number,
  draw: Draw,
): void {
  while (next < targets.length && targets[next] < from) next++;
  if (next === targets.length || targets[next] >= to) return;
  const size = to - from;
  if (size <= NUMBER_INSERTION_CUTOFF) {
    workspace.exports.sortFew(from, to);
    const comparisons = (size * (size - 1)) / 2;
    chargeComparisons(comparisons, comparisons);
    return;
  }
  const isUnlucky = lopsided >= MAX_LOPSIDED_SPLITS;
  const pivot = isUnlucky
    ? medianOfGroups(workspace, from, to, draw)
    : medianOfThree(workspace.heap.f64, from, to, draw);
  const start = splitAt(workspace, from, to, pivot, false);
  // A short left side may mean many ties with the pivot; a second pass sets those aside.
  const end =
    isUnlucky || start - from < size / 8 ? splitAt(workspace, start, to, pivot, true) : start;
  const side = (from: number, to: number): void => {
    const isLopsided = isUnlucky || to - from > 0.875 * size;
    narrow(workspace, from, to, targets, next, isLopsided ? lopsided + 1 : 0, draw);
  };
  // On a short list, the fork would cost more than the partition.
  if (isMeasuring()) {
    par(
      () => side(from, start),
      () => side(end, to),
    );
  } else {
    side(from, start);
    side(end, to);
  }
}

/**
 * Partitions [from, to) of `heap.f64`, which holds no NaN, so that each index in `targets` holds
 * the double that sorting would put there. Targets ascend; those outside the range are ignored.
 */
export function multiselect(
  workspace: SelectWorkspace,
  from: number,
  to: number,
  targets: readonly number[],
): void {
  narrow(workspace, from, to, targets, 0, 0, createDraw());
}
