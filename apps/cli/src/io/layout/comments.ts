// Lines that start with a comment mark: remarks, rows put out of use, or data such as #ff0000,3.
import type { Choice } from '../layout';
import { isMissing, isSheetError } from '../number-text';
import type { Shape } from '../table/shape';
import type { Row } from '../table/table';

const OTHER_MARKS = ['%', '//'];

export function isMarked({ cells: [first], quoted }: Row, mark: string): boolean {
  if (mark === '' || quoted || !first.startsWith(mark)) return false;
  // A spreadsheet's #N/A and #DIV/0! are cells.
  return !isSheetError(first) && !isMissing(first);
}

export function mayBeComment(row: Row): boolean {
  return ['#', ...OTHER_MARKS].some((mark) => isMarked(row, mark));
}

/** The row as it would be without its mark. */
export function unmarked({ cells, line }: Row, mark: string, width: number): Row {
  const [first, ...rest] = cells;
  let name = first;
  while (name.startsWith(mark)) name = name.slice(mark.length);
  const alone = name.trim() === '' && cells.length > width;
  return { line, cells: alone ? rest : [name.trim() || first, ...rest] };
}

/** Another mark than # needs a line that can be neither the header nor a row. */
export function judgeCommentMark(rows: Row[], shape: Shape): Choice<string> {
  for (const mark of ['#', ...OTHER_MARKS]) {
    const isRemark = (row: Row, i: number): boolean =>
      isMarked(row, mark) && !shape.isRecord(row) && !(i === 0 && shape.fits(row));
    const remark = rows.find(isRemark);
    if (remark) return [mark, `it starts the remark on line ${remark.line}`];
  }
  return ['#', 'the usual mark'];
}

/** What a line that starts with the mark is, where no flag says. */
export function judgeMarked(
  row: Row,
  mark: string,
  shape: Shape,
): 'data' | 'commented row' | 'comment' {
  const bare = unmarked(row, mark, shape.width);
  const spaced =
    bare.cells.length < row.cells.length || /^\s/.test(row.cells[0].slice(mark.length));
  const rowLike = (each: Row): boolean =>
    shape.isRecord(each) || (shape.fits(each) && shape.hasValue(each));
  // In a column of names, #1 and #ff0000 are names.
  if (shape.kinds[0] !== 'number' && !spaced && rowLike(row)) return 'data';
  return shape.isRecord(bare) || shape.isRecord(row) || (!spaced && rowLike(bare))
    ? 'commented row'
    : 'comment';
}
