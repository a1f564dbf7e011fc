// All in elements, unless they say otherwise. `npm run bench -- select-thresholds` times both sides of
// the crossovers.

/** The default `cutoff`: ranges up to this long go to insertion sort. */
export const INSERTION_CUTOFF = 8;

/** In the selection of numbers, ranges up to this long go to a sorting network. At least 5. */
export const NUMBER_INSERTION_CUTOFF = 12;

/** From here, selection with a comparator takes its pivot from a sample, not from three elements. */
export const SAMPLED_PIVOT_FROM = 600;

/** From here, `select`, `selectInPlace` and `topK` copy numbers to the selection kernel. */
export const KERNEL_SELECT_FROM = 32;

/** Below this, one quantile with no weights takes a path with less to set up. */
export const SHORT_LIST_BELOW = 256;

/** From here, numbers are sifted through sampled brackets, not copied whole and partitioned. */
export const BRACKETS_FROM = 8192;

/** In brackets: with more, partitioning a whole copy costs less than sifting through each. */
export const MAX_BRACKETS = 10;

/** How many numbers are sifted at a time: a multiple of 8 that stays in the first-level cache. */
export const SIFT_BLOCK = 2048;

/** From here, an array of numbers is sorted by radix, not by comparing. Typed floats always are. */
export const RADIX_SORT_FROM = 10;

/** The same for any other list, and for numbers that already ascend or descend. */
export const ANY_RADIX_FROM = 32;

/** From here, a range of indices is sorted by the digits of its keys, not by comparing them. */
export const KEYED_RADIX_FROM = 16;

/** The longest range that the radix sort finishes within the cache, in one kernel call. */
export const MAX_BUCKET = 65_536;

/** From here, a sort of a Float64Array into a new one has that for its scratch. */
export const STREAMED_FROM = 262_144;

/** The bucket length that a distribution aims for. */
export const TARGET_BUCKET = 4096;

/** The same in a streamed sort, which makes a call to copy each piece of a bucket. */
export const STREAMED_BUCKET = 8192;

/** In buckets: more write streams than about this overwhelm the address-translation cache. */
export const MAX_FAN_OUT = 1024;

/** From here, `sortAsync` uses its pool. `npm run bench -- select-threads` times it. */
export const THREADS_FROM = 750_000;
