// Keeps the result of a task up to date with its input, on a worker. Only the latest input counts:
// a job that has been overtaken gets a moment to finish, and is then stopped with its worker.
import { onMounted, onUnmounted, shallowReactive, watch } from 'vue';
import type { Input, Output, Reply, TaskName } from './tasks';

/** Longer than a quick job, so that typing does not start a worker for each key. */
const PATIENCE_MILLISECONDS = 400;

export interface Task<Value> {
  /** The last result, which stays while the next is computed. An error clears it. */
  value?: Value;
  error?: string;
  busy: boolean;
}

export function useTask<Name extends TaskName>(
  name: Name,
  input: () => Input<Name>,
): Readonly<Task<Output<Name>>> {
  const task = shallowReactive<Task<Output<Name>>>({ busy: true });
  let worker: Worker | undefined;
  /** Set while the running job is out of date. */
  let overtaken: ReturnType<typeof setTimeout> | undefined;

  function stop(): void {
    clearTimeout(overtaken);
    worker?.terminate();
    worker = undefined;
  }

  function showReply(reply: Reply<Output<Name>>): void {
    task.value = 'value' in reply ? reply.value : undefined;
    task.error = 'error' in reply ? reply.error : undefined;
    task.busy = false;
  }

  function start(): void {
    clearTimeout(overtaken);
    overtaken = undefined;
    task.busy = true;
    worker ??= new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
    worker.onmessage = ({ data }) => (overtaken === undefined ? showReply(data) : start());
    worker.onerror = () => {
      stop();
      showReply({
        error: 'The worker did not load, or it stopped. Change the input to try again.',
      });
    };
    worker.postMessage({ name, input: input() });
  }

  function restart(): void {
    stop();
    start();
  }

  onMounted(() => {
    start();
    watch(
      () => JSON.stringify(input()),
      () => {
        if (task.busy) overtaken ??= setTimeout(restart, PATIENCE_MILLISECONDS);
        else start();
      },
    );
  });
  onUnmounted(stop);
  return task;
}
