// Which columns of a table hold the coordinates of its points, and their labels.
import { DataError, UsageError } from '../../failure';
import { note } from '../../terminal';
import type { Choice } from '../layout';
import {
  allColumns,
  amountColumns,
  columnsNamed,
  findColumn,
  holdsNumbers,
  isRowNumber,
  listColumns,
  numericColumns,
  recordColumns,
} from '../table/columns';
import { kindOf } from '../table/shape';
import { foldName, type Table } from '../table/table';
import type { PointFlags } from './flags';
import type { PointSet } from './points';

/** What a command adds to the flags, for one of its files. */
export interface Reading {
  /** How this file's flags begin, for messages. The default is '--'. */
  prefix?: string;
  /** With no label chosen, take the first of these columns that there is, or else a likely one. */
  likelyLabels?: string[];
  /** Points that these will be measured against. Columns of the same names are the same axes. */
  against?: PointSet;
}

// Folded names. The numbered ones are those of GeoJSON.
const LONGITUDE = /^((decimal)?(lon|lng|long|longitude)(deg)?|(geometry)?coordinates0)$/;
const LATITUDE = /^((decimal)?(lat|latitude)(deg)?|(geometry)?coordinates1)$/;
/** The same as one word of a longer name, such as stop_lat or pickupLongitude. */
const WORDS = [/(^| )(lon|lng|long|longitude)( |$)/, /(^| )(lat|latitude)( |$)/];
const LABELS = [/^(properties)?(name|label|title)$/, /name$/, /^(properties)?id$/];
const GEOJSON_TYPE = /^(geometry)?type$/;

function foldedNames(table: Table): string[] {
  return allColumns(table).map((column) => foldName(table.header?.[column] ?? ''));
}

function namesAxis(table: Table, column: number | undefined, axis: 0 | 1): boolean {
  const name = table.header?.[column ?? -1] ?? '';
  const words = name.replace(/(?<=[a-z])(?=[A-Z])|[\W_\d]+/g, ' ').toLowerCase();
  return [LONGITUDE, LATITUDE][axis].test(foldName(name)) || WORDS[axis].test(words);
}

/** The column in each list, or undefined if any has none or several. */
function onlyColumns(found: number[][]): number[] | undefined {
  return found.every((columns) => columns.length === 1) ? found.flat() : undefined;
}

function matching(table: Table, patterns: RegExp[]): number[] | undefined {
  const names = foldedNames(table);
  return onlyColumns(
    patterns.map((pattern) => allColumns(table).filter((at) => pattern.test(names[at]))),
  );
}

function guessAxes(
  table: Table,
  globe: boolean,
  { prefix = '--', against }: Reading,
  label: number | undefined,
): Choice<number[]> {
  const same = against?.axes && onlyColumns(against.axes.map((name) => columnsNamed(table, name)));
  if (same) return [same, 'the other file has the same names'];
  const geographic = matching(table, [LONGITUDE, LATITUDE]);
  const plane = matching(table, [/^x$/, /^y$/]);
  const named = globe
    ? (geographic ?? plane)
    : (matching(table, [/^x$/, /^y$/, /^z$/]) ?? plane ?? geographic);
  if (named) return [named, 'their names say so'];
  const plain = numericColumns(table).filter((column) => column !== label);
  const numeric =
    plain.length < 2 ? [...plain, ...amountColumns(table)].sort((a, b) => a - b) : plain;
  const worded = onlyColumns(
    ([0, 1] as const).map((axis) => numeric.filter((at) => namesAxis(table, at, axis))),
  );
  if (worded && (globe || numeric.length > 2)) return [worded, 'their names say so'];
  if (numeric.length < 2) {
    const columns = listColumns(table, allColumns(table));
    throw new DataError(`${table.name} needs two columns of numbers. Its columns are ${columns}.`);
  }
  if (
    !globe &&
    (numeric.length === 2 || (numeric.length === 3 && table.bare && table.format !== 'json'))
  ) {
    return [numeric, 'no other holds numbers'];
  }
  const advice = globe
    ? `Choose the longitude with ${prefix}x and the latitude with ${prefix}y.`
    : `Choose the coordinates with ${prefix}x and ${prefix}y, and ${prefix}z for three dimensions.`;
  throw new UsageError(`${table.name} has numbers in ${listColumns(table, numeric)}. ${advice}`);
}

