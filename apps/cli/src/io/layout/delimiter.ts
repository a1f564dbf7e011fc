// Finds what separates cells, by trying each candidate on the first lines. The best one gives rows
// of one width, under a header of that width, with the most text that reads as numbers.
import { DataError } from '../../failure';
import { note } from '../../terminal';
import { asAmount, isQuantity, isUnit } from '../amounts';
import { ALIGNED, advice, NO_DELIMITER, WHITESPACE } from '../flags';
import type { Choice } from '../layout';
import { counted, quote } from '../messages';
import { isMissing, isNumber } from '../number-text';
import type { Text } from '../source';
import { commonWidth, isBlank } from '../table/shape';
import { type Dialect, splitRows } from '../table/split-rows';
import type { Wanted } from '../table/table';
import { findAlignment } from './aligned';

/** In order of preference: the rarer a character is in text, the more its presence says. */
const CANDIDATES = ['\t', ';', '|', ',', WHITESPACE];
const MAX_LINES = 200;
const MAX_CHARACTERS = 2 ** 16;
/** Excel's way to state the delimiter. */
export const SEP_LINE: RegExp = /^"?sep=(.)"?\n/i;

interface Trial {
  delimiter: string;
  width: number;
  /** The share of rows that have the common width. */
  share: number;
  headed: boolean;
  allNumbers: boolean;
  score: number;
}

const isWords = (cell: string): boolean => !isQuantity(cell) && !isMissing(cell);

