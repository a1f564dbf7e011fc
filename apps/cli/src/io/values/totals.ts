// Finds the rows that sum other rows, and skips them, stops or says so, as the evidence warrants.
import { DataError } from '../../failure';
import { note } from '../../terminal';
import { asAmount } from '../amounts';
import { advice } from '../flags';
import { summaryWord } from '../layout/summary-words';
import { LineSet } from '../ledger';
import { markShown, spellNumber } from '../number-text';
import { allColumns, holdsNumbers } from '../table/columns';
import { type Kind, kindOf } from '../table/shape';
import { isCounting, type Row, rowText, type Table } from '../table/table';
import { type Mark, markedTotals } from './marked-totals';
import type { RowPlaces } from './row-places';
import { type Match, oddsOfSum, sumOf } from './sums';
import { type Suspicion, suspectTotals } from './unmarked-totals';

const JUDGED_COLUMNS = 12;
const JUDGED_ROWS = 2000;
/** Labels are read this far, and on the last row. Past that, the numbers alone speak. */
const LABELLED_ROWS = 2 ** 17;

/** The odds against chance from which a suspect row is mentioned, stops the command, or is skipped. */
const THRESHOLDS = {
  /** Rows go by names, of which a total's may be one. */
  named: [7, 20, 1e4],
  /** Rows hold nothing but numbers. */
  plain: [10, 100, Infinity],
  /** Rows have names, but this one is numbered like the others. */
  numbered: [20, Infinity, Infinity],
  /** The row has a date or a number like the others, or its kind of table has such sums by nature. */
  unlikely: [1000, Infinity, Infinity],
};

export interface TotalOptions {
  /** A row may well be the sum of others, as in a matrix. */
  lenient?: boolean;
  /** The column of `--by`, in which a total is a group like any other. */
  by?: number;
}

function toNumber(cell: string): number {
  const text = asAmount(cell)?.number ?? cell;
  return Number(spellNumber(text, markShown(text) ?? 'point'));
}

function usualKind(rows: Row[], column: number): Kind {
  const kinds = rows.slice(0, 100).map(({ cells }) => kindOf(cells[column]));
  const share = (kind: Kind): number => kinds.filter((each) => each === kind).length;
  return (['code', 'number', 'amount', 'word'] as const).reduce((a, b) =>
    share(b) > share(a) ? b : a,
  );
}

export class Totals {
  private readonly early: Row[] = [];
  private readonly marks: Mark[] = [];
  private last?: Row;
  private count: number = 0;
  private readonly active: boolean;
  /** The columns that may say what a row is, with their usual kind of cell. */
  private readonly labels: [column: number, kind: Kind][];
  private readonly others: number[];

  /** `column` is the one whose values `find` will be given. */
  constructor(
    private readonly table: Table,
    column: number,
    private readonly options: TotalOptions = {},
  ) {
    this.active = !table.bare && table.flags.totals !== 'keep';
    const rest = allColumns(table)
      .slice(0, JUDGED_COLUMNS)
      .filter((at) => at !== column);
    this.others = rest.filter((at) => holdsNumbers(table, at));
    const labels = rest.filter((at) => at === 0 || !this.others.includes(at)).slice(0, 4);
    this.labels = labels.map((at) => [at, usualKind(table.sample, at)]);
  }

  /** Takes note of each row that gives a value. */
  add(row: Row): void {
    if (this.count < LABELLED_ROWS && this.active) {
      if (this.count < Math.min(JUDGED_ROWS, this.table.sample.length)) this.early.push(row);
      this.mark(row, this.count);
    }
    this.last = row;
    this.count++;
  }

  private mark({ cells }: Row, at: number): void {
    let key: string | undefined;
    for (const [column, kind] of this.labels) {
      const cell = cells[column].trim();
      const word = /^[\d-]/.test(cell) && cell.length < 6 ? undefined : summaryWord(cell);
      if (word && column === this.options.by) return;
      if (word && word !== 'statistic') {
        const key = word === 'hint' ? word : cell.toLowerCase();
        this.marks.push({
          at,
          key,
          sure: word === 'sum',
          mayAverage: word === 'mean' || /\S \S/.test(cell),
        });
        return;
      }
      if (cell === '') key ??= `gap ${column}`;
      else if (kind !== 'word' && /^\p{L}{2}/u.test(cell) && kindOf(cell) === 'word')
        key ??= 'word';
    }
    if (key) this.marks.push({ at, key, sure: false, mayAverage: key === 'word' });
  }

