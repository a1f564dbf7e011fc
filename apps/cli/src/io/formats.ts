// Formats are told from a file's first bytes or lines, whatever the file is called.
import { isNumber } from './number-text';

/** Those that `--input-format` can name. Binary ones have a signature, and need no flag. */
export const FORMATS = ['table', 'list', 'brackets', 'json', 'mtx', 'octave', 'tsplib'] as const;
export type Format = (typeof FORMATS)[number];
export type BinaryFormat = 'xlsx' | 'npy';

const EXPORT = 'Export the data as CSV';
/** Matched against the first bytes, in hexadecimal. */
const BINARY: [signature: RegExp, what: string][] = [
  [/^504b0304/, 'a zip archive or an Excel workbook, not text'],
  [/^934e554d5059/, 'a NumPy file, not text'],
  [/^d0cf11e0/, 'an old Excel (.xls), Office or encrypted file. Save it as .xlsx or CSV'],
  [/^5041523115/, `a Parquet file. ${EXPORT}`],
  [/^(4152524f5731|46454131)00/, `an Arrow or Feather file. ${EXPORT}`],
  [/^(894844460d0a|4344460[125])/, `an HDF5 or netCDF file. ${EXPORT}`],
  [/^4d41544c414220..2e30204d4154/, 'a MATLAB .mat file. Write the matrix with writematrix'],
  [/^53514c69746520666f726d6174/, `an SQLite database. ${EXPORT}`],
  [/^(524458..0a)?580a000000/, 'an R data file. Write it with write.csv'],
  [/^(24464c3[23]|3c73746174615f647461|(00){12}c2ea8160)/, `an SPSS, Stata or SAS file. ${EXPORT}`],
  [/^800[2-5]/, `a Python pickle. ${EXPORT}`],
  [/^255044462d/, `a PDF file. ${EXPORT}`],
  [/^(89504e47|ffd8ff)/, 'an image'],
  [
    /^(425a683.314159|fd377a585a|28b52ffd|377abcaf)/,
    'packed with bzip2, xz, zstd or 7z. Unpack it',
  ],
  [/^(fffe0000|0000feff)/, 'in UTF-32. Save it as UTF-8'],
];

