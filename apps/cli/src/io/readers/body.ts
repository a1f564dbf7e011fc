// Sorts the rows of a table: each is data, or goes into the ledger, or stops the command.

import { note } from '../../terminal';
import { advice, WHITESPACE } from '../flags';
import { isMarked, judgeMarked } from '../layout/comments';
import type { Frame } from '../layout/decide';
import { isSummary } from '../layout/summary-words';
import { type LineKind, LineSet } from '../ledger';
import { counted, lineError, quote } from '../messages';
import { isNumber } from '../number-text';
import { addBlank, type Input } from '../source';
import { isBlank } from '../table/shape';
import { filledWidth, type Row, rowText, type Wanted } from '../table/table';
import { ClosingRows } from './closing-rows';

/** More rows than this below the data are no footer. */
const MAX_FOOTER = 1000;
/** How notes and sources are written: "Source: …", "* provisional", "(3 rows)". */
const REMARK = /:(\s|$)|^\s*([*†©]|\(\d+ rows?|\[\d+ rows|\d+ rows? )|https?:/;

export class Body {
  /** Rows that are a footer, unless data follows. */
  private held: Row[] = [];
  private readonly closing: ClosingRows = new ClosingRows();
  private last?: Row;
  private rows: number = 0;
  /** The blank lines among the data so far, and whether the latest line was one. */
  private gaps: number = 0;
  private afterGap: boolean = false;
  /** The first row below the first gap, if that is the only gap among the data. */
  private setOff?: { line: number; rowsAbove: number };
  private heldApart: boolean = false;
  private readonly marked: LineSet = new LineSet();
  private readonly markCode: number;
  private readonly labelsHoldRemarks: boolean;

  constructor(
    private readonly input: Input,
    private readonly frame: Frame,
    private readonly width: number,
    private readonly wanted: Wanted,
    private readonly delimiter?: string,
  ) {
    this.markCode = frame.comment.charCodeAt(0);
    const records = frame.shape.records.filter(({ line }) => line >= frame.firstLine).slice(0, -1);
    this.labelsHoldRemarks = records.some((row) => REMARK.test(row.cells[0]));
  }

  /** The data among these rows. */
  take(batch: Row[]): Row[] {
    const { header, firstLine, shape } = this.frame;
    const probe = shape.numeric.at(-1) ?? 0;
    const data: Row[] = [];
    for (const row of batch) {
      const { cells, line } = row;
      // Nearly every row has the usual width, and a digit or a minus where numbers stand.
      const code =
        cells.length === this.width && probe < this.width ? cells[probe].charCodeAt(0) : 0;
      const plain =
        ((code >= 48 && code <= 57) || (code === 45 && cells[probe].charCodeAt(1) >= 46)) &&
        line >= firstLine &&
        !this.afterGap &&
        this.held.length === 0 &&
        cells[0].charCodeAt(0) !== this.markCode &&
        cells[0] !== header?.cells[0];
      if (plain) data.push(row);
      else this.sort(row, data);
    }
    this.rows += data.length;
    const passed = this.input.flags.totals === 'keep' ? data : this.closing.pass(data);
    this.last = passed.at(-1) ?? this.last;
    return passed;
  }

  /** Accounts for the rows that are left, and checks any count. */
  end(): void {
    const { input, frame, held } = this;
    const { name, flags, layout, ledger } = input;
    for (const row of this.closing.held)
      ledger.add('total', row.line, rowText(row, this.delimiter));
    for (const row of held) ledger.add('footer', row.line, rowText(row, this.delimiter));
    const below = held.length > 0 ? 'the lines below it are not like the rows' : 'no row follows';
    layout.choose('last data line', flags.lastLine, () => [this.last?.line, below]);
    if (this.marked.count > 0 && 2 * this.marked.count <= this.rows) {
      const remedy = advice(flags, '--comment', frame.comment);
      note(
        `${name}: read ${this.marked} as data, despite the ${frame.comment}. If that is a comment, pass ${remedy}.`,
      );
    }
    this.noteSetOff();
    if (frame.count && frame.count.rows !== this.rows) {
      const { row, rows } = frame.count;
      throw lineError(
        name,
        row.line,
        `found ${counted(filledWidth(row.cells), 'cell')}; expected ${this.width}. As a count it does not match: ` +
          `it says ${counted(rows, 'row')}, and ${this.rows} follow. To leave it out, pass ${advice(flags, '--first-line', frame.firstLine)}.`,
      );
    }
  }

  /** A few named rows below the only gap may be a footer with numbers in it. */
  private noteSetOff(): void {
    const { name, flags } = this.input;
    const { line = Infinity, rowsAbove = 0 } = this.setOff ?? {};
    const below = this.rows - rowsAbove;
    const last = this.last;
    if (
      !last ||
      last.line < line ||
      below > Math.min(3, rowsAbove / 2) ||
      flags.lastLine ||
      flags.dropLines
    )
      return;
    if (this.frame.shape.kind(last.cells[0]) !== 'word') return;
    note(
      `${name}: read ${counted(below, 'row')} from line ${line} as data, despite the gap above. If that is a footer, pass ${advice(flags, '--last-line', line - 2)}.`,
    );
  }

  /** What the row is, if that shows without the rows that follow, and it is no data. */
  private kindOf(row: Row, started: boolean): LineKind | undefined {
    const { flags } = this.input;
    const { shape, comment, header, firstLine, count, corner } = this.frame;
    const { line, cells } = row;
    if (line === header?.line) return 'header';
    if (isMarked(row, comment)) {
      const kind = flags.comment === undefined ? judgeMarked(row, comment, shape) : 'comment';
      if (kind === 'comment' && comment !== (flags.comment ?? '#')) return 'other comment';
      if (kind !== 'data') return kind;
      this.marked.add(line);
    }
    if (line < firstLine) {
      if (flags.firstLine !== undefined) return 'left out by a flag';
      return line === count?.row.line ? 'row count' : 'above the data';
    }
    const names = header?.cells.slice(corner ? 1 : 0);
    const isName = (cell: string, at: number): boolean =>
      cell.trim() === (names?.[at] ?? '').trim();
    if (names && cells.every(isName) && !names.every(isNumber)) return 'repeated header';
    const short = started && cells.length < this.width;
    return short && flags.totals !== 'keep' && isSummary(row) ? 'total' : undefined;
  }

  private sort(row: Row, data: Row[]): void {
    const started = this.rows + data.length > 0;
    if (isBlank(row)) {
      if (started && !this.afterGap) this.gaps++;
      this.afterGap = started;
      addBlank(this.input, row.line);
      return;
    }
    const text = rowText(row, this.delimiter);
    const kind = this.kindOf(row, started);
    if (kind) {
      this.input.ledger.add(kind, row.line, text);
      return;
    }
    if (this.held.length === 0) this.heldApart = this.afterGap && this.gaps === 1;
    const rowsAbove = this.rows + data.length;
    if (this.afterGap && this.frame.shape.isRecord(row))
      this.setOff = this.gaps === 1 ? { line: row.line, rowsAbove } : undefined;
    this.afterGap = false;
    if (started && this.mayBeFooter(row, text) && this.held.length < MAX_FOOTER)
      this.held.push(row);
    else {
      for (const each of this.held.splice(0)) this.release(each, data);
      this.release(row, data);
    }
  }

  private fits({ cells }: Row): boolean {
    return (
      cells.length === this.width || (cells.length > this.width && filledWidth(cells) <= this.width)
    );
  }

  /** A row whose value does not parse is still a row. A footer is set apart, or is prose. */
  private mayBeFooter(row: Row, text: string): boolean {
    const { shape } = this.frame;
    const remark =
      !this.labelsHoldRemarks && REMARK.test(this.delimiter === WHITESPACE ? text : row.cells[0]);
    if (this.fits(row)) {
      const empty = !shape.values(row).some(Boolean);
      if (shape.isRecord(row)) return remark && this.heldApart && !isSummary(row);
      // A number beside a word is a damaged row, unless it numbers a footnote.
      if (shape.hasValue(row)) return this.held.length > 0;
      return (
        remark ||
        this.held.length > 0 ||
        (this.heldApart &&
          (empty || (this.width > 1 && shape.oddColumn(row) === 0) || / /.test(text)))
      );
    }
    const words = row.cells.slice(0, 50).filter((cell) => shape.kind(cell) === 'word');
    if (remark) return true;
    if (words.length === 0)
      return this.held.length > 0 && (this.heldApart || /\p{L}{3}/u.test(text));
    if (this.heldApart || this.held.length > 0) return true;
    return !row.cells.some(isNumber) && text.trim().split(' ').length > 2;
  }

  /** A row that is no footer. */
  private release(row: Row, data: Row[]): void {
    const { name, flags } = this.input;
    if (!this.fits(row)) throw this.widthError(row, data);
    if (this.heldApart && this.width > 1 && this.frame.shape.isLabels(row)) {
      const [first, second] = ['--last-line', '--skip'].map((flag) =>
        advice(flags, flag, row.line - 1),
      );
      throw lineError(
        name,
        row.line,
        `words follow a gap, as if another table began. Pass ${first} for the one above, or ${second} for this one.`,
      );
    }
    data.push(row);
  }

  private widthError(row: Row, data: Row[]): Error {
    const { name, flags } = this.input;
    const { header } = this.frame;
    const { cells, line } = row;
    const started = this.rows + data.length > 0;
    const model = header ? `the header on line ${header.line}` : 'the other rows';
    const remedies = [`To leave this line out, pass ${advice(flags, '--drop-lines', line)}.`];
    if (started)
      remedies.push(`If the data ends above it, pass ${advice(flags, '--last-line', line - 1)}.`);
    else if (header && cells.length === this.frame.shape.width) {
      remedies[0] = `If ${quote(rowText(header, this.delimiter))} is a title, pass ${advice(flags, '--skip', header.line)}.`;
      if (cells.length === this.width + 1)
        remedies.push(`If each row starts with its name, pass ${advice(flags, '--row-names')}.`);
    }
    if (
      this.wanted.single &&
      this.delimiter !== undefined &&
      (header?.cells.length ?? 1) === 1 &&
      cells.every(isNumber)
    ) {
      remedies.unshift(
        `If the file is one list of numbers, pass ${advice(flags, '--input-format', 'list')}.`,
      );
    }
    return lineError(
      name,
      line,
      `found ${counted(cells.length, 'cell')}; expected ${this.width}, as in ${model}. ${remedies.join(' ')}`,
    );
  }
}
