// The flags that settle what a file leaves open: one for each field of its layout.
import { type Command, InvalidArgumentError, Option } from 'commander';
import { wholeNumber } from '../options';
import { FORMATS, type Format } from './formats';
import type { DecimalMark } from './number-text';

export type LineRange = [first: number, last: number];

export interface ReadFlags {
  explain?: boolean;
  inputFormat?: Format;
  encoding?: string;
  sheet?: string;
  path?: string;
  variable?: string;
  delimiter?: string;
  /** This and `comment` are '' for none. */
  quote?: string;
  comment?: string;
  skip?: number;
  header?: boolean;
  headerLine?: number;
  firstLine?: number;
  lastLine?: number;
  dropLines?: LineRange[];
  rowNames?: boolean;
  totals?: 'skip' | 'keep';
  decimal?: DecimalMark;
  strip?: string[];
  na?: string[];
  /** The flags that followed `--for 1` and `--for 2`. */
  scoped?: ReadFlags[];
  /** Which of two inputs this is, from 1. */
  nth?: number;
}

/** Any run of spaces and tabs. */
export const WHITESPACE = ' ';
/** Columns that line up under their names, and whose cells may hold spaces or be empty. */
export const ALIGNED = 'aligned';
/** Each line is one cell. */
export const NO_DELIMITER = '';

export const DELIMITER_NAMES: Map<string, string> = new Map([
  ['tab', '\t'],
  ['\\t', '\t'],
  ['space', WHITESPACE],
  ['comma', ','],
  ['semicolon', ';'],
  ['aligned', ALIGNED],
  ['none', NO_DELIMITER],
]);

function parseDelimiter(text: string): string {
  const named = DELIMITER_NAMES.get(text.toLowerCase());
  if (named !== undefined || /^[^"\r\n\d]$/.test(text)) return named ?? text;
  throw new InvalidArgumentError(
    'Expected one character, or tab, space, comma, semicolon, aligned or none.',
  );
}

function markOrNone(pattern: RegExp, expected: string): (text: string) => string {
  return (text) => {
    if (text === 'none' || pattern.test(text)) return text === 'none' ? '' : text;
    throw new InvalidArgumentError(`Expected ${expected}, or none.`);
  };
}

function parseEncoding(label: string): string {
  // Windows knows these code pages by numbers that the web's list of labels lacks.
  const pages: Record<string, string> = { cp932: 'sjis', cp936: 'gbk', cp949: 'euc-kr' };
  try {
    return new TextDecoder(pages[label.toLowerCase()] ?? label).encoding;
  } catch {
    throw new InvalidArgumentError('Expected an encoding such as utf-8, windows-1251 or gbk.');
  }
}

function parseLines(list: string, earlier: LineRange[] = []): LineRange[] {
  const ranges = list.split(',').map((item): LineRange => {
    const [, first, last = first] = /^\s*(\d+)(?:-(\d+))?\s*$/.exec(item) ?? [];
    if (Number(first) >= 1 && Number(last) >= Number(first)) return [Number(first), Number(last)];
    throw new InvalidArgumentError('Expected line numbers from 1, such as 4,7-9.');
  });
  return [...earlier, ...ranges];
}

function collect(text: string, earlier: string[] = []): string[] {
  return [...earlier, text.trim()];
}

/** A parser for a list of columns, such as a,b,c. */
export function columnList(most: number = Infinity): (text: string) => string[] {
  return (text) => {
    const columns = text.split(',').map((column) => column.trim());
    if (columns.length <= most && !columns.includes('')) return columns;
    const count = most === Infinity ? '' : `1 to ${most} `;
    throw new InvalidArgumentError(`Expected ${count}columns, with commas between them.`);
  };
}

export function takesLine({ skip = 0, lastLine, dropLines }: ReadFlags, line: number): boolean {
  if (line <= skip || line > (lastLine ?? Infinity)) return false;
  return !dropLines?.some(([first, last]) => line >= first && line <= last);
}

/** The flags for the first or the second of two inputs, or for the only one. */
export function flagsFor<Flags extends ReadFlags>(flags: Flags, nth?: 1 | 2): Flags {
  return { ...flags, ...flags.scoped?.[(nth ?? 1) - 1], nth };
}

/** Flags as a message advises them, ready to be pasted into a shell. */
export function advice({ nth }: ReadFlags, flag: string, value?: string | number): string {
  const text = `${value ?? ''}`.replace(/[\p{Cc}\p{Cf}]/gu, '').slice(0, 100);
  const word = /^[\p{L}\p{N}_.,:%/+-]+$/u.test(text) ? text : `'${text.replaceAll("'", `'\\''`)}'`;
  return `${nth ? `--for ${nth} ` : ''}${flag}${value === undefined ? '' : ` ${word}`}`;
}

/** The file and `--column`, for a command that reads one column. */
export function addColumnInput(command: Command): Command {
  return command
    .argument('[file]', 'CSV, TSV, Excel, JSON or .npy; standard input if - or absent')
    .option('-c, --column <column>', 'the column: a name, or a number from 1');
}

export function columnsOption(): Option {
  return option('--columns <list>', 'the columns of the matrix, such as a,b,c', columnList());
}

export function missingOption(policies: string[]): Option {
  const option = new Option('--missing <policy>', 'what a missing cell does');
  return option.choices(policies).default('skip');
}

function textOptions(): Option[] {
  const mark = markOrNone(/^[^\s\d]{1,4}$/, "a mark such as '#'");
  return [
    new Option('--explain', 'say how the file was read, and why'),
    option('--encoding <name>', 'the text encoding, such as windows-1251', parseEncoding),
    option('--comment <mark>', 'what starts a comment line, or none', mark),
    option('--skip <lines>', 'pass over this many lines at the top', wholeNumber(0)),
    option('--last-line <line>', 'the line on which the data ends', wholeNumber(1)),
    option('--drop-lines <list>', 'pass over these lines, such as 4,7-9', parseLines),
  ];
}

function tableOptions(): Option[] {
  const delimiters = 'a character, tab, space, aligned or none';
  const quote = markOrNone(/^["'`]$/, 'a quotation mark');
  return [
    ...textOptions(),
    new Option('--input-format <name>', 'the kind of file').choices(FORMATS),
    new Option('--sheet <sheet>', 'the sheet of a workbook: a name, or a number from 1'),
    new Option('--path <keys>', 'the list in a JSON file, such as data.rows'),
    new Option('--variable <name>', 'the variable in an Octave file'),
    option('--delimiter <char>', `what separates cells: ${delimiters}`, parseDelimiter),
    option('--quote <char>', 'what encloses a cell, or none', quote),
    new Option('--header', 'the first row holds column names'),
    new Option('--no-header', 'the first row is data'),
    option('--header-line <line>', 'the line that holds column names', wholeNumber(1)),
    option('--first-line <line>', 'the line on which the data starts', wholeNumber(1)),
    new Option('--row-names', 'the first column holds row names'),
    new Option('--no-row-names', 'the first column is data'),
    new Option('--totals <policy>', 'rows that look like totals').choices(['skip', 'keep']),
    new Option('--decimal <mark>', 'the decimal mark').choices(['point', 'comma']),
    option('--strip <text>', 'a unit or sign to drop from numbers, or any; repeatable', collect),
    option('--na <text>', 'another mark of a missing value, such as -999; repeatable', collect),
  ];
}

