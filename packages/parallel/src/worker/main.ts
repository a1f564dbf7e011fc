// The program of the built-in workers. The build inlines it in the package as text.
import { registry } from '../tasks/registry';
import { loadTask } from './load';
import { openPort } from './port';
import { serve } from './serve';

void openPort().then((port) =>
  serve(port, { find: (address) => registry.tasks.get(address), load: loadTask }),
);
