// Cells to numbers. The decimal mark is fixed once for a column, so 1,234 never means two things.

import { note } from '../../terminal';
import { asAmount, isBound, splitAmount } from '../amounts';
import { advice } from '../flags';
import { markOfTable, type Notation, type Unit } from '../layout/notation';
import { quote } from '../messages';
import {
  type DecimalMark,
  isMissing,
  isText,
  markShown,
  parseShort,
  spellNumber,
} from '../number-text';
import { listColumns } from '../table/columns';
import { cellError, type Row, rowNote, type Table } from '../table/table';

const MARK_CODES = { point: 46, comma: 44 };

/** Whether `text` is an integer, such as a time in nanoseconds, and `value` has lost some of it. */
function isRoundedInteger(text: string, value: number): boolean {
  return Math.abs(value) >= 2 ** 53 && /^-?\d+$/.test(text) && BigInt(text) !== BigInt(value);
}

export class CellReader {
  private mark?: DecimalMark;
  private groupsNoted: boolean;
  private roundingNoted = false;
  private unitNoted = false;
  private readonly unit?: Unit;
  private readonly gaps: string[];
  private readonly gapValues: number[];

  /** One reader serves all of `columns`, which then share their notation. */
  constructor(
    private readonly table: Table,
    private readonly columns: number[],
    { mark, unit, noted }: Notation,
  ) {
    this.mark = mark;
    this.unit = unit;
    this.groupsNoted = noted || table.flags.decimal !== undefined;
    this.gaps = table.flags.na ?? [];
    // --na -999 also covers -999.0.
    this.gapValues = this.gaps.map((gap) =>
      Number(spellNumber(gap, 'point') ?? spellNumber(gap, 'comma')),
    );
  }

  /** The value of a plain cell of at most 15 digits, quickly. Anything else gives NaN. */
  short(cell: string): number {
    if (this.unit) return Number.NaN;
    const value = parseShort(cell, this.mark ? MARK_CODES[this.mark] : -1);
    return this.gaps.length > 0 && this.gapValues.includes(value) ? Number.NaN : value;
  }

  /** The cell as a double, or NaN if it is missing. */
  number(row: Row, column: number): number {
    const cell = row.cells[column];
    const short = this.short(cell);
    if (!Number.isNaN(short)) return short;
    const text = this.text(row, column);
    const value = Number(text);
    if (Math.abs(value) === Infinity && !text?.endsWith('Infinity')) {
      throw cellError(this.table, row, column, `${quote(cell)} is too large for a double.`);
    }
    if (!this.roundingNoted && isRoundedInteger(text ?? '', value)) {
      this.roundingNoted = true;
      const reading = `read ${quote(cell)} as ${BigInt(value)}`;
      rowNote(this.table, row, `${reading}; doubles round integers beyond 2^53.`);
    }
    return value;
  }

  /** The cell as JavaScript spells numbers, with all its digits, or undefined if it is missing. */
  text(row: Row, column: number): string | undefined {
    const { table } = this;
    if (this.gaps.includes(row.cells[column].trim())) return undefined;
    const cell = this.withoutUnit(row, column);
    const text = this.spelled(cell, row, column);
    if (text === undefined) {
      if (isMissing(cell)) return undefined;
      throw cellError(table, row, column, this.describeFault(row, cell));
    }
    if (this.gapValues.includes(Number(text))) return undefined;
    if (!this.groupsNoted && !this.unit && cell.includes(this.mark === 'comma' ? '.' : ',')) {
      this.groupsNoted = true;
      rowNote(table, row, `read ${quote(cell)} as ${quote(text)}; see --decimal.`);
    }
    return text;
  }

  /** The cell without the unit of its column, or without what `--strip` names. */
  private withoutUnit(row: Row, column: number): string {
    const { table, unit } = this;
    const { strip } = table.flags;
    const cell = row.cells[column];
    if (!unit && !strip) return cell;
    const amount = splitAmount(cell);
    if (strip) {
      const isNamed = (part: string): boolean => part === '' || strip.includes(part);
      const named =
        amount &&
        (strip.includes('any') ||
          isNamed(amount.unit) ||
          [amount.before, amount.after].every(isNamed));
      return named ? amount.number : cell;
    }
    if (!amount) {
      if (!unit?.text || isText(cell) || isMissing(cell) || Number(cell) === 0) return cell;
      const remedy = advice(table.flags, '--strip', unit.text);
      throw cellError(
        table,
        row,
        column,
        `${quote(cell)} lacks the ${unit.shown} of the cells above. If that is no matter, pass ${remedy}.`,
      );
    }
    if (unit?.text ? amount.unit !== unit.text : !/^[a-z]{1,4}$/.test(amount.unit)) return cell;
    if (!this.unitNoted) {
      this.unitNoted = true;
      const where =
        this.columns.length > 1 ? 'every column' : `column ${listColumns(table, this.columns)}`;
      note(
        `${table.name}: dropped the ${unit?.shown} in ${where}, and read ${quote(cell)} as ${this.spelled(amount.number, row, column) ?? amount.number}.`,
      );
    }
    return amount.number;
  }

