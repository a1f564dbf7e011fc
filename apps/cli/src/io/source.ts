// An open file whose start has been read, so that its format can be told without reading it twice.
import { DataError } from '../failure';
import { note } from '../terminal';
import { advice, type ReadFlags, takesLine } from './flags';
import {
  type BinaryFormat,
  binaryFormat,
  describeForeign,
  type Format,
  judgeFormat,
} from './formats';
import { type Choice, Layout } from './layout';
import { Ledger } from './ledger';
import { displayName, readAll, readBytes, resume } from './read-bytes';
import { decodeBlocks } from './read-text';

/** Formats, separators, headers and decimal marks are judged from this much text. */
const HEAD_CHARACTERS = 2 ** 18;

/** A file, with what has been decided about it. */
export interface Input {
  name: string;
  flags: ReadFlags;
  layout: Layout;
  ledger: Ledger;
}

export interface Text extends Input {
  /** The first lines, whole. */
  head: string;
  /** The number in the file of the line that `head` starts with. */
  firstLine: number;
  /** All the text, `head` included, in blocks of whole lines. Lines that flags leave out are empty. */
  blocks: AsyncGenerator<string>;
}

export interface Binary extends Input {
  format: BinaryFormat;
  bytes: Buffer;
}

export type Source = (Text & { format: Format }) | Binary;

/** Empties Markdown fences, and the lines that flags leave out. Keeping them keeps the numbering. */
async function* wantedLines(
  blocks: AsyncGenerator<string>,
  { flags, ledger }: Input,
): AsyncGenerator<string> {
  const { skip = 0, lastLine, dropLines } = flags;
  let line = 1;
  for await (let block of blocks) {
    if (line <= skip || lastLine !== undefined || dropLines !== undefined) {
      block = block.replace(/[^\n]*\n/g, (text) => {
        if (takesLine(flags, line++)) return text;
        ledger.add('left out by a flag', line - 1);
        return '\n';
      });
    }
    yield block.includes('```') ? block.replace(/^```\w*$/gm, '') : block;
  }
}

export function addBlank({ flags, ledger }: Input, line: number): void {
  if (takesLine(flags, line)) ledger.add('blank', line);
}

/** Reads the first lines, after any empty ones. */
async function readHead(input: Input, blocks: AsyncGenerator<string>): Promise<Text> {
  let head = '';
  let firstLine = 1;
  while (head.length < HEAD_CHARACTERS) {
    const { done, value: block } = await blocks.next();
    if (done) break;
    let start = 0;
    for (; head === '' && block[start] === '\n'; start++) addBlank(input, firstLine++);
    head += block.slice(start);
  }
  if (!/\S/.test(head)) {
    const { skip } = input.flags;
    throw new DataError(`${input.name} is empty${skip ? ` after line ${skip}` : ''}.`);
  }
  return { ...input, head, firstLine, blocks: resume([head], blocks) };
}

export function openText(input: Input, chunks: AsyncGenerator<Buffer>): Promise<Text> {
  const { name, flags, layout } = input;
  let guessed = false;
  const onChoice = (choice: Choice<string>, isGuess?: boolean): void => {
    if (guessed) return;
    layout.record('encoding', choice);
    guessed = Boolean(isGuess);
    if (guessed) note(`${name} is not UTF-8; read it as Windows-1252. --encoding names another.`);
  };
  const blocks = decodeBlocks(name, chunks, { encoding: flags.encoding, onChoice });
  return readHead(input, wantedLines(blocks, input));
}

/** Calls `read` with the file's bytes. However that ends, it closes the file and accounts for it. */
export async function withInput<Result>(
  path: string,
  flags: ReadFlags,
  read: (input: Input, chunks: AsyncGenerator<Buffer>) => Promise<Result>,
): Promise<Result> {
  const input = { name: displayName(path), flags, layout: new Layout(), ledger: new Ledger() };
  const { name, layout, ledger } = input;
  const chunks = readBytes(path);
  try {
    const result = await read(input, chunks);
    // One of two files may well have no use for a flag that the other needs.
    const idle = flags.nth ? [] : layout.idleFlags(flags);
    for (const flag of idle) note(`${flag} has no effect on ${name}.`);
    return result;
  } finally {
    await chunks.return(undefined);
    if (flags.explain) process.stderr.write(`${name}\n${layout.explain()}${ledger.explain()}`);
    ledger.report(name, flags);
  }
}

/** `withInput` for a file of any format. `oneColumn` says that the command wants a list. */
export function withSource<Result>(
  path: string,
  flags: ReadFlags,
  oneColumn: boolean,
  read: (source: Source) => Promise<Result>,
): Promise<Result> {
  return withInput(path, flags, async (input, rest) => {
    const { name, layout } = input;
    const first: Buffer = (await rest.next()).value;
    const chunks = resume([first], rest);
    const binary = binaryFormat(first);
    if (binary) {
      layout.record('format', [binary, 'its first bytes say so'], { flag: '' });
      return read({ ...input, format: binary, bytes: await readAll(name, chunks) });
    }
    const text = await openText(input, chunks);
    const format = layout.choose('format', flags.inputFormat, (): Choice<Format> => {
      const foreign = describeForeign(text.head);
      if (foreign) throw new DataError(`${name} is ${foreign}.`);
      const [found, reason] = judgeFormat(text.head, oneColumn);
      // Without its banner, a list of entries would pass for a table of three columns.
      if (/\.mtx(\.gz)?$/i.test(path) && !oneColumn) return ['mtx', 'its name ends in .mtx'];
      const cut = flags.delimiter !== undefined && (found === 'json' || found === 'brackets');
      return cut ? ['table', `${advice(flags, '--delimiter')} was given`] : [found, reason];
    });
    return read({ ...text, format });
  });
}

/** Each line that is not blank, trimmed, with its number, in batches. */
export async function* filledLines(source: Text): AsyncGenerator<[text: string, line: number][]> {
  let line = source.firstLine;
  for await (const block of source.blocks) {
    const lines: [string, number][] = [];
    for (let start = 0; start < block.length; line++) {
      const end = block.indexOf('\n', start);
      const text = block.slice(start, end).trim();
      if (text === '') addBlank(source, line);
      else lines.push([text, line]);
      start = end + 1;
    }
    yield lines;
  }
}

export async function forEachLine(
  source: Text,
  visit: (text: string, line: number) => void,
): Promise<void> {
  for await (const lines of filledLines(source))
    for (const [text, line] of lines) visit(text, line);
}
