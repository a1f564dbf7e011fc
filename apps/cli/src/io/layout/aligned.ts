// Columns that line up under their names, as pandas, R and `df` print them. A column ends at a
// gutter: a position that is blank on every line.
import { isNumber } from '../number-text';

interface Span {
  start: number;
  end: number;
}

const LONGEST_LINE = 2000;

const words = (text: string): string[] => text.match(/\S+/g) ?? [];

function spansOf(lines: string[]): Span[] {
  const inked = Array.from({ length: Math.max(...lines.map((line) => line.length)) }, (_, at) =>
    lines.some((line) => (line[at] ?? ' ') !== ' ') ? 'x' : ' ',
  );
  return Array.from(inked.join('').matchAll(/x+/g), ({ index, 0: { length } }) => ({
    start: index,
    end: index + length,
  }));
}

/** Joins the words of a name such as "Depth (m)", and of a cell such as "New York". */
function joinWords(spans: Span[], header: string | undefined, body: string[]): Span[] {
  const has = (line: string, { start, end }: Span): boolean => line.slice(start, end).trim() !== '';
  const isNamed = (span: Span): boolean => header === undefined || has(header, span);
  const isWhole = (span: Span): boolean => isNamed(span) && body.some((line) => has(line, span));
  const joined: Span[] = [];
  for (const span of spans) {
    const left = joined.at(-1);
    const rowNames = joined.length === 1 && !isNamed(joined[0]) && isNamed(span);
    const near = left !== undefined && span.start === left.end + 1 && !rowNames;
    if (near && !(isWhole(left) && isWhole(span))) left.end = span.end;
    else joined.push({ ...span });
  }
  return joined;
}

/**
 * Where each column starts, if the lines are aligned. `matters` says that cutting at every space
 * would put a cell under the wrong name.
 */
export function findAlignment(all: string[]): { starts: number[]; matters: boolean } | undefined {
  const hasNumber = (line: string): boolean => words(line).some(isNumber);
  const plain = all.filter((line) => /[\p{L}\d]/u.test(line));
  if (plain.some((line) => line.length > LONGEST_LINE || /["\t]/.test(line))) return undefined;
  const padded = plain.filter((line) => line.includes('  ') && hasNumber(line));
  if (padded.length === 0) return undefined;
  let first = plain.indexOf(padded[0]);
  // The widest rows may have no padding.
  while (first > 0 && hasNumber(plain[first - 1])) first--;
  const header: string | undefined = plain[first - 1];
  const body = plain.slice(first, plain.lastIndexOf(padded[padded.length - 1]) + 1);
  const spans = joinWords(spansOf(header === undefined ? body : [header, ...body]), header, body);
  const cut = (line: string): string[] =>
    spans.map(({ start, end }) => line.slice(start, end).trim());
  const rows = body.map(cut);
  const crowded = (cell: string): boolean =>
    !isNumber(cell) && words(cell).filter(isNumber).length > 1;
  const names = header === undefined ? undefined : cut(header);
  if (spans.length < 2 || rows.flat().some(crowded) || names?.includes('', 1)) return undefined;
  const model = names ?? rows[0];
  const uneven = rows.some((cells) =>
    cells.some((cell, i) => words(cell).length !== words(model[i]).length),
  );
  const labelled = names !== undefined || rows.every((cells) => /\p{L}/u.test(cells.join('')));
  return {
    starts: spans.map(({ start }, i) => (i === 0 ? 0 : start)),
    matters: uneven && labelled,
  };
}
