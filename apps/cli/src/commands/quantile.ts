// workspan quantile: the median, or any quantiles, of a column.
import {
  type QuantileMethod,
  quantile,
  quantiles,
  type SelectOptions,
  select,
} from '@workspan/select';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { csvText } from '../io/csv-text';
import { addColumnInput, addTableOptions, missingOption } from '../io/flags';
import { inputPath } from '../io/input-path';
import { type ColumnFlags, readColumn, readGroups } from '../io/read-column';
import {
  addCommand,
  algorithmOption,
  type CostFlags,
  costOption,
  cutoffOption,
  noteIdleCutoff,
  type OutputFlags,
} from '../options';
import { compute, report } from '../report';

const ALGORITHMS = ['auto', 'quickselect', 'median-of-medians'];
const METHODS: QuantileMethod[] = [
  'inverted_cdf',
  'averaged_inverted_cdf',
  'closest_observation',
  'interpolated_inverted_cdf',
  'hazen',
  'weibull',
  'linear',
  'median_unbiased',
  'normal_unbiased',
  'lower',
  'higher',
  'nearest',
  'midpoint',
];

const EXAMPLES = `
Prints one quantile a line, in the order asked for. With --by, prints CSV with a row for each group.

Examples:
  seq 100 | workspan quantile
  workspan quantile requests.csv --column latency -p 0.5,0.9,99.9%
  workspan quantile requests.csv --column latency --by route -p 50%,99%`;

interface Flags extends ColumnFlags, OutputFlags, CostFlags {
  p?: number[];
  by?: string;
  method?: QuantileMethod;
  algorithm: SelectOptions<number>['algorithm'];
  cutoff?: number;
}

function parseProbabilities(list: string, earlier: number[] = []): number[] {
  // 0,5 would otherwise fail on the 5, and 0,1 quietly give the minimum and the maximum.
  if (/^0,\d+$/.test(list)) {
    throw new InvalidArgumentError('Write decimals with a point, and both ends as 0%,100%.');
  }
  const ps = list.split(',').map((item) => {
    const text = item.trim();
    // Shifting the point is exact, where dividing by 100 would round twice.
    const p = text === '' ? Number.NaN : Number(text.replace(/%$/, 'e-2'));
    if (p >= 0 && p <= 1) return p;
    throw new InvalidArgumentError('Expected numbers from 0 to 1, or percentages such as 95%.');
  });
  return [...earlier, ...ps];
}

function parseGroupColumn(column: string, earlier?: string): string {
  if (earlier === undefined) return column;
  throw new InvalidArgumentError('Expected one column to group by.');
}

function checkWeight(value: number, nth: number): string | undefined {
  const fine = nth === 0 || (value >= 0 && value < Infinity);
  return fine ? undefined : `expected a finite weight of at least 0; found ${value}.`;
}

/** A job that selects, with a named algorithm, the one or two values around each quantile. */
function bySelection(values: Float64Array, ps: number[], flags: Flags): () => number[] {
  const { method, algorithm, cutoff } = flags;
  if (values.length === 0 || values.some(Number.isNaN)) return () => ps.map(() => Number.NaN);
  // The quantiles of 0, 1, 2, … are the ranks that the method asks for.
  const places = values.map((_, i) => i);
  const ranks = quantiles(places, ps, { method });
  const at = (rank: number): number => select(values, rank, { algorithm, cutoff });
  return () =>
    ranks.map((rank) =>
      rank % 1 === 0 ? at(rank) : quantile([at(Math.floor(rank)), at(Math.ceil(rank))], rank % 1),
    );
}

function plan(values: Float64Array, ps: number[], flags: Flags): () => number[] {
  const { method, missing } = flags;
  if (flags.algorithm !== 'auto') return bySelection(values, ps, flags);
  if (!flags.weights) return () => quantiles(values, ps, { method, missing });
  const [observed, weights] = [0, 1].map((nth) =>
    new Float64Array(values.length / 2).map((_, i) => values[2 * i + nth]),
  );
  // At one half this agrees with the default method, and it takes fractional weights too.
  const usual = ps.every((p) => p === 0.5) ? 'averaged_inverted_cdf' : undefined;
  return () => quantiles(observed, ps, { method: method ?? usual, missing, weights });
}

const oneOrAll = (results: number[]): number | number[] =>
  results.length === 1 ? results[0] : results;

async function run(file: string | undefined, flags: Flags): Promise<void> {
  noteIdleCutoff(flags);
  const { p: ps = [0.5], by } = flags;
  const hooks = flags.weights ? { check: checkWeight } : {};
  if (by === undefined) {
    const values = await readColumn(inputPath(file), flags, hooks);
    await report(flags, compute(flags, plan(values, ps, flags)), {
      text: (results) => `${results.join('\n')}\n`,
      json: oneOrAll,
    });
    return;
  }
  const { heading, groups } = await readGroups(inputPath(file), flags, by, hooks);
  const jobs = groups.map(({ values }) => plan(values, ps, flags));
  await report(
    flags,
    compute(flags, () => jobs.map((job) => job())),
    {
      *text(rows) {
        yield `${csvText(heading)},${ps.join(',')}\n`;
        for (const [i, results] of rows.entries()) {
          yield `${csvText(groups[i].label)},${results.join(',')}\n`;
        }
      },
      json: (rows) =>
        rows.map((results, i) => ({ group: groups[i].label, value: oneOrAll(results) })),
    },
  );
}

export function register(program: Command): void {
  const summary = 'find the median or other quantiles of a column';
  const command = addColumnInput(addCommand(program, 'quantile', summary))
    .option(
      '-p, --p <list>',
      'probabilities, such as 0.25,0.75 or 99% (default: 0.5)',
      parseProbabilities,
    )
    .addOption(
      new Option('--method <name>', "NumPy's name for the definition; linear unless given").choices(
        METHODS,
      ),
    )
    .addOption(new Option('--weights <column>', 'a column of weights').conflicts('algorithm'))
    .option(
      '--by <column>',
      'give the quantiles of each group of rows in this column',
      parseGroupColumn,
    )
    .addOption(missingOption(['skip', 'propagate', 'throw']))
    .addOption(algorithmOption(ALGORITHMS))
    .addOption(cutoffOption('values'))
    .addOption(costOption());
  addTableOptions(command).addHelpText('after', EXAMPLES).action(run);
}
