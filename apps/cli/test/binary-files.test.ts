// Workbooks, NumPy's arrays and gzip, and the limits on what is held in memory.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { fileWith } from './files';
import { reading, runOn } from './in-process';
import { folderWith, workspan } from './run';

const SCHEMA = 'http://schemas.openxmlformats.org';

function cell(value, place) {
  if (typeof value === 'number') return `<c r="${place}"><v>${value}</v></c>`;
  if (value[0] === '#') return `<c r="${place}" t="e"><v>${value}</v></c>`;
  return `<c r="${place}" t="inlineStr"><is><t>${value}</t></is></c>`;
}

/** Each sheet is its rows, or their XML. */
function workbook(sheets) {
  const each = (piece) => Object.keys(sheets).map(piece).join('');
  const toXml = (row, i) =>
    `<row r="${i + 1}">${row.map((value, j) => cell(value, 'ABCD'[j] + (i + 1))).join('')}</row>`;
  const parts = {
    'xl/workbook.xml': `<workbook xmlns:r="${SCHEMA}/officeDocument/2006/relationships"><sheets>${each((name, i) => `<sheet name="${name}" sheetId="${i + 1}" r:id="r${i}"/>`)}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${each((_, i) => `<Relationship Id="r${i}" Type="${SCHEMA}/officeDocument/2006/relationships/worksheet" Target="worksheets/${i}.xml"/>`)}</Relationships>`,
  };
  for (const [i, rows] of Object.values(sheets).entries()) {
    const xml = typeof rows === 'string' ? rows : rows.map(toXml).join('');
    parts[`xl/worksheets/${i}.xml`] = `<worksheet><sheetData>${xml}</sheetData></worksheet>`;
  }
  const files = Object.entries(parts).map(([name, xml]) => [name, Buffer.from(xml)]);
  return Buffer.from(zipSync(Object.fromEntries(files), { level: 1 }));
}

function npy(type, shape, data, fortran = 'False') {
  const header = `{'descr': ${type}, 'fortran_order': ${fortran}, 'shape': (${shape}), }`.padEnd(
    117,
  );
  return Buffer.concat([
    Buffer.from(`\x93NUMPY\x01\0v\0${header}\n`, 'latin1'),
    Buffer.from(data.buffer),
  ]);
}

const table = (name, ...values) => [['k', name], ...values.map((value) => ['a', value])];

test('a sheet is laid out as a CSV file is', async () => {
  const file = workbook({
    Notes: [['Read me']],
    Data: [['Sales'], [], ...table('v', 1.5, 2, 9), ['Total', 12.5]],
  });
  const { value, stderr } = await reading(file, '-c v');
  expect(value).toBe('1.5,2,9');
  expect(stderr).toMatch(/took the sheet "Data".*line 1 above the data.*line 7 as a total/s);
});

test('several sheets need --sheet, unless the column tells them apart', async () => {
  const file = workbook({ 'Q 1': table('v', 1, 3), Q2: table('w', 5, 7) });
  expect((await reading(file)).stderr).toMatch(/Pass --sheet 'Q 1' or --sheet Q2/);
  expect((await reading(file, "--sheet 'Q 1'")).value).toBe('1,2,3');
  expect((await reading(file, '--sheet 2')).value).toBe('5,6,7');
  expect((await reading(file, '-c w')).value).toBe('5,6,7');
  expect((await reading(file, '--sheet Q3')).stderr).toMatch(/no sheet "Q3"/);
});

test('two sheets of one workbook are two matrices', async () => {
  const f = workbook({ A: [[1, 2]], B: [[3], [4]] });
  const args = 'matmul f f --for 1 --sheet A --for 2 --sheet B'.split(' ');
  expect((await runOn({ f }, args)).stdout).toBe('11\n');
});

test('an error in a cell is reported, and text follows --decimal', async () => {
  const broken = workbook({ S: table('v', 1, '#DIV/0!', 3) });
  expect((await reading(broken, '-c v')).stderr).toMatch(/line 3.*"#DIV\/0!" is not a number/);
  const mixed = workbook({ S: table('v', 1.234, '2,5', 3) });
  expect((await reading(mixed, '-c v')).stderr).toMatch(/pass --decimal comma/);
  expect((await reading(mixed, '-c v --decimal comma')).value).toBe('1.234,2.5,3');
});

