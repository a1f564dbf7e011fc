// Where arrays of limbs come from. A recursion makes many times its result in short-lived values,
// and fresh pages for them can cost more than the arithmetic. So inside `withTemporaries` they come
// from a stack that is kept between calls. Elsewhere, short ones are carved from a slab, since a new
// ArrayBuffer costs about a microsecond; a slab goes when the last of its arrays does.
import { kernel, type Scratch } from '../kernel/kernel';
import { SLAB_LIMBS, TEMPORARIES } from '../thresholds';
import type { Integer } from './integer';

/** From this length, an array is likely to lie on pages that the process has yet to be given. */
const FRESH_PAGE_LIMBS = 32_768;

let slab: ArrayBuffer | undefined;
let used = 0;

/** Kept by workspace, so that `releaseMemory` frees them too. */
const stacks = /* @__PURE__ */ new WeakMap<Scratch, Uint32Array>();
/** Defined only inside `withTemporaries`. */
let stack: Uint32Array | undefined;
let top = 0;

/** Room that is not cleared, if there is a stack and it has that much. */
function push(length: number): Uint32Array | undefined {
  if (stack === undefined || top + length > stack.length) return undefined;
  top += length;
  return stack.subarray(top - length, top);
}

function fresh(length: number, filling: 0 | 1): Uint32Array {
  const limbs = new Uint32Array(length);
  if (length >= FRESH_PAGE_LIMBS) kernel.workspace().exports.hugePages?.(limbs, filling);
  return limbs;
}

function unused(length: number): Uint32Array {
  if (length > SLAB_LIMBS / 8) return fresh(length, 1);
  if (slab === undefined || used + length > SLAB_LIMBS) {
    slab = new ArrayBuffer(4 * SLAB_LIMBS);
    used = 0;
  }
  used += length;
  return new Uint32Array(slab, 4 * (used - length), length);
}

/** `length` limbs that are not cleared. */
export function room(length: number): Uint32Array {
  return push(length) ?? unused(length);
}

export function copyOf(limbs: Uint32Array, from: number, to: number): Uint32Array {
  const copy = room(to - from);
  copy.set(limbs.subarray(from, to));
  return copy;
}

/** Whether these limbs will be overwritten when a `withTemporaries` ends. */
export function isTemporary(limbs: Uint32Array): boolean {
  return limbs.buffer === stack?.buffer;
}

function openStack(bits: number): Uint32Array {
  const scratch = kernel.workspace();
  const length = Math.min(TEMPORARIES.maxLimbs, TEMPORARIES.ratio * Math.ceil(bits / 32));
  let kept = stacks.get(scratch);
  if (kept === undefined || kept.length < length) {
    // Pages are free until they are written, so leave room for the next, larger job.
    kept = fresh(Math.min(TEMPORARIES.maxLimbs, 4 * length), 0);
    stacks.set(scratch, kept);
  }
  return kept;
}

/** Copies the values that lie in `memory` from `mark` up. */
function copyAbove(values: Integer[], memory: Uint32Array, mark: number): Integer[] {
  return values.map((x) => {
    if (typeof x === 'bigint') return x;
    const { limbs, negative } = x;
    if (limbs.buffer !== memory.buffer || limbs.byteOffset < 4 * mark) return x;
    return { negative, limbs: copyOf(limbs, 0, limbs.length) };
  });
}

/**
 * Runs `body`, which works on numbers of about `bits` bits, and then frees every value that it made
 * except those that it returns. It must keep no other.
 */
export function withTemporaries<Values extends Integer[]>(
  bits: number,
  body: () => [...Values],
): Values {
  if (bits < TEMPORARIES.minBits) return body();
  const [outer, mark] = [stack, top];
  const memory = outer ?? openStack(bits);
  let values: Integer[];
  stack = memory;
  try {
    values = body();
    // Several values go up first, in order, so that none is overwritten on the way down.
    if (outer !== undefined && values.length > 1) values = copyAbove(values, memory, mark);
  } finally {
    [stack, top] = [outer, mark];
  }
  return copyAbove(values, memory, mark) as Values;
}

/** As `withTemporaries`, for a result that holds no limbs of ours: text, a bigint or a BigNat. */
export function usingTemporaries<Result>(bits: number, body: () => Result): Result {
  let result: Result | undefined;
  withTemporaries(bits, () => {
    result = body();
    return [];
  });
  return result as Result;
}
