// The pieces that messages about files share.
import { getSystemErrorMap } from 'node:util';
import { DataError } from '../failure';

const SHOWN_CHARACTERS = 40;

/** Text from a file, shortened, with no control character left to reach the terminal. */
export function quote(text: string): string {
  const shown = text.length > SHOWN_CHARACTERS ? `${text.slice(0, SHOWN_CHARACTERS)}…` : text;
  const code = (character: string): string => `\\u{${character.codePointAt(0)?.toString(16)}}`;
  return `"${shown.replace(/[\p{Cc}\p{Cf}]/gu, code)}"`;
}

/** "1 row", "2,000 rows". */
export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en-US')} ${noun}${count === 1 ? '' : 's'}`;
}

/** "a, b and c". */
export function listed(items: string[], last: string = 'and'): string {
  return items.length < 2
    ? items.join('')
    : `${items.slice(0, -1).join(', ')} ${last} ${items.at(-1)}`;
}

export function lineError(name: string, line: number, problem: string): DataError {
  return new DataError(`${name}, line ${line}: ${problem}`);
}

/** Rewords a failed system or zlib call as "Cannot read a.csv: no such file or directory." */
export function fileError(verb: 'read' | 'write', name: string, error: unknown): unknown {
  const { errno, code, message } = error as NodeJS.ErrnoException;
  if (errno === undefined) return error;
  let reason = getSystemErrorMap().get(errno)?.[1] ?? message;
  if (code === 'EISDIR') reason = 'it is a folder';
  if (code?.startsWith('Z_')) reason = `its gzip data is damaged (${message})`;
  return new DataError(`Cannot ${verb} ${name}: ${reason}.`, { cause: error });
}
