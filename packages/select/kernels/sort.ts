// The passes of a most-significant-digit radix sort on unsigned 64-bit keys.
// src/sorting/kernel.ts has the contract of each export, and
// src/sorting/fallback.ts the same steps in JavaScript.
//
// A long pass halves itself down to PIECE keys. An engine optimizes a function only for its later
// calls, so this lets the very first sort leave the baseline compiler.

export { attachPositions, detachPositions, findTie } from './positions';

const PIECE: u32 = 8192;
/** Runs this short are left to the closing insertion sort. */
export const SHORT_RUN: u32 = 24;
export const MAX_DIGIT_BITS: u32 = 14;
/** `sortBucket` stacks counters for digits of at most 14 bits, which total at most 64. */
export const BUCKET_COUNTER_BYTES: u32 = 327680;

// After the prefix that all keys share, the next 12 bits pick a cell, and the 20 after them are its
// detail. A cell is the word (first bucket << 5 | shift), and a key's bucket is the first bucket
// plus (detail >> shift).
export const CELLS: u32 = 4096;
export const DETAIL_BITS: u32 = 20;

// How the 64 bits of an element are to be read.
export const FLOAT: u32 = 0;
export const SIGNED: u32 = 1;
export const UNSIGNED: u32 = 2;

const SIGN: u64 = 0x8000000000000000;

// @inline
function bytes(keys: u32): usize {
  return (<usize>keys) << 3;
}

/** All ones in each lane whose top bit is set. */
// @inline
function signs(pair: v128): v128 {
  return i32x4.shr_s(i32x4.shuffle(pair, pair, 1, 1, 3, 3), 31);
}

// @inline
function encodePair(pair: v128, floats: v128, sign: v128): v128 {
  // Clearing the sign of a NaN puts it above infinity.
  const bits = v128.andnot(pair, v128.and(f64x2.ne(pair, pair), v128.and(floats, sign)));
  return v128.xor(bits, v128.or(v128.and(signs(bits), floats), sign));
}

// @inline
function decodePair(keys: v128, floats: v128, sign: v128): v128 {
  return v128.xor(keys, v128.or(v128.andnot(floats, signs(keys)), sign));
}

export function encode(at: usize, count: u32, kind: u32): void {
  if (count > PIECE) {
    const half = count >> 1;
    encode(at, half, kind);
    encode(at + bytes(half), count - half, kind);
    return;
  }
  const floats = i64x2.splat(kind === FLOAT ? -1 : 0);
  const sign = i64x2.splat(kind === UNSIGNED ? 0 : SIGN);
  for (const end = at + bytes(count & ~1); at < end; at += 16) {
    v128.store(at, encodePair(v128.load(at), floats, sign));
  }
  if (count & 1) v128.store64_lane(at, encodePair(v128.load64_zero(at), floats, sign), 0);
}

export function decode(from: usize, to: usize, count: u32, kind: u32): void {
  const floats = i64x2.splat(kind === FLOAT ? -1 : 0);
  const sign = i64x2.splat(kind === UNSIGNED ? 0 : SIGN);
  for (const end = from + bytes(count & ~1); from < end; from += 16, to += 16) {
    v128.store(to, decodePair(v128.load(from), floats, sign));
  }
  if (count & 1) v128.store64_lane(to, decodePair(v128.load64_zero(from), floats, sign), 0);
}

/** The bits in which any of the keys differs from `key`. */
function differences(at: usize, count: u32, key: u64): u64 {
  if (count > PIECE) {
    const half = count >> 1;
    return differences(at, half, key) | differences(at + bytes(half), count - half, key);
  }
  const keys = i64x2.splat(key);
  const end = at + bytes(count);
  let found = i64x2.splat(0);
  // Eight keys to a step, or each `or` would wait for the one before.
  for (const last = at + bytes(count & ~7); at < last; at += 64) {
    const a = v128.or(v128.xor(v128.load(at), keys), v128.xor(v128.load(at, 16), keys));
    const b = v128.or(v128.xor(v128.load(at, 32), keys), v128.xor(v128.load(at, 48), keys));
    found = v128.or(found, v128.or(a, b));
  }
  let rest: u64 = 0;
  for (; at < end; at += 8) rest |= load<u64>(at) ^ key;
  return rest | i64x2.extract_lane(found, 0) | i64x2.extract_lane(found, 1);
}

export function sharedBits(at: usize, count: u32, key: usize): u32 {
  return <u32>clz(differences(at, count, load<u64>(key)));
}

export function storeSharedBits(at: usize, count: u32, key: usize, result: usize): void {
  store<u32>(result, sharedBits(at, count, key));
}

/** The offset of a key's counter. The 12 bits after the prefix pick a cell, which has 2^k buckets. */
// @inline
function counterOf(key: u64, prefix: u64, cells: usize): usize {
  const window = <u32>((key << prefix) >> 32);
  const cell = load<u32>(cells + ((window >> DETAIL_BITS) << 2));
  return ((cell >> 5) + ((window & ((1 << DETAIL_BITS) - 1)) >> cell)) << 2;
}

export function histogram(at: usize, count: u32, prefix: u32, cells: usize, counters: usize): void {
  if (count > PIECE) {
    const half = count >> 1;
    histogram(at, half, prefix, cells, counters);
    histogram(at + bytes(half), count - half, prefix, cells, counters);
    return;
  }
  for (const end = at + bytes(count); at < end; at += 8) {
    const counter = counters + counterOf(load<u64>(at), prefix, cells);
    store<u32>(counter, load<u32>(counter) + 1);
  }
}

