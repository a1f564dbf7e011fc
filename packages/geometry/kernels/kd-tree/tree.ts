// The tree that a call works on. src/kd-tree/tree.ts describes its parts.
import * as header from './header';

/** The least index of a node that is empty. */
export const NO_INDEX: i32 = 0x7fffffff;

// Each thread has an instance, and so globals, of its own.
export let size: u32 = 0;
export let rowBytes: u32 = 0;
export let depth: u32 = 0;
export let spherical: bool = false;
export let rows: usize = 0;
export let indices: usize = 0;
export let boxes: usize = 0;
export let least: usize = 0;
export let diagonals: usize = 0;
export let radii: usize = 0;

export function openTree(tree: usize): void {
  size = load<u32>(tree, header.TREE_SIZE);
  rowBytes = 8 * load<u32>(tree, header.TREE_WIDTH);
  depth = load<u32>(tree, header.TREE_DEPTH);
  spherical = load<u32>(tree, header.TREE_SPHERICAL) !== 0;
  rows = load<u32>(tree, header.TREE_ROWS);
  indices = load<u32>(tree, header.TREE_INDICES);
  boxes = load<u32>(tree, header.TREE_BOXES);
  least = load<u32>(tree, header.TREE_LEAST);
  diagonals = load<u32>(tree, header.TREE_DIAGONALS);
  radii = load<u32>(tree, header.TREE_RADII);
}

/** The first row of the nth node of a level. */
// @inline
export function startOf(level: u32, nth: u32): u32 {
  return u32((u64(nth) * u64(size)) >> u64(level));
}
