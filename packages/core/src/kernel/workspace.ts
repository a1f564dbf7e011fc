import type { NativeExports } from './addon';
import type { KernelJob } from './executor';
import type { Heap } from './heap';

/** A cache line, so that threads working on neighbouring blocks do not share one. */
const ALIGNMENT = 64;

/** A kernel's exports with its scratch memory, which is handed out as a stack. */
export class Workspace<Exports> {
  readonly exports: Exports & NativeExports;
  private top = ALIGNMENT;
  /** The end of the tables, and so the bottom of the stack. */
  private bottom = ALIGNMENT;

  constructor(readonly heap: Heap) {
    this.exports = heap.functions as Exports & NativeExports;
  }

  /** False on the JavaScript fallback, where a job must be larger to be worth the kernel. */
  get compiled(): boolean {
    return this.heap.runner.compiled;
  }

  /** Whether native functions stand in for some of the kernel's own. It never changes. */
  get native(): boolean {
    return this.heap.native !== undefined;
  }

  /** What other threads need to run the kernel here, if they can. `allocate` may change it. */
  get shared(): Pick<KernelJob, 'module' | 'memory' | 'addon'> | undefined {
    const { instance, native } = this.heap;
    return instance.shared && native
      ? { ...instance.shared, addon: native.address }
      : instance.shared;
  }

  get inUse(): boolean {
    return this.top !== this.bottom;
  }

  /** The address of `bytes` of scratch, aligned to 64 and not cleared, until it is released. */
  allocate(bytes: number): number {
    const address = this.top;
    const end = address + Math.ceil(bytes / ALIGNMENT) * ALIGNMENT;
    this.heap.reserve(end);
    this.top = end;
    return address;
  }

  /** Scratch that lasts as long as the workspace. Each table directly follows the one before. */
  allocateTable(bytes: number): number {
    if (this.inUse) throw new Error('A table must be allocated before any other scratch.');
    const address = this.allocate(bytes);
    this.bottom = this.top;
    return address;
  }

  /** The top of the stack, for a generator or a hot path that cannot use `scope`. */
  mark(): number {
    return this.top;
  }

  /** Frees everything allocated since `mark`. */
  release(mark: number): void {
    this.top = mark;
  }

  /** Runs `body`, then frees what it allocated. Scopes nest. */
  scope<Result>(body: () => Result): Result {
    const mark = this.top;
    try {
      return body();
    } finally {
      this.top = mark;
    }
  }
}
