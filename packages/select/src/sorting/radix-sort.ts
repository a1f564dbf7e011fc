// A most-significant-digit radix sort on 64-bit keys. One distribution
// cuts the input into buckets that fit in cache, and the kernel finishes each of those. A bucket
// that is still too long is distributed again, on at least 12 more bits, so there are at most seven
// levels and the work is O(n). It is a plan, so the same steps run on one thread or on many.
import { charge } from '@workspan/core';
import { chargeLoop } from '@workspan/core/internal';
import { type Plan, runPlan, type Step } from '@workspan/core/kernel';
import { BUCKET_COUNTER_BYTES } from '../kernels.generated';
import { MAX_BUCKET, TARGET_BUCKET } from '../thresholds';
import { drawSample, planCells } from './cells';
import type { SortKernel, SortWorkspace } from './kernel';

interface Job {
  readonly workspace: SortWorkspace;
  readonly threads: number;
  readonly kind: number;
  /** The address of the buffer in which the sorted elements end up. */
  readonly home: number;
}

/** Indices in either of the two buffers. */
export type Range = readonly [start: number, count: number];

/** More batches than threads, so that a slow thread holds up the others less. */
const BATCHES_PER_THREAD = 8;

/** Cuts a range into at most `parts` ranges of nearly equal length. */
export function cut([start, count]: Range, parts: number): Range[] {
  const step = Math.ceil(count / parts);
  const ranges: Range[] = [];
  for (let done = 0; done < count; done += step) {
    ranges.push([start + done, Math.min(step, count - done)]);
  }
  return ranges;
}

/** Sorts buckets that fit in cache, and decodes them to their home. */
function* finish(job: Job, from: number, buckets: readonly Range[]): Plan<SortKernel, void> {
  const { workspace, threads, kind, home } = job;
  const list = workspace.allocate(8 * buckets.length);
  let total = 0;
  let longest = 0;
  buckets.forEach(([start, count], i) => {
    workspace.heap.u32[list / 4 + 2 * i] = start;
    workspace.heap.u32[list / 4 + 2 * i + 1] = count;
    total += count;
    longest = Math.max(longest, count);
  });

  const share = threads === 1 ? total : total / (BATCHES_PER_THREAD * threads);
  const steps: Step<SortKernel>[] = [];
  for (let next = 0; next < buckets.length; ) {
    const first = next;
    for (let keys = 0; keys < share && next < buckets.length; ) keys += buckets[next++][1];
    const spare = workspace.allocate(8 * longest);
    const counters = workspace.allocate(BUCKET_COUNTER_BYTES);
    steps.push(['sortBuckets', list + 8 * first, next - first, from, home, kind, spare, counters]);
  }
  yield steps;

  let work = 0;
  let span = 0;
  for (let i = 0; i < buckets.length; i++) {
    const done = workspace.heap.u32[list / 4 + 2 * i + 1];
    work += done;
    span = Math.max(span, done);
  }
  charge(work, span);
}

/** How many leading bits the keys of all the slices share. */
function* findPrefix({ workspace }: Job, from: number, slices: Range[]): Plan<SortKernel, number> {
  const results = workspace.allocate(4 * slices.length);
  const key = from + 8 * slices[0][0];
  yield slices.map(([start, count], i) => [
    'storeSharedBits',
    from + 8 * start,
    count,
    key,
    results + 4 * i,
  ]);
  return Math.min(...workspace.heap.u32.subarray(results / 4, results / 4 + slices.length));
}

/** Turns each slice's counts into the index at which it writes. Returns the buckets in use. */
export function toOffsets(
  words: Uint32Array,
  counters: number[],
  buckets: number,
  start: number,
): Range[] {
  const ranges: Range[] = [];
  let next = start;
  for (let bucket = 0; bucket < buckets; bucket++) {
    const first = next;
    for (let slice = 0; slice < counters.length; slice++) {
      const counter = (counters[slice] >>> 2) + bucket;
      const count = words[counter];
      words[counter] = next;
      next += count;
    }
    if (next > first) ranges.push([first, next - first]);
  }
  return ranges;
}

/**
 * Sorts a range of the buffer `from`, using the same range of the buffer `to`. Only the
 * first distribution joins sparse cells, so that each later one is sure to use up 12 bits.
 */
export function* distribute(
  job: Job,
  from: number,
  to: number,
  range: Range,
  isFirst: boolean = true,
): Plan<SortKernel, void> {
  const { workspace, threads, kind, home } = job;
  const { heap } = workspace;
  const mark = workspace.mark();
  const slices = cut(range, threads);
  const [first, size] = range;

  const prefix = yield* findPrefix(job, from, slices);
  chargeLoop(size);
  if (prefix === 64) {
    yield slices.map(([start, count]) => [
      'decode',
      from + 8 * start,
      home + 8 * start,
      count,
      kind,
    ]);
    chargeLoop(size);
  } else {
    const sample = drawSample(workspace, size, TARGET_BUCKET, (index, address) => {
      const word = from / 4 + 2 * (first + index);
      heap.i32[address / 4] = heap.i32[word];
      heap.i32[address / 4 + 1] = heap.i32[word + 1];
    });
    const [cells, fanOut] = planCells(workspace, sample, prefix, isFirst);
    const counters = slices.map(() => workspace.allocate(4 * fanOut));
    for (const at of counters) heap.u32.fill(0, at / 4, at / 4 + fanOut);
    yield slices.map(([start, count], i) => [
      'histogram',
      from + 8 * start,
      count,
      prefix,
      cells,
      counters[i],
    ]);
    chargeLoop(size);
    const buckets = toOffsets(heap.u32, counters, fanOut, first);
    chargeLoop(fanOut);
    yield slices.map(([start, count], i) => [
      'scatter',
      from + 8 * start,
      count,
      prefix,
      cells,
      counters[i],
      to,
    ]);
    chargeLoop(size);

    const short = buckets.filter(([, count]) => count <= MAX_BUCKET);
    if (short.length > 0) yield* finish(job, to, short);
    for (const bucket of buckets)
      if (bucket[1] > MAX_BUCKET) yield* distribute(job, to, from, bucket, false);
  }
  workspace.release(mark);
}

/** Sorts `count` ≥ 1 keys where they lie, on the calling thread, and decodes them. */
export function sortKeys(
  workspace: SortWorkspace,
  at: number,
  count: number,
  kind: number,
  isFirst: boolean = true,
): void {
  const mark = workspace.mark();
  const spare = workspace.allocate(8 * count);
  if (count > MAX_BUCKET) {
    const job = { workspace, threads: 1, kind, home: at };
    runPlan(workspace, distribute(job, at, spare, [0, count], isFirst));
  } else {
    const counters = workspace.allocate(BUCKET_COUNTER_BYTES);
    charge(workspace.exports.sortBucket(at, at, count, kind, spare, counters));
  }
  workspace.release(mark);
}
