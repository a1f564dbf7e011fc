// Splits nodes at their medians. src/kd-tree/split.ts is the same in TypeScript, and explains it.
import { fitCapsule } from './capsule';
import { TREE_COSTS } from './header';
import { boxes, depth, indices, least, NO_INDEX, openTree, rowBytes, rows, startOf } from './tree';

/** Points. From here, a pivot is chosen from a sample. */
export const SAMPLED_PIVOT_POINTS: u32 = 24;
/** After this many passes' worth of comparisons, pivots are medians of medians. */
export const SELECT_PASSES: u32 = 4;

/** The address of the first row's coordinate on the axis of the split. */
let keys: usize = 0;
let comparisons: u32 = 0;

// @inline
function swapRowsOf(bytes: u32, a: u32, b: u32): void {
  const rowA = rows + a * bytes;
  const rowB = rows + b * bytes;
  let lane: u32 = 0;
  do {
    const held = v128.load(rowA + lane);
    v128.store(rowA + lane, v128.load(rowB + lane));
    v128.store(rowB + lane, held);
    lane += 16;
  } while (lane < bytes);
  const index = load<i32>(indices + 4 * a);
  store<i32>(indices + 4 * a, load<i32>(indices + 4 * b));
  store<i32>(indices + 4 * b, index);
}

function swap(a: u32, b: u32): void {
  swapRowsOf(rowBytes, a, b);
}

/** A bit for each of up to 64 rows, lowest first: whether it is less than the pivot. */
// @inline
function lessBits(bytes: u32, from: u32, count: u32, pivot: u32): u64 {
  const pivotKey = load<f64>(keys + pivot * bytes);
  let bits: u64 = 0;
  let at = keys + (from + count) * bytes;
  for (let row = from + count; row > from; ) {
    row--;
    at -= bytes;
    const key = load<f64>(at);
    bits = 2 * bits + u64(key < pivotKey);
    if (key === pivotKey)
      bits |= u64(load<i32>(indices + 4 * row) < load<i32>(indices + 4 * pivot));
  }
  return bits;
}

/** Hoare's scheme, with the misplaced rows of a block noted as bits so that no branch is a guess. */
// @inline
function partitionRowsOf(bytes: u32, from: u32, pivot: u32): u32 {
  let to = pivot;
  let left: u32 = 0;
  let right: u32 = 0;
  while (to - from > 64) {
    if (left === 0) left = ~u32(lessBits(bytes, from, 32, pivot));
    if (right === 0) right = u32(lessBits(bytes, to - 32, 32, pivot));
    for (let pairs = min(popcnt(left), popcnt(right)); pairs > 0; pairs--) {
      const back = clz(right);
      swapRowsOf(bytes, from + ctz(left), to - 1 - back);
      left &= left - 1;
      right ^= u32(0x80000000) >> back;
    }
    from += 32 * u32(left === 0);
    to -= 32 * u32(right === 0);
  }
  let bits = lessBits(bytes, from, to - from, pivot);
  const lesser = u32(popcnt(bits));
  for (let first = u32(ctz(~bits)); first < lesser; first = u32(ctz(~bits))) {
    const last = 63 - u32(clz(bits));
    swapRowsOf(bytes, from + first, from + last);
    bits ^= (u64(1) << first) | (u64(1) << last);
  }
  return from + lesser;
}

function partition(from: u32, to: u32, pivot: u32): u32 {
  const last = to - 1;
  swap(pivot, last);
  const place =
    rowBytes === 16 ? partitionRowsOf(16, from, last) : partitionRowsOf(rowBytes, from, last);
  swap(place, last);
  comparisons += last - from;
  return place;
}

function sampledPivot(from: u32, to: u32, target: u32): u32 {
  const count = to - from;
  const sample = u32(Math.sqrt(f64(count))) | 1;
  const stride = count / sample;
  for (let nth: u32 = 0; nth < sample; nth++) swap(from + nth, from + nth * stride + (stride >> 1));
  const margin = u32(Math.sqrt(f64(sample))) >> 1;
  const pivot = from + margin + u32((f64(target - from) * f64(sample - 2 * margin)) / f64(count));
  selectRow(from, from + sample, pivot);
  return pivot;
}

function medianOfMedians(from: u32, to: u32): u32 {
  const groups = (to - from) / 5;
  for (let nth: u32 = 0; nth < groups; nth++) {
    const group = from + 5 * nth;
    selectRow(group, group + 5, group + 2);
    swap(from + nth, group + 2);
  }
  selectRow(from, from + groups, from + (groups >> 1));
  return from + (groups >> 1);
}

function selectRow(from: u32, to: u32, target: u32): void {
  const budget = comparisons + SELECT_PASSES * (to - from);
  while (to - from > 1) {
    let pivot = target;
    if (to - from >= SAMPLED_PIVOT_POINTS) {
      pivot = comparisons < budget ? sampledPivot(from, to, target) : medianOfMedians(from, to);
    }
    const place = partition(from, to, pivot);
    if (place === target) return;
    if (place < target) from = place + 1;
    else to = place;
  }
}

function fitBox(node: u32, from: u32, to: u32): void {
  const bytes = rowBytes;
  const box = boxes + 2 * node * bytes;
  const end = rows + to * bytes;
  for (let lane: u32 = 0; lane < bytes; lane += 16) {
    let low = f64x2.splat(Infinity);
    let high = f64x2.splat(-Infinity);
    for (let at = rows + from * bytes + lane; at < end; at += bytes) {
      low = f64x2.pmin(low, v128.load(at));
      high = f64x2.pmax(high, v128.load(at));
    }
    v128.store(box + lane, low);
    v128.store(box + bytes + lane, high);
  }
  let lanes = i32x4.splat(NO_INDEX);
  let row = from;
  for (; row + 4 <= to; row += 4) lanes = i32x4.min_s(lanes, v128.load(indices + 4 * row));
  lanes = i32x4.min_s(lanes, v128.shuffle<i32>(lanes, lanes, 2, 3, 0, 1));
  let index = min(i32x4.extract_lane(lanes, 0), i32x4.extract_lane(lanes, 1));
  for (; row < to; row++) index = min(index, load<i32>(indices + 4 * row));
  store<i32>(least + 4 * node, index);
}

/** The offset in a row of the axis along which a node's box is longest. */
function longestSide(node: u32): u32 {
  const box = boxes + 2 * node * rowBytes;
  let longest: u32 = 0;
  let length: f64 = 0;
  for (let axis: u32 = 0; axis < rowBytes; axis += 8) {
    const side = load<f64>(box + rowBytes + axis) - load<f64>(box + axis);
    longest = select<u32>(axis, longest, side > length);
    length = Math.max(side, length);
  }
  return longest;
}

function splitNode(level: u32, nth: u32, costs: usize): void {
  const node = (1 << level) + nth;
  const from = startOf(level, nth);
  const to = startOf(level, nth + 1);
  fitBox(node, from, to);
  fitCapsule(node, from, to);
  comparisons = 0;
  if (level < depth) {
    keys = rows + longestSide(node);
    selectRow(from, to, startOf(level + 1, 2 * nth + 1));
  }
  store<u32>(costs + 4 * node, comparisons);
}

export function splitNodes(tree: usize, level: u32, nth: u32, lastLevel: u32): void {
  openTree(tree);
  for (let below: u32 = 0; level + below <= lastLevel; below++) {
    for (let at = nth << below; at < (nth + 1) << below; at++) {
      splitNode(level + below, at, load<u32>(tree, TREE_COSTS));
    }
  }
}