test.each([
  [npy("'<f8'", '2, 2', Float64Array.of(1.5, 2, 3, 4)), '1.5,2 3,4'],
  [npy("'<f4'", '2, 2', Float32Array.of(1.5, 3, 2, 4), 'True'), '1.5,2 3,4'],
  [npy("'<f2'", '1, 2', Uint16Array.of(0x3e00, 0xc000)), '1.5,-2'],
  [npy("'>i2'", '1, 2', Uint8Array.of(1, 0, 255, 254)), '256,-2'],
  [npy("'<i8'", '1, 2', BigInt64Array.of(2n ** 62n + 1n, -1n)), '4611686018427387905,-1'],
])('an array of NumPy is read (%#)', async (file, expected) => {
  const { value } = await reading(file, 'matrix --exact');
  expect(value).toBe(expected);
});

test.each([
  [npy("'<c16'", '1,', new Float64Array(2)), /expected real numbers/],
  [npy("[('a', '<f8')]", '1,', new Float64Array(1)), /holds records/],
  [npy("'<f8'", '1, 1, 1', new Float64Array(1)), /3 dimensions/],
  [npy("'<f8'", '99999999999, 9', new Float64Array(1)), /but has 8 bytes/],
  [Buffer.from('\x93NUMPY\x01', 'latin1'), /damaged header/],
  [Buffer.from(zipSync({ 'a.npy': new Uint8Array(1) })), /\.npz/],
  [Buffer.from(zipSync({ 'content.xml': new Uint8Array(1) })), /\.ods/],
  [workbook({ S: table('v', 1) }).subarray(0, 300), /damaged Excel workbook/],
  [Buffer.from('d0cf11e0a1b11ae1', 'hex'), /\.xls/],
  [Buffer.from('PAR1\x15\0'), /Parquet/],
])('what cannot be read is named (%#)', async (file, message) => {
  expect(await reading(file)).toEqual({ value: 'refused', stderr: expect.stringMatching(message) });
});

test('results are written as .npy, and compressed by the name of their file', async () => {
  const written = async (name, ...args) => {
    const path = join(folderWith({}), name);
    const { stderr } = await runOn({ f: '2 0\n0 4\n' }, [...args, '-o', path]);
    return stderr || readFileSync(path);
  };
  const square = ['matmul', 'f', '--power', '2'];
  expect(await written('a.npy', ...square)).toEqual(
    npy("'<f8'", '2, 2', Float64Array.of(4, 0, 0, 16)),
  );
  expect(gunzipSync(await written('a.npy.gz', ...square, '--exact'))).toEqual(
    npy("'<i8'", '2, 2', BigInt64Array.of(4n, 0n, 0n, 16n)),
  );
  expect(await written('a.npy', 'linalg', 'svd', 'f', '--part', 's')).toEqual(
    npy("'<f8'", '2,', Float64Array.of(4, 2)),
  );
  expect(`${gunzipSync(await written('a.mtx.gz', ...square))}`).toMatch(/^%%MatrixMarket/);
  expect(await written('a.npy', 'linalg', 'inverse', 'f', '--exact')).toMatch(
    /cannot hold fractions/,
  );
  expect(await written('a.npy', 'linalg', 'svd', 'f')).toMatch(/--part/);
  expect(await written('a.xlsx', ...square)).toMatch(/cannot be written as \.xlsx/);
});

test.each([
  ['a list in a JSON object', () => `{"data":[${'{"v":1.5},'.repeat(3e5)}{"v":2}]}`, /^1.5$/m],
  ['a column of equal values', () => `v\n${'1\n'.repeat(3e6)}`, /^1$/m],
  ['a long line, compressed', () => gzipSync('1 '.repeat(1e7)), /more than|too large/],
  ['a wide row of JSON', () => `[[${'1,'.repeat(3e6)}1]]`, /too large/],
  ['a workbook that unpacks to much', () => workbook({ S: ' '.repeat(2e7) }), /unpacks to 20 MB/],
  [
    'a sheet with a far cell',
    () => workbook({ S: `<row r="999999">${cell(1, 'XFD999999')}</row>` }),
    /too large/,
  ],
])('under a small heap, %s is read or refused', (_, contents, expected) => {
  const env = { ...process.env, NODE_OPTIONS: '--max-old-space-size=64' };
  const { stdout, stderr } = workspan(['quantile', fileWith(contents())], { env });
  expect(stdout + stderr).toMatch(expected);
});
