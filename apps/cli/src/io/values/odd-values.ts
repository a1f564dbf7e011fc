// Values that are read as they stand, but may be no measurements: codes for a gap, and first rows.

import { note } from '../../terminal';
import { advice } from '../flags';
import { counted } from '../messages';
import { describeColumn, type Row, rowNote, type Table } from '../table/table';

/** Nines, as in -99.99 and 9999, other repeated digits, and the ends of a machine's integers. */
const CODE =
  /^-9{2,}(\.(9+|25))?$|^(?=.{4})9+(\.9+)?$|^999$|^-?([1-8])\4{3,}$|^(-32768|32767|65535|-2147483648)$/;
/** A value is far from the others if the gap is this many times their spread. */
const FAR = 20;

/** The least and greatest finite values but `except`, and how often that one occurs. */
function rangeOf(
  values: Float64Array,
  except: number = Number.NaN,
): [low: number, high: number, times: number] {
  let low = Infinity;
  let high = -Infinity;
  let times = 0;
  for (let at = 0; at < values.length; at++) {
    const value = values[at];
    if (value === except) times++;
    else if (value - value === 0) {
      if (value < low) low = value;
      if (value > high) high = value;
    }
  }
  return [low, high, times];
}

/** An extreme that stands apart from the rest, and is repeated or spelled like a code. */
export function noteGapCodes(table: Table, column: number, values: Float64Array): void {
  const { name, flags } = table;
  if (flags.na?.includes('none')) return;
  for (const extreme of new Set(rangeOf(values).slice(0, 2))) {
    if (Math.abs(extreme) < 99 || !Number.isFinite(extreme)) continue;
    const [low, high, times] = rangeOf(values, extreme);
    if (low > high) continue;
    const gap = Math.max(low - extreme, extreme - high);
    const loneNegative = extreme < 0 && low >= 0;
    const size = Math.max(-low, high);
    const apart = CODE.test(`${extreme}`)
      ? times > 1
        ? loneNegative || gap > (extreme < 0 || extreme >= 9999 ? high - low : 8 * size)
        : extreme <= -999 && (loneNegative || gap > 3 * size)
      : times > 1 &&
        high > low &&
        values.length - times > 2 &&
        gap > (loneNegative ? FAR : FAR ** 3) * size;
    if (!apart) continue;
    note(
      `${name}: ${extreme} stands ${times > 1 ? counted(times, 'time') : 'once'} in column ${describeColumn(table, column)}, far from ` +
        `the other values, and was read as data. If it marks a gap, pass ${advice(flags, '--na', extreme)}.`,
    );
  }
}

function mayBeHeading({ header, bare, flags, format }: Table): boolean {
  const settled = flags.header === false || flags.firstLine !== undefined;
  return !header && !bare && !settled && (format === 'table' || format === 'xlsx');
}

/** With no header, a first value far from the rest may be a column's name, or a count. */
export function noteFirstValue(table: Table, values: Float64Array): void {
  const [first, second, third] = values;
  const rest = values.subarray(1);
  if (!mayBeHeading(table) || rest.length < 2 || !Number.isInteger(first) || table.ledger.doubted)
    return;
  const [low, high] = rangeOf(rest);
  // A series goes on as it began.
  const series = second - first === third - second || first * third === second * second;
  const counts =
    table.width === 1 &&
    rest.length > 2 &&
    first === rest.length &&
    (first < low - 1 || first > high + 1 || !rest.every(Number.isInteger));
  const far =
    high > low && Math.abs(first) > (rest.length > 2 ? FAR : 10 * FAR) * Math.max(-low, high);
  if (series || !(counts || far)) return;
  const why = counts ? 'is the number of values below it' : 'is far outside the values below it';
  rowNote(
    table,
    table.sample[0],
    `read as data, although ${first} ${why}. If it is no data, pass ${advice(table.flags, '--header')}.`,
  );
}

/** A first row such as `3 2`, above three rows of two. */
export function noteSizeRow(table: Table, rows: number): void {
  const [first, ...entries] = table.sample;
  const [height, width, listed] = first.cells.slice(0, 3).map(Number);
  const isEntry = ({ cells: [i, j] }: Row): boolean =>
    /^[1-9]\d*,[1-9]\d*$/.test(`${i},${j}`) && +i <= height && +j <= width;
  if (
    mayBeHeading(table) &&
    table.width === 3 &&
    rows > 2 &&
    listed === rows - 1 &&
    entries.every(isEntry)
  ) {
    rowNote(
      table,
      first,
      'read as a row. If it gives the size of a sparse matrix, the file needs a Matrix Market banner.',
    );
  }
  if (
    !mayBeHeading(table) ||
    table.width !== 2 ||
    rows < 3 ||
    `${first.cells.map(Number)}` !== `${rows - 1},2`
  )
    return;
  const remedy = advice(table.flags, '--skip', first.line);
  rowNote(
    table,
    first,
    `read as data, although it gives the size of what follows. If that is all it is, pass ${remedy}.`,
  );
}
