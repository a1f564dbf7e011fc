// What every setting must do: a task that forks, and a library's function, on the user's workers.
import { createPool } from 'workspan/parallel';
import { sortAsync } from 'workspan/select';
import { fibonacci } from './tasks.js';
import { square } from './url-tasks.js';

export async function check(createWorker) {
  const pool = createPool({ workers: 2, createWorker });
  const { runKernels } = pool;
  let batches = 0;
  pool.runKernels = (...args) => {
    batches++;
    return runKernels(...args);
  };
  const length = 800_000;
  const shuffled = Float64Array.from({ length }, (_, i) => (i * 7919) % length);
  const builtIn = createPool({ workers: 1 });
  try {
    return {
      fibonacci: await pool.run(fibonacci, 20),
      sorted: (await sortAsync(shuffled, { pool })).every((value, i) => value === i),
      threaded: batches > 0,
      byUrl: await builtIn.run(square, 7).catch((error) => error.message),
    };
  } catch (error) {
    return { error: error.message };
  } finally {
    await Promise.all([pool.close(), builtIn.close()]);
  }
}
