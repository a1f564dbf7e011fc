import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { readBytes } from '../src/io/read-bytes';
import { decodeBlocks, readText } from '../src/io/read-text';
import { fileWith, utf16 } from './files';
import { folderWith } from './run';

const text = 'größe,€\n1,–2\n';

test.each([
  ['UTF-8', text],
  ['UTF-8 with a mark', `\ufeff${text}`],
  ['UTF-16 with a mark', utf16(`\ufeff${text}`)],
  ['UTF-16 without one', utf16(text)],
  ['big-endian UTF-16', utf16(`\ufeff${text}`).swap16()],
  ['big-endian UTF-16 without a mark', utf16(text).swap16()],
  ['Windows-1252', Buffer.from('gr\xf6\xdfe,\x80\n1,\x962\n', 'latin1')],
  ['both at once', Buffer.concat([Buffer.from('größe,€\n1,'), Buffer.from([0x96, 0x32])])],
  ['CRLF', text.replaceAll('\n', '\r\n')],
  ['CR', text.replaceAll('\n', '\r')],
  ['no last line end', text.trimEnd()],
  ['a closing Ctrl-Z', `${text}\x1a`],
  ['gzip', gzipSync(text)],
])('%s gives the same text', async (_, contents) => {
  expect(await readText(fileWith(contents))).toBe(text);
});

test('characters and line ends survive being cut between chunks', async () => {
  for (let shift = 0; shift < 12; shift++) {
    const lines = `${'x'.repeat(2 ** 16 - shift)}é😀€\r\nend\r\n`;
    expect(await readText(fileWith(lines))).toBe(lines.replaceAll('\r', ''));
  }
});

test('a named encoding is used', async () => {
  const blocks = decodeBlocks('a', readBytes(fileWith(Buffer.from([0xe2, 0xe5, 0xf1]))), {
    encoding: 'cp1251',
  });
  expect((await blocks.next()).value).toBe('вес\n');
});

test.each([
  [Buffer.from('504b030414000600', 'hex'), /Excel workbook/],
  [Buffer.from('fffe000031000000', 'hex'), /UTF-32/],
  [Buffer.alloc(100), /not a text file/],
  [utf16('\ufeff123').subarray(0, 7), /cut short/],
  [gzipSync(text).subarray(0, 20), /gzip data is damaged/],
])('what is not text is named (%#)', async (contents, message) => {
  await expect(readText(fileWith(contents))).rejects.toThrow(message);
});

test('a missing file and a folder are named', async () => {
  const folder = folderWith({});
  await expect(readText(`${folder}/a.csv`)).rejects.toThrow(/read .*a.csv: no such file/);
  await expect(readText(folder)).rejects.toThrow(/it is a folder/);
});
