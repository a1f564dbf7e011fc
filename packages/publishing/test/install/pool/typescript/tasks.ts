import { registerTasks } from 'workspan/parallel';
import { Factor } from './factor.js';

export const double = (x: number): number => Factor.Two * x;

registerTasks(import.meta.url, { double });
