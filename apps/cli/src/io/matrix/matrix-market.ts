// Reads the Matrix Market exchange format (Boisvert, Pozo and Remington, 1996) into a dense matrix.
import { DataError } from '../../failure';
import { note } from '../../terminal';
import { advice } from '../flags';
import { counted, lineError, quote } from '../messages';
import { forEachLine, type Text } from '../source';
import { type Entries, type Entry, type MatrixFile, parseEntry, type Store } from './entries';

const BANNER_WORDS = [
  ['matrix'],
  ['coordinate', 'array'],
  ['real', 'double', 'integer', 'unsigned-integer', 'pattern'],
  ['general', 'symmetric', 'skew-symmetric', 'hermitian'],
];

interface Banner {
  coordinate: boolean;
  pattern: boolean;
  /** Only one triangle is stored. A real Hermitian matrix is symmetric. */
  mirrored: boolean;
  skew: boolean;
}

interface Size {
  rows: number;
  cols: number;
  /** How many entries the file must list. */
  listed: number;
}

/** Takes the entries one line at a time, and then gives the whole matrix. */
interface Body<Data> {
  take(words: string[], line: number): void;
  finish(): Data;
}

function parseBanner({ name, head, firstLine, flags }: Text, text: string, line: number): Banner {
  const [, description] = /^%+ ?matrixmarket\s+(.*)/s.exec(text.toLowerCase()) ?? [];
  if (description === undefined) {
    const problem = `expected the banner "%%MatrixMarket matrix …"; found ${quote(text)}.`;
    const at = head.search(/^.*% ?MatrixMarket\s/im);
    const above = firstLine + head.slice(0, at).split('\n').length - 2;
    const remedy =
      at < 0
        ? `If the file is a plain table, pass ${advice(flags, '--input-format', 'table')}.`
        : `To start at the banner, pass ${advice(flags, '--skip', above)}.`;
    throw lineError(name, line, `${problem} ${remedy}`);
  }
  const words = description.split(/\s+/);
  words[3] ??= 'general';
  for (const [i, allowed] of BANNER_WORDS.entries()) {
    if (allowed.includes(words[i])) continue;
    const found = quote(words[i] ?? '');
    throw lineError(name, line, `expected ${allowed.join(' or ')} in the banner; found ${found}.`);
  }
  const [, layout, field, symmetry] = words;
  if (layout === 'array' && field === 'pattern') {
    throw lineError(name, line, 'a pattern must be in coordinate form.');
  }
  return {
    coordinate: layout === 'coordinate',
    pattern: field === 'pattern',
    mirrored: symmetry !== 'general',
    skew: symmetry === 'skew-symmetric',
  };
}

/** Returns what is wrong, if the size is impossible. Nothing has been allocated yet. */
function parseSize(words: string[], banner: Banner, limit: number): Size | string {
  const expected = banner.coordinate ? 'rows, columns and entries' : 'rows and columns';
  if (words.length !== (banner.coordinate ? 3 : 2) || !words.every((word) => /^\d+$/.test(word))) {
    return `expected the numbers of ${expected}; found ${quote(words.join(' '))}.`;
  }
  const [rows, cols, listed] = words.map(Number);
  if (Math.max(rows, cols, rows * cols) > limit) {
    const most = limit.toLocaleString('en-US');
    return `a ${rows}×${cols} matrix is too large: the limit is ${most} entries, zeros included.`;
  }
  if (banner.mirrored && rows !== cols) return `a ${rows}×${cols} matrix cannot be symmetric.`;
  const triangle = (rows * (rows + (banner.skew ? -1 : 1))) / 2;
  return { rows, cols, listed: listed ?? (banner.mirrored ? triangle : rows * cols) };
}

function readValue<Value extends Entry>(
  name: string,
  line: number,
  word: string,
  entries: Entries<Value, Store<Value>>,
): Value {
  const value = parseEntry(word, entries);
  if (typeof value === 'string') throw lineError(name, line, value);
  return value;
}

