// The contract of kernels/sort.ts. Addresses are in bytes, and counts are in keys.
import { defineKernel, type Kernel, type Workspace } from '@workspan/core/kernel';
import { sortBinary } from '../kernels.generated';
import { fallback } from './fallback';

export interface SortKernel {
  /** Turns elements into unsigned keys of the same order, in place. NaN gets the highest keys. */
  encode(at: number, count: number, kind: number): void;
  /** Turns keys back into elements. `to` may be `from`. */
  decode(from: number, to: number, count: number, kind: number): void;
  /** How many leading bits all the keys share with the key at `key`. */
  sharedBits(at: number, count: number, key: number): number;
  /** Stores `sharedBits` at `result`, since a call on a pool returns nothing. */
  storeSharedBits(at: number, count: number, key: number, result: number): void;
  /** Adds 1 to the counter of each key's bucket. */
  histogram(at: number, count: number, prefix: number, cells: number, counters: number): void;
  /** Copies each key to the index of `to` that its bucket's counter holds, and advances that. */
  scatter(
    at: number,
    count: number,
    prefix: number,
    cells: number,
    counters: number,
    to: number,
  ): void;
  /**
   * Sorts at least one key at `from`, and decodes them to `to`, which may be the same. `spare` has
   * room for as many, and `counters` BUCKET_COUNTER_BYTES. Returns the work done.
   */
  sortBucket(
    from: number,
    to: number,
    count: number,
    kind: number,
    spare: number,
    counters: number,
  ): number;
  /**
   * `sortBucket` for several buckets. `list` has two words for each: its first index, in both `from`
   * and `to`, and its length, which is replaced with the work done.
   */
  sortBuckets(
    list: number,
    buckets: number,
    from: number,
    to: number,
    kind: number,
    spare: number,
    counters: number,
  ): void;
  /**
   * Drops the first `prefix` < 64 bits of each key, inverts the rest if `descending`, and replaces the
   * last `positionBits` with its position. Says whether the keys differed in the bits replaced.
   */
  attachPositions(
    at: number,
    count: number,
    prefix: number,
    positionBits: number,
    descending: boolean,
  ): boolean;
  /** Copies the position that each key carries to the 32-bit words at `to`. */
  detachPositions(at: number, count: number, positionBits: number, to: number): void;
  /** The index of the first key that differs from the next only in its position, or else `count`. */
  findTie(at: number, count: number, positionBits: number): number;
}

export type SortWorkspace = Workspace<SortKernel>;

export const sortKernel: Kernel<SortKernel> = /* @__PURE__ */ defineKernel(sortBinary, fallback);
