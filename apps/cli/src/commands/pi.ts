// workspan pi: the decimals of π.
import { piDigits } from '@workspan/bignat';
import type { Command } from 'commander';
import { addBackendOption } from '../backend';
import { reportDigits } from '../integers';
import { addCommand, type CostFlags, costOption, type OutputFlags, wholeNumber } from '../options';
import { withProgress } from '../progress';
import { compute } from '../report';

const EXAMPLES = `
The last decimal is cut off, not rounded. A terminal is shown the two ends.

Examples:
  workspan pi 50
  workspan pi 1e7 --output pi.txt`;

async function run(decimals: number, flags: OutputFlags & CostFlags): Promise<void> {
  const outcome = await withProgress((show) => {
    const onProgress = (fraction: number): void =>
      show(`Finding π: ${Math.floor(100 * fraction)}%`);
    onProgress(0);
    return compute(flags, () => piDigits(decimals, { onProgress }));
  });
  await reportDigits(flags, outcome);
}

export function register(program: Command): void {
  const command = addCommand(program, 'pi', 'print the decimals of π')
    .argument('<decimals>', 'how many, up to 250 million', wholeNumber(0))
    .addOption(costOption());
  addBackendOption(command, { alwaysExact: true }).addHelpText('after', EXAMPLES).action(run);
}
