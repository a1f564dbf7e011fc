// Finds the header: the row with the names asked for, or the row that differs from those below.
import { asAmount } from '../amounts';
import { advice } from '../flags';
import type { Choice } from '../layout';
import { lineError, quote } from '../messages';
import { isNumber, isText } from '../number-text';
import type { Input } from '../source';
import { distinctCells, type Shape } from '../table/shape';
import {
  cellError,
  foldName,
  foldWithoutUnit,
  isCounting,
  type Row,
  rowNote,
  type Wanted,
} from '../table/table';

export interface Clues {
  input: Input;
  wanted: Wanted;
  shape: Shape;
  /** Cells are separated by white space, so any title falls into several. */
  spaced: boolean;
}

type Verdict = Choice<Row | undefined>;

/** A year is far from a column whose values are all this many times smaller or larger. */
const FAR = 10;

const isYear = (cell: string): boolean => /^\s*(1[89]|20)\d\d\s*$/.test(cell);

/** The row that holds every name asked for. A title may hold one too, so the lowest wins. */
export function namedRow(rows: Row[], { shape, wanted, spaced }: Clues): Row | undefined {
  // A number past the last column can only be a name.
  const isName = (column: string): boolean =>
    !/^\d+$/.test(column) || (isYear(column) && +column > shape.width);
  const names = wanted.columns.filter(isName).map(foldName);
  if (names.length === 0) return undefined;
  let found: Row | undefined;
  for (const row of rows) {
    const isData = shape.isData(row);
    if (found && isData) break;
    const folded = [...row.cells.map(foldName), ...row.cells.map(foldWithoutUnit)];
    const wide =
      row.cells.length >= shape.width - (spaced || shape.width > 2 || row.quoted ? 1 : 0);
    if (wide && names.every((name) => folded.includes(name))) found = row;
    if (isData && shape.fits(row) && names.every(isNumber)) break;
  }
  return found && (shape.fits(found) || !spaced || found.cells.length < shape.width)
    ? found
    : undefined;
}

/** R leaves out the name of the column that holds the row names. */
export function lacksCorner(row: Row, below: Row[], { shape, wanted, spaced }: Clues): boolean {
  const first = below.filter((each) => shape.fits(each)).map(({ cells }) => cells[0]);
  if (row.cells.length !== shape.width - 1 || new Set(first).size < first.length) return false;
  if (row.quoted && below[0]?.quoted) return true;
  if (row.cells.some(isNumber) || first.length === 0) return false;
  const numbered = first.length > 1 && isCounting(first) && Number(first[0]) <= 1;
  // Above a square matrix, two words are a title, unless they are such as V1 V2.
  const title = wanted.kind === 'matrix' && first.length === shape.width;
  if (numbered) return !title || row.cells.every((cell) => /^\D+\d+$/.test(cell));
  return (
    spaced &&
    shape.kinds[0] === 'word' &&
    shape.width > 2 &&
    !/[:.]$/.test(row.cells[shape.width - 2])
  );
}

/** The numbers under an empty corner, with which pandas and R name columns. */
function namesColumnsByNumber({ cells: [corner, ...names], quoted }: Row, below: Row[]): boolean {
  const labels = below.map(({ cells }) => cells[0]);
  if (corner !== '' || names.length === 0 || labels.includes('')) return false;
  const counts = isCounting(names) && (names[0] === '0' || (names[0] === '1' && names.length > 1));
  return counts || Boolean(quoted) || (names.length > 1 && names.join() === labels.join());
}