/** Read as tables, these would give faces for points, or markup for rows. */
const FOREIGN_TEXT: [pattern: RegExp, what: string][] = [
  [/^\s*<(\?xml|!doctype|html|table)/i, 'HTML or XML, not a table'],
  [/^ply[ \t]*\n/, 'a PLY mesh. Export its vertices as CSV or XYZ'],
  [/^(#.*\n){0,20}[CN]?OFF\s+(#.*\n){0,20}\d+ \d+ \d+/, 'an OFF mesh. Export its vertices as CSV'],
  [/^solid\b.*\n\s*facet/, 'an STL mesh. Export its vertices as CSV'],
  [/^v[ \t]+-?\d.*\n(f|vn|vt|usemtl|s) /m, 'an OBJ mesh. Export its vertices as CSV'],
  [
    /^ +(1\.0+e[+-]\d+ +\*|Columns 1 through \d+:?) *$/m,
    'a display of MATLAB or Octave, scaled or in parts. Write it with csvwrite',
  ],
  [/^# vtk DataFile/, `a VTK file. ${EXPORT}`],
];

export function binaryFormat(first: Buffer): BinaryFormat | undefined {
  if (first.toString('latin1', 0, 4) === 'PK\x03\x04') return 'xlsx';
  return first.toString('latin1', 0, 6) === '\x93NUMPY' ? 'npy' : undefined;
}

/** What a file is, if its first bytes show that it is not text. */
export function describeBinary(first: Buffer): string | undefined {
  const signature = first.toString('hex', 0, 16);
  return BINARY.find(([pattern]) => pattern.test(signature))?.[1];
}

/** What a text is, if it is in a format that we know and do not read. */
export function describeForeign(head: string): string | undefined {
  return FOREIGN_TEXT.find(([pattern]) => pattern.test(head))?.[1];
}

export function withoutLeadingComments(head: string): string {
  let text = head.trimStart();
  while (text.startsWith('//')) text = text.slice(text.indexOf('\n')).trimStart();
  return text;
}

/** What may stand around the brackets: `A = np.array(`, `, dtype=int8)`, and the `[7]` of R. */
export const WRAPPING: RegExp =
  /^ *\[\d+\](?= +[^\s[])|^\s*(\w+ ?(=|<-)\s*)?([a-z][\w.]*(?=[([]))?|, ?(dtype|shape)=(\(.*?\)|[\w.']+)/gim;
export const REMARKS: RegExp = /^[#%].*/gm;
const ONLY_NUMBERS = /^(?:[\d\s,;.()[\]{}/+−…-]|(?<=[\d.])e|nan|inf|NA\b)*$/i;
/** What JSON cannot hold: other brackets, numbers or rows with no comma between, and `1.`. */
const TYPED =
  /^\s*[^\s[]|[(;{…]|[\d.]\s+[-\d.]|\d\.(?!\d)|\]\s+\[.*\]\s*\]|\[\s*\[[^,]*\]\s+\[|nan|inf\b|\d\/|[^\d]\.\d|\] +-?\d/;
/** A bracket alone is not enough: a header may start with "[mm]", and a log with "[12:00]". */
const JSON_START =
  /^(\{\s*["}/]|\[\s*([[\]{"/]|null|true|false|NaN|-?Infinity|-?[\d.][\d.eE+-]*\s*(,|\/|\]\s*([[,/]|$)|\n|$)))/;

function isBrackets(head: string, oneColumn: boolean): boolean {
  const start = head
    .slice(0, 4096)
    .replace(REMARKS, '')
    .replace(/[a-z]+$/i, '');
  const bare = start.replace(WRAPPING, '');
  if (!ONLY_NUMBERS.test(bare) || !/\d/.test(bare) || !TYPED.test(start)) return false;
  if (/^\s*\[1\] /.test(start)) return true;
  // R prints a matrix as a table, with [,1] and [1,] for names.
  if (/^\s*\[,1\]/.test(start)) return false;
  // Rows typed on one line: 1 2; 3 4. But 1,2;3,4 and 1 200;3 400 may be two numbers.
  const rows = bare.trim().split(';');
  const typed =
    rows.length > 1 &&
    !bare.trim().includes('\n') &&
    rows.some((row) => /\d[ ,]+[-\d]/.test(row) && !isNumber(row));
  if (!/^\s*[([{]/.test(bare)) return typed;
  // Accountants write (5) and (1,234) for negative numbers.
  const inner = /^\s*\(([^()[]*)\)/.exec(bare)?.[1];
  if (inner === undefined) return true;
  const outside = /\d/.test(bare.replace(/\([^()]*(\)|$)/g, ''));
  return !outside && (oneColumn ? /,\s|,.*,(?!\d{3})/ : /[,;\s]/).test(inner);
}

/** The first line, if only it is not among tuples such as (0, 0), which a table would cut at commas. */
export function lineAboveTuples(head: string): string | undefined {
  const end = head.indexOf('\n');
  const rest = head.slice(end + 1);
  const isAbove = /^\s*\(/.test(rest) && isBrackets(rest, true) && !isBrackets(head, false);
  return isAbove ? head.slice(0, end) : undefined;
}

/** The format of a text, and what shows it. */
export function judgeFormat(head: string, oneColumn: boolean): [Format, reason: string] {
  // Wherever the banner stands: read as a table, a list of entries would pass for a matrix.
  if (/% ?MatrixMarket\s/i.test(head)) return ['mtx', 'it has the Matrix Market banner'];
  if (/^[ \t]*(NODE_COORD|EDGE_WEIGHT|DISPLAY_DATA)_SECTION[ \t:]*$/im.test(head)) {
    return ['tsplib', 'it has a section of TSPLIB'];
  }
  if (/^[#%] name: .*\n[#%] type: /m.test(head)) return ['octave', 'it has a name and a type'];
  if (isBrackets(head, oneColumn)) return ['brackets', 'it holds only numbers in brackets'];
  if (JSON_START.test(withoutLeadingComments(head))) return ['json', 'it starts as JSON does'];
  if (!oneColumn && lineAboveTuples(head) !== undefined) {
    return ['brackets', 'it holds only numbers in brackets, below its first line'];
  }
  return ['table', 'it is text in no other format'];
}
