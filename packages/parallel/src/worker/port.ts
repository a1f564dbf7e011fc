// A worker's line to its pool, on either platform.
import { nodeProcess } from '../platform';
import { type Channel, type Envelope, MAY_SPIN, type Order, type Report, SENT } from '../protocol';
import { POLL_SLEEP, POLL_SPIN } from '../thresholds';

export interface Port {
  send(report: Report): void;
  listen(receive: (order: Order) => void): void;
  /** Waits a moment for an order, without the event loop, which is slow to wake. */
  poll(): Order | undefined;
  /** Resolves once the orders that have arrived have been received. */
  yieldToEventLoop(): Promise<void>;
  /** A promise if the worker has printed something that its pool has yet to pass on. */
  flush(): Promise<unknown> | undefined;
}

function nodePort(process: NodeJS.Process, { port, flags }: Channel): Port {
  const { receiveMessageOnPort } = process.getBuiltinModule('node:worker_threads');
  const streams = [process.stdout, process.stderr];
  return {
    send: (report) => port.postMessage(report),
    // Deno gives a port that was posted to it no `on`.
    listen: (receive) =>
      Object.assign(port, { onmessage: ({ data }: MessageEvent) => receive(data) }),
    poll() {
      const sent = Atomics.load(flags, SENT);
      const early = receiveMessageOnPort(port);
      if (early) return early.message;
      const end = performance.now() + POLL_SPIN * Atomics.load(flags, MAY_SPIN);
      while (Atomics.load(flags, SENT) === sent && performance.now() < end);
      Atomics.wait(flags, SENT, sent, POLL_SLEEP);
      return receiveMessageOnPort(port)?.message;
    },
    yieldToEventLoop: () => new Promise((resolve) => setImmediate(resolve)),
    flush() {
      if (streams.every((stream) => stream.writableLength === 0)) return undefined;
      return Promise.all(streams.map((stream) => new Promise((done) => stream.write('', done))));
    },
  };
}

export function webPort(): Port {
  const send = (report: Report): void => self.postMessage({ workspan: report });
  self.close = () => send({ type: 'closing' });
  // A timer would be held back by 4 ms.
  const { port1, port2 } = new MessageChannel();
  return {
    send,
    listen: (receive) =>
      self.addEventListener(
        'message',
        ({ data }) => data?.workspan?.type && receive(data.workspan),
      ),
    poll: () => undefined,
    yieldToEventLoop: () =>
      new Promise((resolve) => {
        port1.onmessage = () => resolve();
        port2.postMessage(null);
      }),
    flush: () => undefined,
  };
}

/** A Node worker greets its pool, which answers with a channel. */
export async function openPort(): Promise<Port> {
  const process = nodeProcess();
  if (!process) return webPort();
  const parent = process.getBuiltinModule('node:worker_threads').parentPort as Channel['port'];
  parent.postMessage({ workspan: 'hello' });
  return new Promise((resolve) => {
    parent.on('message', function accept(message: Partial<Envelope<Channel>> | null) {
      if (!message?.workspan?.port) return;
      parent.off('message', accept);
      resolve(nodePort(process, message.workspan));
    });
  });
}