/** A first row with numbers in it, which may still be names. */
function judgeFirstRow(first: Row, below: Row[], { input, shape }: Clues): Verdict {
  const { flags, name } = input;
  const [header, data] = ['--header', '--no-header'].map((flag) => advice(flags, flag));
  const take = (reason: string): Verdict => {
    rowNote(input, first, `took this line for the header: ${reason}. If it is data, pass ${data}.`);
    return [first, reason];
  };
  const stop = (problem: string, asData = data): Error =>
    lineError(
      name,
      first.line,
      `${problem}. Pass ${header} if this line holds column names, or ${asData} if it is data.`,
    );
  const doubt = (problem: string): Verdict => {
    input.ledger.doubted = true;
    rowNote(
      input,
      first,
      `read as data, although ${problem}. If it holds column names, pass ${header}.`,
    );
    return [undefined, `the first row has numbers, although ${problem}`];
  };
  const none: Verdict = [undefined, 'the first row is like the others'];
  if (!shape.fits(first)) return none;
  if (below.length > 0 && namesColumnsByNumber(first, below))
    return [first, 'it numbers the columns after an empty corner'];

  const numbers = shape.values(first, 'number');
  const odd = shape.oddColumn(first);
  const under = below.flatMap((row) =>
    shape.values(row).filter((_, i) => isNumber(first.cells[shape.numeric[i]])),
  );
  const years =
    numbers.length > 0 && numbers.every(isYear) && new Set(numbers).size === numbers.length;
  if (years && 2 * under.filter(isYear).length < under.length) {
    const steps = new Set(numbers.slice(1).map((year, i) => Math.sign(+year - +numbers[i])));
    const labelled = !isNumber(first.cells[0]);
    if (labelled && (odd !== undefined || steps.size === 1))
      return take('its numbers are years, unlike those below');
    const sizes = under
      .map((cell) => Math.abs(Number.parseFloat(cell)))
      .filter((size) => size >= 0);
    const far = sizes.every((size) => size * FAR < +numbers[0] || size > FAR * +numbers[0]);
    const round = numbers.every((year) => +year % 100 === 0);
    const problem = `${numbers[0]} may be a year, unlike the numbers below`;
    if (far && !round && (labelled || steps.size === 1)) throw stop(problem);
    const usual =
      numbers.length === 1 &&
      sizes.some((size) => size < 1.25 * +numbers[0] && 1.25 * size > +numbers[0]);
    if (!round && !usual && (labelled || steps.size === 1)) return doubt(problem);
  }
  if (numbers.length === 0) {
    // Names such as 25% and 75% stand above plain numbers, but so may a first value such as <5.
    const amounts = shape.values(first, 'amount');
    const units = new Set(
      below.flatMap((row) => shape.values(row, 'amount')).map((cell) => asAmount(cell)?.unit),
    );
    if (
      amounts.length > 0 &&
      below.length > 0 &&
      !amounts.some((cell) => units.has(asAmount(cell)?.unit))
    ) {
      const failed = amounts.every((cell) => /^[<≤#]/.test(cell));
      if (odd !== undefined || (new Set(amounts).size > 1 && !failed))
        return take('it has no plain number');
      const unit = asAmount(amounts[0])?.unit;
      const reading =
        failed || !unit ? advice(flags, '--na', amounts[0].trim()) : advice(flags, '--strip', unit);
      throw stop(`${quote(amounts[0])} is not a plain number`, `${data} ${reading}`);
    }
  }
  if (odd !== undefined && shape.kinds[odd] === 'number') {
    const problem = `${quote(first.cells[odd])} is not a number. If this line holds column names, pass ${header}.`;
    throw cellError({ name }, first, odd, problem);
  }
  if (odd !== undefined && below.every((row) => shape.oddColumn(row) === undefined)) {
    return doubt(`${quote(first.cells[odd])} is unlike the cells below`);
  }
  const numbersColumns = (row: Row): boolean => isCounting(shape.values(row));
  const named = !isNumber(first.cells[0]) && numbers.length > 2 && below.length > 1;
  if (
    named &&
    numbersColumns(first) &&
    !below.some(numbersColumns) &&
    under.every((cell) => !numbers.includes(cell))
  ) {
    return doubt('it counts the columns');
  }
  // pandas names columns 0, 1, 2 by default, which above fractions is unlikely to be data.
  const counts = first.cells.length > 1 && first.cells[0] === '0' && isCounting(first.cells);
  return counts && below[0]?.cells.some((cell) => cell.includes('.'))
    ? doubt('it counts from 0')
    : none;
}

/** `rows` start below any export details. */
export function judgeHeader(rows: Row[], clues: Clues): Verdict {
  const { shape, spaced, input } = clues;
  if (shape.numeric.length === 0)
    return [rows.find((row) => shape.fits(row)), 'it is the first full row'];
  const start = rows.findIndex((row) => shape.isData(row) && !shape.isLabels(row));
  const above = start < 0 ? rows : rows.slice(0, start);
  // A blank line sets a title off from the table.
  const gap = above.findLastIndex((row, i) => i > 0 && row.line > above[i - 1].line + 1);
  for (const group of [above.slice(Math.max(gap, 0)), above]) {
    const labels = group.filter((row) => shape.isLabels(row));
    if (labels.length === 0) continue;
    const best = labels.reduce((a, b) => (distinctCells(b) > distinctCells(a) ? b : a));
    return [best, 'it has words where the rows below have numbers'];
  }
  if (start < 0) return [undefined, 'no row is like a header'];
  const [first, ...below] = rows.slice(start);
  if (lacksCorner(first, below, clues)) return [first, 'it names every column but the first'];
  const last = above.at(-1);
  if (last?.line === first.line - 1) {
    if (lacksCorner(last, rows.slice(start), clues))
      return [last, 'it names every column but the first'];
    // A header of the wrong width is kept, so that the mismatch is reported.
    const names =
      distinctCells(last) > 1 &&
      last.cells.every((cell) => !isNumber(cell)) &&
      last.cells.some(isText);
    if (!spaced && names && !input.flags.header) return [last, 'it stands right above the numbers'];
  }
  if (input.flags.header) return [first, 'it is the first row, and --header was given'];
  if (input.flags.firstLine !== undefined) return [undefined, 'no row above the data is like one'];
  return judgeFirstRow(first, below, clues);
}