export function scatter(
  at: usize,
  count: u32,
  prefix: u32,
  cells: usize,
  counters: usize,
  to: usize,
): void {
  if (count > PIECE) {
    const half = count >> 1;
    scatter(at, half, prefix, cells, counters, to);
    scatter(at + bytes(half), count - half, prefix, cells, counters, to);
    return;
  }
  for (const end = at + bytes(count); at < end; at += 8) {
    const key = load<u64>(at);
    const counter = counters + counterOf(key, prefix, cells);
    const index = load<u32>(counter);
    store<u32>(counter, index + 1);
    store<u64>(to + bytes(index), key);
  }
}

/**
 * Insertion sort of at least one key, from `from` into `to`, which may be the same place. Returns
 * its steps: one for each key, and one for each place past the first by which a key moves.
 */
function insert(from: usize, to: usize, count: u32): u32 {
  // The two largest keys so far stay in registers, so that a move of one place takes no branch.
  let largest = load<u64>(from);
  let second: u64 = 0;
  let top = to;
  let steps = count;
  for (const end = from + bytes(count - 1); from < end; from += 8, top += 8) {
    const next = load<u64>(from, 8);
    const key = select<u64>(next, largest, next < largest);
    largest = select<u64>(largest, next, next < largest);
    if (key >= second) {
      store<u64>(top, key);
      second = key;
      continue;
    }
    let hole = top;
    do {
      store<u64>(hole, load<u64>(hole - 8));
      hole -= 8;
    } while (hole > to && load<u64>(hole - 8) > key);
    store<u64>(hole, key);
    steps += <u32>((top - hole) >> 3);
  }
  store<u64>(top, largest);
  return steps;
}

/** How many of the first keys ascend. Ties that carry their indices do, as do sorted inputs. */
// @inline
function orderedPrefix(at: usize, count: u32): u32 {
  let length: u32 = 1;
  for (; length < count && load<u64>(at) <= load<u64>(at, 8); at += 8) length++;
  return length;
}

/**
 * Sorts keys that fit in cache, with about one counter for each, so that one distribution leaves
 * them nearly in order. Returns the number of keys that its passes visited.
 */
function sortInCache(at: usize, spare: usize, count: u32, counters: usize): u32 {
  if (count <= SHORT_RUN) return insert(at, at, count);
  const ordered = orderedPrefix(at, count);
  if (ordered === count) return count;
  const varying = 64 - <u32>clz(differences(at, count, load<u64>(at)));
  const bits = min(min(32 - clz(count), MAX_DIGIT_BITS), varying);
  const shift = <u64>(varying - bits);
  const mask: u32 = (1 << bits) - 1;
  const countersEnd = counters + ((<usize>4) << bits);
  const end = at + bytes(count);

  memory.fill(counters, 0, countersEnd - counters);
  for (let from = at; from < end; from += 8) {
    const counter = counters + ((<u32>(load<u64>(from) >> shift) & mask) << 2);
    store<u32>(counter, load<u32>(counter) + 1);
  }
  const hasLongRun = toOffsets(counters, countersEnd);
  for (let from = at; from < end; from += 8) {
    const key = load<u64>(from);
    const counter = counters + ((<u32>(key >> shift) & mask) << 2);
    const index = load<u32>(counter);
    store<u32>(counter, index + 1);
    store<u64>(spare + bytes(index), key);
  }

  let visited = ordered + 3 * count;
  if (hasLongRun && shift > 0) {
    let start: u32 = 0;
    for (let counter = counters; counter < countersEnd; counter += 4) {
      const length = load<u32>(counter) - start;
      if (length > SHORT_RUN) {
        visited += sortInCache(spare + bytes(start), at + bytes(start), length, countersEnd);
      }
      start += length;
    }
  }
  return visited + insert(spare, at, count);
}

/** An exclusive prefix sum, four counters at a time. Says whether any was above SHORT_RUN. */
// @inline
function toOffsets(at: usize, end: usize): bool {
  const zero = i32x4.splat(0);
  let carry = zero;
  let largest = zero;
  // With only two counters this runs on into free scratch, which at worst gives a needless yes.
  for (; at < end; at += 16) {
    const counts = v128.load(at);
    largest = i32x4.max_u(largest, counts);
    let sums = i32x4.add(counts, i32x4.shuffle(zero, counts, 3, 4, 5, 6));
    sums = i32x4.add(sums, i32x4.shuffle(zero, sums, 2, 3, 4, 5));
    v128.store(at, i32x4.add(carry, i32x4.sub(sums, counts)));
    carry = i32x4.add(carry, i32x4.shuffle(sums, sums, 3, 3, 3, 3));
  }
  return v128.any_true(i32x4.gt_u(largest, i32x4.splat(SHORT_RUN)));
}

export function sortBucket(
  from: usize,
  to: usize,
  count: u32,
  kind: u32,
  spare: usize,
  counters: usize,
): u32 {
  const visited = sortInCache(from, spare, count, counters);
  decode(from, to, count, kind);
  return visited + count;
}

export function sortBuckets(
  list: usize,
  buckets: u32,
  from: usize,
  to: usize,
  kind: u32,
  spare: usize,
  counters: usize,
): void {
  for (const end = list + bytes(buckets); list < end; list += 8) {
    const offset = bytes(load<u32>(list));
    const count = load<u32>(list, 4);
    store<u32>(list, sortBucket(from + offset, to + offset, count, kind, spare, counters), 4);
  }
}
