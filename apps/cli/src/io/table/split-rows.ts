// Cuts blocks of lines into rows of cells. Papa Parse does the quoting; we keep the line numbers.
import Papa from 'papaparse';
import { ALIGNED, WHITESPACE } from '../flags';
import type { Row } from './table';

export interface Dialect {
  delimiter: string;
  /** '' if nothing encloses a cell. */
  quote: string;
  /** Where each aligned column starts in its line. */
  starts?: number[];
}

export interface Split {
  rows: Row[];
  /** The number of the line after the last row. */
  nextLine: number;
  /** The text from the first row whose quotes are not in order, if there is one. */
  rest: string;
  /** More text cannot mend that row. */
  broken: boolean;
}

function splitLines(
  text: string,
  firstLine: number,
  toRow: (text: string, line: number) => Row,
): Split {
  const rows: Row[] = [];
  let line = firstLine;
  for (let start = 0; start < text.length; line++) {
    const end = text.indexOf('\n', start);
    rows.push(toRow(text.slice(start, end), line));
    start = end + 1;
  }
  return { rows, nextLine: line, rest: '', broken: false };
}

function splitOnWhitespace(text: string, quote: string, firstLine: number): Split {
  const cell = new RegExp(`${quote}([^${quote}]*)${quote}(?![^ \\t])|[^ \\t]+`, 'g');
  return splitLines(text, firstLine, (raw, line) => {
    const content = raw.trim();
    if (quote === '' || !content.includes(quote)) return { cells: content.split(/[ \t]+/), line };
    const cells = Array.from(content.matchAll(cell), (found) => found[1] ?? found[0]);
    return { cells, line, quoted: content[0] === quote };
  });
}

/** A line that does not keep to the columns, such as a title, is cut at its wider gaps. */
function alignedCells(text: string, starts: number[] = []): string[] {
  const apart = text.trim().split(/\s{2,}|\t/);
  const keeps = starts.length > 0 && starts.every((at) => (text[at - 1] ?? ' ') === ' ');
  if (apart.length === starts.length || !keeps) return apart;
  return starts.map((at, i) => text.slice(at, starts[i + 1]).trim());
}

/** The common case, with no quote to heed. It makes no string for a whole line. */
function splitPlain(text: string, delimiter: string, firstLine: number): Split {
  const rows: Row[] = [];
  let line = firstLine;
  let width = 1;
  let next = delimiter === '' ? -1 : text.indexOf(delimiter);
  for (let start = 0; start < text.length; line++) {
    const end = text.indexOf('\n', start);
    const cells = new Array<string>(width);
    for (width = 0; next >= 0 && next < end; next = text.indexOf(delimiter, start)) {
      cells[width++] = text.slice(start, next);
      start = next + 1;
    }
    cells[width++] = text.slice(start, end);
    if (cells.length > width) cells.length = width;
    rows.push({ cells, line });
    start = end + 1;
  }
  return { rows, nextLine: line, rest: '', broken: false };
}

/** Papa Parse sees a quote only at the very start of a cell, but people type `a, "b, c"`. */
function closeUpQuotes(text: string, { delimiter, quote: q }: Dialect): string {
  if (delimiter === '' || !text.includes(`${delimiter} `)) return text;
  const escaped = `\\u{${delimiter.charCodeAt(0).toString(16)}}`;
  const cell = `${q}[^${q}]*(?:${q}${q}[^${q}]*)*${q}`;
  return text.replace(new RegExp(`(^|${escaped}) *(${cell})`, 'gmu'), '$1$2');
}

function splitQuoted(block: string, dialect: Dialect, firstLine: number): Split {
  const text = closeUpQuotes(block, dialect);
  const split: Split = { rows: [], nextLine: firstLine, rest: '', broken: false };
  let start = 0;
  Papa.parse<string[]>(text, {
    delimiter: dialect.delimiter || Papa.UNIT_SEP,
    quoteChar: dialect.quote,
    escapeChar: dialect.quote,
    newline: '\n',
    step({ data, errors, meta }, parser) {
      if (errors.length > 0) {
        split.rest = text.slice(start);
        split.broken = errors[0].code !== 'MissingQuotes';
        parser.abort();
      } else if (start < text.length) {
        split.rows.push({
          cells: data,
          line: split.nextLine,
          quoted: text[start] === dialect.quote,
        });
        for (; start < meta.cursor; split.nextLine++) start = text.indexOf('\n', start) + 1;
      }
    },
  });
  // The parser's closures outlive this call, and would drag every row into the old generation.
  return { ...split, rows: split.rows.splice(0) };
}

/** `block` is whole lines, each ended by \n. */
export function splitRows(block: string, dialect: Dialect, firstLine: number): Split {
  const { delimiter, quote, starts } = dialect;
  if (delimiter === WHITESPACE) return splitOnWhitespace(block, quote, firstLine);
  if (delimiter === ALIGNED) {
    return splitLines(block, firstLine, (text, line) => ({
      cells: alignedCells(text, starts),
      line,
    }));
  }
  const quoted = quote !== '' && block.includes(quote);
  return quoted ? splitQuoted(block, dialect, firstLine) : splitPlain(block, delimiter, firstLine);
}