  private spelled(cell: string, row: Row, column: number): string | undefined {
    this.mark ??= markShown(cell) ?? this.breakTie(row, column, cell);
    return spellNumber(cell, this.mark ?? 'point');
  }

  /** For 1.234 or 1,234 in a column that has shown no mark: the other columns, then custom. */
  private breakTie(row: Row, column: number, cell: string): DecimalMark | undefined {
    const { table } = this;
    const [point, comma] = [spellNumber(cell, 'point'), spellNumber(cell, 'comma')];
    if (point === comma) return undefined;
    const own: DecimalMark = cell.includes('.') ? 'point' : 'comma';
    // Prices have no three decimals after a comma, where the sign comes first.
    if (own === 'comma' && /^-?\(?[$£¥]/.test(row.cells[column]) && table.delimiter !== ';')
      return 'point';
    const others = markOfTable(table);
    // Semicolons come from the places that write decimal commas.
    const custom: DecimalMark = table.delimiter === ';' ? 'comma' : 'point';
    if (others === own || (others === undefined && custom === own)) return own;
    if (others === custom) return others;
    const [asPoint, asComma] = ['point', 'comma'].map((mark) =>
      advice(table.flags, '--decimal', mark),
    );
    const problem = `${quote(cell)} is ambiguous. Pass ${asPoint} to read it as ${point}, or ${asComma} to read it as ${comma}.`;
    throw cellError(table, row, column, problem);
  }

  /** What is wrong with a cell, and the flags that would read on. */
  private describeFault(row: Row, cell: string): string {
    const { flags, format, sample, header } = this.table;
    const shown = markShown(cell);
    if (shown) {
      const remedy =
        format === 'xlsx' && !flags.decimal
          ? ` If text has that mark throughout, pass ${advice(flags, '--decimal', shown)}.`
          : '';
      return `${quote(cell)} has a decimal ${shown}, but the mark in use is a ${this.mark}.${remedy}`;
    }
    const fault = `${quote(cell)} is not a number.`;
    const asGap = advice(flags, '--na', cell.trim());
    const amount = asAmount(cell);
    if (amount) {
      const strip = this.unitsSeen(amount.unit)
        .map((unit) => advice(flags, '--strip', unit))
        .join(' ');
      if (isBound(amount))
        return `${fault} Pass ${strip} to read it as ${amount.number}, or ${asGap} to leave it out.`;
      return `${fault} Its column has no unit throughout. To drop the ${quote(amount.unit)} and convert nothing, pass ${strip}.`;
    }
    const lined = row.item === undefined && (format === 'table' || format === 'xlsx');
    const remedies = [fault];
    if (this.columns.length === 1 && cell.length <= 100)
      remedies.push(`If it marks a missing value, pass ${asGap}.`);
    if (lined && row === sample[0] && header && this.table.width === 1) {
      // A preamble may have more lines, and then the name is the last of them.
      const first = sample.findIndex(({ cells }) => !isText(cells[0]));
      const { line } = sample[Math.max(0, first - 1)];
      const name = line === row.line ? 'it' : `line ${line}`;
      remedies.push(`If ${name} names the column, pass ${advice(flags, '--skip', line - 1)}.`);
    } else if (lined)
      remedies.push(`If the line is no data, pass ${advice(flags, '--drop-lines', row.line)}.`);
    return remedies.join(' ');
  }

  /** This unit and the column's others, so that one piece of advice covers them all. */
  private unitsSeen(first: string): string[] {
    const { sample, flags } = this.table;
    const cells = sample
      .slice(0, 1000)
      .flatMap(({ cells }) => this.columns.slice(0, 20).map((at) => cells[at]));
    const units = new Set([first, ...cells.flatMap((cell) => asAmount(cell)?.unit ?? [])]);
    return units.size > 3 ? ['any'] : [...units].filter((unit) => !flags.strip?.includes(unit));
  }
}
