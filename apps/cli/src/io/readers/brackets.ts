// Numbers as people type them and programs print them: [1 2; 3 4], (0, 0), NumPy's [[1 2] [3 4]].
import { DataError } from '../../failure';
import { note } from '../../terminal';
import { advice } from '../flags';
import { lineAboveTuples, REMARKS, WRAPPING } from '../formats';
import { checkCells } from '../memory';
import { counted, lineError, quote } from '../messages';
import { joinBlocks } from '../read-text';
import type { Text } from '../source';
import { type Grid, lazyGrid, type Row, type Wanted } from '../table/table';

const TOKEN = /[^\s,;()[\]{}]+|[;\n()[\]{}]|,(?:[ \t]*,)?/g;
/** NumPy wraps a vector at 75 characters, so shorter lines were broken by hand. */
const WRAPPED_CHARACTERS = 55;

interface Piece extends Row {
  /** How many brackets were open. */
  depth: number;
  /** Only a line's end divides it from the piece before. */
  continues: boolean;
}

/** The runs of numbers between brackets, semicolons and the ends of lines. */
function findPieces(source: Text, text: string): Piece[] {
  const { name } = source;
  const pieces: Piece[] = [];
  const open: string[] = [];
  let line = source.firstLine;
  let piece: Piece | undefined;
  let continues = false;
  let cells = 0;
  for (const [token] of text.matchAll(TOKEN)) {
    if (token === ',') continue;
    if (token[0] === ',') throw lineError(name, line, 'a number is missing between two commas.');
    if (token === '...' || token === '…') {
      throw lineError(
        name,
        line,
        `${quote(token)} stands for numbers that were not printed. Save the array with numpy.save.`,
      );
    }
    if (!'\n;()[]{}'.includes(token)) {
      piece ??= { cells: [], line, depth: open.length, continues };
      if (piece.cells.push(token) === 1) pieces.push(piece);
      checkCells(name, ++cells + 4 * pieces.length);
      continues = true;
      continue;
    }
    piece = undefined;
    if (token === '\n') line++;
    else continues = false;
    if ('([{'.includes(token)) open.push(token);
    else if (')]}'.includes(token) && open.pop() !== '([{'[')]}'.indexOf(token)]) {
      throw lineError(name, line, `${quote(token)} closes no bracket of its kind.`);
    }
  }
  if (open.length > 0)
    throw lineError(name, line - 1, `it is cut short: ${quote(open[0])} is never closed.`);
  return pieces;
}

function withoutRemarks({ ledger, firstLine }: Text, text: string): string {
  let [line, from] = [firstLine, 0];
  return text.replace(REMARKS, (remark, at: number) => {
    for (; from < at; from++) if (text[from] === '\n') line++;
    ledger.add(/^.\s*[([{]/.test(remark) ? 'commented numbers' : 'comment', line, remark);
    return '';
  });
}

/** Where the comma is the decimal mark, semicolons or spaces separate the numbers. */
function withPoints({ name, flags }: Text, text: string): string {
  const tuples = /\([^()[;]*;[^()]*\)[\s,;]*\(/.test(text);
  const cut = tuples ? text.replace(/\([^()]*\)/g, (tuple) => tuple.replaceAll(';', ' ')) : text;
  if (flags.decimal === 'comma' || (tuples && !flags.decimal))
    return cut.replace(/(?<=\d),(?=\d)/g, '.');
  const mixed = flags.decimal ? null : /\d,\d+ +-?\d+,\d+/.exec(text);
  if (!mixed) return cut;
  const [comma, point] = ['comma', 'point'].map((mark) => advice(flags, '--decimal', mark));
  throw new DataError(
    `${name}: ${quote(mixed[0])} is ambiguous. Pass ${comma} if it is two numbers, or ${point} if it is four.`,
  );
}

function joinLines(pieces: Piece[]): Piece[] {
  const rows: Piece[] = [];
  for (const piece of pieces) {
    if (!piece.continues) rows.push({ ...piece, cells: [] });
    for (const cell of piece.cells) rows[rows.length - 1].cells.push(cell);
  }
  return rows;
}

/** The line above tuples must count them, or else name their columns, which are then returned. */
function readHeading(
  source: Text,
  text: string,
  height: number,
  width: number,
): string[] | undefined {
  const { name, flags, ledger, firstLine } = source;
  const bare = text.trim().replace(/^\((.*)\)$/, '$1');
  if (bare === String(height)) return void ledger.add('row count', firstLine, bare);
  const names = bare.split(/[,;\t]/.test(bare) ? /[,;\t]/ : / +/).map((cell) => cell.trim());
  const areNames = names.length === width && names.every((cell) => /^\p{L}/u.test(cell));
  if (areNames && flags.header !== false) {
    ledger.add('header', firstLine);
    return names;
  }
  throw lineError(
    name,
    firstLine,
    `${quote(bare)} is neither the count of the ${counted(height, 'row')} in brackets below it, nor a name for ` +
      `each column. To leave it out, pass ${advice(flags, '--skip', firstLine)}.`,
  );
}

export async function openBrackets(source: Text, wanted: Wanted): Promise<Grid> {
  const { name, flags } = source;
  const all = await joinBlocks(name, source.blocks);
  const heading = lineAboveTuples(all.slice(0, source.head.length));
  const whole = withoutRemarks(source, all.slice(heading?.length));
  const text = withPoints(
    source,
    whole.replace(WRAPPING, (found) => found.replace(/[^\n]/g, '')),
  );
  const pieces = findPieces(source, text);
  const stack = /[\]}]\s*[\]}][\s,]*[[{]/.exec(text);
  const odd = pieces.find(({ depth }) => depth !== pieces[0].depth);
  if (odd || stack) {
    const line = odd?.line ?? source.firstLine + text.slice(0, stack?.index).split('\n').length - 1;
    throw lineError(name, line, 'expected one list, or one list of rows; the brackets hold more.');
  }
  let rows = joinLines(pieces);
  // Within one pair of brackets, MATLAB ends a row with the line, and NumPy and R wrap a list.
  const even = pieces.every(({ cells }) => cells.length === pieces[0].cells.length);
  if (
    rows.length < pieces.length &&
    (rows.length === 1 || text.includes(';')) &&
    !/^\s*\[1\] /.test(whole)
  ) {
    const short = whole.indexOf('\n') < WRAPPED_CHARACTERS;
    const list = wanted.kind === 'column' && wanted.columns.length === 0 && rows.length === 1;
    if (!list && (even || short)) rows = pieces;
    if (list && even && short && pieces[0].cells.length > 1) {
      note(
        `${name}: read all the lines as one list. If they are rows, choose a column, as with ${advice(flags, '--column', 1)}.`,
      );
    }
  }
  const width = rows[0]?.cells.length ?? 0;
  const uneven = rows.find(({ cells }) => cells.length !== width);
  if (uneven)
    throw lineError(
      name,
      uneven.line,
      `found ${counted(uneven.cells.length, 'number')} in a row; expected ${width}, as in the first.`,
    );
  const shared = new Set(rows.map(({ line }) => line)).size < rows.length;
  const rowAt = (i: number): Row => ({
    cells: rows[i].cells,
    line: rows[i].line,
    item: shared ? i + 1 : undefined,
  });
  const header =
    heading === undefined ? undefined : readHeading(source, heading, rows.length, width);
  return { ...lazyGrid(rows.length, width, rowAt), header, bare: !header };
}
