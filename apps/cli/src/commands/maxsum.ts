// workspan maxsum: the run of consecutive values with the greatest sum.

import { type MaxSubarrayOptions, maxSubarray, type Subarray } from '@workspan/parallel';
import type { Command } from 'commander';
import { addColumnInput, addTableOptions, missingOption } from '../io/flags';
import { inputPath } from '../io/input-path';
import { type ColumnFlags, readColumn } from '../io/read-column';
import { checkFinite } from '../io/values/read-numbers';
import { RowPlaces } from '../io/values/row-places';
import {
  addCommand,
  algorithmOption,
  type CostFlags,
  costOption,
  cutoffOption,
  type OutputFlags,
} from '../options';
import { compute, report } from '../report';
import { note } from '../terminal';

const ALGORITHMS = ['auto', 'brute-force', 'prefix-sums', 'divide-and-conquer', 'strengthened'];

const EXAMPLES = `
Prints CSV: the sum, the run's start and end among the data rows (from 0, the
end not included), and its first and last lines in the file.

Examples:
  echo 2 -5 3 -1 4 -2 | workspan maxsum
  workspan maxsum prices.csv --column change --algorithm strengthened --cost`;

interface Flags extends ColumnFlags, OutputFlags, CostFlags, MaxSubarrayOptions {}

async function run(file: string | undefined, flags: Flags): Promise<void> {
  const { algorithm, cutoff } = flags;
  const places = new RowPlaces();
  const values = await readColumn(inputPath(file), flags, { check: checkFinite, places });
  // Skipped rows keep their places, so that start and end lead back to the file.
  const inFile = ({ sum, start, end }: Subarray): Subarray => ({
    sum,
    start: places.of(start).index,
    end: places.of(end - 1).index + 1,
  });
  const toCsv = (best: Subarray): string => {
    const { sum, start, end } = inFile(best);
    const lines = [best.start, best.end - 1].map((position) => places.of(position).line);
    return `sum,start,end,line_first,line_last\n${[sum, start, end, ...lines].join(',')}\n`;
  };
  const outcome = compute(flags, () => maxSubarray(values, { algorithm, cutoff }));
  if (!Number.isSafeInteger(outcome.value.sum) && values.every(Number.isInteger)) {
    note('Doubles round integers beyond 2^53, so the sum and the run may be inexact.');
  }
  await report(flags, outcome, { text: toCsv, json: inFile });
}

export function register(program: Command): void {
  const summary = 'find the run of a column with the greatest sum';
  const command = addColumnInput(addCommand(program, 'maxsum', summary))
    .addOption(missingOption(['skip', 'throw']))
    .addOption(algorithmOption(ALGORITHMS))
    .addOption(cutoffOption('values'))
    .addOption(costOption());
  addTableOptions(command).addHelpText('after', EXAMPLES).action(run);
}
