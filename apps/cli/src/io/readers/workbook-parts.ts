// Unpacks a workbook within limits. The library that reads it sets none, and holds every cell.
import { buffer } from 'node:stream/consumers';
import { promisify } from 'node:util';
import { type Entry, fromBuffer, type Options, type ZipFile } from 'yauzl';
import { DataError } from '../../failure';
import { checkCells, heapLimit, MAX_TEXT, MORE_MEMORY } from '../memory';

const NEEDED =
  /^xl\/(?!drawings|charts|theme|pivot|externalLinks|calcChain|comments).*\.(xml|rels)$/;
const MAX_ENTRIES = 10_000;
/** The heap that a byte of XML may come to need. */
const HEAP_PER_BYTE = 8;

function listEntries(zip: ZipFile): Promise<Entry[]> {
  const entries: Entry[] = [];
  return new Promise((resolve, reject) => {
    zip.on('error', reject).on('end', () => resolve(entries));
    zip.on('entry', (entry: Entry) =>
      entries.push(entry) < MAX_ENTRIES ? zip.readEntry() : resolve(entries),
    );
    zip.readEntry();
  });
}

function describeArchive(names: string[]): string {
  if (names.includes('xl/workbook.bin'))
    return 'a binary workbook (.xlsb). Save it as .xlsx or CSV';
  if (names.includes('content.xml')) return 'an OpenDocument file (.ods). Save it as .xlsx or CSV';
  if (names.some((name) => name.endsWith('.npy')))
    return 'a NumPy archive (.npz). Unzip it, and name one .npy file';
  return 'a zip archive, and no Excel workbook. Unzip it';
}

/** The library fills in the whole rectangle up to the last row and column that are used. */
function cellsSpanned(xml: string): number {
  let [rows, columns] = [0, 1];
  for (const [, letters, digits, end] of xml.matchAll(
    /<(?:\w+:)?(?:c|row)\s(?:[^<>]*?\s)?r=["']([A-Z]*)(\d+)[^<>]*?(\/?)>/g,
  )) {
    // Each row takes as much as a few cells, even if it is empty.
    rows = Math.max(rows, Number(digits));
    if (end === '')
      columns = Math.max(
        columns,
        [...letters].reduce((n, letter) => 26 * n + letter.charCodeAt(0) - 64, 0),
      );
  }
  return rows * (columns + 8);
}

export async function unpackWorkbook(
  name: string,
  bytes: Buffer,
): Promise<Record<string, Uint8Array>> {
  const zip = await promisify<Buffer, Options, ZipFile>(fromBuffer)(bytes, { lazyEntries: true });
  const entries = await listEntries(zip);
  const names = entries.map(({ fileName }) => fileName);
  if (!names.includes('xl/workbook.xml'))
    throw new DataError(`${name} is ${describeArchive(names)}.`);
  const needed = entries.filter(({ fileName }) => NEEDED.test(fileName));
  // Reading fails as soon as an entry outgrows the size that it declares.
  const size = needed.reduce((sum, { uncompressedSize }) => sum + uncompressedSize, 0);
  const limit = Math.min(heapLimit() / HEAP_PER_BYTE, MAX_TEXT);
  if (size > limit) {
    const [found, most] = [size, limit].map((count) =>
      Math.round(count / 1e6).toLocaleString('en-US'),
    );
    throw new DataError(
      `${name} unpacks to ${found} MB, and the limit is ${most} MB. Save the sheet as CSV.${limit < MAX_TEXT ? ` Or ${MORE_MEMORY}` : ''}`,
    );
  }
  const parts: Record<string, Uint8Array> = {};
  let cells = 0;
  for (const entry of needed) {
    const stream = await new Promise<NodeJS.ReadableStream>((resolve, reject) =>
      zip.openReadStream(entry, (error, opened) => (error ? reject(error) : resolve(opened))),
    );
    const part = await buffer(stream);
    const xml = part.toString('latin1');
    cells += cellsSpanned(xml);
    checkCells(name, cells / 3);
    // The library would read an error such as #DIV/0! as an empty cell. As text, it is reported.
    parts[entry.fileName] = xml.includes(' t="e"')
      ? Buffer.from(xml.replace(/(<(?:\w+:)?c [^<>]*?t=)"e"/g, '$1"str"'), 'latin1')
      : part;
  }
  return parts;
}
