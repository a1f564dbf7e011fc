// A short cut for a small k, when no two distances are nearly equal. It visits the nodes that
// search.ts would, but keeps its candidates with no branch: each is one double, a square with its
// row in the low bits, and a sorted list takes it by minima and maxima. The list holds one more
// than k. Wherever the bits that are left cannot decide an order, or a capsule is needed, it gives up.

import { SORTED_CANDIDATES } from './candidates';
import { hasCapsule } from './capsule';
import { LARGE_SQUARE, query, SMALL_SQUARE, squareToBox, squareToRow } from './distance';
import { boxes, depth, rowBytes, rows, startOf } from './tree';

/** A row has 26 bits, which leaves a square good to one part in 2^26. */
const ROW_MASK: u64 = (1 << 26) - 1;
const KEY_SLACK: f64 = 1 + 1.0 / 16777216;

/** A larger leaf is left to the other search. */
const MAX_LEAF: u32 = 64;
const FRAME_BYTES: u32 = 16;
/** The scratch holds the list, then the keys of one leaf, then a frame for each level. */
const LEAF_KEYS_AT: u32 = 8 * (SORTED_CANDIDATES + 2);
const STACK_AT: u32 = LEAF_KEYS_AT + 8 * MAX_LEAF;
export const QUICK_SCRATCH_BYTES: u32 = STACK_AT + 32 * FRAME_BYTES;

/** Of the last search that did not give up. */
export let quickDistances: u32 = 0;
export let quickVisits: u32 = 0;

// @inline
function above(square: f64): f64 {
  return square * KEY_SLACK + SMALL_SQUARE;
}

/** The row of the nth nearest candidate, or −1. */
// @inline
export function quickRow(list: usize, nth: u32): i32 {
  return load<f64>(list + 8 * nth) < Infinity ? i32(load<u64>(list + 8 * nth) & ROW_MASK) : -1;
}

// @inline
function insert(list: usize, end: usize, key: v128): void {
  let before = f64x2.splat(0);
  let at = list;
  do {
    const held = v128.load(at);
    const shifted = v128.shuffle<f64>(before, held, 1, 2);
    v128.store(at, f64x2.pmax(shifted, f64x2.pmin(held, key)));
    before = held;
    at += 16;
  } while (at < end);
}

/** Whether each of the first k candidates is clearly nearer than the next. */
function isClear(list: usize, k: u32): bool {
  for (let at = list; at < list + 8 * k; at += 8) {
    const next = load<f64>(at, 8);
    if (next < Infinity && next <= above(load<f64>(at))) return false;
  }
  return true;
}

// @inline
function searchRowsOf(bytes: u32, list: usize, k: u32, maxSquare: f64, skipped: u32): bool {
  const first = v128.load(query);
  const leaves: u32 = 1 << depth;
  const listEnd = list + 8 * (k + 1);
  for (let at = list; at < listEnd; at += 16) v128.store(at, f64x2.splat(Infinity));
  let worst = maxSquare;
  let limit = above(worst);
  let distances: u32 = 0;
  let visits: u32 = 0;
  let top = list + STACK_AT;
  let node: u32 = 1;
  let square: f64 = 0;
  do {
    if (node < leaves) {
      node *= 2;
      const box = boxes + 2 * node * bytes;
      square = squareToBox(box, first, bytes);
      let farSquare = squareToBox(box + 2 * bytes, first, bytes);
      if (above(farSquare) < square) {
        const held = square;
        square = farSquare;
        farSquare = held;
        node++;
      } else if (above(square) >= farSquare) return false;
      store<f64>(top, farSquare);
      store<u32>(top, node ^ 1, 8);
      top += FRAME_BYTES;
      visits++;
    } else {
      const from = startOf(depth, node - leaves);
      const to = startOf(depth, node - leaves + 1);
      if (to - from > MAX_LEAF) return false;
      let keysEnd = list + LEAF_KEYS_AT;
      for (let row = from, at = rows + from * bytes; row < to; row++, at += bytes) {
        const found = squareToRow(at, first, bytes);
        store<u64>(keysEnd, (reinterpret<u64>(found) & ~ROW_MASK) | row);
        keysEnd += 8 * (u32(found < limit) & u32(row !== skipped));
      }
      for (let at = list + LEAF_KEYS_AT; at < keysEnd; at += 8) {
        insert(list, listEnd, v128.load64_splat(at));
      }
      distances += to - from;
      const last = load<f64>(listEnd - 16);
      if (last < worst) worst = last;
      limit = above(worst);
      node = 0;
    }
    while (node === 0 || square > limit) {
      if (top === list + STACK_AT) {
        quickDistances = distances;
        quickVisits = visits;
        // Squares that overflow were passed over, which is right only if they were not needed.
        return worst < LARGE_SQUARE;
      }
      top -= FRAME_BYTES;
      square = load<f64>(top);
      node = load<u32>(top, 8);
    }
    if (hasCapsule(node) && square > 0) return false;
  } while (above(square) < worst);
  return false;
}

function searchPlane(list: usize, k: u32, maxSquare: f64, skipped: u32): bool {
  return searchRowsOf(16, list, k, maxSquare, skipped);
}

function searchSpace(list: usize, k: u32, maxSquare: f64, skipped: u32): bool {
  return searchRowsOf(32, list, k, maxSquare, skipped);
}

/** If it returns true, `list` holds the nearest rows. The last may lie just past `maxSquare`. */
export function searchQuickly(list: usize, k: u32, maxSquare: f64, skipped: u32): bool {
  if (k > SORTED_CANDIDATES) return false;
  let finished = false;
  if (rowBytes === 16) finished = searchPlane(list, k, maxSquare, skipped);
  else if (rowBytes === 32) finished = searchSpace(list, k, maxSquare, skipped);
  else finished = searchRowsOf(rowBytes, list, k, maxSquare, skipped);
  return finished && isClear(list, k);
}
