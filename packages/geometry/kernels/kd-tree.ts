// Builds a k-d tree, and searches it for nearest neighbours. src/kd-tree/kernel.ts documents the
// exports, and holds the JavaScript fallback.

export { SORTED_CANDIDATES } from './kd-tree/candidates';
export { CAPSULE_POINTS, CAPSULE_SHARE } from './kd-tree/capsule';
export {
  EARTH_RADIUS,
  LARGE_SQUARE,
  RESCALE,
  SMALL_SQUARE,
  SQUARE_SLACK,
} from './kd-tree/distance';
export * from './kd-tree/header';
export { findNeighbors, SEARCH_SCRATCH_BYTES } from './kd-tree/search';
export { SAMPLED_PIVOT_POINTS, SELECT_PASSES, splitNodes } from './kd-tree/split';
export { NO_INDEX } from './kd-tree/tree';
