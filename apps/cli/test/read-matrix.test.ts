import fc from 'fast-check';
import { expect, test } from 'vitest';
import { doubles } from '../src/io/matrix/entries';
import { exactEntries } from '../src/io/matrix/exact-entries';
import { readMatrix } from '../src/io/matrix/read-matrix';
import { formatMatrix } from '../src/io/matrix/write-matrix';
import { captureNotes, fileWith } from './files';

async function read(contents, entries = doubles) {
  captureNotes();
  const { rows, cols, data } = await readMatrix(fileWith(contents), {}, entries);
  return Array.from({ length: rows }, (_, i) => [...data.slice(i * cols, (i + 1) * cols)]);
}

/** Lines are given between bars. */
const market = (banner, lines) => `%%MatrixMarket matrix ${banner}\n${lines.replaceAll('|', '\n')}`;
const flat = async (contents, entries) => (await read(contents, entries)).join(' ');

test.each([
  '1,2,3\n4,5,6',
  '1 2 3\n4 5 6',
  '1,0;2;3\n4;5;6',
  'a,b,c\n1,2,3\n4,5,6',
  ',0,1,2\n0,1,2,3\n1,4,5,6',
  'p,1,2,3\nq,4,5,12/2',
  '|a|b|c|\n|---|---|---|\n|1|2|3|\n|4|5|6|',
  '[[1, 2, 3], [4, "5", 6]]',
  '{"rows": 2, "cols": 3, "data": [1, 2, 3, 4, 5, 6]}',
  market('array real general', '% by columns|2 3|1|4|2.|.5E1||3|6'),
  market('COORDINATE Integer General', '2 3 7|2 3 1|1 1 1|1 2 2|1 3 3|2 1 4|2 2 5|2 3 5'),
])('%j is two rows of three', async (contents) => {
  expect(await flat(contents)).toBe('1,2,3 4,5,6');
  expect(await flat(contents, exactEntries(101n))).toBe('1,2,3 4,5,6');
});

test.each([
  [market('array real symmetric', '3 3|1|2|3|4|5|6'), '1,2,3 2,4,5 3,5,6'],
  [market('array real skew-symmetric', '3 3|1|2|3'), '0,-1,-2 1,0,-3 2,3,0'],
  [market('coordinate real symmetric', '2 2 2|1 1 5|2 1 7'), '5,7 7,0'],
  [market('coordinate real skew-symmetric', '2 2 1|2 1 7'), '0,-7 7,0'],
  [market('coordinate pattern symmetric', '2 2 2|2 1|2 1'), '0,2 2,0'],
  ['1,234\n5,678', '1,234 5,678'],
  ['1\n2', '1 2'],
])('%j is %s', async (contents, expected) => {
  expect(await flat(contents)).toBe(expected);
  expect(await flat(contents, exactEntries())).toBe(expected);
});

test('exact entries keep every digit', async () => {
  const row = [2n ** 53n + 1n, { numerator: -1n, denominator: 10n }, 10n ** 400n];
  for (const contents of ['9007199254740993,-0.1,1e400', '[[9007199254740993,-1e-1,1E+400]]']) {
    expect(await read(contents, exactEntries())).toEqual([row]);
  }
  await expect(read('1e999999999', exactEntries())).rejects.toThrow(/exponent/);
  await expect(read('1,inf', exactEntries())).rejects.toThrow(/column 2.*no exact value/);
  await expect(read('1,0.5', exactEntries(101n))).rejects.toThrow(/--mod needs integers/);
});

test.each([
  [market('coordinate real general', '1000000000 1000000000 1|1 1 1'), /line 2.*too large/],
  [market('array real general', '0 99999999999999999999'), /too large/],
  [market('array real general', '-2 2'), /expected the numbers of rows and columns/],
  [market('array real general', '10000 10000|1'), /has 1 of the 100000000 entries/],
  [market('array real general', '1 1|1|2'), /line 4: more entries than the 1 declared/],
  [market('array real general', '2 2|1 2|3 4'), /line 3: expected one value/],
  [market('array real general', '1 1|1,5'), /"1,5" is not a number/],
  [market('array real symmetric', '2 3'), /cannot be symmetric/],
  [market('array complex general', '1 1|1 0'), /found "complex"/],
  [market('array real general', '% nothing'), /ends before/],
  [market('coordinate real general', '2 2 1|0 1 5'), /line 3: entry \(0, 1\) is outside/],
  [market('coordinate real general', '2 2 1|1 3 5'), /is outside/],
  [market('coordinate real symmetric', '2 2 2|1 2 5|2 1 5'), /line 4.*mirror image/],
  [market('coordinate real skew-symmetric', '2 2 1|1 1 5'), /must be 0/],
  ['{"rows": 1e9, "cols": 1000000000, "data": [1]}', /declares.*but has 1 value/],
  ['1,2\n3', /line 2: found 1 cell; expected 2/],
  ['1\n2,3\n4,5', /line 1: found 1 cell; expected 2/],
  ['1,2\n3\n4\n5', /line \d: found/],
  ['[[1, 2], [3]]', /item 2: found an array of 1 value/],
  ['1,2\n,4', /line 2, column 1: the entry is missing/],
  ['1,x\n3,4', /line 1, column 2: "x" is not a number/],
  ['1,2\nx,4', /line 2, column 1: "x" is not a number/],
  ['1,1/0', /divides by zero/],
])('%j is refused with its cause', async (contents, message) => {
  await expect(read(contents)).rejects.toThrow(message);
});

test.each(['csv', 'tsv', 'json', 'mtx'])('what is written as %s reads back', async (format) => {
  const entry = fc.oneof(fc.constant(0), fc.constant(0), fc.double(), fc.integer());
  const size = fc.integer({ min: 1, max: 4 });
  const entries = fc.array(entry, { minLength: 16, maxLength: 16 });
  await fc.assert(
    fc.asyncProperty(size, size, entries, async (rows, cols, all) => {
      const data = all.slice(0, rows * cols).map((value) => value + 0);
      const back = await read([...formatMatrix({ rows, cols, data }, format)].join(''));
      expect([back.length, back.flat()]).toEqual([rows, data]);
    }),
  );
});

test('fractions are written as decimals where those end', () => {
  const data = [1n, 8n, 3n, 625n].map((denominator) => ({ numerator: -101n, denominator }));
  const text = (format, fractions) =>
    [...formatMatrix({ rows: 1, cols: 4, data, fractions }, format)].join('');
  expect(text('csv')).toBe('-101,-12.625,-101/3,-0.1616\n');
  expect(text('json', true)).toBe('[["-101","-101/8","-101/3","-101/625"]]\n');
  expect(() => text('mtx')).toThrow(/cannot hold the fractions/);
});