function option<Value>(
  flags: string,
  help: string,
  parse: (text: string, earlier?: Value) => Value,
): Option {
  return new Option(flags, help).argParser(parse);
}

function addOptions(command: Command, heading: string, options: Option[]): Command {
  command.optionsGroup(heading);
  for (const each of options) command.addOption(each);
  return command;
}

// These three add their flags under a heading, so call them after the command's other options.

export function addIntegerOptions(command: Command): Command {
  return addOptions(command, 'Reading files (detected unless given):', textOptions());
}

export function addTableOptions(command: Command, options: Option[] = tableOptions()): Command {
  return addOptions(command, 'Reading tables (detected unless given):', options);
}

/** For a command that may read two files, each with flags of its own after `--for`. */
export function addPairOptions(command: Command, ...more: Option[]): Command {
  const options = [...tableOptions(), ...more];
  const scoped: Record<string, unknown>[] = [];
  const shared: Record<string, unknown> = {};
  const help = 'the flags of this group that follow hold for this input alone';
  addTableOptions(command, [...options, new Option('--for <input>', help).choices(['1', '2'])]);
  for (const each of options) {
    const key = each.attributeName();
    // This runs after Commander has stored the value, and moves it if a --for came before.
    command.on(`option:${each.name()}`, () => {
      const at = Number(command.getOptionValue('for')) - 1;
      const [value, earlier] = [command.getOptionValue(key), scoped[at]?.[key]];
      if (Number.isNaN(at)) {
        shared[key] = value;
        return;
      }
      const adds = key !== 'columns' && Array.isArray(earlier);
      scoped[at] = { ...scoped[at], [key]: adds ? [...earlier, ...value] : value };
      command.setOptionValue(key, shared[key]).setOptionValue('scoped', scoped);
    });
  }
  return command;
}
