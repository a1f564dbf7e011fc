import type { Report } from '../protocol';
import type { Member } from './member';

/** One call of the pool. The scheduler lends it workers, and resolves or rejects it. */
export abstract class Job {
  readonly members = new Set<Member>();
  finished = false;
  /** Set when the job has succeeded. */
  result: { readonly value: unknown } | null = null;

  /** How many more workers it could use now. */
  abstract demand(): number;

  /** Puts a new member to work. */
  abstract employ(member: Member): void;

  /** Returns whether the member has nothing more to do with this job. */
  abstract receive(member: Member, report: Report): boolean;

  /** Called when the job fails, to hand out no more work. */
  abstract stop(): void;
}
