// workspan pow: an integer or a fraction to a whole power, exactly.
import { type BigNat, divmod, gcd, type MultiplyOptions, pow } from '@workspan/bignat';
import { ALGORITHMS } from '@workspan/bignat/internal';
import { par } from '@workspan/core';
import type { Command } from 'commander';
import { addBackendOption } from '../backend';
import { DataError, UsageError } from '../failure';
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

const EXAMPLES = `
An integer is a literal (decimal, 0x, 0o or 0b), a file, or - for standard input.
A fraction comes out in lowest terms.

Examples:
  workspan pow 3 1000000
  workspan pow 3/2 -10
  workspan pow -- -2/3 5`;

const FRACTION = /^([+-]?\d\w*)\/([+-]?\d\w*)$/;

interface Flags extends ReadFlags, OutputFlags, CostFlags, RadixFlags, MultiplyOptions {}

/** Whether it is negative, and its numerator and denominator in lowest terms. */
async function readBase(argument: string, flags: Flags): Promise<[boolean, BigNat[]]> {
  const [, above = argument, below = '1'] = FRACTION.exec(argument) ?? [];
  const [top, bottom] = [await readInteger(above, flags), await readInteger(below)];
  const [x, y] = [top, bottom].map(magnitudeOf);
  if (y.bitLength() === 0) throw new DataError(`${argument} divides by zero.`);
  const negative = top.negative !== bottom.negative;
  if (y.compare(1) === 0) return [negative, [x, y]];
  const common = gcd(x, y);
  return [negative, [x, y].map((term) => divmod(term, common)[0])];
}

/** The nearest double to x / 2^shift. */
function scaled(x: BigNat, shift: number): number {
  return Number(x.shiftRight(shift).toBigInt());
}

function bitsOfPower(base: BigNat, exponent: BigNat): number {
  if (base.bitLength() <= 1) return 1;
  const shift = Math.max(0, base.bitLength() - 64);
  const times = exponent.bitLength() > 1000 ? Infinity : scaled(exponent, 0);
  return (shift + Math.log2(scaled(base, shift))) * times;
}

async function run(base: string, exponent: string, flags: Flags): Promise<void> {
  noteIdleCutoff(flags);
  if (base === '-' && exponent === '-') {
    throw new UsageError('Only one of the two numbers can come from standard input.');
  }
  if (FRACTION.test(exponent)) {
    throw new DataError(`Expected a whole exponent; received ${exponent}.`);
  }
  const { algorithm, cutoff, radix } = flags;
  const [negativeBase, terms] = await readBase(base, flags);
  const power = await readInteger(exponent, flags);
  const n = magnitudeOf(power);
  if (power.negative && n.bitLength() > 0) terms.reverse();
  if (terms[1].bitLength() === 0) throw new DataError('A negative power of 0 divides by zero.');
  checkPrintable(bitsOfPower(terms[0], n) + bitsOfPower(terms[1], n), radix);
  const negative = negativeBase && divmod(n, 2n)[1].bitLength() > 0;

  const outcome = await withProgress((show) => {
    show('Raising to the power');
    const raise = (x: BigNat) => (): BigNat => pow(x, n, { algorithm, cutoff });
    const { value, cost } = compute(flags, () => par(raise(terms[0]), raise(terms[1])));
    show('Finding the digits');
    const below = value[1].compare(1) === 0 ? '' : `/${value[1].toString(radix)}`;
    return { value: signedText(negative, value[0], radix) + below, cost };
  });
  await reportDigits(flags, outcome);
}

export function register(program: Command): void {
  const command = addCommand(program, 'pow', 'raise an integer or a fraction to a whole power')
    .argument('<base>', 'an integer, or a fraction such as 3/2')
    .argument('<exponent>', 'an integer')
    .addOption(radixOption())
    .addOption(algorithmOption(ALGORITHMS))
    .addOption(cutoffOption('bits'))
    .addOption(costOption());
  addBackendOption(command, { alwaysExact: true });
  addIntegerOptions(command).addHelpText('after', EXAMPLES).action(run);
}
