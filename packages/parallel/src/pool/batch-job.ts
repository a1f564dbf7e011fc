// A batch of kernel calls. Each worker is sent the whole batch once, claims calls from a shared
// counter until none is left, and answers once.
import type { KernelJob } from '@workspan/core';
import type { Batch, Report } from '../protocol';
import { Job } from './job';
import type { Member } from './member';
import type { SharedMemories } from './shared-memories';

export class BatchJob extends Job {
  private readonly counter = new Int32Array(new SharedArrayBuffer(4));
  private readonly instances = new Map<number, KernelJob>();
  private readonly names: string[] = [];
  private readonly calls: Float64Array;
  private readonly length: number;
  private made = 0;

  constructor(
    jobs: readonly KernelJob[],
    private readonly memories: SharedMemories,
  ) {
    super();
    const calls: number[] = [];
    let last: KernelJob | undefined;
    let instance = 0;
    for (const job of jobs) {
      if (job.module !== last?.module || job.memory !== last.memory) {
        instance = memories.instanceId(job);
        this.instances.set(instance, job);
      }
      last = job;
      if (!this.names.includes(job.name)) this.names.push(job.name);
      calls.push(instance, this.names.indexOf(job.name), job.args.length, ...job.args);
    }
    this.calls = new Float64Array(calls);
    this.length = jobs.length;
  }

  demand(): number {
    const unclaimed = this.length - Atomics.load(this.counter, 0);
    return Math.max(0, Math.min(unclaimed, this.length - this.made - this.members.size));
  }

  employ(member: Member): void {
    const fresh: Batch['fresh'][number][] = [];
    for (const [id, { module, memory, addon }] of this.instances) {
      if (member.instances.has(id)) continue;
      fresh.push([id, { module, memory, addon }]);
      this.memories.lendMemory(memory, member);
    }
    const { counter, names, calls } = this;
    member.send({ type: 'batch', counter, fresh, names, calls });
    for (const [id] of fresh) member.instances.add(id);
  }

  receive(_member: Member, report: Report): boolean {
    if (report.type !== 'ran') return false;
    this.made += report.calls;
    if (this.made === this.length) this.result = { value: undefined };
    return true;
  }

  stop(): void {
    Atomics.store(this.counter, 0, this.length);
    // The failure may have come before a worker had made these.
    for (const member of this.members) {
      for (const id of this.instances.keys()) member.instances.delete(id);
    }
  }
}
