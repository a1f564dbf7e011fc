// The roots that the transform uses, kept at the bottom of a workspace and extended on demand.
//
// The moduli vⁿ − e^(iθ) form a binary tree, numbered like a heap. Node 1 has θ = π/2, and the
// children of θ are θ/2 and θ/2 + π. A node's entry holds w = e^(iθ/4), w² and w³. None of this
// depends on n, so every length shares one table.
import { ROOT_BYTES } from '../kernel/exports';
import type { Scratch } from '../kernel/kernel';
import { makeAnchors, roundedRoot } from '../kernel/unit-root';

export const ROW_COUNTS: readonly number[] = [1, 3, 5, 7];
const ROW_ROOTS_BYTES = 128;
/** An engine switches to optimized code only between calls. */
const ROOTS_PER_CALL = 1024;

export interface RootTable {
  /** The address of node 0, which is unused. */
  readonly nodes: number;
  /** The address of the m-th roots of unity, by m. */
  readonly rowRoots: number[];
  readonly anchors: number;
  length: number;
}

const tables = /* @__PURE__ */ new WeakMap<Scratch, RootTable>();

function createTable(scratch: Scratch): RootTable {
  const rowRoots: number[] = [];
  for (const rows of ROW_COUNTS) {
    rowRoots[rows] = scratch.allocateTable(ROW_ROOTS_BYTES);
    for (let k = 0; k < rows; k++) {
      scratch.heap.f64.set(roundedRoot(k, rows), rowRoots[rows] / 8 + 2 * k);
    }
  }
  const values = makeAnchors();
  const anchors = scratch.allocateTable(values.byteLength);
  scratch.heap.f64.set(values, anchors / 8);
  return { nodes: scratch.mark(), rowRoots, anchors, length: 0 };
}

/** The table for rows of up to `columns` elements. It grows in place, so hold no other scratch. */
export function rootTable(scratch: Scratch, columns: number): RootTable {
  let table = tables.get(scratch);
  if (table === undefined) {
    table = createTable(scratch);
    tables.set(scratch, table);
  }
  const length = columns / 2;
  if (length <= table.length) return table;
  scratch.allocateTable((length - table.length) * ROOT_BYTES);
  for (let from = table.length; from < length; from += ROOTS_PER_CALL) {
    const to = Math.min(length, from + ROOTS_PER_CALL);
    scratch.exports.fillRoots(table.nodes, table.anchors, from, to);
  }
  table.length = length;
  return table;
}
