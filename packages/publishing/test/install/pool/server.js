// biome-ignore lint/style/useNodejsImportProtocol: webpack knows this Worker only without the prefix
import { Worker } from 'worker_threads';
import { check } from './check.js';

check(() => new Worker(new URL('./tasks.js', import.meta.url))).then((report) =>
  console.log(JSON.stringify(report)),
);
