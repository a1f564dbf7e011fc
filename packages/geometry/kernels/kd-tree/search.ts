// Finds the nearest neighbours of queries. src/kd-tree/search.ts is the same in TypeScript, and
// explains it.

import { add, admits, finishList, limit, setBounds, startList, steps } from './candidates';
import { squareToCapsule } from './capsule';
import {
  distanceTo,
  indexOf,
  precedes,
  query,
  setQuery,
  squareToBox,
  squareToRow,
} from './distance';
import { TREE_ROWS } from './header';
import {
  QUICK_SCRATCH_BYTES,
  quickDistances,
  quickRow,
  quickVisits,
  searchQuickly,
} from './quick-search';
import { boxes, depth, openTree, rowBytes, rows, startOf } from './tree';

const TOTALS_BYTES: u32 = 32;
export const SEARCH_SCRATCH_BYTES: u32 = TOTALS_BYTES + QUICK_SCRATCH_BYTES;

let skipped: u32 = 0;
let distances: u32 = 0;
let visits: u32 = 0;

// @inline
function scan(leaf: u32): void {
  const from = startOf(depth, leaf);
  const to = startOf(depth, leaf + 1);
  for (let row = from; row < to; row++) {
    const square = squareToRow(rows + row * rowBytes, v128.load(query), rowBytes);
    if (admits(square, row) && row !== skipped) add(square, row);
  }
  distances += to - from;
}

function visit(node: u32): void {
  if (node >> depth !== 0) {
    scan(node - (1 << depth));
    return;
  }
  visits++;
  const left = 2 * node;
  const box = boxes + 2 * left * rowBytes;
  const leftSquare = squareToBox(box, v128.load(query), rowBytes);
  const rightSquare = squareToBox(box + 2 * rowBytes, v128.load(query), rowBytes);
  const leftBound = squareToCapsule(left, leftSquare);
  const rightBound = squareToCapsule(left + 1, rightSquare);
  const rightFirst =
    leftBound > 0 && rightBound > 0 && leftBound !== rightBound
      ? rightBound < leftBound
      : precedes(rightSquare, ~(left + 1), leftSquare, ~left);
  if (rightFirst) enter(left + 1, rightSquare, rightBound);
  enter(left, leftSquare, leftBound);
  if (!rightFirst) enter(left + 1, rightSquare, rightBound);
}

// @inline
function enter(node: u32, square: f64, bound: f64): void {
  if (bound <= limit && admits(square, ~node)) visit(node);
}

export function findNeighbors(
  tree: usize,
  queries: usize,
  from: u32,
  to: u32,
  k: u32,
  maxDistance: f64,
  maxSquare: f64,
  outDistances: usize,
  outIndices: usize,
  scratch: usize,
): void {
  openTree(tree);
  setBounds(k, maxDistance, maxSquare);
  const list = scratch + TOTALS_BYTES;
  let allDistances: f64 = 0;
  let allWork: f64 = 0;
  let longest: f64 = 0;
  for (let row = from; row < to; row++, outDistances += 8 * k, outIndices += 4 * k) {
    setQuery(load<u32>(queries, TREE_ROWS) + row * rowBytes);
    skipped = queries === tree ? row : u32.MAX_VALUE;
    startList(outDistances, outIndices);
    if (searchQuickly(list, k, maxSquare, skipped)) {
      distances = quickDistances;
      visits = quickVisits;
      for (let nth: u32 = 0; nth < k; nth++) {
        const found = quickRow(list, nth);
        const distance = found < 0 ? NaN : distanceTo(found);
        store<f64>(outDistances + 8 * nth, distance <= maxDistance ? distance : Infinity);
        store<i32>(outIndices + 4 * nth, distance <= maxDistance ? indexOf(found) : -1);
      }
    } else {
      // The steps of the short cut are the first of these, and are counted once.
      distances = 0;
      visits = 0;
      visit(1);
      finishList();
    }
    const work = f64(distances) + 2 * f64(visits) + f64(steps);
    allDistances += f64(distances);
    allWork += work;
    longest = Math.max(longest, work);
  }
  store<f64>(scratch, allDistances);
  store<f64>(scratch, allWork, 8);
  store<f64>(scratch, longest, 16);
}
