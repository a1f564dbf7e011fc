// A matrix as CSV, TSV, JSON or Matrix Market, in pieces.
import { bitLength, type Rational } from '@workspan/core/internal';
import { Option } from 'commander';
import { DataError } from '../../failure';
import type { Piece } from '../write-output';
import type { Entry, MatrixFormat } from './entries';
import { toNpy } from './write-npy';

export interface Result {
  rows: number;
  cols: number;
  /** Row by row. Fractions are in lowest terms. */
  data: ArrayLike<Entry>;
  /** Write 1/4, where otherwise it would be 0.25. */
  fractions?: boolean;
  /** For NumPy, if it is a vector or one number. */
  shape?: number[];
}

const FORMAT_OF_EXTENSION: Record<string, MatrixFormat> = {
  csv: 'csv',
  tsv: 'tsv',
  json: 'json',
  mtx: 'mtx',
  mm: 'mtx',
  npy: 'npy',
};

/** A coordinate line is about three times as long as a zero is. */
const SPARSE_SHARE = 1 / 3;

export function formatOption(): Option {
  const formats: MatrixFormat[] = ['csv', 'tsv', 'json', 'mtx', 'npy'];
  return new Option('--format <name>', 'the format of the result')
    .choices(formats)
    .conflicts('json');
}

export function formatOfPath(path: string | undefined): MatrixFormat | undefined {
  const extension = /\.(csv|tsv|json|mtx|mm|npy)(\.gz)?$/i.exec(path ?? '');
  return extension ? FORMAT_OF_EXTENSION[extension[1].toLowerCase()] : undefined;
}

/** All the decimals of a fraction, or undefined if they never end. */
function toDecimal({ numerator, denominator }: Rational): string | undefined {
  // 2^a 5^b divides 10^max(a, b), and has more than max(a, b) bits.
  const places = bitLength(denominator);
  const scaled = (numerator < 0n ? -numerator : numerator) * 10n ** BigInt(places);
  if (scaled % denominator !== 0n) return undefined;
  const digits = `${scaled / denominator}`.padStart(places + 1, '0');
  let end = digits.length;
  while (digits[end - 1] === '0') end--;
  return `${numerator < 0n ? '-' : ''}${digits.slice(0, -places)}.${digits.slice(-places, end)}`;
}

function spell(entry: Entry, fractions: boolean | undefined): string {
  if (typeof entry !== 'object') return `${entry}`;
  if (entry.denominator === 1n) return `${entry.numerator}`;
  return (fractions ? undefined : toDecimal(entry)) ?? `${entry.numerator}/${entry.denominator}`;
}

function isZero(entry: Entry): boolean {
  return typeof entry === 'object' ? entry.numerator === 0n : entry === 0 || entry === 0n;
}

/** The rows as JSON has them: finite doubles stay numbers, and all else becomes strings. */
export function* jsonRows({ rows, cols, data, fractions }: Result): Generator<(number | string)[]> {
  for (let i = 0; i < rows; i++) {
    yield Array.from({ length: cols }, (_, j) => {
      const entry = data[i * cols + j];
      return typeof entry === 'number' && Number.isFinite(entry) ? entry : spell(entry, fractions);
    });
  }
}

function* toJson(result: Result): Generator<string> {
  let before = '';
  yield '[';
  for (const row of jsonRows(result)) {
    yield before + JSON.stringify(row);
    before = ',';
  }
  yield ']\n';
}

function* toDelimited(result: Result, delimiter: string): Generator<string> {
  for (const row of jsonRows(result)) yield `${row.join(delimiter)}\n`;
}

function* toMatrixMarket({ rows, cols, data }: Result): Generator<string> {
  let nonzero = 0;
  let integer = true;
  for (let at = 0; at < data.length; at++) {
    const entry = data[at];
    if (!isZero(entry)) nonzero++;
    if (typeof entry === 'number') integer &&= Number.isSafeInteger(entry);
    if (typeof entry !== 'object' || entry.denominator === 1n) continue;
    integer = false;
    if (toDecimal(entry) === undefined) {
      throw new DataError(
        'Matrix Market cannot hold the fractions in the result; pass --format csv.',
      );
    }
  }
  const sparse = nonzero < SPARSE_SHARE * data.length;
  const kind = `${sparse ? 'coordinate' : 'array'} ${integer ? 'integer' : 'real'}`;
  yield `%%MatrixMarket matrix ${kind} general\n${rows} ${cols}${sparse ? ` ${nonzero}` : ''}\n`;
  for (let j = 0; j < cols; j++) {
    for (let i = 0; i < rows; i++) {
      const entry = data[i * cols + j];
      if (!sparse) yield `${spell(entry, false)}\n`;
      else if (!isZero(entry)) yield `${i + 1} ${j + 1} ${spell(entry, false)}\n`;
    }
  }
}

export function formatMatrix(result: Result, format: MatrixFormat): Iterable<Piece> {
  if (format === 'npy') return toNpy(result.data, result.shape ?? [result.rows, result.cols]);
  if (format === 'mtx') return toMatrixMarket(result);
  return format === 'json' ? toJson(result) : toDelimited(result, format === 'tsv' ? '\t' : ',');
}
