// To retune one, change it and compare runs of `npm run bench -- geometry-thresholds`. For those of the
// k-d tree, use `geometry-neighbors` and `geometry-threads` too.

/** Points. Up to here, 'auto' compares every pair. */
export const ALL_PAIRS_POINTS = 48;

/** Points. The default `cutoff` of the named recursions. */
export const RECURSION_CUTOFF = 8;

/** The least share of the points that goes into the sample. */
export const SAMPLE_SHARE = 1 / 64;

/** Pairs, beyond twice those wanted, that the first radius aims to hold. */
export const SPARE_PAIRS = 24;

/** Points. From here, the sample also chooses the width of the cells. */
export const CHOOSE_GRID_POINTS = 4096;

/** Radii. The range of a cell's side, before rounding up to a power of two. Both must exceed 2. */
export const MIN_CELL_RADII = 2.5;
export const MAX_CELL_RADII = 64;

/** Pairs a point. Cells are narrowed until about this many pairs share one. */
export const CELL_PAIRS_PER_POINT = 1 / 64;

/** Distances, for each point and each pair kept, after which hashing gives way to sorting. */
export const DISTANCE_BUDGET = 512;

/** Points copied for one kernel call: few enough to stay in the first-level cache. */
export const CHUNK_POINTS = 1024;

/** Entries in a partition: few enough for its table to stay in the second-level cache. */
export const PARTITION_ENTRIES = 3400;

/** Partitions written at once, each with a line of the second-level cache. */
export const MAX_PARTITIONS = 4096;

/** Points. The largest cutoff of the mergesort of indices, which also lengthens a merge's blocks. */
export const SORT_CUTOFF = 8;

/** Points. The default `cutoff` of a k-d tree: its leaves hold from half this many to this many. */
export const LEAF_POINTS = 16;

/** Points. Queries are put in order until those of a group lie among about this many. */
export const QUERY_LEAF_POINTS = 128;

/** Neighbours that each thread finds before they are copied to the result. */
export const ROUND_NEIGHBORS = 2 ** 16;

/** Queries in one kernel call, at most. An abort waits for the calls that have begun. */
export const STEP_QUERIES = 512;

/** More steps than threads, so that a slow thread holds up the others less. */
export const STEPS_PER_THREAD = 8;

/** Points and neighbours together, each dimension past three counting again. From here, threads pay. */
export const THREADS_NEIGHBORS = 100_000;

/** Pairs, from which a result is sorted by radix, not by comparing. */
export const RADIX_PAIRS_FROM = 24;
