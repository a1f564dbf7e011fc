// workspan matmul: the product of two matrices, or a power of one.
import type { Algorithm } from '@workspan/matrix';
import type { Command } from 'commander';
import { addBackendOption } from '../backend';
import { UsageError } from '../failure';
import { addPairOptions, columnsOption } from '../io/flags';
import type { MatrixFormat } from '../io/matrix/entries';
import { formatMatrix, formatOfPath, formatOption, jsonRows } from '../io/matrix/write-matrix';
import {
  checkProductShapes,
  type OperandFlags,
  readOperands,
  warnOfRounding,
} from '../matmul/operands';
import { computeProduct, type ProductFlags } from '../matmul/product';
import {
  addCommand,
  algorithmOption,
  costOption,
  cutoffOption,
  type OutputFlags,
  wholeBigInt,
} from '../options';
import { report } from '../report';
import { threadsOption } from '../threads';

const ALGORITHMS: Algorithm[] = ['auto', 'naive', 'blocked', 'eight-way', 'strassen', 'winograd'];

const EXAMPLES = `
The result has the format of --format, or else of the --output file's extension,
or else of the first input.

Examples:
  workspan matmul a.csv b.mtx --output product.mtx
  workspan matmul graph.mtx --power 20 --exact
  echo '[[1, 1], [1, 0]]' | workspan matmul - --power 1e18 --mod 1000000007`;

interface Flags extends OperandFlags, ProductFlags, OutputFlags {
  format?: MatrixFormat;
}

async function run(first: string, second: string | undefined, flags: Flags): Promise<void> {
  if ((second === undefined) === (flags.power === undefined)) {
    throw new UsageError('Give two matrices, or one and --power.');
  }
  const operands = await readOperands(first, second ?? first, flags);
  checkProductShapes(operands);
  const { value, cost } = await computeProduct(operands, flags);
  if (operands.ring === undefined) warnOfRounding(operands, value);
  const format = flags.json ? 'json' : (flags.format ?? formatOfPath(flags.output));
  // Unless the cost is wrapped around it, JSON is written a row at a time, as the others are.
  await report(
    { ...flags, json: flags.json && flags.cost },
    { value: { ...value, fractions: operands.fractions }, cost },
    {
      text: (result) => formatMatrix(result, format ?? operands.a.format),
      json: (result) => [...jsonRows(result)],
    },
  );
}

export function register(program: Command): void {
  const command = addCommand(program, 'matmul', 'multiply two matrices, or raise one to a power')
    .argument('<a>', 'Matrix Market, CSV, Excel, JSON or .npy; - is standard input')
    .argument('[b]', 'the matrix on the right')
    .option('--power <exponent>', 'raise the one matrix to this power', wholeBigInt(0n))
    .option('--mod <modulus>', 'compute with integers modulo this one', wholeBigInt(1n))
    .option('--exact', 'compute with integers and fractions of any size, not doubles')
    .addOption(formatOption())
    .addOption(algorithmOption(ALGORITHMS))
    .addOption(cutoffOption('rows or columns'))
    .addOption(threadsOption())
    .addOption(costOption());
  addBackendOption(command);
  addPairOptions(command, columnsOption()).addHelpText('after', EXAMPLES).action(run);
}
