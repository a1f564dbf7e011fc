// The program of every worker. The build inlines it in the package as text.
import { needsReport, type Order } from '../protocol';
import { POLL_LIMIT } from '../thresholds';
import { packError } from '../transport-error';
import { forgetInstances, runBatch } from './batches';
import { openPort } from './port';
import { TaskRunner } from './task-runner';

const port = openPort();
const runner = new TaskRunner(port);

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
