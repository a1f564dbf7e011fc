// The JavaScript fallback of kernels/sort.ts. It takes the same steps, and so reports the same work.
// A key is two 32-bit words, the low one first, and the helpers take indices of words.
import type { Heap } from '@workspan/core/kernel';
import { DETAIL_BITS, FLOAT, MAX_DIGIT_BITS, SHORT_RUN, UNSIGNED } from '../kernels.generated';
import type { SortKernel } from './kernel';

/** The 32 bits after the first `prefix` of the key whose low word is `words[word]`. */
export function windowOf(words: Int32Array, word: number, prefix: number): number {
  if (prefix >= 32) return words[word] << (prefix - 32);
  return (words[word + 1] << prefix) | ((words[word] >>> 1) >>> (31 - prefix));
}

/** How many leading bits all the keys share with the one at `key`. */
function sharedBits(words: Int32Array, at: number, count: number, key: number): number {
  let low = 0;
  let high = 0;
  for (const end = at + 2 * count; at < end; at += 2) {
    low |= words[at] ^ words[key];
    high |= words[at + 1] ^ words[key + 1];
  }
  return high === 0 ? 32 + Math.clz32(low) : Math.clz32(high);
}

/** Whether the key at `at` is above the one made of `low` and `high`. */
function isAbove(words: Int32Array, at: number, low: number, high: number): boolean {
  return words[at + 1] === high ? words[at] >>> 0 > low >>> 0 : words[at + 1] >>> 0 > high >>> 0;
}

function insert(words: Int32Array, from: number, to: number, count: number): number {
  let steps = count;
  for (let top = to, end = to + 2 * count; top < end; top += 2, from += 2) {
    const low = words[from];
    const high = words[from + 1];
    let hole = top;
    for (; hole > to && isAbove(words, hole - 2, low, high); hole -= 2) {
      words[hole] = words[hole - 2];
      words[hole + 1] = words[hole - 1];
    }
    words[hole] = low;
    words[hole + 1] = high;
    if (hole < top) steps += ((top - hole) >> 1) - 1;
  }
  return steps;
}

function orderedPrefix(words: Int32Array, at: number, count: number): number {
  let length = 1;
  for (; length < count && !isAbove(words, at, words[at + 2], words[at + 3]); at += 2) length++;
  return length;
}

function sortInCache(
  words: Int32Array,
  at: number,
  spare: number,
  count: number,
  counters: number,
): number {
  if (count <= SHORT_RUN) return insert(words, at, at, count);
  const ordered = orderedPrefix(words, at, count);
  if (ordered === count) return count;
  const prefix = sharedBits(words, at, count, at);
  const bits = Math.min(32 - Math.clz32(count), MAX_DIGIT_BITS, 64 - prefix);
  const countersEnd = counters + (1 << bits);
  const end = at + 2 * count;

  words.fill(0, counters, countersEnd);
  for (let from = at; from < end; from += 2) {
    words[counters + (windowOf(words, from, prefix) >>> (32 - bits))]++;
  }
  let longest = 0;
  for (let counter = counters, next = 0; counter < countersEnd; counter++) {
    const length = words[counter];
    words[counter] = next;
    next += length;
    longest = Math.max(longest, length);
  }
  for (let from = at; from < end; from += 2) {
    const to = spare + 2 * words[counters + (windowOf(words, from, prefix) >>> (32 - bits))]++;
    words[to] = words[from];
    words[to + 1] = words[from + 1];
  }

  let visited = ordered + 3 * count;
  if (longest > SHORT_RUN && prefix + bits < 64) {
    for (let counter = counters, start = 0; counter < countersEnd; counter++) {
      const length = words[counter] - start;
      if (length > SHORT_RUN) {
        visited += sortInCache(words, spare + 2 * start, at + 2 * start, length, countersEnd);
      }
      start += length;
    }
  }
  return visited + insert(words, spare, at, count);
}

