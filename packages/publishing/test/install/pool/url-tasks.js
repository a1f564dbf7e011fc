import { registerTasks } from 'workspan/parallel';

export const square = (x) => x * x;

registerTasks(import.meta.url, { square });
