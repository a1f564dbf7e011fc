// One growable memory, addressed in bytes, with the kernel's functions that work on it.
//
// Growing a WebAssembly memory detaches its buffer, and the first detached buffer turns off an
// optimisation of every typed array in a V8 process. So a heap grows by moving to a larger memory.
// (A shared memory does not detach, but copying into one is slower by half.) Every backend has the
// same layout, so a heap that is refused a larger memory can move to the next backend mid-job.
// Native functions may have a layout of their own, so they stay with the heap wherever it moves.
import { WorkspanError } from '../errors';
import type { NativeExports, NativeKernel } from './addon';
import { kernels, runners } from './backend';
import { type Binary, type Forms, type Instance, PAGE_BYTES, type Runner } from './backends';

/** A page short of 4 GiB, so that the end of a block is still an unsigned 32-bit address. */
const MAX_BYTES = 4_294_901_760;

/** V8 collects its whole heap once 64 MiB is newly held outside it, touched or not. */
const MODEST_BYTES = 50_331_648;

/** Untouched pages are free, and a move touches all its pages anew: so leave much room. */
function withRoom(bytes: number): number {
  if (2 * bytes <= MODEST_BYTES && 4 * bytes > MODEST_BYTES) return MODEST_BYTES;
  return Math.min(MAX_BYTES, Math.max(2 ** 22, Math.min(4 * bytes, 1.5 * bytes + 2 ** 28)));
}

type Routine = (...args: number[]) => unknown;

/**
 * Growth replaces the views, so read them from the heap after the last `allocate`. Addresses pass
 * 2^31: index with `address >>> 3` or `address / 8`, never `>>`.
 */
export class Heap {
  u8: Uint8Array = new Uint8Array();
  i32!: Int32Array;
  u32!: Uint32Array;
  f32!: Float32Array;
  f64!: Float64Array;
  /** The most bytes that were ever asked for. The buffer is longer, but untouched past this. */
  peak: number = 0;
  /** These follow the heap when it moves, so they may be kept. */
  readonly functions: Record<string, Routine> = {};
  runner!: Runner;
  instance!: Instance;
  private readonly forms: Forms;
  private readonly runners: Runner[];
  private readonly targets: Record<string, { routine: Routine }> = {};

  constructor(
    binary: Binary,
    fallback: (heap: Heap) => object,
    threads: boolean,
    readonly native?: NativeKernel,
  ) {
    for (const [name, routine] of Object.entries(native?.routines ?? {})) {
      this.functions[name] = (...args) => routine(this.u8, ...args);
    }
    this.forms = { binary, fallback: () => fallback(this) };
    this.runners = runners(threads);
    this.enlarge(1);
  }

  get buffer(): ArrayBufferLike {
    return this.u8.buffer;
  }

  /** Grows to at least `bytes`, keeping the contents. */
  reserve(bytes: number): void {
    if (bytes <= this.peak) return;
    if (bytes > MAX_BYTES) throw outOfMemory(bytes, 'a kernel can address at most 4 GiB');
    if (bytes > this.u8.length) this.enlarge(bytes);
    this.peak = bytes;
  }

  private enlarge(bytes: number): void {
    let cause: unknown;
    for (const runner of this.runners) {
      for (const size of [withRoom(bytes), bytes]) {
        try {
          this.moveTo(runner, runner.open(this.forms, Math.ceil(size / PAGE_BYTES)));
          return;
        } catch (refusal) {
          cause = refusal;
        }
      }
    }
    if (this.instance || cause instanceof RangeError) {
      throw outOfMemory(bytes, 'the engine would not give that much', { cause });
    }
    const message = `This host refused '${kernels.backend}'. Leave out setBackend, to fall back.`;
    throw new WorkspanError('UNSUPPORTED', message, { cause });
  }

  private moveTo(runner: Runner, instance: Instance): void {
    const { buffer } = instance;
    const contents = this.u8.subarray(0, this.peak);
    this.u8 = new Uint8Array(buffer);
    // The first memory serves small jobs, which would not repay clearing a huge page.
    if (this.instance) (this.functions as NativeExports).hugePages?.(this.u8);
    this.u8.set(contents);
    this.i32 = new Int32Array(buffer);
    this.u32 = new Uint32Array(buffer);
    this.f32 = new Float32Array(buffer);
    this.f64 = new Float64Array(buffer);
    this.instance = instance;
    this.runner = runner;
    if (runner.name !== this.runners[0].name) kernels.found = runner.name;
    kernels.found ??= runner.name;
    for (const [name, routine] of Object.entries(instance.functions)) {
      if (typeof routine !== 'function') continue;
      const target = this.targets[name] ?? { routine };
      target.routine = routine;
      this.targets[name] = target;
      this.functions[name] ??= (...args) => target.routine(...args);
    }
  }
}

function outOfMemory(bytes: number, why: string, options?: ErrorOptions): WorkspanError {
  const message = `This job needs ${Math.ceil(bytes / 2 ** 20)} MiB of scratch memory, but ${why}.`;
  return new WorkspanError('LIMIT_EXCEEDED', message, options);
}
