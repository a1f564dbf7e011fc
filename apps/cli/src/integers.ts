// Big integers in and out of the commands. The work is done on their magnitudes, as BigNats, so the
// engine's limit on a bigint does not apply; a sign is read with the text, and put back in front of it.
import { constants } from 'node:buffer';
import { BigNat } from '@workspan/bignat';
import { Option } from 'commander';
import { DataError } from './failure';
import type { IntegerText } from './io/read-integer';
import { type OutputFlags, wholeNumber } from './options';
import { type Outcome, report } from './report';

/** A terminal is shown this many characters whole, and of more, only the two ends. */
const TERMINAL_CHARACTERS = 2000;
const END_CHARACTERS = 36;

export interface RadixFlags {
  radix: number;
}

export function radixOption(): Option {
  return new Option('--radix <base>', 'the base of the result')
    .argParser(wholeNumber(2, 36))
    .default(10);
}

export function magnitudeOf({ digits, radix }: IntegerText): BigNat {
  return BigNat.parse(digits, radix);
}

export function signedText(negative: boolean, magnitude: BigNat, radix: number): string {
  return (negative && magnitude.bitLength() > 0 ? '-' : '') + magnitude.toString(radix);
}

/** Refuses, before the work, a result whose text no string could hold. */
export function checkPrintable(bits: number, radix: number): void {
  const digits = bits / Math.log2(radix);
  if (digits < constants.MAX_STRING_LENGTH - 4) return;
  const size = Number.isFinite(digits) ? `about ${digits.toExponential(1)}` : 'more than 1e+308';
  const most = constants.MAX_STRING_LENGTH.toExponential(1);
  throw new DataError(`The result would have ${size} digits, but the limit is ${most}.`);
}

/** Prints a number. A pipe or a file always gets every digit. */
export async function reportDigits(flags: OutputFlags, outcome: Outcome<string>): Promise<void> {
  const { value } = outcome;
  const onTerminal = process.stdout.isTTY && flags.output === undefined && !flags.json;
  if (!onTerminal || value.length <= TERMINAL_CHARACTERS) {
    return report(flags, outcome, { text: () => [value, '\n'] });
  }
  const ends = `${value.slice(0, END_CHARACTERS)}…${value.slice(-END_CHARACTERS)}\n`;
  await report(flags, outcome, { text: () => ends });
  const hidden = (value.length - 2 * END_CHARACTERS).toLocaleString('en-US');
  process.stderr.write(
    `${hidden} digits are not shown. For all, add --output <file>, or a pipe.\n`,
  );
}
