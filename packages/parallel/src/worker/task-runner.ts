// Runs one job's tasks on a worker. A worker cannot be interrupted in the middle of a task, so it
// offers work ahead of demand: a few offers stand at the pool, and are renewed at a bounded rate.
// An offer that nobody takes comes back, and runs here on the inputs that never left.
import { measure, WorkspanError } from '@workspan/core';
import type { ForkGroup, Order, Outcome, Settings, Totals } from '../protocol';
import { ROOT } from '../protocol';
import type { Fork } from '../tasks/fork-join';
import { type AnyTask, addressOf, type TaskAddress } from '../tasks/registry';
import { type Driver, type Progress, type Split, Strand } from '../tasks/strand';
import { TIME_SLICE } from '../thresholds';
import { packError, uncloneable } from '../transport-error';
import { OfferLimiter } from './offer-limiter';
import type { Port } from './port';

/** Where a worker gets its tasks. */
export interface TaskSource {
  find(address: TaskAddress): AnyTask | undefined;
  /** Makes `find` succeed, or throws. */
  load(address: TaskAddress): Promise<void>;
}

type Start = Extract<Order, { type: 'start' }>;

/** A strand, and where its outcome goes: to the pool's `ticket`, or to an `offer` made here. */
interface Assignment {
  readonly strand: Strand;
  readonly target: { readonly ticket: number } | { readonly offer: number };
}

function addTotals(sum: Totals, work: number, counts: Iterable<[string, number]>): void {
  sum.work += work;
  for (const [name, times] of counts) sum.counts.set(name, (sum.counts.get(name) ?? 0) + times);
}

export class TaskRunner implements Driver {
  /** How many orders have come that need a report. */
  orders = 0;
  /** False when nothing here can go on until an order comes. */
  running = false;
  private settings: Settings = { grain: 0, meter: null, offers: false };
  /** The first is the one that runs. */
  private readonly runnable: (Start | Assignment)[] = [];
  private readonly blocked = new Set<Assignment>();
  private readonly offers = new Map<number, { split: Split; owner: Assignment }>();
  private limiter = new OfferLimiter();
  private lastOffer = 0;
  private now = 0;
  private sliceEnd = 0;

  constructor(
    private readonly port: Port,
    private readonly tasks: TaskSource,
  ) {}

  receive(order: Exclude<Order, { type: 'batch' | 'forget' }>): void {
    if (order.type === 'start') {
      this.settings = order.settings;
      if (order.ticket === ROOT) this.limiter = new OfferLimiter();
      this.runnable.push(order);
    } else if (order.type === 'cancel') this.dropEverything();
    else if (order.type === 'joined') this.rejoin(order.offer, order.outcome);
    else {
      // The offer is unknown if the job has failed here since.
      const split = this.offers.get(order.offer)?.split;
      if (split) this.limiter.answered();
      if (order.type === 'taken') return;
      if (split) this.runnable.push(this.assign(split.forks, split.frame, { offer: order.offer }));
    }
    if (!this.running) void this.run();
  }

  shouldPause(): boolean {
    this.now = performance.now();
    return this.now > this.sliceEnd;
  }

  starting(fork: Fork<unknown>): void {
    // An unregistered task fails wherever it runs, not just when it happens to be offered.
    addressOf(fork.task);
    if (!this.settings.offers) return;
    while (this.limiter.allows(this.now)) {
      const owner = this.runnable[0] as Assignment;
      const split = owner.strand.split();
      if (split === null) return;
      this.offer(split, owner);
    }
  }

  private offer(split: Split, owner: Assignment): void {
    const offer = ++this.lastOffer;
    const forks = split.forks.map(
      ({ task, input, size }) => [addressOf(task), input, size] as const,
    );
    try {
      this.port.send({ type: 'offer', offer, group: { forks, descent: split.frame.descent } });
    } catch (cause) {
      throw uncloneable("a fork's input", cause);
    }
    this.offers.set(offer, { split, owner });
    const before = this.now;
    this.now = performance.now();
    this.limiter.offered(before, this.now);
  }

  private async run(): Promise<void> {
    this.running = true;
    let ended = false;
    try {
      while (this.runnable.length > 0) {
        const first = this.runnable[0];
        ended = false;
        if ('group' in first) {
          const missing = first.group.forks.find(([address]) => !this.tasks.find(address));
          if (missing) await this.tasks.load(missing[0]);
          else this.runnable[0] = this.unpack(first);
          continue;
        }
        const progress = this.advance(first.strand);
        if (progress === 'paused') await this.port.yieldToEventLoop();
        else if (progress === 'blocked') this.blocked.add(this.runnable.shift() as Assignment);
        else if (progress !== 'done') await progress.wait;
        else {
          const printing = this.port.flush();
          if (printing) await printing;
          ended = this.runnable[0] === first && this.finish(first);
        }
      }
    } catch (error) {
      this.dropEverything();
      await this.port.flush();
      this.dropEverything();
      this.port.send({ type: 'failed', error: packError(error) });
    }
    this.running = false;
    if (!ended)
      this.port.send({ type: 'idle', orders: this.orders, waiting: this.blocked.size > 0 });
  }

  private unpack({ group, ticket }: Start): Assignment {
    const forks = group.forks.map(([address, input, size]) => {
      return { task: this.tasks.find(address) as AnyTask, input, size };
    });
    return this.assign(forks, group, { ticket });
  }

  private assign(
    forks: Fork<unknown>[],
    { descent }: Pick<ForkGroup, 'descent'>,
    target: Assignment['target'],
  ): Assignment {
    const strand = new Strand(forks, this.settings.grain, descent);
    if (this.settings.meter) strand.totals = { work: 0, counts: new Map() };
    return { strand, target };
  }

  private advance(strand: Strand): Progress {
    this.sliceEnd = performance.now() + TIME_SLICE;
    const { meter } = this.settings;
    if (meter === null) return strand.advance(this);
    const { value, work, counts } = measure(() => strand.advance(this), meter);
    addTotals(strand.totals as Totals, work, Object.entries(counts));
    if (typeof value === 'string') return value;
    const refuse = (): never => {
      const message =
        'Expected synchronous tasks to measure; received one that returned a promise.';
      throw new WorkspanError('ASYNC_MEASURE', message);
    };
    return { wait: value.wait.then(refuse) };
  }

  /** Passes on the outcome of the strand that ran. Returns whether that ends the job. */
  private finish({ strand, target }: Assignment): boolean {
    this.runnable.shift();
    const outcome = {
      values: strand.root.results,
      span: strand.root.longest,
      totals: strand.totals,
    };
    if ('offer' in target) {
      this.rejoin(target.offer, outcome);
      return false;
    }
    try {
      this.port.send({ type: 'finished', ticket: target.ticket, outcome });
    } catch (cause) {
      throw uncloneable("a task's result", cause);
    }
    return target.ticket === ROOT;
  }

  private rejoin(offer: number, { values, span, totals }: Outcome): void {
    const made = this.offers.get(offer);
    if (made === undefined) return;
    this.offers.delete(offer);
    const { strand } = made.owner;
    strand.rejoin(made.split, values, span);
    if (strand.totals && totals) addTotals(strand.totals, totals.work, totals.counts);
    if (this.blocked.delete(made.owner)) this.runnable.push(made.owner);
  }

  private dropEverything(): void {
    for (const entry of [...this.runnable.splice(0), ...this.blocked]) {
      if ('strand' in entry) entry.strand.abandon();
    }
    this.blocked.clear();
    this.offers.clear();
    this.limiter = new OfferLimiter();
  }
}
