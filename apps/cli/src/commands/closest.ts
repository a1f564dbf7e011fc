// workspan closest: the closest pair of points, the k closest, or all within a distance.
import {
  type ClosestPairOptions,
  closestPair,
  closestPairs,
  type Pair,
  pairsWithin,
} from '@workspan/geometry';
import { type Command, Option } from 'commander';
import { DataError } from '../failure';
import { csvText } from '../io/csv-text';
import { addTableOptions } from '../io/flags';
import { inputPath } from '../io/input-path';
import { addPointOptions, type PointFlags, parseDistance } from '../io/points/flags';
import type { PointSet } from '../io/points/points';
import { readPoints } from '../io/points/read-points';
import {
  addCommand,
  algorithmOption,
  type CostFlags,
  costOption,
  cutoffOption,
  noteIdleCutoff,
  type OutputFlags,
  wholeNumber,
} from '../options';
import { compute, report } from '../report';

const ALGORITHMS = ['auto', 'brute-force', 'sort-each-level', 'presorted'];

const EXAMPLES = `
Prints CSV: the two points' places i and j among the data rows (from 0), their
distance, and their lines in the file.

Examples:
  workspan closest cities.tsp
  workspan closest atoms.csv --x 2 --y 3 --z 4 --pairs 10
  workspan closest shops.csv --metric great-circle --within 50 --label name`;

interface Flags extends PointFlags, OutputFlags, CostFlags {
  algorithm: ClosestPairOptions['algorithm'];
  cutoff?: number;
  pairs?: number;
  within?: number;
}

function search({ coordinates, dimensions, metric }: PointSet, flags: Flags): Pair | Pair[] {
  const space = { dimensions: dimensions as 2 | 3, metric };
  if (flags.pairs !== undefined) return closestPairs(coordinates, flags.pairs, space);
  if (flags.within !== undefined) return pairsWithin(coordinates, flags.within, space);
  return closestPair(coordinates, { ...space, algorithm: flags.algorithm, cutoff: flags.cutoff });
}

function* toCsv(pairs: Pair[], { places, labels }: PointSet): Generator<string> {
  yield `i,j,distance,line_i,line_j${labels ? ',label_i,label_j' : ''}\n`;
  for (const { i, j, distance } of pairs) {
    const [first, second] = [places.of(i), places.of(j)];
    const names = labels ? `,${csvText(labels[i])},${csvText(labels[j])}` : '';
    yield `${first.index},${second.index},${distance},${first.line},${second.line}${names}\n`;
  }
}

async function run(file: string | undefined, flags: Flags): Promise<void> {
  noteIdleCutoff(flags);
  const points = await readPoints(inputPath(file), flags);
  const { name, coordinates, dimensions, places, labels } = points;
  if (coordinates.length < 2 * dimensions) {
    throw new DataError(`${name} has one point; a pair needs at least two.`);
  }
  // Skipped rows keep their places, so that i and j lead back to the file.
  const inFile = ({ i, j, distance }: Pair): object => ({
    i: places.of(i).index,
    j: places.of(j).index,
    distance,
    labels: labels && [labels[i], labels[j]],
  });
  await report(
    flags,
    compute(flags, () => search(points, flags)),
    {
      text: (found) => toCsv([found].flat(), points),
      json: (found) => (Array.isArray(found) ? found.map(inFile) : inFile(found)),
    },
  );
}

export function register(program: Command): void {
  const many = ['pairs', 'within'];
  const command = addCommand(program, 'closest', 'find the closest pair of points').argument(
    '[file]',
    'CSV, Excel, JSON, .npy or TSPLIB; standard input if - or absent',
  );
  addPointOptions(command)
    .option('-k, --pairs <count>', 'list this many closest pairs', wholeNumber(1))
    .addOption(
      new Option('--within <distance>', 'list all pairs at most this far apart')
        .argParser(parseDistance)
        .conflicts('pairs'),
    )
    .addOption(algorithmOption(ALGORITHMS).conflicts(many))
    .addOption(cutoffOption('points').conflicts(many))
    .addOption(costOption());
  addTableOptions(command).addHelpText('after', EXAMPLES).action(run);
}
