import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseShort } from '../src/io/number-text';
import { readColumn } from '../src/io/read-column';
import { RowPlaces } from '../src/io/values/row-places';
import { captureNotes, fileWith, utf16 } from './files';

async function read(contents, flags = {}) {
  const notes = captureNotes();
  const places = new RowPlaces();
  const values = await readColumn(fileWith(contents), flags, { places });
  return { values: [...values], places, notes: notes() };
}

const clean = 'name,body_mass,n\nant,1.5,1\nbee,-2,2\ncat,1234.25,3\n';
const german = clean.replaceAll(',', ';').replaceAll('.', ',');
const masses = [1.5, -2, 1234.25];
const records = masses.map((body_mass, n) => ({ n, body_mass }));

describe('a table gives the clean result', () => {
  test.each([
    ['as it is', clean],
    ['as Unicode text from Excel', utf16(`\ufeff${clean.replaceAll(',', '\t')}`)],
    ['with semicolons and decimal commas', german],
    ['with points between thousands', german.replace('1234', '1.234')],
    ['with spaces between thousands', german.replace('1234', '1 234')],
    ['with commas between thousands', clean.replace('1234.25', '"1,234.25"')],
    ['between spaces', clean.replaceAll(',', '   ')],
    ['between spaces with decimal commas', german.replaceAll(';', ' ')],
    ['with its header in a comment', `# made today\n# ${clean.replaceAll(',', ' ')}`],
    ['as R writes it', '"body_mass" "n"\n"a b" 1.5 1\n"c" -2 2\n"d" 1234.25 3\n'],
    [
      'in Markdown',
      '```\n| a | body_mass |\n|---|--:|\n| a | 1.5 |\n| b | -2 |\n| c | 1234.25 |\n```',
    ],
    ['under a title', `Masses, 2020\n\n${clean}`],
    ['under a padded title', `body_mass,,\n,,\n${clean}`],
    ['under export details', `Source,lab\nYear,2020\n${clean}`],
    ['under a sep line', `sep=;\n${german}`],
    ['under group names', `,size,size\n${clean}`],
    ['over units', clean.replace('\n', '\n,g,count\n')],
    ['over a total', `${clean}Total,1233.75,6\n`],
    ['with empty rows', clean.replaceAll('\n', '\n\n  \n,,\n')],
    ['with comments', clean.replace('bee', '# 5,6,7\nbee')],
    ['with a # in the data', clean.replace('bee', '#ff0')],
    ['with trailing separators', clean.replaceAll('\n', ',\n')],
    ['with spaces before quotes', clean.replace('ant', '"a, b"').replace(',1\n', ', "1,0"\n')],
    ['with a line break in a cell', clean.replace('ant', '"a\n""b"",7,7"')],
    ['with semicolons in every name', clean.replace(/(ant|bee|cat)/g, '$1;5')],
    ['with other case and spacing', clean.replace('body_mass', ' Body Mass ')],
    ['with a typographic minus', clean.replace('-2', '−2')],
    ["with an accountant's minus", clean.replace('-2', '(2)')],
    ['with exponents', clean.replace('1.5', '0.15D+01').replace('-2', '-2E0')],
    ['as JSON records', JSON.stringify(records, null, 2)],
    ['as JSON Lines', records.map((record) => JSON.stringify(record)).join('\n\n')],
    ['as wrapped JSON', JSON.stringify({ count: 3, data: records })],
    ['as JSON columns', JSON.stringify({ n: [1, 2, 3], body_mass: masses })],
    ['as pandas columns', JSON.stringify({ body_mass: { ...masses } })],
    ['as nested JSON', JSON.stringify(masses.map((mass) => ({ body: { mass } })))],
  ])('%s', async (_, contents) => {
    expect((await read(contents, { column: 'body_mass' })).values).toEqual(masses);
    if (/^[^{[]/.test(`${contents}`) && !/^["`]/.test(`${contents}`)) {
      expect((await read(contents, { column: '2' })).values).toEqual(masses);
    }
  });
});

test.each([
  ['3\n1\n2', [3, 1, 2]],
  ['3 1 2', [3, 1, 2]],
  ['3, 1, 2', [3, 1, 2]],
  ['[3, "1", null, NaN, -Infinity,]', [3, 1, -Infinity]],
  ['body mass\n1.234\ninf', [1.234, Infinity]],
  ['Masses\n\nmass\n1\n2', [1, 2]],
  ['[mm]\n1\n2', [1, 2]],
  ['mass\n1,5\n2,25', [1.5, 2.25]],
  ['1,5\n2\n3,5', [1.5, 2, 3.5]],
  ['950\n1 200\n3 400', [950, 1200, 3400]],
  ['a,1\nb,2', [1, 2]],
  ['a;1,234\nb;2,345', [1.234, 2.345]],
  ['Route 66;5\nRoute 1;7', [5, 7]],
  [',0\n0,5\n1,7', [5, 7]],
  ['kind,n\ntotal,1\npart,2\ntotal,3', [1, 2, 3]],
])('%j needs no flag', async (contents, values) => {
  expect((await read(contents)).values).toEqual(values);
});

test.each([
  ['1,5\n2,5', {}, /several columns.*--decimal/, { decimal: 'comma' }, [1.5, 2.5]],
  ['v\n1,234\n2,345', {}, /line 2.*ambiguous/, { decimal: 'point' }, [1234, 2345]],
  ['a;1.234\nb;950', {}, /line 1.*ambiguous/, { decimal: 'comma' }, [1234, 950]],
  ['a 1,5\nb 2,5', {}, /commas or by spaces/, { delimiter: ' ' }, [1.5, 2.5]],
  ['id,7\n1,2\n3,4', { column: '2' }, /--header/, { header: true }, [2, 4]],
  ['v\n1\nnd\n3', {}, /line 3, column 1 "v": "nd".*--na/, { na: ['nd', '3.0'] }, [1]],
  ['Title\nv\n1', {}, /--skip 1/, { skip: 1 }, [1]],
  ['a,a\n1,2', { column: 'a' }, /several columns named/, { column: '2' }, [2]],
])('%j names the flag that settles it', async (contents, flags, message, more, values) => {
  await expect(read(contents, flags)).rejects.toThrow(message);
  expect((await read(contents, { ...flags, ...more })).values).toEqual(values);
});

test.each([
  ['a,v\nx,oops\ny,2', /line 2, column 2 "v": "oops" is not a number/],
  ['a,v\n"x\ny",1\nz,0x10', /line 4, column 2/],
  ['a,v\nx,1\ny,12 kg', /"12 kg" is not a number.*no unit/],
  ['a,v\nx,5%\ny,7', /"5%" is not a number.*no unit/],
  ['a,v\nx,1\ny,#DIV/0!', /is not a number/],
  ['v\n1\n#VALUE!', /is not a number/],
  ['a,v\nx,1\ny,1e999', /too large/],
  ['a;v\nx;1,5\ny;2,5\nz;2.5', /line 4.*has a decimal point/],
  ['a,v\nx,1,5\ny,2,5', /line 2: found 3 cells; expected 2/],
  ['a,v\n1,2\n3\n4,5', /line 3: found 1 cell; expected 2/],
  ['a,v\nx,1\n"y,2\nz,3', /line 3: a quote is opened and never closed/],
  ['a,v\nx,1\n"y,2\n"z",3', /line 3: a quoted cell does not end/],
  ['a,v\n', /only a header/],
  ['a,v\nx,NA', /no complete row/],
  ['a,b\n1,2', /no column "v".*1 "a", 2 "b"/],
  [' \n', /is empty/],
  ['[{"v": 1},\n {"v": true}]', /line 2, item 2, column 1 "v": "true" is not/],
  ['[{"v": 1} {"v": 2}]', /line 1, column 11: not valid JSON: expected a comma/],
  ['[{"v": 1}, {"v": 2', /cut short/],
  ['[{"v": 1}, 2]', /item 2: found a single value; expected an object/],
  ['['.repeat(1e5), /nested more than 64 deep/],
])('bad data is reported by place (%#)', async (contents, message) => {
  await expect(read(contents, { column: 'v' })).rejects.toThrow(message);
});

test('a column or a header that may not be meant is named aloud', async () => {
  expect((await read('co2\n1\n2')).notes).toBe('');
  expect((await read('id,price\n1,$5\n2,$7')).notes).toMatch(/took column 2 "price"/);
  await expect(read('1O\n1\n2')).rejects.toThrow(/"1O" is not a plain number.*--header/);
});

test('years can be column names', async () => {
  const { values } = await read('country,2019,2020\nA,1,2\nB,3,4', { column: '2020' });
  expect(values).toEqual([2, 4]);
});

test('what is skipped is counted aloud', async () => {
  const { values, notes } = await read('Title\n\na,v\nx,NA\ny,2\nz,\nw,n/a\nTotal,2');
  expect(values).toEqual([2]);
  expect(notes).toMatch(/skipped line 1 above the data: "Title"/);
  expect(notes).toMatch(/skipped 3 missing cells in column 2 "v", the first on line 4/);
  expect(notes).toMatch(/skipped line 8 as a total/);
});

test('values, rows and lines stay right across many blocks', async () => {
  const expected = [];
  let text = 'note,v\n';
  for (let index = 0, line = 2; index < 60_000; index++, line++) {
    if (index % 11 !== 0) expected.push({ index, line });
    text += `"${index % 3 ? 'plain' : 'two\r\nlines, ""é""'}",${index % 11 ? index : 'NA'}\r\n`;
    if (index % 3 === 0) line++;
  }
  const { values, places } = await read(text, { column: 'v' });
  expect(values).toEqual(expected.map(({ index }) => index));
  expect(values.map((_, position) => places.of(position))).toEqual(expected);
});

test('a decimal mark first seen far down the file is still checked', async () => {
  const start = `a;v\n${'x;1\n'.repeat(100_000)}`;
  expect((await read(`${start}x;2,5\n`)).values.at(-1)).toBe(2.5);
  await expect(read(`${start}x;2.500\n`)).rejects.toThrow(/line 100002.*ambiguous/);
});

test('any doubles survive any dialect', async () => {
  const doubles = fc.array(fc.double({ noNaN: true }), { minLength: 1 });
  const dialect = fc.constantFrom([',', '.'], [';', ','], ['\t', '.'], [' ', '.'], ['|', '.']);
  await fc.assert(
    fc.asyncProperty(doubles, dialect, fc.string(), async (numbers, [delimiter, mark], text) => {
      const label = `"a${delimiter === ' ' ? '' : text.replaceAll('"', '""')}"`;
      const rows = numbers.map((x) => [label, `${x}`.replace('.', mark)].join(delimiter));
      const { values } = await read([`a${delimiter}v`, ...rows].join('\n'), { column: 'v' });
      expect(values).toEqual(numbers.map((x) => x + 0));
    }),
  );
});

test('the short path rounds as Number does', () => {
  fc.assert(
    fc.property(fc.stringMatching(/^-?\d{1,9}\.\d{0,9}$/), (text) => {
      const short = text.replace(/\D/g, '').length <= 15;
      expect(parseShort(text, 46)).toBe(short ? Number(text) : Number.NaN);
    }),
    { numRuns: 5000 },
  );
});
