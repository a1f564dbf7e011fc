// Bytes to text. A byte-order mark decides; then the encoding asked for; then the bytes themselves.
import { isUtf8 } from 'node:buffer';
import { DataError } from '../failure';
import { describeBinary } from './formats';
import type { Choice } from './layout';

export interface DecodeOptions {
  /** A WHATWG label, such as "shift_jis". */
  encoding?: string;
  /** Is told the encoding, and again whenever bytes that are not UTF-8 are taken for another. */
  onChoice?(choice: Choice<string>, isGuess?: boolean): void;
}

/** Decodes the next chunk, or what is left over when called with none. */
export type Decoder = (chunk?: Buffer) => string;

function markedEncoding(first: Buffer): string | undefined {
  const mark = first.toString('hex', 0, 2);
  if (mark === 'fffe') return 'utf-16le';
  return mark === 'feff' ? 'utf-16be' : undefined;
}

/** Digits and separators in UTF-16 leave a zero in every other byte. */
function unmarkedUtf16(first: Buffer): string | undefined {
  const length = Math.min(first.length, 512);
  const zeros = [0, 0];
  for (let i = 0; i < length; i++) if (first[i] === 0) zeros[i % 2]++;
  if (zeros[1] > length / 4 && zeros[0] < length / 16) return 'utf-16le';
  return zeros[0] > length / 4 && zeros[1] < length / 16 ? 'utf-16be' : undefined;
}

function strictDecoder(name: string, encoding: string): Decoder {
  const decoder = new TextDecoder(encoding, { fatal: true });
  return (chunk) => {
    try {
      return decoder.decode(chunk, { stream: chunk !== undefined });
    } catch {
      throw new DataError(`${name} is cut short, or is not valid ${decoder.encoding}.`);
    }
  };
}

/** The length without a last character that may go on in the next chunk. */
function wholeCharacters(bytes: Buffer): number {
  for (let i = bytes.length - 1; i >= Math.max(0, bytes.length - 3) && bytes[i] >= 0x80; i--) {
    if (bytes[i] >= 0xc0) return i;
  }
  return bytes.length;
}

/** UTF-8, with Windows-1252 for each run of other bytes: files edited on two systems hold both. */
function lenientDecoder(onChoice: DecodeOptions['onChoice']): Decoder {
  let held: Buffer = Buffer.alloc(0);
  let legacy: TextDecoder | undefined;
  const decodeRun = (run: string): string => {
    const bytes = Buffer.from(run, 'latin1');
    if (isUtf8(bytes)) return bytes.toString();
    onChoice?.(['windows-1252', 'some bytes are not UTF-8'], true);
    legacy ??= new TextDecoder('windows-1252');
    // Without `stream`, Node 20 decodes this as Latin-1, and loses the euro sign and the dashes.
    return legacy.decode(bytes, { stream: true });
  };
  return (chunk) => {
    const all = chunk && held.length > 0 ? Buffer.concat([held, chunk]) : (chunk ?? held);
    const bytes = all.subarray(0, chunk ? wholeCharacters(all) : all.length);
    held = all.subarray(bytes.length);
    if (isUtf8(bytes)) return bytes.toString();
    return bytes.toString('latin1').replace(/\xef\xbb\xbf|[\x80-\xff]+/g, decodeRun);
  };
}

/** Undefined stands for UTF-8 that may hold stray bytes. */
function judgeEncoding(name: string, first: Buffer, given?: string): Choice<string | undefined> {
  const binary = describeBinary(first);
  if (binary) throw new DataError(`${name} is ${binary}.`);
  const marked = markedEncoding(first);
  if (marked || first.toString('hex', 0, 3) === 'efbbbf') return [marked, 'its byte-order mark'];
  if (given) return [given, 'given'];
  const wide = unmarkedUtf16(first);
  if (wide) return [wide, 'every other byte is zero'];
  // A stray NUL or colour code is found in text too, so only many control bytes mean binary.
  const start = first.subarray(0, 512);
  const controls = start.filter((byte) => byte < 9 || (byte > 13 && byte < 26)).length;
  if (controls > 2 + start.length / 32) throw new DataError(`${name} is not a text file.`);
  return [undefined, 'no byte says otherwise'];
}

export function createDecoder(name: string, first: Buffer, options: DecodeOptions): Decoder {
  const [encoding, reason] = judgeEncoding(name, first, options.encoding);
  options.onChoice?.([encoding ?? 'utf-8', reason]);
  return encoding ? strictDecoder(name, encoding) : lenientDecoder(options.onChoice);
}
