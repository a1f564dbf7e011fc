// A task and its forks. The pool holds the forks that workers offer, hands them to whichever worker
// is idle, and carries the outcomes back.
import { type ForkGroup, type Report, ROOT, type Settings } from '../protocol';
import { uncloneable } from '../transport-error';
import { Job } from './job';
import type { Member } from './member';
import type { SharedMemories } from './shared-memories';

interface Offer {
  readonly owner: Member;
  readonly offer: number;
}

export class TaskJob extends Job {
  /** Oldest first. */
  private standing: (Offer & { readonly group: ForkGroup })[] = [];
  /** The offers that others are running, by ticket. */
  private readonly taken = new Map<number, Offer>();
  private lastTicket = ROOT;
  /** Members that wait at a join, with nothing to run. */
  private readonly idle = new Set<Member>();
  private started = false;

  constructor(
    private readonly root: ForkGroup,
    private readonly settings: Settings,
    private readonly memories: SharedMemories,
  ) {
    super();
  }

  demand(): number {
    return this.started ? this.standing.length : 1;
  }

  employ(member: Member): void {
    this.memories.lendBuffers(this.root.forks[0][1], member);
    if (this.started) {
      this.feed(member);
      return;
    }
    this.started = true;
    try {
      member.send({ type: 'start', ticket: ROOT, group: this.root, settings: this.settings });
    } catch (cause) {
      throw uncloneable("a task's input", cause);
    }
  }

  receive(member: Member, report: Report): boolean {
    if (report.type === 'offer') {
      this.standing.push({ owner: member, offer: report.offer, group: report.group });
    } else if (report.type === 'finished') {
      if (report.ticket === ROOT) {
        this.result = { value: report.outcome };
        return true;
      }
      const { owner, offer } = this.taken.get(report.ticket) as Offer;
      this.taken.delete(report.ticket);
      this.idle.delete(owner);
      owner.send({ type: 'joined', offer, outcome: report.outcome });
    } else if (report.type === 'idle') this.idle.add(member);

    for (const waiting of this.idle) {
      if (this.standing.length === 0) break;
      this.idle.delete(waiting);
      this.feed(waiting);
    }
    return false;
  }

  stop(): void {
    this.standing = [];
  }

  /** Gives a member its own newest offer, which needs no copy, or else the oldest of another. */
  private feed(member: Member): void {
    const own = this.standing.findLastIndex(({ owner }) => owner === member);
    const [{ owner, offer, group }] = this.standing.splice(Math.max(own, 0), 1);
    if (owner === member) {
      member.send({ type: 'returned', offer });
      return;
    }
    const ticket = ++this.lastTicket;
    this.taken.set(ticket, { owner, offer });
    member.send({ type: 'start', ticket, group, settings: this.settings });
    owner.send({ type: 'taken', offer });
  }
}