/** Values run down the columns, from the diagonal if mirrored, and from below it if skew. */
function arrayBody<Value extends Entry, Data extends Store<Value>>(
  name: string,
  { mirrored, skew }: Banner,
  { rows, cols }: Size,
  entries: Entries<Value, Data>,
): Body<Data> {
  const list = entries.list();
  return {
    take(words, line) {
      if (words.length !== 1) {
        throw lineError(name, line, `expected one value; found ${quote(words.join(' '))}.`);
      }
      list.push(readValue(name, line, words[0], entries));
    },
    finish() {
      const values = list.toArray();
      const data = entries.zeros(rows * cols);
      for (let j = 0, next = 0; j < cols; j++) {
        for (let i = mirrored ? j + Number(skew) : 0; i < rows; i++) {
          const value = values[next++];
          data[i * cols + j] = value;
          if (mirrored) data[j * cols + i] = skew ? entries.negate(value) : value;
        }
      }
      return data;
    },
  };
}

function coordinateBody<Value extends Entry, Data extends Store<Value>>(
  name: string,
  { pattern, mirrored, skew }: Banner,
  { rows, cols }: Size,
  entries: Entries<Value, Data>,
): Body<Data> {
  const data = entries.zeros(rows * cols);
  const listed = new Uint8Array(rows * cols);
  let repeats = 0;
  return {
    take(words, line) {
      if (words.length !== (pattern ? 2 : 3) || !/^\d+$/.test(words[0] + words[1])) {
        const expected = pattern ? 'a row and a column' : 'a row, a column and a value';
        throw lineError(name, line, `expected ${expected}; found ${quote(words.join(' '))}.`);
      }
      const [i, j] = [Number(words[0]) - 1, Number(words[1]) - 1];
      const refuse = (problem: string): DataError =>
        lineError(name, line, `entry (${i + 1}, ${j + 1}) ${problem}.`);
      if (i < 0 || i >= rows || j < 0 || j >= cols) {
        throw refuse(`is outside the ${rows}×${cols} matrix, whose indices start at 1`);
      }
      const [at, mirror] = [i * cols + j, j * cols + i];
      const value = readValue(name, line, pattern ? '1' : words[2], entries);
      if (skew && i === j && Number(words[2]) !== 0) throw refuse('must be 0 in a skew matrix');
      if (mirrored && i !== j && listed[mirror]) {
        throw refuse(
          'was already given by its mirror image; list one triangle, or write "general"',
        );
      }
      const summed = listed[at] === 1;
      if (summed) repeats++;
      listed[at] = 1;
      data[at] = summed ? entries.add(data[at], value) : value;
      if (mirrored) data[mirror] = skew ? entries.negate(data[at]) : data[at];
    },
    finish() {
      if (repeats > 0) note(`${name}: summed ${counted(repeats, 'repeated position')}.`);
      return data;
    },
  };
}

export async function readMatrixMarket<Value extends Entry, Data extends Store<Value>>(
  source: Text,
  entries: Entries<Value, Data>,
): Promise<MatrixFile<Data>> {
  const { name } = source;
  let banner: Banner | undefined;
  let matrix: { size: Size; body: Body<Data> } | undefined;
  let count = 0;
  await forEachLine(source, (text, line) => {
    banner ??= parseBanner(source, text, line);
    if (text[0] === '%') return source.ledger.add('comment', line);
    const words = text.split(/\s+/);
    if (matrix === undefined) {
      const size = parseSize(words, banner, entries.limit);
      if (typeof size === 'string') throw lineError(name, line, size);
      source.ledger.add('header', line);
      const begin = banner.coordinate ? coordinateBody : arrayBody;
      matrix = { size, body: begin(name, banner, size, entries) };
    } else if (++count > matrix.size.listed) {
      throw lineError(name, line, `more entries than the ${matrix.size.listed} declared.`);
    } else matrix.body.take(words, line);
  });
  if (matrix === undefined)
    throw new DataError(`${name} ends before the line that gives its size.`);
  const { rows, cols, listed } = matrix.size;
  source.ledger.rows = count;
  if (count < listed) {
    throw new DataError(`${name} is cut short: it has ${count} of the ${listed} entries declared.`);
  }
  return { name, format: 'mtx', rows, cols, data: matrix.body.finish() };
}
