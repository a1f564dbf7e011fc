// The ways people spell a number, and the ways they say that there is none.
import { toAscii } from './read-text';

export type DecimalMark = 'point' | 'comma';

const MISSING = /^(|na|#?n\/a|n\.a\.|<na>|[+-]?nan|null|none|nil|missing|\\n|--?|—|[.?])$/i;
const PLAIN = /^-?\d+(\.\d+)?(e[+-]?\d+)?$/;

// Sign, whole part, group separator, fraction, exponent. Fortran writes its exponents as D+00.
const EXPONENT = String.raw`(?:(?:e|d(?=[+-]))([+-]?\d+))?`;
const grouped = (separators: string): string =>
  String.raw`[1-9]\d{0,2}([${separators}])(?:\d{3}\3)*\d{3}`;
const LAKHS = String.raw`[1-9]\d?(?:,\d\d)+,\d{3}`;
const SPELLINGS: Record<DecimalMark, RegExp> = {
  point: new RegExp(`^([+-]?)(\\d*|${grouped(", '_")}|${LAKHS})(?:\\.(\\d*))?${EXPONENT}$`, 'i'),
  comma: new RegExp(`^([+-]?)(\\d*|${grouped(". '_")})(?:,(\\d*))?${EXPONENT}$`, 'i'),
};

export function isMissing(cell: string): boolean {
  return MISSING.test(toAscii(cell).trim());
}

/**
 * The number in `cell` as JavaScript spells it, with every digit kept, or undefined if there is
 * none under this decimal mark.
 */
export function spellNumber(cell: string, mark: DecimalMark): string | undefined {
  if (mark === 'point' && PLAIN.test(cell)) return cell;
  let text = toAscii(cell).trim();
  // Accountants write (5) or 5- for -5.
  if (/^\([\d.,].*\)$/.test(text)) text = `-${text.slice(1, -1)}`;
  else if (/^[\d.,].*-$/.test(text)) text = `-${text.slice(0, -1)}`;
  if (/^[+-]?(inf|infinity|∞)$/i.test(text)) return text[0] === '-' ? '-Infinity' : 'Infinity';
  const [, sign, whole, , fraction, exponent] = SPELLINGS[mark].exec(text) ?? [];
  if (!whole && !fraction) return undefined;
  const digits = (whole.replace(/\D/g, '') || '0') + (fraction ? `.${fraction}` : '');
  return `${sign === '-' ? '-' : ''}${digits}${exponent ? `e${exponent}` : ''}`;
}

/** Whether the cell is a number under either mark, or a fraction such as 1/3. */
export function isNumber(cell: string): boolean {
  const spelled = spellNumber(cell, 'point') ?? spellNumber(cell, 'comma');
  return spelled !== undefined || splitFraction(cell) !== undefined;
}

/** What a spreadsheet shows where a formula fails, such as #DIV/0!. */
export function isSheetError(cell: string): boolean {
  return /^#[A-Z][A-Z/0]*[!?]$/.test(cell);
}

/** Neither a number nor a gap. */
export function isText(cell: string): boolean {
  return !isNumber(cell) && !isMissing(cell);
}

export function splitFraction(cell: string): [numerator: string, denominator: string] | undefined {
  const found = cell.includes('/') && /^([+-]?\d+) ?\/ ?(\d+)$/.exec(toAscii(cell).trim());
  return found ? [found[1], found[2]] : undefined;
}

/** The mark that the cell proves, as 1.5 and 1.234,5 do, and 15 and 1.234 do not. */
export function markShown(cell: string): DecimalMark | undefined {
  const point = spellNumber(cell, 'point') !== undefined;
  if (point === (spellNumber(cell, 'comma') !== undefined)) return undefined;
  return point ? 'point' : 'comma';
}

const MAX_EXACT_DIGITS = 15;
const POWERS_OF_TEN = Array.from({ length: MAX_EXACT_DIGITS + 1 }, (_, n) => Number(`1e${n}`));

/**
 * The common case, without a regular expression: a sign, at most 15 digits, and the mark whose
 * character code is given. Both terms of the quotient are exact, so it is correctly rounded.
 * Anything else gives NaN.
 */
export function parseShort(cell: string, markCode: number): number {
  if (cell.length > MAX_EXACT_DIGITS + 2) return Number.NaN;
  const negative = cell.charCodeAt(0) === 45;
  let value = 0;
  let digits = 0;
  let whole = -1;
  for (let i = negative ? 1 : 0; i < cell.length; i++) {
    const code = cell.charCodeAt(i);
    if (code >= 48 && code <= 57) {
      value = value * 10 + (code - 48);
      digits++;
    } else if (code === markCode && whole < 0) whole = digits;
    else return Number.NaN;
  }
  if (digits === 0 || digits > MAX_EXACT_DIGITS) return Number.NaN;
  if (whole >= 0) value /= POWERS_OF_TEN[digits - whole];
  return negative ? -value : value;
}
