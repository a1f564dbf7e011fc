// Text while it is being read or written: its UTF-16 units, in bytes if all of them are ASCII.
import { room } from '../integer/allocate';
import { decoder, encoder } from '../integer/hex';
import type { Numerals } from './numerals';

export type Characters = Uint8Array | Uint16Array;

const UNITS_PER_CALL = 4096;

/** Not cleared. It lasts as long as the temporaries do. */
export function newCharacters(length: number, { codes }: Numerals): Characters {
  const Units = codes.every((code) => code < 128) ? Uint8Array : Uint16Array;
  const { buffer, byteOffset } = room(Math.ceil((length * Units.BYTES_PER_ELEMENT) / 4));
  return new Units(buffer as ArrayBuffer, byteOffset, length);
}

export function textOf(characters: Characters): string {
  if (characters.BYTES_PER_ELEMENT === 1) return decoder.decode(characters);
  const parts: string[] = [];
  for (let i = 0; i < characters.length; i += UNITS_PER_CALL) {
    parts.push(String.fromCharCode(...characters.subarray(i, i + UNITS_PER_CALL)));
  }
  return parts.join('');
}

/** For text that holds only digits. */
export function charactersOf(text: string, numerals: Numerals): Characters {
  const characters = newCharacters(text.length, numerals);
  if (characters instanceof Uint8Array) encoder.encodeInto(text, characters);
  else for (let i = 0; i < text.length; i++) characters[i] = text.charCodeAt(i);
  return characters;
}
