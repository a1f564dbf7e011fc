// The radix sort of a long Float64Array into a new one, with the new array for its scratch. Touching
// memory for the first time can cost more than sorting it, and this touches little else. The input
// streams through the kernel twice: for its histogram, and to be distributed to the buckets in the
// result. Then each bucket goes through, to be sorted.
import { charge } from '@workspan/core';
import { chargeLoop, parMap } from '@workspan/core/internal';
import { FLOAT } from '../kernels.generated';
import { MAX_BUCKET, STREAMED_BUCKET } from '../thresholds';
import { drawSample, planCells, type Sample } from './cells';
import type { SortWorkspace } from './kernel';
import { cut, type Range, sortKeys, toOffsets } from './radix-sort';

/** Each chunk has a piece to copy for each bucket, so more chunks would make the pieces too short. */
const CHUNKS = 16;
/** In keys: a chunk comes to the kernel in blocks that stay in the cache. */
const BLOCK = 8192;
/** Values that are this many times apart are cut finely enough by their exponents. */
const WIDE_RATIO = 8;
/** The keys in the tails may share this many fewer bits than those of a sample. */
const MARGIN_BITS = 4;

interface Stream {
  readonly workspace: SortWorkspace;
  readonly chunks: readonly Range[];
  readonly sample: Sample;
  /** Brings the keys of a range to the kernel a block at a time, each over the last. */
  blocks(range: Range): Iterable<[at: number, count: number]>;
}

interface Histogram {
  readonly prefix: number;
  readonly cells: number;
  readonly fanOut: number;
  /** For each chunk, the address of its counts. */
  readonly counters: number[];
}

/** Encodes a sample of doubles. Returns a prefix that all keys are likely to share, or 64 if it ties. */
function guessPrefix({ exports, heap }: SortWorkspace, { at, size }: Sample): number {
  const sizes = heap.f64.subarray(at / 8, at / 8 + size).map(Math.abs);
  const isWide = Math.max(...sizes) > WIDE_RATIO * Math.min(...sizes);
  exports.encode(at, size, FLOAT);
  const shared = exports.sharedBits(at, size, at);
  if (shared === 64) return shared;
  return isWide ? 0 : Math.max(0, shared - MARGIN_BITS);
}

/** Undefined if the keys do not all share `prefix` bits, or if those are all their bits. */
function countKeys(stream: Stream, prefix: number): Histogram | undefined {
  if (prefix === 64) return undefined;
  const { workspace, chunks, sample, blocks } = stream;
  const { exports, heap } = workspace;
  const [cells, fanOut] = planCells(workspace, sample, prefix, true);
  const counters = chunks.map(() => workspace.allocate(4 * fanOut));
  for (const [i, chunk] of chunks.entries()) {
    heap.u8.fill(0, counters[i], counters[i] + 4 * fanOut);
    for (const [at, count] of blocks(chunk)) {
      if (prefix > 0 && exports.sharedBits(at, count, sample.at) < prefix) return undefined;
      exports.histogram(at, count, prefix, cells, counters[i]);
    }
  }
  return { prefix, cells, fanOut, counters };
}

/** Writes the keys to their buckets in `out`, and returns those. */
function scatterInto(stream: Stream, histogram: Histogram, out: Float64Array): Range[] {
  const { workspace, chunks, blocks } = stream;
  const { prefix, cells, fanOut, counters } = histogram;
  // Where each chunk's piece of each bucket starts: among `pieces`, and in the result.
  const pieces = workspace.allocate(8 * chunks[0][1]);
  const starts = chunks.map(() => workspace.allocate(4 * fanOut));
  const { u8, u32, f64 } = workspace.heap;
  for (const [i, at] of counters.entries()) u8.copyWithin(starts[i], at, at + 4 * fanOut);
  const buckets = toOffsets(u32, starts, fanOut, 0);
  chargeLoop(fanOut);

  chunks.forEach((chunk, i) => {
    const ends = u32.subarray(counters[i] / 4, counters[i] / 4 + fanOut);
    for (let bucket = 0, next = pieces / 8; bucket < fanOut; bucket++) {
      const size = ends[bucket];
      ends[bucket] = next;
      next += size;
    }
    for (const [at, count] of blocks(chunk)) {
      workspace.exports.scatter(at, count, prefix, cells, counters[i], 0);
    }
    for (let bucket = 0, from = pieces / 8; bucket < fanOut; from = ends[bucket++]) {
      if (ends[bucket] > from)
        out.set(f64.subarray(from, ends[bucket]), u32[starts[i] / 4 + bucket]);
    }
  });
  return buckets;
}

/** Writes the keys of `values` to their buckets in `out`, and returns those, if the guess is right. */
function distributeInto(
  workspace: SortWorkspace,
  values: Float64Array,
  out: Float64Array,
): Range[] | undefined {
  const { exports, heap } = workspace;
  const chunks = cut([0, values.length], CHUNKS);
  const keys = workspace.allocate(8 * BLOCK);
  const sample = drawSample(workspace, values.length, STREAMED_BUCKET, (index, address) => {
    heap.f64[address / 8] = values[index];
  });
  function* blocks(range: Range): Iterable<[at: number, count: number]> {
    // The encoding, and the pass that reads the keys.
    chargeLoop(2 * range[1]);
    for (const [start, count] of cut(range, Math.ceil(range[1] / BLOCK))) {
      heap.f64.set(values.subarray(start, start + count), keys / 8);
      exports.encode(keys, count, FLOAT);
      yield [keys, count];
    }
  }
  const stream = { workspace, chunks, sample, blocks };
  const histogram = countKeys(stream, guessPrefix(workspace, sample));
  return histogram && scatterInto(stream, histogram, out);
}

/**
 * Returns false, with `out` not written, if the sample ties or has missed an outlier. Nearly all keys
 * would then share one bucket, which needs the scratch that streaming is meant to save.
 */
export function streamedSort(
  workspace: SortWorkspace,
  values: Float64Array,
  out: Float64Array,
): boolean {
  function sortBucket([start, count]: Range): void {
    workspace.scope(() => {
      const at = workspace.allocate(8 * count);
      workspace.heap.f64.set(out.subarray(start, start + count), at / 8);
      sortKeys(workspace, at, count, FLOAT, false);
      out.set(workspace.heap.f64.subarray(at / 8, at / 8 + count), start);
    });
  }

  const buckets = workspace.scope(() => distributeInto(workspace, values, out));
  if (buckets === undefined) return false;
  // The copies into the kernel and out of it.
  charge(2 * values.length);
  parMap(
    buckets.filter(([, count]) => count <= MAX_BUCKET),
    sortBucket,
  );
  for (const bucket of buckets) if (bucket[1] > MAX_BUCKET) sortBucket(bucket);
  return true;
}
