// Where kernel calls go. On one thread each runs at once. For a pool they are queued as batches of
// independent calls, and the recursion runs ahead of its arithmetic. Code that reads or writes
// entries waits its turn in the same queue, so a recursion is a plain function either way.
import type { Plan, Step, Workspace } from '@workspan/core/kernel';
import { JOB_GRAIN } from '../thresholds';
import { type MatrixKernel, PACKING_BYTES } from './kernel';
import type { NativeKernel } from './native';

/** A kernel with its stack of scratch. */
export type Scratch<Exports> = Pick<
  Workspace<Exports>,
  'exports' | 'native' | 'allocate' | 'mark' | 'release'
>;

/** Code that waits, with the top that the stack had when it was queued. */
interface Waiting {
  readonly body: () => void;
  readonly mark: number;
}

/** More jobs than workers, so that a worker that falls behind does not hold up the rest. */
const JOBS_PER_WORKER = 8;
/** Their packing scratch must fit beside the largest matrices. */
const MAX_JOBS = 96;

/** The length of each of `parts` near-equal pieces, as a multiple of `unit`. */
export function share(length: number, parts: number, unit: number): number {
  return unit * Math.ceil(length / (parts * unit));
}

export class Scheduler<Exports = MatrixKernel> {
  private queue: (Step<Exports>[] | Waiting)[] = [];
  private open: Step<Exports>[] = [];
  private grouped = false;
  private readonly slots: number;
  private readonly firstSlot: number;

  /** With no `workers`, calls run on this thread. Takes its packing scratch from the workspace. */
  constructor(
    readonly workspace: Scratch<Exports>,
    readonly workers: number = 0,
    readonly slotBytes: number = PACKING_BYTES,
  ) {
    this.slots = Math.min(MAX_JOBS, Math.max(1, JOBS_PER_WORKER * workers));
    this.firstSlot = workspace.allocate(this.slots * this.slotBytes);
  }

  /** Scratch for the next call, that no other call of its batch uses. */
  scratch(): number {
    return this.firstSlot + this.open.length * this.slotBytes;
  }

  /** Into how many jobs to cut an operation of this many multiplications. */
  pieces(work: number): number {
    if (this.workers <= 1) return 1;
    const wanted = this.grouped ? this.workers : this.slots;
    const worthwhile = Math.max(1, Math.min(wanted, Math.floor(work / JOB_GRAIN)));
    return worthwhile < this.workers ? worthwhile : worthwhile - (worthwhile % this.workers);
  }

  /** Adds a call to the operation under way, of whose other calls it must be independent. */
  call(call: Step<Exports> | Step<NativeKernel>): void {
    if (this.workers === 0) {
      const routine = this.workspace.exports[call[0] as keyof Exports] as () => void;
      Reflect.apply(routine, this.workspace.exports, call.slice(1));
    } else if (this.open.push(call as Step<Exports>) === this.slots) {
      this.close();
    }
  }

  /** Ends an operation: later calls may depend on it. */
  end(): void {
    if (!this.grouped) this.close();
  }

  /** Puts the independent operations of `body` in one batch. */
  together<Result>(body: () => Result): Result {
    this.grouped = true;
    const result = body();
    this.grouped = false;
    this.close();
    return result;
  }

  /** Whether every operation so far has run, so that entries may be read and written. */
  get idle(): boolean {
    return this.queue.length === 0;
  }

  /**
   * Runs `body` on this thread, after every operation so far and before any later one. It may start
   * operations of its own, and must free the scratch that it takes.
   */
  inTurn(body: () => void): void {
    if (this.idle) body();
    else this.queue.push({ body, mark: this.workspace.mark() });
  }

  /** Runs all that is queued. */
  *flush(): Plan<Exports, void> {
    const { queue, workspace } = this;
    const top = workspace.mark();
    this.queue = [];
    for (const item of queue) {
      if (Array.isArray(item)) {
        yield item;
        continue;
      }
      workspace.release(item.mark);
      item.body();
      workspace.release(top);
      yield* this.flush();
    }
  }

  private close(): void {
    if (this.open.length === 0) return;
    this.queue.push(this.open);
    this.open = [];
  }
}
