// Lends workers to jobs, oldest job first, and ends every job exactly once. Workers start when
// there is work for them, which is also how a dead one is replaced.
import { WorkspanError } from '@workspan/core';
import { coreCount } from '../platform';
import type { Report } from '../protocol';
import { CANCEL_GRACE, STRANDED_BYTES } from '../thresholds';
import { unpackError } from '../transport-error';
import { AbortWatch } from './abort-watch';
import type { Job } from './job';
import { Member } from './member';
import { Queue } from './queue';
import { SharedMemories } from './shared-memories';
import { Thread, type ThreadOptions, workerDied } from './thread';

interface Caller {
  readonly resolve: (value: unknown) => void;
  readonly reject: (error: unknown) => void;
  readonly signal: AbortSignal | undefined;
}

function poolClosed(message: string): WorkspanError {
  return new WorkspanError('POOL_CLOSED', message);
}

export class Scheduler {
  private readonly members = new Set<Member>();
  readonly memories = new SharedMemories(this.members, () => this.dispatch());
  /** Every job that has not finished. */
  private readonly callers = new Map<Job, Caller>();
  /** Those that have had a worker, and those that have not. A queued job may have been aborted. */
  private readonly active = new Set<Job>();
  private readonly queue = new Queue<Job>();
  private readonly signals = new AbortWatch<Job>((job, reason) => this.fail(job, reason));
  private readonly exits = new Set<Promise<unknown>>();
  private readonly hasCoreEach: boolean;
  private closed = false;

  /** Fewer than `workers` once some have failed to start. */
  private size: number;

  constructor(
    private readonly workers: number,
    private readonly options: ThreadOptions,
  ) {
    this.size = workers;
    const cores = coreCount();
    this.hasCoreEach = cores > 1 && workers <= cores;
  }

  checkOpen(): void {
    if (this.closed) throw poolClosed('Expected an open pool; received one that was closed.');
  }

  submit(job: Job, signal: AbortSignal | undefined): Promise<unknown> {
    return new Promise((resolve, reject) => {
      this.callers.set(job, { resolve, reject, signal });
      if (signal) this.signals.add(signal, job);
      this.queue.push(job);
      this.dispatch();
    });
  }

  async close(): Promise<void> {
    this.closed = true;
    for (const member of this.members) this.remove(member);
    this.failAll(poolClosed('The pool was closed before this job had finished.'));
    await Promise.all(this.exits);
  }

  private dispatch(): void {
    let starting = 0;
    for (const member of this.members) {
      if (!member.ready) starting++;
      else if (member.job !== null) continue;
      else if (member.stranded > STRANDED_BYTES) this.remove(member);
      else this.employ(member);
    }
    if (this.members.size >= this.size) return;
    let demand = this.firstQueued()?.demand() ?? 0;
    if (demand > 0) demand += this.queue.length - 1;
    for (const job of this.active) demand += job.demand();
    for (; starting < demand && this.members.size < this.size; starting++) {
      if (!this.start()) return;
    }
  }

  private firstQueued(): Job | undefined {
    while (this.queue.peek()?.finished) this.queue.shift();
    return this.queue.peek();
  }

  private nextJob(): Job | undefined {
    for (const job of this.active) if (job.demand() > 0) return job;
    const job = this.firstQueued();
    if (job) this.active.add(this.queue.shift() as Job);
    return job;
  }

  private employ(member: Member): void {
    for (let job = this.nextJob(); job; job = this.nextJob()) {
      try {
        job.employ(member);
      } catch (error) {
        this.fail(job, error);
        continue;
      }
      member.job = job;
      job.members.add(member);
      member.thread.keepAlive(true);
      // With a backlog, this thread needs a core more than a waiting worker does.
      member.thread.allowSpin(this.hasCoreEach && this.queue.length === 0);
      return;
    }
  }

  private start(): boolean {
    try {
      const member: Member = new Member(
        new Thread(this.options, {
          report: (report) => this.receive(member, report),
          died: (error) => this.handleDeath(member, error),
        }),
      );
      this.members.add(member);
      return true;
    } catch (error) {
      this.failedToStart(error);
      return false;
    }
  }

  /** Trying again at once could go on for ever: make do with the other workers, if there are any. */
  private failedToStart(error: unknown): void {
    this.size = this.members.size || this.workers;
    if (this.members.size === 0) this.failAll(error);
  }

  private receive(member: Member, report: Report): void {
    if (!this.members.has(member)) return;
    const { job } = member;
    if (report.type === 'closing') {
      this.handleDeath(member, workerDied('closed itself'));
      return;
    }
    // Such a report crossed a later order on its way.
    if (report.type === 'idle' && report.orders !== member.orders) return;
    if (report.type === 'ready') {
      member.ready = true;
      member.thread.keepAlive(false);
    } else if (job === null) return;
    else if (report.type === 'idle' && !report.waiting) this.release(member);
    else if (report.type === 'failed') this.fail(job, unpackError(report.error));
    else if (!job.finished) {
      if (job.receive(member, report)) this.release(member);
      if (job.result) this.finish(job)?.resolve(job.result.value);
    } else if (job.result && report.type === 'ran') this.release(member);
    this.dispatch();
  }

  private release(member: Member): void {
    clearTimeout(member.deadline);
    member.job?.members.delete(member);
    member.job = null;
    member.thread.keepAlive(false);
  }

  /** Returns the caller, unless the job had finished already. */
  private finish(job: Job): Caller | undefined {
    const caller = this.callers.get(job);
    job.finished = true;
    this.callers.delete(job);
    this.active.delete(job);
    if (caller?.signal) this.signals.delete(caller.signal, job);
    return caller;
  }

  private fail(job: Job, error: unknown): void {
    if (job.finished) return;
    this.finish(job)?.reject(error);
    job.stop();
    for (const member of job.members) {
      member.send({ type: 'cancel' });
      member.deadline = setTimeout(
        () => this.handleDeath(member, workerDied('was stuck')),
        CANCEL_GRACE,
      );
    }
  }

  private failAll(error: unknown): void {
    for (const job of this.callers.keys()) this.fail(job, error);
    this.firstQueued();
  }

  private handleDeath(member: Member, error: WorkspanError): void {
    if (!this.members.has(member)) return;
    const { job } = member;
    this.remove(member);
    if (!member.ready) this.failedToStart(error);
    else if (job) this.fail(job, error);
    this.dispatch();
  }

  private remove(member: Member): void {
    this.release(member);
    this.members.delete(member);
    const exit: Promise<unknown> = member.thread.terminate().then(() => this.exits.delete(exit));
    this.exits.add(exit);
  }
}