/** An axis may be no coordinate, or another column may hold one, as "50.1,10.2" and 50°N do. */
function isDoubtful(table: Table, axes: number[]): boolean {
  const { header, sample } = table;
  if (
    !header ||
    axes.every(
      (at) => /^[xyz]$/i.test(header[at]) || namesAxis(table, at, 0) || namesAxis(table, at, 1),
    )
  )
    return false;
  const holdsPlace = (cell: string, at: number): boolean =>
    !axes.includes(at) && (kindOf(cell) === 'amount' || /\d°|\d\.\d+[,; ]+-?\d+\.\d/.test(cell));
  return axes.some((at) => isRowNumber(table, at)) || sample[0].cells.some(holdsPlace);
}

export function chooseAxes(
  table: Table,
  flags: PointFlags,
  reading: Reading,
  label: number | undefined,
): number[] {
  const { prefix = '--', against } = reading;
  const globe = flags.metric === 'great-circle';
  const chosen =
    flags.columns?.map((choice) => findColumn(table, `${prefix}columns`, choice)) ??
    (['x', 'y', 'z'] as const).flatMap((axis) => {
      const choice = flags[axis];
      return choice === undefined ? [] : [findColumn(table, prefix + axis, choice)];
    });
  if (new Set(chosen).size < chosen.length) {
    const given = flags.columns ? `${prefix}columns` : `${prefix}x, ${prefix}y and ${prefix}z`;
    throw new UsageError(`${given} must name different columns.`);
  }
  const choice: Choice<number[]> =
    chosen.length > 0 ? [chosen, 'given'] : guessAxes(table, globe, reading, label);
  const axes = recordColumns(table, choice, `${prefix}x, ${prefix}y, ${prefix}z`);
  const [x, y = ''] = axes.map((column) => foldName(table.header?.[column] ?? ''));
  const isOnly = (column: number, axis: 0 | 1): boolean =>
    namesAxis(table, column, axis) && !namesAxis(table, column, axis ? 0 : 1);
  if (globe && (isOnly(axes[0], 1) || isOnly(axes[1], 0))) {
    throw new UsageError(
      `${prefix}x is the longitude and ${prefix}y the latitude; they look swapped.`,
    );
  }
  if (
    chosen.length === 0 &&
    (axes.length === 3 || numericColumns(table).length > 2 || isDoubtful(table, axes))
  ) {
    note(`${table.name}: took the coordinates from columns ${listColumns(table, axes)}.`);
  }
  if (flags.metric === undefined && !against && LONGITUDE.test(x) && LATITUDE.test(y)) {
    note('Distances are in degrees, as on a flat map. For metres, pass --metric great-circle.');
  }
  return axes;
}

/** A column that is named like a label, or else the first one of text. */
function guessLabel(table: Table, likely: string[]): number | undefined {
  const names = foldedNames(table);
  const hasText = (column: number): boolean =>
    !holdsNumbers(table, column) &&
    !GEOJSON_TYPE.test(names[column]) &&
    table.sample.some(({ cells }) => cells[column].trim() !== '');
  return [
    ...likely.flatMap((name) => columnsNamed(table, name)),
    ...LABELS.map((pattern) => names.findIndex((name) => pattern.test(name))),
    allColumns(table).findIndex(hasText),
  ].find((column) => column >= 0);
}

export function chooseLabel(
  table: Table,
  { label }: PointFlags,
  { prefix = '--', likelyLabels }: Reading,
): number | undefined {
  const column =
    label === undefined
      ? likelyLabels && guessLabel(table, likelyLabels)
      : findColumn(table, `${prefix}label`, label);
  if (column === undefined) return undefined;
  const reason = label === undefined ? 'it is the likeliest' : 'given';
  table.layout.record('labels', [listColumns(table, [column]), reason], { flag: `${prefix}label` });
  if (label === undefined) {
    note(
      `${table.name}: took the labels from column ${listColumns(table, [column])}; see ${prefix}label.`,
    );
  }
  return column;
}