  /** The odds of a match in this column, and in the others where the rows are at hand. */
  private judge(values: Float64Array, rows: Row[], alone: boolean): (match: Match) => number {
    let columns: Float64Array[] | undefined;
    return (match) => {
      const { at, from, to, count } = match;
      const own = oddsOfSum(values, match);
      const inside = Number(at >= from && at < to);
      if (
        (own === 0 && alone && at < values.length - 1) ||
        Math.max(at + 1, to) > rows.length ||
        to - from - inside !== count
      )
        return own;
      columns ??= this.others.map((column) =>
        Float64Array.from(rows, ({ cells }) => toNumber(cells[column])),
      );
      const more = columns
        .map((other) =>
          oddsOfSum(other, { ...match, sum: sumOf(other, from, to) - inside * other[at] }),
        )
        .filter((odds) => odds >= (own > 0 ? 5 : 20));
      return more.length > 0 && count > 1 ? more.reduce((a, b) => a * b, own || 1) : own;
    };
  }

  private thresholds({ places }: Suspicion): number[] {
    const { table, options, labels, early } = this;
    const numbered = table.width > 1 && isCounting(early.map(({ cells }) => cells[0]));
    if (options.lenient || options.by !== undefined) return THRESHOLDS.unlikely;
    if (numbered)
      return labels.some(([, kind]) => kind === 'word') ? THRESHOLDS.numbered : THRESHOLDS.unlikely;
    if (labels.length === 0) return THRESHOLDS.plain;
    const row = early[places[0]] ?? this.last;
    const [[column, kind]] = labels;
    if (kindOf(row.cells[column]) === 'word' || kindOf(row.cells[column]) === 'gap')
      return THRESHOLDS.named;
    // A first column of numbers may have been summed too.
    const summed = kind !== 'code' && table.width > 1 && this.isLargest(row, column);
    return summed ? THRESHOLDS.plain : THRESHOLDS.unlikely;
  }

  private isLargest(row: Row, column: number): boolean {
    const [value, ...rest] = [row, ...this.early.filter((each) => each !== row)].map(({ cells }) =>
      toNumber(cells[column]),
    );
    return rest.every((other) => !(1.1 * other > value));
  }

  /** The positions of the rows to leave out, in order. They are entered in the ledger. */
  find(values: Float64Array, places: RowPlaces): number[] {
    const { name, flags, layout, ledger, delimiter, sample } = this.table;
    if (!this.active) {
      layout.record('totals', ['kept', flags.totals ? 'given' : 'an array of numbers has none']);
      return [];
    }
    if (this.last && this.count > LABELLED_ROWS) this.mark(this.last, this.count - 1);
    const describe = (positions: number[]): LineSet => {
      const items = sample[0].item !== undefined;
      const lines = new LineSet(items ? 'item' : 'line');
      for (const { line, index } of positions.map((at) => places.of(at)))
        lines.add(items ? index + (sample[0].item ?? 1) : line);
      return lines;
    };
    const [skip, keep] = ['skip', 'keep'].map((policy) => advice(flags, '--totals', policy));
    const found = new Set(markedTotals(values, this.marks, this.judge(values, this.early, false)));

    const labelled = this.marks
      .filter(({ at, sure }) => sure && !found.has(at))
      .map(({ at }) => at);
    if (flags.totals === 'skip') for (const at of labelled) found.add(at);
    else if (labelled.length > 0) {
      note(
        `${name}: read ${describe(labelled)} as data: the label is that of a total, but the sum is not. To leave such rows out, pass ${skip}.`,
      );
    }

    // Totals of the same kind go on where labels are no longer read.
    const afresh = found.size === 0 || this.count > LABELLED_ROWS;
    const suspicion = afresh
      ? suspectTotals(values, this.judge(values, this.early, true))
      : undefined;
    const [mention, stop, take] = suspicion ? this.thresholds(suspicion) : [];
    const least = flags.totals === 'skip' || found.size > 0 ? 1 : mention;
    const fresh =
      suspicion && suspicion.odds >= least
        ? Array.from(suspicion.places).filter((at) => !found.has(at))
        : [];
    if (suspicion && fresh.length > 0) {
      const { odds, equals } = suspicion;
      const claim = `${describe(fresh)} ${fresh.length > 1 ? 'equal' : 'equals'} ${equals}`;
      if (odds >= (least === 1 ? 1 : take)) for (const at of fresh) found.add(at);
      else if (odds >= stop)
        throw new DataError(
          `${name}: ${claim}. Pass ${skip} if that is a total, or ${keep} if it is data.`,
        );
      else note(`${name}: ${claim}, and was read as data. If it is a total, pass ${skip}.`);
    }

    const positions = [...found].sort((a, b) => a - b);
    const row =
      this.early[positions[0]] ?? (positions[0] === this.count - 1 ? this.last : undefined);
    if (positions.length > 0)
      ledger.addAll(
        'total',
        describe(positions),
        row ? rowText(row, delimiter) : `${values[positions[0]]}`,
      );
    ledger.rows -= positions.length;
    const reason =
      positions.length > 0
        ? 'they sum other rows'
        : ledger.has('total')
          ? 'they close the table'
          : 'no row stands out as one';
    layout.record('totals', [ledger.has('total') ? 'skipped' : 'none', reason]);
    return positions;
  }
}
