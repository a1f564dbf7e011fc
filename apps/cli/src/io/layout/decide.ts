// The one place where a table's layout is decided. Each field is what its flag says, or else what
// the judge beside this file finds, and is recorded with the reason.
import { UsageError } from '../../failure';
import { note } from '../../terminal';
import { ALIGNED, advice, DELIMITER_NAMES, WHITESPACE } from '../flags';
import type { Choice } from '../layout';
import { quote } from '../messages';
import { isNumber, isText } from '../number-text';
import type { Input, Text } from '../source';
import { listColumns } from '../table/columns';
import { isBlank, Shape } from '../table/shape';
import type { Dialect } from '../table/split-rows';
import { filledWidth, type Grid, type Row, type Table, type Wanted } from '../table/table';
import { findAlignment } from './aligned';
import { isMarked, judgeCommentMark, judgeMarked, mayBeComment, unmarked } from './comments';
import { firstLines, judgeDelimiter, judgeQuote } from './delimiter';
import { type Clues, judgeHeader, lacksCorner, namedRow } from './header';
import { GROUPING_POINTS, judgeMark, judgeUnit, type Notation } from './notation';
import { countDetails, declaredRows, isSubheader } from './preamble';

/** The header is looked for in this many rows. */
const SEARCHED_ROWS = 100;

/** Where the data stands among the rows. */
export interface Frame {
  shape: Shape;
  comment: string;
  header?: Row;
  /** The header lacks a name for the first column, and has been given an empty one. */
  corner: boolean;
  firstLine: number;
  /** A line above the data that says how many rows there are. */
  count?: { row: Row; rows: number };
}

/** How lines are cut into cells. */
export function decideDialect(source: Text, wanted: Wanted): Dialect {
  const { flags, layout, name } = source;
  const choice: Choice<string> =
    flags.delimiter === undefined ? judgeDelimiter(source, wanted) : [flags.delimiter, 'given'];
  const shown =
    [...DELIMITER_NAMES].find(([, each]) => each === choice[0])?.[0] ?? quote(choice[0]);
  const delimiter = layout.record('delimiter', choice, { shown });
  const mark = layout.choose('quoting', flags.quote, () => judgeQuote(source, delimiter));
  if (delimiter !== ALIGNED) return { delimiter, quote: mark };
  if (flags.delimiter === undefined && wanted.columns.some(isNumber)) {
    const space = advice(flags, '--delimiter', 'space');
    note(`${name}: counted the columns as they line up. To cut at every space, pass ${space}.`);
  }
  return { delimiter, quote: mark, starts: findAlignment(firstLines(source))?.starts };
}

/** Between spaces, "Depth (m)" is one name. */
function withUnitsJoined(row: Row, { shape, spaced }: Clues): Row {
  if (!spaced || row.cells.some(isNumber)) return row;
  const cells = row.cells
    .join('\n')
    .replace(/(?<=\p{L})\n(?=[([].*[)\]]$)/gmu, ' ')
    .split('\n');
  return [0, 1].includes(shape.width - cells.length) ? { ...row, cells } : row;
}

/** `rows` are the first that may be data, and `filled` has the comments too. */
function findHeader(
  rows: Row[],
  filled: Row[],
  comment: string,
  clues: Clues,
): Choice<Row | undefined> {
  const { shape, input } = clues;
  const { header, headerLine } = input.flags;
  const bare = (row: Row): Row =>
    withUnitsJoined(isMarked(row, comment) ? unmarked(row, comment, shape.width) : row, clues);
  if (headerLine !== undefined) {
    const row = filled.find(({ line }) => line === headerLine);
    if (row) return [bare(row), 'given'];
    throw new UsageError(`${input.name} has no names on line ${headerLine}, for --header-line.`);
  }
  if (header === false) return [undefined, '--no-header was given'];
  const named = namedRow(rows, clues);
  if (named) return [named, 'it holds the names asked for'];
  // NumPy and gnuplot put the header in a comment.
  const before = filled.findLast(({ line }) => line < rows[0]?.line);
  if (
    before &&
    isMarked(before, comment) &&
    shape.isRecord(rows[0]) &&
    shape.isLabels(bare(before))
  ) {
    return [bare(before), 'this comment has a name for each column'];
  }
  return judgeHeader(rows.slice(countDetails(rows, shape)), clues);
}

