// The flags that say where a table's points are, and how to measure between them.
import { type Command, InvalidArgumentError, Option } from 'commander';
import type { ReadFlags } from '../flags';
import type { Metric } from './points';

export interface PointFlags extends ReadFlags {
  x?: string;
  y?: string;
  z?: string;
  /** Any number of coordinates, in place of x, y and z. */
  columns?: string[];
  label?: string;
  metric?: Metric;
}

export function parseDistance(text: string): number {
  const distance = text.trim() === '' ? Number.NaN : Number(text);
  if (distance >= 0) return distance;
  throw new InvalidArgumentError('Expected a number of at least 0.');
}

export function addPointOptions(command: Command): Command {
  const metric = new Option('--metric <name>', 'great-circle takes degrees and gives metres');
  return command
    .option('--x <column>', 'the first coordinate or the longitude: a name, or a number from 1')
    .option('--y <column>', 'the second coordinate or the latitude')
    .option('--z <column>', 'the third coordinate')
    .option('--label <column>', 'print this column for each point')
    .addOption(metric.choices(['euclidean', 'great-circle']));
}
