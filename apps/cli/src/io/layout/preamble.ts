// What stands above the data and is not the header: a count of the rows, export details, units.
import { isUnit } from '../amounts';
import { isNumber } from '../number-text';
import { distinctCells, type Shape } from '../table/shape';
import { filledWidth, type Row } from '../table/table';

const isDate = ({ cells }: Row): boolean =>
  /^\s*\d+[-/.:]\w+[-/.:]?\d/.test(cells[0]) && !isNumber(cells[0]);
const isApart = (rows: Row[], i: number): boolean => rows[i].line > rows[i - 1].line + 1;

/** A first line such as `52`, or `52 3` for rows and columns, as point files often have. */
export function declaredRows([first]: Row[], { width }: Shape): number | undefined {
  const cells = first?.cells.slice(0, filledWidth(first.cells)).map((cell) => cell.trim()) ?? [];
  const whole =
    cells.length > 0 && cells.length < width && cells.every((cell) => /^\d+$/.test(cell));
  return whole && (cells.length === 1 || `${cells.slice(1)}` === `${width}`)
    ? Number(cells[0])
    : undefined;
}

/** How many rows are details such as "Year,2020", which hold a number and yet are not data. */
export function countDetails(rows: Row[], shape: Shape): number {
  const isPair = ({ cells }: Row): boolean =>
    filledWidth(cells) <= 2 && shape.kind(cells[0]) === 'word';
  const isUnlike = (row: Row): boolean =>
    shape.kind(row.cells[0]) === 'word' && (!shape.fits(row) || shape.oddColumn(row) === 0);
  // Named values above dated rows. Under a header, they would be rows.
  const dated = rows.findIndex(isDate);
  const top = rows.slice(0, Math.max(dated, 0));
  const headed = top.length > 0 && shape.isLabels(top[top.length - 1]);
  const pairs = top.slice(0, headed ? -1 : undefined);
  const valued =
    pairs.length > 1 && pairs.every(isPair) && pairs.some(({ cells }) => cells.some(isNumber));
  if (valued && (headed || !shape.isLabels(top[0])) && isDate(rows[dated + 1] ?? rows[dated]))
    return pairs.length;
  let setOff = 0;
  for (let i = 1; i < rows.length; i++) {
    const [above, row] = [rows[i - 1], rows[i]];
    if (!isPair(above) && !isUnlike(above) && (shape.fits(above) || shape.isData(above))) break;
    // Names above a sound row start a table, whatever follows.
    if (
      shape.isLabels(above) &&
      shape.isData(row) &&
      !isUnlike(row) &&
      (shape.width <= 2 || !isPair(above))
    )
      break;
    const names = shape.isLabels(row) && distinctCells(row) >= Math.min(filledWidth(row.cells), 3);
    const details = rows.slice(0, i).some((each) => each.cells.some(isNumber));
    const sound = rows[i + 1] === undefined || !isUnlike(rows[i + 1]);
    if (
      names &&
      details &&
      sound &&
      (isApart(rows, i) || filledWidth(row.cells) > 2 || isUnlike(above))
    )
      return i;
    const unlike = rows.slice(0, i).every(isUnlike) && !shape.isLabels(above);
    if (details && unlike && isApart(rows, i)) setOff = i;
  }
  return setOff;
}

/** Units or further names under the header, unlike a first row whose values are not numbers. */
export function isSubheader(row: Row, below: Row[], shape: Shape): boolean {
  if (!shape.fits(row) || shape.hasValue(row)) return false;
  const words = shape.values(row, 'word', 'code');
  const again = below.some(
    (each) => shape.hasValue(each) && shape.values(each).some((cell) => words.includes(cell)),
  );
  if (words.length === 0 || again) return false;
  const labels = row.cells.filter((_, at) => shape.kinds[at] === 'word');
  const unlabelled = labels.every((cell) => cell.trim() === '');
  // A named or dated row of marks such as ND and BDL.
  const marks = words.every((word) => /^([A-Z]{2,4}|([a-z]\.)+|\*+)$/.test(word) && !isUnit(word));
  if (isDate(row) || (marks && !unlabelled)) return false;
  if (new Set(words).size > 1) return true;
  if (isUnit(words[0]) || /^[[(].*[)\]]$/.test(words[0]))
    return unlabelled || words.length > 1 || /^\W/.test(words[0]);
  return words.length > 1 && unlabelled && shape.numeric.length < shape.width;
}
