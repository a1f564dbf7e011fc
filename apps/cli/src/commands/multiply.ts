// workspan multiply: the product of two integers of any size.
import { type MultiplyOptions, multiply, multiplyAsync } from '@workspan/bignat';
import { ALGORITHMS } from '@workspan/bignat/internal';
import type { Command } from 'commander';
import { addBackendOption } from '../backend';
import { UsageError } from '../failure';
import {
  checkPrintable,
  magnitudeOf,
  type RadixFlags,
  radixOption,
  reportDigits,
  signedText,
} from '../integers';
import { addIntegerOptions, type ReadFlags } from '../io/flags';
import { readInteger } from '../io/read-integer';
import {
  addCommand,
  algorithmOption,
  type CostFlags,
  costOption,
  cutoffOption,
  noteIdleCutoff,
  type OutputFlags,
} from '../options';
import { withProgress } from '../progress';
import { compute } from '../report';
import { type ThreadFlags, threadsOption, withThreads } from '../threads';

const EXAMPLES = `
An integer is a literal (decimal, 0x, 0o or 0b), a file, or - for standard input.

Examples:
  workspan multiply 210 251 --algorithm karatsuba --cutoff 1 --cost
  workspan multiply a.txt b.txt --output product.txt`;

interface Flags
  extends ReadFlags,
    OutputFlags,
    CostFlags,
    RadixFlags,
    ThreadFlags,
    MultiplyOptions {}

async function run(first: string, second: string, flags: Flags): Promise<void> {
  noteIdleCutoff(flags);
  if (first === '-' && second === '-') {
    throw new UsageError('Only one of the two integers can come from standard input.');
  }
  const { algorithm, cutoff, radix } = flags;
  const a = await readInteger(first, flags);
  const b = second === first ? a : await readInteger(second, flags);
  const x = magnitudeOf(a);
  const y = b === a ? x : magnitudeOf(b);
  checkPrintable(x.bitLength() + y.bitLength(), radix);
  const outcome = await withProgress(async (show) => {
    show('Multiplying');
    // The meter sees only this thread.
    const { value, cost } = flags.cost
      ? compute(flags, () => multiply(x, y, { algorithm, cutoff }))
      : await withThreads(flags, async (threads) => ({
          value: await multiplyAsync(x, y, { algorithm, cutoff, ...threads }),
          cost: undefined,
        }));
    show('Finding the digits');
    return { value: signedText(a.negative !== b.negative, value, radix), cost };
  });
  await reportDigits(flags, outcome);
}

export function register(program: Command): void {
  const command = addCommand(program, 'multiply', 'multiply two integers of any size')
    .argument('<a>', 'an integer')
    .argument('<b>', 'an integer')
    .addOption(radixOption())
    .addOption(algorithmOption(ALGORITHMS))
    .addOption(cutoffOption('bits'))
    .addOption(threadsOption())
    .addOption(costOption());
  addBackendOption(command, { alwaysExact: true });
  addIntegerOptions(command).addHelpText('after', EXAMPLES).action(run);
}
