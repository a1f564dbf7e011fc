// The one way into a file: decoded text in blocks of whole lines, each line ended by \n.
import { createDecoder, type DecodeOptions, type Decoder } from './decode';
import { checkHeap, checkText } from './memory';
import { displayName, readBytes } from './read-bytes';

/** The heap is checked after each so many chunks, in case what is read is being kept. */
const WATCH_CHUNKS = 8;

async function* decodeAll(
  name: string,
  chunks: AsyncIterable<Buffer>,
  options: DecodeOptions,
): AsyncGenerator<string> {
  let decode: Decoder | undefined;
  let count = 0;
  for await (const chunk of chunks) {
    decode ??= createDecoder(name, chunk, options);
    if (++count % WATCH_CHUNKS === 0) checkHeap(name);
    yield decode(chunk);
  }
  if (decode) yield decode();
}

/** Text piped from a program such as `jq -C` or `grep --color` holds a terminal's colour codes. */
function uncoloured(text: string): string {
  // biome-ignore lint/suspicious/noControlCharactersInRegex: the codes start with an escape.
  return text.includes('\x1b') ? text.replace(/\x1b\[[\d;]*[mK]/g, '') : text;
}

export async function* decodeBlocks(
  name: string,
  chunks: AsyncIterable<Buffer>,
  options: DecodeOptions = {},
): AsyncGenerator<string> {
  let unfinished = '';
  let afterReturn = false;
  for await (const decoded of decodeAll(name, chunks, options)) {
    if (decoded === '') continue;
    let text: string = afterReturn && decoded[0] === '\n' ? decoded.slice(1) : decoded;
    afterReturn = text.endsWith('\r');
    if (text.includes('\r')) text = text.replace(/\r\n?/g, '\n');
    // Files joined with `cat` have byte-order marks in the middle too.
    text = text.replaceAll('\ufeff', '');
    checkText(name, unfinished.length + text.length, 'a line of ');
    const end = text.lastIndexOf('\n') + 1;
    if (end > 0) yield uncoloured(unfinished + text.slice(0, end));
    unfinished = end > 0 ? text.slice(end) : unfinished + text;
  }
  // DOS programs end a file with Ctrl-Z.
  if (unfinished !== '' && unfinished !== '\x1a') yield uncoloured(`${unfinished}\n`);
}

export async function joinBlocks(name: string, blocks: AsyncIterable<string>): Promise<string> {
  let text = '';
  for await (const block of blocks) {
    checkText(name, text.length + block.length, '');
    text += block;
  }
  return text;
}

export function readText(path: string): Promise<string> {
  const name = displayName(path);
  return joinBlocks(name, decodeBlocks(name, readBytes(path)));
}

/**
 * Typographic and full-width signs and digits as their ASCII forms, one for one. Unicode's own
 * folding will not do, since it turns 10² into 102.
 */
export function toAscii(text: string): string {
  if (!/[^\0-\x7f]/.test(text)) return text;
  return text
    .replace(/[\uff01-\uff5e]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - 0xfee0))
    .replace(/[\u2010-\u2013\u2212]/g, '-')
    .replace(/\p{Zs}/gu, ' ')
    .replaceAll('’', "'");
}
