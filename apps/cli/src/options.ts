// The flags that mean the same in every command.

import { type Command, InvalidArgumentError, Option } from 'commander';
import { note } from './terminal';

export interface OutputFlags {
  output?: string;
  json?: boolean;
}

export interface CostFlags {
  cost?: boolean;
}

/** A parser for a flag that takes a whole number, written as 1000000, 1_000_000 or 1e6. */
export function wholeNumber(min: number, max: number = Infinity): (text: string) => number {
  return (text) => {
    const value = /^\d+(_\d+)*(e\d+)?$/i.test(text) ? Number(text.replaceAll('_', '')) : Number.NaN;
    if (Number.isSafeInteger(value) && value >= min && value <= max) return value;
    const range = max === Infinity ? `of at least ${min}` : `from ${min} to ${max}`;
    throw new InvalidArgumentError(`Expected a whole number ${range}.`);
  };
}

/** The same for a number of any size, which may also end in an offset, as 1e9+7 does. */
export function wholeBigInt(min: bigint): (text: string) => bigint {
  return (text) => {
    const [, digits, exponent = '0', offset = '0'] =
      /^(\d+(?:_\d+)*)(?:e(\d{1,5})([+-]\d+)?)?$/i.exec(text) ?? [];
    if (digits !== undefined) {
      const value = BigInt(digits.replaceAll('_', '')) * 10n ** BigInt(exponent) + BigInt(offset);
      if (value >= min) return value;
    }
    throw new InvalidArgumentError(`Expected a whole number of at least ${min}.`);
  };
}

/** Warns, before the work, of a name that promises another format than will be written. */
function checkOutputName(command: Command): void {
  const { output = '', format, json } = command.opts();
  const extension = /\.(xlsx?|ods|parquet|np[yz]|zip|bz2|xz|zst)(?=(\.gz)?$)/i.exec(output)?.[0];
  const writesArrays = command.options.some(({ long }) => long === '--format');
  if (!extension || format || (extension.toLowerCase() === '.npy' && writesArrays && !json)) return;
  note(`${output} will hold text, since this result cannot be written as ${extension}.`);
}

/** Adds a subcommand with `--output` and `--json`. */
export function addCommand(program: Command, name: string, summary: string): Command {
  return program
    .command(name)
    .description(summary)
    .option('-o, --output <file>', 'write the result to a file; .gz compresses it')
    .option('--json', 'print the result as JSON')
    .hook('preAction', checkOutputName);
}

export function costOption(): Option {
  return new Option('--cost', 'also report work and span');
}

export function algorithmOption(choices: readonly string[]): Option {
  return new Option('--algorithm <name>', 'the algorithm to run').choices(choices).default('auto');
}

/** `unit` completes "hand over to the base case at this many …". */
export function cutoffOption(unit: string): Option {
  const help = `hand over to the base case at this many ${unit}; 1 is the textbook version`;
  return new Option('--cutoff <size>', help).argParser(wholeNumber(1));
}

/** For the commands whose 'auto' has no base case to move. */
export function noteIdleCutoff({
  algorithm,
  cutoff,
}: {
  algorithm?: string;
  cutoff?: number;
}): void {
  if (algorithm === 'auto' && cutoff !== undefined) {
    note('--cutoff has no effect here unless --algorithm names one.');
  }
}
