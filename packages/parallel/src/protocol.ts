// The messages between the pool and its workers. Workers never talk to each other.
import type { MessagePort } from 'node:worker_threads';
import type { KernelJob, MeasureOptions } from '@workspan/core';
import type { Descent } from '@workspan/core/internal';
import type { TaskAddress } from './tasks/registry';
import type { PackedError } from './transport-error';

/** The same for every task of a job. */
export interface Settings {
  readonly grain: number;
  /** Null unless the job is measured. */
  readonly meter: Pick<MeasureOptions, 'addition'> | null;
  /** False on a pool of one worker, which has nobody to offer work to. */
  readonly offers: boolean;
}

/** Some forks of one join, on their way to another worker. */
export interface ForkGroup {
  readonly forks: readonly (readonly [task: TaskAddress, input: unknown, size?: number])[];
  readonly descent?: Descent;
}

export interface Totals {
  work: number;
  readonly counts: Map<string, number>;
}

/** What some forks returned. Their `span` is the longest among them. */
export interface Outcome {
  readonly values: unknown[];
  readonly span: number;
  readonly totals: Totals | null;
}

export interface Batch {
  readonly type: 'batch';
  /** Its one element is the index of the next call that nobody has claimed. */
  readonly counter: Int32Array;
  /** The instances that this worker has yet to make. */
  readonly fresh: readonly (readonly [id: number, Omit<KernelJob, 'name' | 'args'>])[];
  readonly names: readonly string[];
  /** For each call: its instance, the index of its name, how many arguments, and those. */
  readonly calls: Float64Array;
}

/** What is posted on a worker itself is wrapped, since its script may post messages of its own. */
export interface Envelope<Message> {
  readonly workspan: Message;
}

/** A Node worker's own line to its pool, which leaves `parentPort` to whatever the tasks import. */
export interface Channel {
  readonly port: MessagePort;
  readonly flags: Int32Array;
}

/** The cells of `flags`: how many orders were sent, and 1 if a core is to spare. */
export const SENT = 0;
export const MAY_SPIN = 1;

/** The ticket of the group that holds a job's first task. */
export const ROOT = 0;

export type Order =
  | Batch
  | { type: 'forget'; instances: number[] }
  | { type: 'start'; ticket: number; group: ForkGroup; settings: Settings }
  /** Another worker has started on this offer. */
  | { type: 'taken'; offer: number }
  /** Nobody else was free, so the offer goes back to the worker that made it. */
  | { type: 'returned'; offer: number }
  | { type: 'joined'; offer: number; outcome: Outcome }
  | { type: 'cancel' };

export type Report =
  | { type: 'ready' }
  /** A Web Worker is closing itself, for which the platform has no event. */
  | { type: 'closing' }
  | { type: 'ran'; calls: number }
  | { type: 'offer'; offer: number; group: ForkGroup }
  | { type: 'finished'; ticket: number; outcome: Outcome }
  /** `orders` dates the report. `waiting` is whether a task here still waits at a join. */
  | { type: 'idle'; orders: number; waiting: boolean }
  | { type: 'failed'; error: PackedError };

/** Whether a worker must report on this order. Both sides count these, to spot stale reports. */
export function needsReport({ type }: Order): boolean {
  return type !== 'taken' && type !== 'forget';
}
