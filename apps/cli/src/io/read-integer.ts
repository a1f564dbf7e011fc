// An integer from the command line, a file or standard input, checked and stripped to its digits.
import { existsSync } from 'node:fs';
import { DataError } from '../failure';
import { note } from '../terminal';
import type { ReadFlags } from './flags';
import { checkGroups, checkWrapping, type Line, SEPARATORS } from './integer-layout';
import { checkCells, MAX_TEXT } from './memory';
import { counted, quote } from './messages';
import { joinBlocks, toAscii } from './read-text';
import { addBlank, openText, type Text, withInput } from './source';

export interface IntegerText {
  negative: boolean;
  radix: 2 | 8 | 10 | 16;
  /** At least one digit, and nothing else. Letters may be in either case. */
  digits: string;
}

const RADIX_OF_PREFIX: Record<string, IntegerText['radix']> = { '0b': 2, '0o': 8, '0x': 16 };
const DIGITS = { 2: '01', 8: '0-7', 10: '0-9', 16: '0-9a-fA-F' };
const RADIX_NAMES = { 2: 'a binary', 8: 'an octal', 10: 'a decimal', 16: 'a hexadecimal' };

/** The lines that hold digits: not blank ones, comments or the fences of a Markdown block. */
function contentLines(text: string, source?: Text): Line[] {
  const given = source?.flags.comment;
  const mark = source?.layout.choose('comment mark', given, () => ['#', 'the usual mark']) ?? '#';
  const lines: Line[] = [];
  for (let start = 0, number = source?.firstLine ?? 1; start < text.length; number++) {
    const end = text.indexOf('\n', start);
    const raw = text.slice(start, end);
    start = end + 1;
    const trimmed = raw.trim();
    if (trimmed === '' || trimmed.startsWith('```')) {
      if (source) addBlank(source, number);
      continue;
    }
    if (mark !== '' && trimmed.startsWith(mark)) {
      const digits = given === undefined && /^#\s*\d[\d\s]*\\?$/.test(trimmed);
      source?.ledger.add(digits ? 'commented numbers' : 'comment', number, trimmed);
      continue;
    }
    if (source) checkCells(source.name, 3 * lines.length);
    const continued = trimmed.endsWith('\\');
    const content = continued ? trimmed.slice(0, -1) : trimmed;
    const column = raw.length - raw.trimStart().length + 1;
    lines.push({ text: content, number, column, width: content.length, continued });
  }
  return lines;
}

/** Takes the quotes, sign, prefix and suffix off the first and last lines. */
function takeAffixes(first: Line, last: Line): Omit<IntegerText, 'digits'> {
  const quoted = first.text[0] === '"' && last.text.endsWith('"');
  if (quoted) last.text = last.text.slice(0, -1);
  const [head, sign, prefix = ''] =
    /^([+-]?)(0[box])?/i.exec(first.text.slice(quoted ? 1 : 0)) ?? [];
  const skipped = (head?.length ?? 0) + (quoted ? 1 : 0);
  first.text = first.text.slice(skipped);
  first.column += skipped;
  // JavaScript prints 12n, and a spreadsheet 12.0 or 12.00. Three zeros could be a digit group.
  const suffix = /(n|\.00?)$/.exec(last.text.slice(-3));
  if (suffix) last.text = last.text.slice(0, -suffix[0].length);
  return { negative: sign === '-', radix: RADIX_OF_PREFIX[prefix.toLowerCase()] ?? 10 };
}

function checkDigits(name: string, lines: Line[], radix: IntegerText['radix']): void {
  const invalidDigit = new RegExp(`[^${DIGITS[radix]}${SEPARATORS}]`, 'u');
  for (const { text, number, column } of lines) {
    const found = invalidDigit.exec(text);
    if (!found) continue;
    let advice = '';
    if (radix === 10 && /^[a-f]/i.test(found[0])) advice = ' Hexadecimal needs 0x in front.';
    if (radix === 10 && /^[\d.,]{1,40}e[+-]?\d{1,9}$/i.test(text)) {
      advice = ' A number with an exponent may have been rounded; write out all its digits.';
    }
    throw new DataError(
      `${name}, line ${number}, column ${column + found.index}: ` +
        `expected ${RADIX_NAMES[radix]} digit; found ${quote(found[0])}.${advice}`,
    );
  }
}

/** `name` says in messages where the text came from. */
export function parseInteger(name: string, text: string, source?: Text): IntegerText {
  const lines = contentLines(toAscii(source ? text : `${text}\n`), source);
  if (source) source.ledger.rows = lines.length;
  if (lines.length === 0) throw new DataError(`${name} is empty; expected an integer.`);
  const last = lines[lines.length - 1];
  if (last.continued) throw new DataError(`${name} ends in a backslash, so it is cut short.`);
  const { negative, radix } = takeAffixes(lines[0], last);
  checkDigits(name, lines, radix);
  const marked = lines.every((line) => line.continued || line === last);
  if (!marked) checkWrapping(name, lines);
  const digits = checkGroups(name, lines, radix);
  if (digits === '') throw new DataError(`${name} has no digits; expected an integer.`);
  if (!marked || lines[0].text.includes(' ')) {
    const parts = marked ? 'the groups between spaces' : counted(lines.length, 'line');
    note(`${name}: read ${parts} as one integer of ${counted(digits.length, 'digit')}.`);
  }
  return { negative, radix, digits };
}

/** Reads a literal, a file, or `-` for standard input. A file named 12 is reached as ./12. */
export async function readInteger(argument: string, flags: ReadFlags = {}): Promise<IntegerText> {
  const scientific = /^([+-]?)(\d+)e\+?(\d+)$/i.exec(argument);
  if (scientific && Number(scientific[3]) <= MAX_TEXT) {
    const digits = scientific[2] + '0'.repeat(Number(scientific[3]));
    return { negative: scientific[1] === '-', radix: 10, digits };
  }
  const plain = /^[+-]?(\d+|0x[\da-f]+|0o[0-7]+|0b[01]+)$/i.test(argument);
  // What starts like a number and has no folder or extension is a literal, even a mistyped one.
  const numeric = /^\s*([+-]?\.?\d|$)/.test(toAscii(argument)) && !/\/|\.[a-z]/i.test(argument);
  if (plain || (numeric && !existsSync(argument))) {
    return parseInteger(`The argument ${quote(argument)}`, argument);
  }
  return withInput(argument, flags, async (input, chunks) => {
    const source = await openText(input, chunks);
    return parseInteger(input.name, await joinBlocks(input.name, source.blocks), source);
  });
}
