// Damaged and outsized files. A reader answers or refuses: it neither crashes, nor hangs, nor needs
// memory out of proportion. For a long run: WORKSPAN_RUNS=20000 WORKSPAN_SEED=7.
import { writeFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DataError, UsageError } from '../src/failure';
import { doubles } from '../src/io/matrix/entries';
import { exactEntries } from '../src/io/matrix/exact-entries';
import { readMatrix } from '../src/io/matrix/read-matrix';
import { readPoints } from '../src/io/points/read-points';
import { readColumn } from '../src/io/read-column';
import { readInteger } from '../src/io/read-integer';
import { captureNotes, fileWith } from './files';
import { workspan } from './run';

const SOUND = [
  'name,x,y\n"a, b",1.5,2\nc,NA,4\nd,5,6\n',
  'sep=;\nx;y\n1,5;2\n3;4\n',
  '# x y\n1 2/3\n3 4\n',
  '[{"x": 1, "y": [2]}, {"x": 3}]',
  '{"x": {"0": 1, "1": 2}, "y": {"0": 3, "1": 4}}',
  '{"rows": 2, "cols": 1, "data": [1, 2]}',
  '[1, 2]\n[3, 4]\n',
  'DIMENSION: 2\nNODE_COORD_SECTION\n1 1 2\n2 3 4\nEOF\n',
  '%%MatrixMarket matrix coordinate real symmetric\n2 2 2\n1 1 1.5\n2 1 -2\n',
  '%%MatrixMarket matrix array real general\n2 1\n1\n2\n',
  'k,x,y\na,$40,1\nb,$25,2\nSubtotal,$65,3\nc,$1,4\n\nSource: till\n',
  'City      x  y\nNew York  1  2\nRome      3  4\n',
  '{"a": {"x": [1, 2], "y": [3, 4]}, "b": [[1], [2]]}',
  'A = [1 2; 3 4]\n',
  '(1,5; 2)\n(3; 4)\n',
  '2\nwater\nO 0 0 0\nH 1 0 0\n',
  '# name: A\n# type: sparse matrix\n# nnz: 1\n# rows: 2\n# columns: 2\n1 2 5\n',
  '-1,234,\\\n567\n',
];
const PIECES = ['', ...'",; \t\n\r#[]{}:09.-e/\\%|\0\x1b\xff', '//', 'null', '1e999', 'Total'];
const READERS = [
  (path, flags) => readColumn(path, flags),
  (path, flags) => readColumn(path, { ...flags, column: 'x' }),
  (path, flags) => readPoints(path, flags),
  (path, flags) => readMatrix(path, flags, doubles),
  (path, flags) => readMatrix(path, flags, exactEntries()),
  (path) => readInteger(path),
];

test('a damaged file is read, or refused in one short printable line', async () => {
  captureNotes();
  const path = fileWith('');
  const edit = fc.tuple(fc.nat(), fc.nat(3), fc.constantFrom(...PIECES), fc.constantFrom(1, 1, 99));
  const options = fc.constantFrom(
    {},
    {},
    { header: true },
    { header: false },
    { skip: 1 },
    { totals: 'skip' },
    { rowNames: true },
    { firstLine: 2 },
    { inputFormat: 'brackets' },
    { delimiter: 'aligned' },
  );
  const edits = fc.array(edit, { maxLength: 4 });
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...SOUND), edits, options, async (sound, changes, flags) => {
      const damaged = changes.reduce((text, [place, cut, piece, times]) => {
        const at = place % (text.length + 1);
        return text.slice(0, at) + piece.repeat(times) + text.slice(at + cut);
      }, sound);
      writeFileSync(path, damaged, 'latin1');
      for (const read of READERS) {
        await read(path, flags).catch((error) => {
          if (!(error instanceof DataError || error instanceof UsageError)) throw error;
          expect(error.message).toMatch(/^\P{Cc}{1,1500}$/u);
        });
      }
    }),
  );
});

const numbered = (count, piece) => Array.from({ length: count }, (_, i) => piece(i)).join('');

test.each([
  ['many skipped lines', `${'1\n'.repeat(2e6)}x\n`, ['--skip', '1999999'], /line 2000001/],
  ['many empty lines', `${'\n'.repeat(2e6)}[1,\nx]`, [], /line 2000002/],
  ['many comments', `${'//\n'.repeat(5e4)}[7]`, [], /^7$/m],
  [
    'short rows under a long header',
    `${'a,b,'.repeat(1e5)}a\n${'1,2\n'.repeat(2e3)}`,
    [],
    /line 2/,
  ],
  ['records with unlike keys', numbered(9e3, (i) => `{"k${i}":${i}}\n`), ['-c', 'k7'], /^7$/m],
  ['columns with unlike rows', `{${numbered(9e3, (i) => `"k${i}":{"${i}":1},`)}}`, [], /same row/],
  ['a long key', `[{"${'k'.repeat(1e5)}":[${'1,'.repeat(9e3)}]}]`, [], /a key has more than/],
])('little memory is enough for %s', (_, contents, args, expected) => {
  const env = { ...process.env, NODE_OPTIONS: '--max-old-space-size=64' };
  const { stdout, stderr } = workspan(['quantile', fileWith(contents), ...args], { env });
  expect(stdout + stderr).toMatch(expected);
});

test('repeated decimals are summed without their denominators piling up', async () => {
  captureNotes();
  const banner = '%%MatrixMarket matrix coordinate real general\n1 1 101\n';
  const path = fileWith(`${banner}${'1 1 0.001\n'.repeat(100)}1 1 1/3\n`);
  const { data } = await readMatrix(path, {}, exactEntries());
  expect(data).toEqual([{ numerator: 13n, denominator: 30n }]);
});

test('a list of entries never passes for a table', async () => {
  const [banner, list] = ['%%MatrixMarket matrix coordinate real general', '2 2 1\n2 1 7\n'];
  const read = (contents, name) => readMatrix(fileWith(contents, name), {}, doubles);
  expect([...(await read(`\x1b[32m${banner}\x1b[0m\n${list}`)).data]).toEqual([0, 0, 7, 0]);
  await expect(read(`Title\n${banner}\n${list}`)).rejects.toThrow(/line 1: expected the banner/);
  await expect(read(list, 'a.mtx')).rejects.toThrow(/line 1: expected the banner/);
});