/** The first lines that may belong to the table. */
export function firstLines({ head, firstLine, flags }: Text): string[] {
  const { comment, headerLine } = flags;
  const start = headerLine ?? (flags.firstLine ?? 0) - 1;
  const lines: string[] = [];
  let length = 0;
  let number = firstLine - 1;
  for (const [, line] of head.matchAll(/([^\n]*)\n/g)) {
    if (++number < start || line.trim() === '') continue;
    const remark = comment === undefined && /^(#|%|\/\/)([\s#%]|$|[^,;|\t]*$)/.test(line);
    if (comment ? line.startsWith(comment) : remark) continue;
    lines.push(line.slice(0, MAX_CHARACTERS));
    length += line.length;
    if (lines.length >= MAX_LINES || (length > MAX_CHARACTERS && lines.length > 4)) break;
  }
  return lines;
}

function attempt(text: string, dialect: Dialect): Trial | undefined {
  const { delimiter } = dialect;
  let split = splitRows(text, dialect, 1);
  if (delimiter === '\t' && split.rest !== '') split = splitRows(text, { delimiter, quote: '' }, 1);
  const rows = split.rows.filter((row) => !isBlank(row));
  const width = commonWidth(rows);
  if (width < 2) return undefined;
  const fitting = rows.filter((row) => row.cells.length === width);
  const data = fitting.filter((row) => row.cells.some(isQuantity));
  const cells = data.flatMap((row) => row.cells);
  // "3," reads as a number, but its comma must not make spaces beat commas in "a, 3, 4".
  const lengthOf = (cell: string): number => cell.trim().replace(/,$/, '').length;
  const inNumbers = cells.filter(isQuantity).reduce((sum, cell) => sum + lengthOf(cell), 0);
  const share = fitting.length / (rows.length + (split.broken ? MAX_LINES : 0));
  const headed = data.length > 0 && fitting[0] !== data[0];
  const score = share * (1 + inNumbers / text.length + (headed ? 1 : 0));
  return { delimiter, width, share, headed, allNumbers: !cells.some(isWords), score };
}

/** Groups of thousands show in a short first group, a leading zero or decimals. These do not. */
function mayBeLists(numbers: string[], divider: string): boolean {
  const divided = numbers.map((line) => line.split(divider)).filter((groups) => groups.length > 1);
  const lone = numbers.length === 1 && divided[0].length > 2;
  const isItem = (group: string, i: number): boolean =>
    (lone && i === 0 ? /^[1-9]\d*$/ : /^[1-9]\d\d$/).test(group);
  return (
    divided.every((groups) => groups.every(isItem)) && divided.some((groups) => groups.length > 2)
  );
}

/**
 * Lines such as 1,5 or 1 200 are one number or two. Returns undefined if the lines are not like
 * that, NO_DELIMITER if something says that they are one, and otherwise what would divide them.
 */
function judgeList(source: Text, lines: string[], wanted: Wanted): string | undefined {
  const { name, flags } = source;
  const start = lines.findIndex((line) => !isWords(line));
  const body =
    start < 0 ? [] : lines.slice(start, lines.findLastIndex((line) => /^\W*\d/.test(line)) + 1);
  if (body.filter(isWords).length > body.length / 10) return undefined;
  // 5 kg and 700 g are no column of numbers beside one of words.
  const measures =
    body.length > 0 &&
    body.every((line) => isUnit(asAmount(line)?.after ?? '') && !/[,;\t|]\s*\D*$/.test(line));
  const named = /\S\s+[^\s([]/.test(lines[start - 1] ?? '');
  if (wanted.single && measures && !named && !body.some((line) => /\d,\d/.test(line)))
    return NO_DELIMITER;
  const numbers = body.map((line) => asAmount(line)?.number ?? line.trim()).filter(isNumber);
  const divider = [',', WHITESPACE].find((mark) => numbers.some((line) => line.includes(mark)));
  if (divider === undefined) return undefined;
  if (divider === ',' && flags.decimal === 'comma') return NO_DELIMITER;
  if (!wanted.single) return divider;
  const heading = start > 0 ? lines[start - 1].trim() : undefined;
  const uneven = new Set(numbers.map((line) => line.split(divider).length)).size > 1;
  const divided = heading !== undefined && !/^"[^"]*"$/.test(heading) && heading.includes(divider);
  const plain = uneven || heading !== undefined || (divider === ',' && flags.decimal !== undefined);
  const signed = body.every((line) => /\p{Sc}|%/u.test(asAmount(line)?.unit ?? ''));
  if (divided ? !(divider === WHITESPACE && uneven) : !(plain || signed)) return divider;
  if (flags.decimal) return NO_DELIMITER;
  const example = quote(numbers.find((line) => line.includes(divider)) ?? '');
  if (!signed && mayBeLists(numbers, divider)) {
    throw new DataError(
      `${name}: ${example} is ambiguous. Pass ${advice(flags, '--input-format', 'list')} if it is ` +
        `several numbers, or ${advice(flags, '--decimal', 'point')} if it is one.`,
    );
  }
  const several = advice(flags, '--input-format', 'list');
  if (!signed) note(`${name}: read ${example} as one number. If it is several, pass ${several}.`);
  return NO_DELIMITER;
}

export function judgeDelimiter(source: Text, wanted: Wanted): Choice<string> {
  const { name, flags } = source;
  const declared = SEP_LINE.exec(source.head);
  if (declared) return [declared[1], 'the first line says so'];
  const lines = firstLines(source);
  const divider = judgeList(source, lines, wanted);
  if (divider === NO_DELIMITER) return [divider, 'each line is one number'];
  const text = `${lines.join('\n')}\n`;
  const { starts, matters } = findAlignment(lines) ?? {};
  const trials = CANDIDATES.map((each) => (each === WHITESPACE && matters ? ALIGNED : each))
    .flatMap((delimiter) => attempt(text, { delimiter, quote: flags.quote ?? '"', starts }) ?? [])
    .sort((a, b) => b.score - a.score);
  const [best, ...others] = trials;
  if (best === undefined) return [divider ?? NO_DELIMITER, 'nothing divides most lines'];
  const spaced = best.delimiter === WHITESPACE || best.delimiter === ALIGNED;
  // Spaces also occur inside text, as in "Route 66;5", so they lose to another even split.
  const doubtful = spaced && !best.headed && !best.allNumbers;
  const rival = doubtful ? others.find((trial) => trial.share >= best.share) : undefined;
  if (rival?.delimiter === ',') {
    const [comma, space] = ['comma', 'space'].map((each) => advice(flags, '--delimiter', each));
    throw new DataError(
      `${name}: cells may be separated by commas or by spaces, as in ${quote(lines[0])}. ` +
        `Pass ${comma} or ${space}.`,
    );
  }
  const { delimiter, width, share } = rival ?? best;
  const most = share === 1 ? 'each' : `${Math.floor(100 * share)}%`;
  return [delimiter, `it cuts ${most} of the first lines into ${counted(width, 'cell')}`];
}

/** Plain TSV has no quoting, so that a title may start with a quotation mark, or be a ditto. */
export function judgeQuote(source: Text, delimiter: string): Choice<string> {
  const { head, name, flags } = source;
  if (!head.includes('"')) return ['"', 'the usual mark, though the first lines have none'];
  const usual: Choice<string> = ['"', 'the usual mark'];
  if (delimiter !== '\t' && delimiter !== '|') return usual;
  const [quoted, plain] = ['"', ''].map((mark) => splitRows(head, { delimiter, quote: mark }, 1));
  if (quoted.rest === '' && quoted.rows.length === plain.rows.length) return usual;
  const rows = plain.rows.filter((row) => !isBlank(row));
  const width = commonWidth(rows);
  const body = rows.slice(rows.findIndex(({ cells }) => cells.length === width));
  if (body.some(({ cells }) => cells.length !== width)) return usual;
  note(
    `${name}: read quotation marks as text, since they do not pair up. See ${advice(flags, '--quote')}.`,
  );
  return ['', 'quotation marks do not pair up within lines, and each line is a whole row'];
}
