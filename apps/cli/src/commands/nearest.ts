// workspan nearest: each row's nearest neighbours, in another file or in its own.
import { type Neighbors, nearestNeighbors, nearestNeighborsAsync } from '@workspan/geometry';
import type { Command } from 'commander';
import { DataError, UsageError } from '../failure';
import { addPairOptions, columnList, flagsFor } from '../io/flags';
import { inputPath } from '../io/input-path';
import { counted } from '../io/messages';
import { addPointOptions, type PointFlags, parseDistance } from '../io/points/flags';
import type { PointSet } from '../io/points/points';
import { readPoints } from '../io/points/read-points';
import { type Question, toCsv, toJson, toRecords } from '../nearest/answers';
import { addCommand, type CostFlags, costOption, type OutputFlags, wholeNumber } from '../options';
import { compute, type Outcome, report } from '../report';
import { type ThreadFlags, threadsOption, withThreads } from '../threads';

const MAX_COLUMNS = 16;

const EXAMPLES = `
For each row of the second file, it finds the nearest rows of the first. With one
file, it finds each row's nearest other rows. Prints CSV, a line for each neighbour:
both rows' places among the data rows (from 0), the neighbour's rank (from 1), their
distance, their lines in the files, and their labels.

Examples:
  workspan nearest shops.csv customers.csv --metric great-circle
  workspan nearest stars.csv -k 5 --max-distance 0.1
  workspan nearest flowers.csv --columns 1,2,3,4 --label species`;

interface Flags extends PointFlags, OutputFlags, CostFlags, ThreadFlags {
  neighbors: number;
  maxDistance?: number;
  queryX?: string;
  queryY?: string;
  queryZ?: string;
  queryColumns?: string[];
  queryLabel?: string;
}

const parseColumns = columnList(MAX_COLUMNS);

async function readQueries(path: string, flags: Flags, points: PointSet): Promise<PointSet> {
  const { queryX: x, queryY: y, queryZ: z, queryColumns: columns, queryLabel, label } = flags;
  const hasOwnAxes = (x ?? y ?? z ?? columns) !== undefined;
  const queries = await readPoints(
    path,
    { ...flagsFor(flags, 2), ...(hasOwnAxes && { x, y, z, columns }), label: queryLabel },
    { prefix: '--query-', likelyLabels: label === undefined ? [] : [label], against: points },
  );
  if (queries.dimensions !== points.dimensions) {
    const [first, second] = [points, queries].map(
      ({ name, dimensions }) => `${name} has ${counted(dimensions, 'coordinate')}`,
    );
    throw new DataError(`${first} for each point, but ${second}. Choose them with --columns.`);
  }
  if (queries.metric !== points.metric) {
    const { name } = points.metric === 'great-circle' ? points : queries;
    throw new UsageError(`Only ${name} is on the globe. If both are, pass --metric great-circle.`);
  }
  return queries;
}

async function search({ points, queries, k }: Question, flags: Flags): Promise<Outcome<Neighbors>> {
  const { coordinates, dimensions, metric } = points;
  const options = {
    dimensions,
    metric,
    k,
    maxDistance: flags.maxDistance,
    queries: queries === points ? undefined : queries.coordinates,
  };
  if (flags.cost) return compute(flags, () => nearestNeighbors(coordinates, options));
  const value = await withThreads(flags, (threads) =>
    nearestNeighborsAsync(coordinates, { ...options, ...threads }),
  );
  return { value };
}

async function run(
  file: string | undefined,
  queryFile: string | undefined,
  flags: Flags,
): Promise<void> {
  const { queryX, queryY, queryZ, queryColumns, queryLabel } = flags;
  if (queryFile === undefined && (queryX ?? queryY ?? queryZ ?? queryColumns ?? queryLabel)) {
    throw new UsageError('The --query flags are for a second file, and there is none.');
  }
  if (file === '-' && queryFile === '-') {
    throw new UsageError('Only one of the two files can be standard input.');
  }
  const points = await readPoints(
    inputPath(file),
    queryFile === undefined ? flagsFor(flags) : flagsFor(flags, 1),
    { likelyLabels: [] },
  );
  const queries = queryFile === undefined ? points : await readQueries(queryFile, flags, points);
  const k = Math.min(flags.neighbors, points.coordinates.length / points.dimensions);
  const question = { points, queries, k };
  const outcome = await search(question, flags);
  // Only a measurement needs all the records at once.
  await report({ ...flags, json: flags.json && flags.cost }, outcome, {
    text: (result) => (flags.json ? toJson : toCsv)(result, question),
    json: (result) => [...toRecords(result, question)],
  });
}

export function register(program: Command): void {
  const command = addCommand(program, 'nearest', "find each point's nearest neighbours")
    .argument(
      '[points]',
      'CSV, Excel, JSON, GeoJSON, .npy or TSPLIB; standard input if - or absent',
    )
    .argument('[queries]', 'the rows whose neighbours are wanted (default: the points)')
    .option('-k, --neighbors <count>', 'neighbours for each row', wholeNumber(1), 1)
    .option('--within, --max-distance <distance>', 'leave out any that are farther', parseDistance);
  addPointOptions(command)
    .option('--columns <list>', `1 to ${MAX_COLUMNS} coordinates, such as a,b,c,d`, parseColumns)
    .addOption(threadsOption())
    .addOption(costOption())
    .optionsGroup("The second file's columns, where they differ:")
    .option('--query-x <column>', 'as --x')
    .option('--query-y <column>', 'as --y')
    .option('--query-z <column>', 'as --z')
    .option('--query-columns <list>', 'as --columns', parseColumns)
    .option('--query-label <column>', 'as --label');
  addPairOptions(command).addHelpText('after', EXAMPLES).action(run);
}
