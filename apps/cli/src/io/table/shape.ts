// The shape that most rows share, against which a title, a header or a footer stands out.
import { asAmount, isQuantity } from '../amounts';
import { isMissing, isNumber, isSheetError } from '../number-text';
import { filledWidth, type Row } from './table';

/** An amount is such as $5, <5 or #DIV/0!. A code starts with a digit, as dates and times do. */
export type Kind = 'gap' | 'number' | 'amount' | 'code' | 'word';

const JUDGED_ROWS = 200;
const JUDGED_COLUMNS = 200;

export function kindOf(cell: string): Kind {
  // 2023/24 is a season, and no fraction.
  if (isNumber(cell)) return /^(19|20)\d\d\/\d\d(\d\d)?$/.test(cell) ? 'code' : 'number';
  if (isMissing(cell)) return 'gap';
  if (asAmount(cell) || isSheetError(cell)) return 'amount';
  return /^\s*[[(]?\d/.test(cell) ? 'code' : 'word';
}

/** Nothing but empty cells, or a rule such as |---|---| under a header. */
export function isBlank({ cells }: Row): boolean {
  if (/^\w/.test(cells[0])) return false;
  if (filledWidth(cells) === 0) return true;
  return cells.every((cell) => /^[\s:=+|─-╿-]*$/.test(cell)) && /---|===|──/.test(cells.join(' '));
}

/** The commonest length of the rows that hold a number, or of all rows if none does. */
export function commonWidth(rows: Row[]): number {
  const numbered = rows.map((row) => row.cells.some(isQuantity));
  const counts = new Map<number, number>();
  let common = 0;
  let named = 0;
  for (const [i, { cells }] of rows.entries()) {
    const { length } = cells;
    if (!numbered[i]) named = length;
    if (!numbered[i] && numbered.includes(true)) continue;
    // Rows under their names outweigh a long list of export details.
    counts.set(length, (counts.get(length) ?? 0) + (length === named && length > 2 ? length : 1));
    // A tie goes to the wider row, so that the narrower one is reported as short of cells.
    const lead = (counts.get(length) ?? 0) - (counts.get(common) ?? 0);
    if (lead > 0 || (lead === 0 && length > common)) common = length;
  }
  return common;
}

export class Shape {
  readonly width: number;
  /** The usual kind of cell in each of the first columns. */
  readonly kinds: Kind[];
  /** The columns of numbers among those. */
  readonly numeric: number[];
  /** The rows that it was judged from. */
  readonly records: Row[];

  /** `gaps` are the marks of `--na`. */
  constructor(
    rows: Row[],
    private readonly gaps: string[] = [],
  ) {
    const judged = rows.slice(0, JUDGED_ROWS);
    this.width = commonWidth(judged);
    this.records = judged.filter(
      ({ cells }) => cells.length === this.width && cells.some(isQuantity),
    );
    this.kinds = Array.from({ length: Math.min(this.width, JUDGED_COLUMNS) }, (_, at) =>
      this.usualKind(at),
    );
    this.numeric = this.kinds.flatMap((kind, at) => (kind === 'number' ? [at] : []));
  }

  private usualKind(column: number): Kind {
    const counts = { gap: 0, number: 0, amount: 0, code: 0, word: 0 };
    const step = Math.ceil(this.width / 20);
    const cells = this.records
      .slice(0, Math.max(JUDGED_ROWS / step, 20))
      .map(({ cells }) => cells[column]);
    for (const cell of cells) counts[this.kind(cell)]++;
    const { number, amount, code, word } = counts;
    // Names such as 5a and 5b are amounts too, but with no unit in common.
    const units = new Set(amount > 0 ? cells.flatMap((cell) => asAmount(cell)?.unit ?? []) : []);
    const values = number + (number > 0 || units.size === 1 ? amount : 0);
    if (values > 0 && values >= code + word) return 'number';
    if (amount + code + word === 0) return 'gap';
    return code > word + amount ? 'code' : 'word';
  }

  kind(cell: string = ''): Kind {
    return this.gaps.includes(cell.trim()) ? 'gap' : kindOf(cell);
  }

  fits({ cells }: Row): boolean {
    return cells.length >= this.width && filledWidth(cells) <= this.width;
  }

  /** The row's cells in the columns of numbers: all, or those of the given kinds. */
  values({ cells }: Row, ...kinds: Kind[]): string[] {
    const all = this.numeric.map((column) => cells[column]?.trim() ?? '');
    return kinds.length === 0 ? all : all.filter((cell) => kinds.includes(this.kind(cell)));
  }

  hasValue(row: Row): boolean {
    return this.values(row, 'number', 'amount').length > 0;
  }

  /** It has values or gaps wherever the others have numbers. */
  isRecord(row: Row): boolean {
    return (
      this.fits(row) &&
      this.values(row, 'word', 'code').length === 0 &&
      this.values(row).some(Boolean)
    );
  }

  /** A sound or a damaged row, which is then reported, and not passed over as a title. */
  isData(row: Row): boolean {
    if (this.fits(row)) return this.hasValue(row) || this.isRecord(row);
    const numbers = row.cells.slice(0, JUDGED_COLUMNS).filter(isNumber).length;
    return numbers > 1 || isNumber(row.cells[0]);
  }

  /** It has words, and no number, where the others have numbers. */
  isLabels(row: Row): boolean {
    const loneTitle = this.width > 2 && distinctCells(row) < 2;
    const named = this.values(row, 'word', 'code').length > 0;
    return this.fits(row) && named && this.values(row, 'number').length === 0 && !loneTitle;
  }

  /** A column in which this row has a word, and the others have dates or numbers. */
  oddColumn({ cells }: Row): number | undefined {
    const isOdd = (kind: Kind, at: number): boolean =>
      (kind === 'number' || kind === 'code') && this.kind(cells[at]) === 'word';
    const column = this.kinds.findIndex(isOdd);
    return column < 0 ? undefined : column;
  }
}

export function distinctCells({ cells }: Row): number {
  return new Set(
    cells
      .slice(0, JUDGED_COLUMNS)
      .map((cell) => cell.trim())
      .filter(Boolean),
  ).size;
}