/** Which of the first rows are comments, the header and the first of the data. */
export function decideFrame(
  input: Input,
  sample: Row[],
  wanted: Wanted,
  delimiter?: string,
): Frame {
  const { flags, layout } = input;
  const filled = sample.filter((row) => !isBlank(row));
  const from = flags.firstLine ?? (flags.headerLine ?? 0) + 1;
  const below = filled.filter(({ line }) => line >= from);
  const plain = below.filter(
    (row) => !(flags.comment === undefined ? mayBeComment(row) : isMarked(row, flags.comment)),
  );
  // In a ranking, every row but the header may start with #.
  const shape = new Shape(
    plain.some(({ cells }) => cells.some(isNumber)) || flags.comment ? plain : below,
    flags.na,
  );
  const comment = layout.choose('comment mark', flags.comment, () =>
    delimiter === undefined ? ['', 'a sheet has no comments'] : judgeCommentMark(filled, shape),
  );
  const clues = { input, wanted, shape, spaced: delimiter === WHITESPACE };
  const isLive = (row: Row): boolean =>
    !isMarked(row, comment) ||
    (flags.comment === undefined && judgeMarked(row, comment, shape) === 'data');
  const live = filled.filter(isLive);
  const declared = flags.firstLine === undefined ? declaredRows(live, shape) : undefined;
  // In an XYZ file, any remark at all follows the count.
  const remark =
    declared !== undefined &&
    live[1]?.line === live[0].line + 1 &&
    !shape.isRecord(live[1]) &&
    !shape.isLabels(live[1]);
  const rest = live.slice(
    declared === undefined
      ? 0
      : remark && !shape.isData({ ...live[1], cells: live[1].cells.filter(isText) })
        ? 2
        : 1,
  );
  const rows = rest.slice(0, SEARCHED_ROWS).map((row) => withUnitsJoined(row, clues));

  const [found, reason] = findHeader(rows, filled, comment, clues);
  let header = found && found.line < (flags.firstLine ?? Infinity) ? found : undefined;
  layout.record('header line', [
    header?.line,
    header === found ? reason : 'none is above the data',
  ]);
  const after = header?.line;
  const firstLine = layout.choose('first data line', flags.firstLine, (): Choice<number> => {
    const end = (rows.at(-1)?.line ?? 0) + 1;
    if (after !== undefined) {
      const first = rest.find((row) => row.line > after && !isSubheader(row, rows, shape));
      return [first?.line ?? end, 'the first row below the header and any units'];
    }
    if (flags.header === false) return [rest[0]?.line ?? end, 'the first row'];
    const first = rows.slice(countDetails(rows, shape)).find((row) => shape.isData(row));
    return [first?.line ?? end, 'the first row that is like the others'];
  });
  const data = rows.filter(({ line }) => line >= firstLine);
  const short = header?.cells.length === shape.width - 1;
  // Between commas, one cell too many is more likely a decimal comma.
  const corner =
    short && (flags.rowNames ?? (delimiter !== ',' || lacksCorner(header as Row, data, clues)));
  if (header && corner) header = { ...header, cells: ['', ...header.cells] };
  const counts =
    declared !== undefined &&
    (header === undefined || declared === rest.filter((row) => row.line >= firstLine).length);
  return {
    shape,
    comment,
    header,
    corner,
    firstLine,
    count: counts ? { row: live[0], rows: declared } : undefined,
  };
}

function judgeRowNames(
  { header, sample, width, delimiter, bare }: Grid,
  { kind }: Wanted,
): Choice<boolean> {
  if (width < 2 || bare) return [false, 'every column is data'];
  if (header?.[0] === '') return [true, 'the first column has no name, as pandas and R write it'];
  const first = sample.map(({ cells }) => cells[0]);
  if (kind !== 'matrix') return [false, 'the first column can be chosen like any other'];
  if (first.some(isNumber)) return [false, 'the first column holds numbers'];
  if (delimiter === '|' && filledWidth(first) === 0) return [true, 'a bar starts each row'];
  const sameUnit = judgeUnit(sample, [0, 1]) !== undefined;
  // A lone row that starts with a word more likely has a bad cell.
  const words = first.every(isText) && !sameUnit && (header !== undefined || first.length > 1);
  return [words, words ? 'the first column holds words' : 'the first column is not all words'];
}

export function decideRowNames(input: Input, grid: Grid, wanted: Wanted): boolean {
  return input.layout.choose('row names', input.flags.rowNames, () => judgeRowNames(grid, wanted));
}

/** How numbers are written, in each group of columns that must share a decimal mark. */
export function decideNotations(table: Table, groups: number[][]): Notation[] {
  const { flags, layout, sample } = table;
  const marks = groups.map((columns) => judgeMark(table, columns));
  const units = groups.map((columns) => (flags.strip ? undefined : judgeUnit(sample, columns)));
  const distinct = (texts: string[]): string => [...new Set(texts)].join('; ');
  layout.record('decimal mark', [
    distinct(marks.map(([mark]) => mark ?? 'none yet')),
    distinct(marks.map(([, reason]) => reason)),
  ]);
  layout.choose('unit', flags.strip?.map(quote).join(', '), () => {
    const found = units.flatMap((unit, i) =>
      unit ? [`${unit.shown} in ${listColumns(table, groups[i])}`] : [],
    );
    return [
      found.join('; '),
      found.length > 0 ? 'it marks the whole column' : 'none marks a whole column',
    ];
  });
  layout.choose('missing', flags.na?.map(quote).join(', '), () => [
    'empty cells, NA and the like',
    'the usual marks',
  ]);
  return groups.map((_, i) => ({
    mark: marks[i][0],
    unit: units[i],
    noted: marks[i][1] === GROUPING_POINTS,
  }));
}
