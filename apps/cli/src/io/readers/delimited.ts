// CSV, TSV, columns between spaces and the rows of a sheet, as a stream of checked rows.

import { note } from '../../terminal';
import { ALIGNED, advice, WHITESPACE } from '../flags';
import { decideDialect, decideFrame, type Frame } from '../layout/decide';
import { SEP_LINE } from '../layout/delimiter';
import { checkCells } from '../memory';
import { lineError } from '../messages';
import { resume } from '../read-bytes';
import type { Input, Text } from '../source';
import { type Dialect, splitRows } from '../table/split-rows';
import { filledWidth, type Grid, type Row, type Wanted } from '../table/table';
import { Body } from './body';

/** A quoted cell that runs on for longer than this has lost its closing quote. */
const MAX_QUOTED_CHARACTERS = 2 ** 24;
/** Only a block this long can hold more cells than memory does. */
const LONG_BLOCK = 2 ** 20;

function countCells(block: string, { delimiter }: Dialect): number {
  const spaced = delimiter === WHITESPACE || delimiter === ALIGNED;
  const marks = spaced ? ' \t' : delimiter;
  let count = 0;
  for (let at = 1; at < block.length; at++) {
    if (marks.includes(block[at]) && !(spaced && marks.includes(block[at - 1]))) count++;
  }
  return count;
}

async function* splitBlocks(source: Text, dialect: Dialect): AsyncGenerator<Row[]> {
  const { name, flags } = source;
  const remedy = `If quotation marks are plain text here, pass ${advice(flags, '--quote', 'none')}.`;
  let line = source.firstLine;
  let rest = '';
  for await (const block of source.blocks) {
    if (rest.length > MAX_QUOTED_CHARACTERS) break;
    if (block.length > LONG_BLOCK) checkCells(name, countCells(block, dialect));
    const split = splitRows(rest + block, dialect, line);
    ({ nextLine: line, rest } = split);
    if (split.broken) {
      const problem = 'a quoted cell does not end at its closing quote.';
      throw lineError(name, line, `${problem} A quote inside one is written twice: "". ${remedy}`);
    }
    if (split.rows.length > 0) yield split.rows;
  }
  if (rest !== '') throw lineError(name, line, `a quote is opened and never closed. ${remedy}`);
}

/** Empty columns at the right do not count. */
function tableWidth({ header, shape, firstLine }: Frame, first: Row[]): number {
  const usual = first.filter(
    ({ cells, line }) => line >= firstLine && cells.length === shape.width,
  );
  const filled = usual.reduce((most, { cells }) => Math.max(most, filledWidth(cells)), 0);
  if (header === undefined) return filled;
  return Math.max(filledWidth(header.cells), Math.min(filled, header.cells.length));
}

/** With no header, a few labelled rows above the only blank line may be export details. */
function noteSetOff({ name, flags }: Input, { header, shape }: Frame, sample: Row[]): void {
  if (
    header ||
    flags.header === false ||
    flags.firstLine ||
    flags.dropLines ||
    shape.kinds[0] !== 'word'
  )
    return;
  const gaps = sample.flatMap((row, i) => (i > 0 && row.line > sample[i - 1].line + 1 ? [i] : []));
  if (gaps.length !== 1 || gaps[0] > Math.min(sample.length / 2, 20)) return;
  const remedy = advice(flags, '--first-line', sample[gaps[0]].line);
  const lines =
    gaps[0] > 1
      ? `lines ${sample[0].line} to ${sample[gaps[0] - 1].line}`
      : `line ${sample[0].line}`;
  note(
    `${name}: read ${lines} as data, although a gap follows. If the data starts below it, pass ${remedy}.`,
  );
}

/** Finds the table among rows of any kind. The layout is judged from the first batch. */
export async function frameRows(
  input: Input,
  batches: AsyncGenerator<Row[]>,
  wanted: Wanted,
  delimiter?: string,
): Promise<Grid> {
  const first: Row[] = (await batches.next()).value ?? [];
  const frame = decideFrame(input, first, wanted, delimiter);
  const width = tableWidth(frame, first);
  const body = new Body(input, frame, width, wanted, delimiter);
  const sample = body.take(first);
  noteSetOff(input, frame, sample);
  async function* rest(): AsyncGenerator<Row[]> {
    for await (const batch of batches) yield body.take(batch);
    body.end();
  }
  const header = frame.header?.cells.slice(0, width).map((cell) => cell.trim());
  // In an XYZ file a count stands above an element and three coordinates a line.
  const bare =
    frame.count !== undefined && frame.shape.kinds[0] === 'word' && wanted.kind === 'points';
  return { delimiter, header, width, bare, sample, rows: resume([sample], rest()) };
}

export async function openDelimited(source: Text, wanted: Wanted): Promise<Grid> {
  const dialect = decideDialect(source, wanted);
  const batches = splitBlocks(source, dialect);
  const first: Row[] = (await batches.next()).value ?? [];
  if (SEP_LINE.test(source.head)) source.ledger.add('comment', first.shift()?.line ?? 1);
  return frameRows(source, resume([first], batches), wanted, dialect.delimiter);
}