export function fallback(heap: Heap): SortKernel {
  function counterOf(word: number, prefix: number, cells: number, counters: number): number {
    const window = windowOf(heap.i32, word, prefix);
    const cell = heap.u32[(cells >>> 2) + (window >>> DETAIL_BITS)];
    return (counters >>> 2) + (cell >>> 5) + ((window & ((1 << DETAIL_BITS) - 1)) >>> (cell & 31));
  }

  function decode(from: number, to: number, count: number, kind: number): void {
    const { i32 } = heap;
    const sign = kind === UNSIGNED ? 0 : 1 << 31;
    for (let i = from >>> 2, j = to >>> 2, end = i + 2 * count; i < end; i += 2, j += 2) {
      const flip = kind === FLOAT ? ~(i32[i + 1] >> 31) : 0;
      i32[j] = i32[i] ^ flip;
      i32[j + 1] = i32[i + 1] ^ (flip | sign);
    }
  }

  const sortBucket: SortKernel['sortBucket'] = (from, to, count, kind, spare, counters) => {
    const visited = sortInCache(heap.i32, from >>> 2, spare >>> 2, count, counters >>> 2);
    decode(from, to, count, kind);
    return visited + count;
  };

  return {
    decode,
    sortBucket,

    encode(at, count, kind) {
      const { i32, f64 } = heap;
      const sign = kind === UNSIGNED ? 0 : 1 << 31;
      for (let i = at >>> 2, end = i + 2 * count; i < end; i += 2) {
        if (kind === FLOAT && Number.isNaN(f64[i >>> 1])) i32[i + 1] &= ~sign;
        const flip = kind === FLOAT ? i32[i + 1] >> 31 : 0;
        i32[i] ^= flip;
        i32[i + 1] ^= flip | sign;
      }
    },

    sharedBits: (at, count, key) => sharedBits(heap.i32, at >>> 2, count, key >>> 2),

    storeSharedBits(at, count, key, result) {
      heap.i32[result >>> 2] = sharedBits(heap.i32, at >>> 2, count, key >>> 2);
    },

    histogram(at, count, prefix, cells, counters) {
      const { u32 } = heap;
      for (let i = at >>> 2, end = i + 2 * count; i < end; i += 2) {
        u32[counterOf(i, prefix, cells, counters)]++;
      }
    },

    scatter(at, count, prefix, cells, counters, to) {
      const { i32 } = heap;
      for (let i = at >>> 2, end = i + 2 * count; i < end; i += 2) {
        const j = (to >>> 2) + 2 * i32[counterOf(i, prefix, cells, counters)]++;
        i32[j] = i32[i];
        i32[j + 1] = i32[i + 1];
      }
    },

    sortBuckets(list, buckets, from, to, kind, spare, counters) {
      const { u32 } = heap;
      for (let i = list >>> 2, end = i + 2 * buckets; i < end; i += 2) {
        const offset = 8 * u32[i];
        u32[i + 1] = sortBucket(from + offset, to + offset, u32[i + 1], kind, spare, counters);
      }
    },

    attachPositions(at, count, prefix, positionBits, descending) {
      const { i32 } = heap;
      const flip = descending ? -1 : 0;
      const lowHalf = (i: number): number => (prefix < 32 ? (i32[i] ^ flip) << prefix : 0);
      const digitMask = -1 << positionBits;
      const first = lowHalf(at >>> 2);
      let varying = 0;
      for (let position = 0, i = at >>> 2; position < count; position++, i += 2) {
        const low = lowHalf(i);
        varying |= low ^ first;
        i32[i + 1] = windowOf(i32, i, prefix) ^ (prefix < 32 ? flip : flip << prefix);
        i32[i] = (low & digitMask) | position;
      }
      return (varying & ~digitMask) !== 0;
    },

    detachPositions(at, count, positionBits, to) {
      const { i32 } = heap;
      const mask = (1 << positionBits) - 1;
      for (let i = 0; i < count; i++) i32[(to >>> 2) + i] = i32[(at >>> 2) + 2 * i] & mask;
    },

    findTie(at, count, positionBits) {
      const { i32 } = heap;
      for (let next = 1, i = at >>> 2; next < count; next++, i += 2) {
        if (i32[i + 1] === i32[i + 3] && (i32[i] ^ i32[i + 2]) >>> positionBits === 0)
          return next - 1;
      }
      return count;
    },
  };
}
