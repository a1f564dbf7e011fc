// workspan linalg: solving, factorisations and spectra of a matrix in a file.
import type { Matrix } from '@workspan/matrix';
import { type Command, InvalidArgumentError } from 'commander';
import { addBackendOption } from '../backend';
import { DataError, UsageError } from '../failure';
import { addPairOptions, columnsOption } from '../io/flags';
import type { MatrixFormat } from '../io/matrix/entries';
import { formatOfPath, formatOption } from '../io/matrix/write-matrix';
import { findOperation, OPERATION_NAMES, type Operation } from '../linalg/operations';
import { toJson, toText } from '../linalg/output';
import { type AnyMatrix, type OperandFlags, type Operands, readOperands } from '../matmul/operands';
import {
  addCommand,
  type CostFlags,
  costOption,
  cutoffOption,
  type OutputFlags,
  wholeBigInt,
} from '../options';
import { compute, report } from '../report';
import { note } from '../terminal';
import { type ThreadFlags, threadsOption, withThreads } from '../threads';

const EXAMPLES = `
eigen is for symmetric matrices only. A result has the format of --format, or
else of the --output file's extension, or else of the first input.

Examples:
  workspan linalg solve a.mtx b.csv
  workspan linalg determinant a.csv --exact
  workspan linalg svd a.csv --part u --output u.mtx`;

interface Flags extends OperandFlags, OutputFlags, CostFlags, ThreadFlags {
  format?: MatrixFormat;
  part?: string;
  valuesOnly?: boolean;
  tolerance?: number;
  cutoff?: number;
}

const SPELLINGS = {
  exact: '--exact',
  mod: '--mod',
  tolerance: '--tolerance',
  valuesOnly: '--values-only',
} as const;

function fraction(text: string): number {
  const value = text.trim() === '' ? Number.NaN : Number(text);
  if (value >= 0 && value < 1) return value;
  throw new InvalidArgumentError('Expected a number from 0 to below 1.');
}

function checkUsage(
  operation: Operation,
  hasB: boolean,
  flags: Flags,
  format?: MatrixFormat,
): void {
  const [name] = operation.names;
  if (hasB !== Boolean(operation.takesB)) {
    throw new UsageError(
      `${name} takes ${operation.takesB ? 'a matrix and a right-hand side' : 'one matrix'}.`,
    );
  }
  for (const flag of Object.keys(SPELLINGS) as Operation['flags']) {
    if (flags[flag] !== undefined && !operation.flags.includes(flag)) {
      throw new UsageError(`${name} does not take ${SPELLINGS[flag]}.`);
    }
  }
  const parts = (operation.parts ?? []).slice(0, flags.valuesOnly ? 1 : undefined);
  const holdsOne = format === 'mtx' || format === 'npy';
  if (flags.part === undefined ? !holdsOne || parts.length < 2 : parts.includes(flags.part)) return;
  if (parts.length === 0) throw new UsageError(`${name} has one result, and does not take --part.`);
  const why =
    flags.part === undefined
      ? `A ${format === 'npy' ? '.npy' : 'Matrix Market'} file holds one matrix. `
      : '';
  throw new UsageError(`${why}Give --part one of ${parts.join(', ')}.`);
}

function checkFinite({ name, cols, data }: Operands['a']): void {
  const at = data instanceof Float64Array ? data.findIndex((x) => !Number.isFinite(x)) : -1;
  if (at < 0) return;
  const place = `row ${Math.floor(at / cols) + 1}, column ${(at % cols) + 1}`;
  throw new DataError(`${name}, ${place}: expected a finite number, but found ${data[at]}.`);
}

/** A vector may be written on one line. */
function rightSide({ a, b }: Operands): AnyMatrix {
  if (b.rows === a.rows) return b;
  if (b.rows === 1 && b.cols === a.rows) return { rows: b.cols, cols: 1, data: b.data };
  throw new DataError(
    `Expected a row of ${b.name} for each of the ${a.rows} rows of ${a.name}, but it has ${b.rows}.`,
  );
}

async function run(
  name: string,
  first: string,
  second: string | undefined,
  flags: Flags,
): Promise<void> {
  const operation = findOperation(name);
  const format = flags.format ?? formatOfPath(flags.output);
  checkUsage(operation, second !== undefined, flags, format);
  const operands = await readOperands(first, second ?? first, flags);
  for (const file of new Set([operands.a, operands.b])) checkFinite(file);
  const [a, b] = [operands.a, rightSide(operands)] as unknown as Matrix[];
  const { part, tolerance, cutoff } = flags;
  const valuesOnly = flags.valuesOnly || (part !== undefined && part === operation.parts?.[0]);
  const options = { ring: operands.ring, tolerance, cutoff, vectors: !valuesOnly };
  const [metered, threaded] = operation.forms;
  const { value, cost } = flags.cost
    ? compute(flags, () => metered(a, b, options))
    : {
        value: await withThreads(flags, async (threads) =>
          threaded(a, b, { ...options, ...threads }),
        ),
        cost: undefined,
      };
  if (operation.names[0] === 'determinant' && [0, Infinity, -Infinity].includes(value as number)) {
    note('The determinant may be out of the range of doubles: use log-determinant, or --exact.');
  }
  const chosen = part ?? (flags.valuesOnly && !flags.json ? operation.parts?.[0] : undefined);
  await report(
    flags,
    { value: chosen === undefined ? value : (value as Record<string, unknown>)[chosen], cost },
    { text: (result) => toText(result, format ?? operands.a.format), json: toJson },
  );
}

export function register(program: Command): void {
  const command = addCommand(
    program,
    'linalg',
    'solve, invert or factor a matrix, or find its spectrum',
  )
    .argument('<operation>', OPERATION_NAMES)
    .argument('<a>', 'Matrix Market, CSV, Excel, JSON or .npy; - is standard input')
    .argument('[b]', 'the right-hand sides of solve and least-squares')
    .option('--exact', 'compute with integers and fractions of any size, not doubles')
    .option('--mod <prime>', 'compute with integers modulo this prime', wholeBigInt(1n))
    .option('--part <name>', 'print one part of a factorisation, such as u')
    .option('--values-only', 'leave out the vectors of eigen and svd')
    .option(
      '--tolerance <fraction>',
      'count singular values up to this much of the largest as 0',
      fraction,
    )
    .addOption(formatOption())
    .addOption(cutoffOption('rows or columns'))
    .addOption(threadsOption())
    .addOption(costOption());
  addBackendOption(command);
  addPairOptions(command, columnsOption()).addHelpText('after', EXAMPLES).action(run);
}
