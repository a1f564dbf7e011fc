// Starts a worker on either platform. Its program comes from a string, so there is no file to find.
import { nodeProcess } from '../platform';
import { MAY_SPIN, type Order, type Report, SENT } from '../protocol';

/** Set by the build, from worker/main.ts. */
declare const WORKER_SOURCE: string;

export interface Thread {
  send(order: Order): void;
  /** Whether the thread keeps the process alive. */
  keepAlive(keep: boolean): void;
  /** Whether the thread may spin for a moment while it waits for its next order. */
  allowSpin(allow: boolean): void;
  terminate(): Promise<unknown>;
}

export interface ThreadEvents {
  report(report: Report): void;
  /** May come more than once. `why` completes "A worker …". */
  died(why: string, cause?: unknown): void;
}

function startNodeThread(process: NodeJS.Process, events: ThreadEvents): Thread {
  const { MessageChannel, Worker } = process.getBuiltinModule('node:worker_threads');
  // A channel of our own leaves `parentPort` to whatever the tasks import.
  const { port1: port, port2 } = new MessageChannel();
  const flags = new Int32Array(new SharedArrayBuffer(8));
  const worker = new Worker(WORKER_SOURCE, {
    eval: true,
    workerData: { port: port2, flags },
    transferList: [port2],
  });
  port.on('message', events.report);
  port.on('messageerror', (error) => events.died('sent a message that was unreadable', error));
  port.unref();
  worker.on('error', (error) => events.died(`crashed (${error})`, error));
  worker.on('exit', (code) => events.died(`exited with code ${code}`));
  return {
    send(order) {
      port.postMessage(order);
      Atomics.add(flags, SENT, 1);
      Atomics.notify(flags, SENT);
    },
    keepAlive: (keep) => (keep ? worker.ref() : worker.unref()),
    allowSpin: (allow) => Atomics.store(flags, MAY_SPIN, Number(allow)),
    terminate: () => worker.terminate(),
  };
}

let programUrl: string | undefined;

function startWebThread(events: ThreadEvents): Thread {
  programUrl ??= URL.createObjectURL(new Blob([WORKER_SOURCE], { type: 'text/javascript' }));
  const worker = new Worker(programUrl, { type: 'module' });
  worker.onmessage = ({ data }: MessageEvent<Report>) => events.report(data);
  worker.onmessageerror = () => events.died('sent a message that was unreadable');
  worker.onerror = (event) => {
    event.preventDefault();
    const refused = 'could not start; a content security policy must allow worker-src blob:';
    events.died(event.message ? `crashed (${event.message})` : refused);
  };
  return {
    send: (order) => worker.postMessage(order),
    keepAlive: () => undefined,
    allowSpin: () => undefined,
    terminate: async () => worker.terminate(),
  };
}

export function startThread(events: ThreadEvents): Thread {
  const process = nodeProcess();
  return process ? startNodeThread(process, events) : startWebThread(events);
}
