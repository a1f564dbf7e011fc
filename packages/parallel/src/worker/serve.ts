// A worker's loop: it carries out its pool's orders.
import { needsReport, type Order } from '../protocol';
import { POLL_LIMIT } from '../thresholds';
import { packError } from '../transport-error';
import { forgetInstances, runBatch } from './batches';
import type { Port } from './port';
import { TaskRunner, type TaskSource } from './task-runner';

export function serve(port: Port, tasks: TaskSource): void {
  const runner = new TaskRunner(port, tasks);

  function obey(order: Order): void {
    if (needsReport(order)) runner.orders++;
    try {
      if (order.type === 'batch') port.send({ type: 'ran', calls: runBatch(order) });
      else if (order.type === 'forget') forgetInstances(order.instances);
      else runner.receive(order);
    } catch (error) {
      port.send({ type: 'failed', error: packError(error) });
    }
  }

  // Orders tend to come in quick succession. Polling ends so that timers and the like get a turn.
  port.listen((first) => {
    obey(first);
    const end = performance.now() + POLL_LIMIT;
    while (!runner.running && performance.now() < end) {
      const order = port.poll();
      if (order === undefined) return;
      obey(order);
    }
  });
  port.send({ type: 'ready' });
}
