// The pool's line to one worker, on either platform.
import type { Worker as NodeWorker } from 'node:worker_threads';
import { WorkspanError } from '@workspan/core';
import { loadFailure, whyItThrew } from '../load-failure';
import { nodeProcess } from '../platform';
import { type Channel, type Envelope, MAY_SPIN, type Order, type Report, SENT } from '../protocol';
import { servesPool } from '../tasks/registry';
import { HELLO_INTERVAL } from '../thresholds';
import { type AnyWorker, startWorker } from './start-worker';
import { diagnoseWebWorker } from './web-diagnosis';

export interface ThreadOptions {
  readonly createWorker?: () => AnyWorker;
  /** Milliseconds that such a worker has to answer. */
  readonly startTimeout: number;
}

export interface ThreadEvents {
  report(report: Report): void;
  /** May come more than once. */
  died(error: WorkspanError): void;
}

/** `why` completes "A worker …". */
export function workerDied(why: string, cause?: unknown): WorkspanError {
  return new WorkspanError('WORKER_DIED', `A worker ${why}.`, { cause });
}

function nestedPool(): WorkspanError {
  const message =
    "A worker's script started workers with createWorker, which could go on without end. " +
    'Keep the tasks in a module apart from the code that runs them.';
  return new WorkspanError('UNSUPPORTED', message);
}

export class Thread {
  private readonly worker: AnyWorker & Partial<Pick<NodeWorker, 'ref' | 'unref'>>;
  private channel: Channel | undefined;
  /** Set until the caller's own worker has answered. */
  private loading: ReturnType<typeof setInterval> | undefined;

  constructor(
    private readonly options: ThreadOptions,
    private readonly events: ThreadEvents,
  ) {
    if (options.createWorker && servesPool()) throw nestedPool();
    this.worker = startWorker(options.createWorker);
    if ('on' in this.worker) this.listenOnNode(this.worker as NodeWorker);
    else this.listenOnWeb(this.worker as Worker);
    if (options.createWorker) this.awaitScript();
  }

  send(order: Order): void {
    if (this.channel === undefined) {
      this.worker.postMessage({ workspan: order });
      return;
    }
    const { port, flags } = this.channel;
    port.postMessage(order);
    Atomics.add(flags, SENT, 1);
    Atomics.notify(flags, SENT);
  }

  /** Whether the thread keeps the process alive. */
  keepAlive(keep: boolean): void {
    if (keep) this.worker.ref?.();
    else this.worker.unref?.();
  }

  /** Whether the thread may spin for a moment while it waits for its next order. */
  allowSpin(allow: boolean): void {
    if (this.channel) Atomics.store(this.channel.flags, MAY_SPIN, Number(allow));
  }

  async terminate(): Promise<void> {
    this.stopLoading();
    await this.worker.terminate();
  }

  private stopLoading(): void {
    clearInterval(this.loading);
    this.loading = undefined;
  }

  /**
   * A Web Worker speaks only when greeted, since the same module may be loaded by a worker that is
   * not a pool's. A greeting is lost if nothing listens yet, so it is repeated.
   */
  private awaitScript(): void {
    const { startTimeout } = this.options;
    const greet = (): unknown =>
      'on' in this.worker || this.worker.postMessage({ workspan: 'hello' });
    let waited = 0;
    let last = performance.now();
    greet();
    this.loading = setInterval(() => {
      greet();
      // Time in which this thread was blocked is not the worker's fault.
      const now = performance.now();
      waited += Math.min(now - last, 1000);
      last = now;
      if (servesPool()) this.events.died(nestedPool());
      if (waited < startTimeout) return;
      const why =
        `It did not call registerTasks within ${startTimeout} ms. Check that createWorker names ` +
        'the module of tasks; if that is slow to load, raise startTimeout.';
      this.events.died(loadFailure('its script', why));
    }, HELLO_INTERVAL);
  }

  private receive(message: Partial<Envelope<Report | 'hello'>> | null): void {
    const report = message?.workspan;
    if (report === 'hello') this.openChannel();
    else if (report) this.report(report);
  }

  private report(report: Report): void {
    if (report.type === 'ready') this.stopLoading();
    this.events.report(report);
  }

  private openChannel(): void {
    const threads = (nodeProcess() as NodeJS.Process).getBuiltinModule('node:worker_threads');
    const { port1: port, port2 } = new threads.MessageChannel();
    const flags = new Int32Array(new SharedArrayBuffer(8));
    this.channel = { port, flags };
    port.on('message', (report) => this.report(report));
    port.on('messageerror', (error) => this.unreadable(error));
    port.unref();
    (this.worker as NodeWorker).postMessage({ workspan: { port: port2, flags } }, [port2]);
  }

  private unreadable(cause?: unknown): void {
    this.events.died(workerDied('sent a message that was unreadable', cause));
  }

  private crashed(error: unknown): void {
    if (this.loading) this.events.died(loadFailure('its script', whyItThrew(error), error));
    else this.events.died(workerDied(`crashed (${error})`, error));
  }

  private listenOnNode(worker: NodeWorker): void {
    worker.on('message', (message) => this.receive(message));
    worker.on('error', (error) => this.crashed(error));
    worker.on('exit', (code) => {
      const why = `It exited with code ${code} and had not called registerTasks. Check that createWorker names the module of tasks.`;
      this.events.died(
        this.loading ? loadFailure('its script', why) : workerDied(`exited with code ${code}`),
      );
    });
  }

  private listenOnWeb(worker: Worker): void {
    worker.addEventListener('message', ({ data }) => this.receive(data));
    worker.addEventListener('messageerror', () => this.unreadable());
    worker.addEventListener('error', (event) => {
      event.preventDefault();
      const { createWorker } = this.options;
      if (event.message) this.crashed(event.message);
      else if (createWorker) void diagnoseWebWorker(createWorker).then(this.events.died);
      else {
        const why =
          'could not start; a content security policy must allow worker-src blob:, or pass createWorker';
        this.events.died(workerDied(why));
      }
    });
  }
}
