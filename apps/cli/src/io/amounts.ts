// Numbers with something beside them: $5, 5%, 12 kg, <5.
import { isNumber } from './number-text';
import { toAscii } from './read-text';

export interface Amount {
  /** The number alone, with its sign. */
  number: string;
  /** What stood before and after it, with a space between if there are both. */
  unit: string;
  before: string;
  after: string;
}

const PARTS = /^([+-]?)(\D*?)([(+-]?[.,]?\d(?:[\d.,' ]*\d)?(?:e[+-]?\d+)?\)?-?)(.*)$/i;
const SIGN = /^([A-Z]{0,3}\p{Sc}|(kr|Rs|Fr|Rp)\.?|[<>≤≥~≈]=?|)$/u;
const UNIT = /^([\p{L}\p{Sc}%‰°℃℉*†][\p{L}\p{Sc}%°/²³·.*]{0,11}|[\p{L}/]*m\^?[23]|)$/u;
const LONGEST = 60;

let currencies: string[] | undefined;

function isCurrencyCode(text: string): boolean {
  if (!/^[A-Z]{3}$/.test(text)) return false;
  currencies ??= Intl.supportedValuesOf('currency');
  return currencies.includes(text);
}

/** The one number in a cell, and whatever surrounds it. */
export function splitAmount(cell: string): Amount | undefined {
  if (cell.length > LONGEST || !/\d/.test(cell)) return undefined;
  const text = toAscii(cell)
    .trim()
    .replace(/^\((.*)\)$/, '-$1');
  const [, sign, first, core, last] = PARTS.exec(text) ?? [];
  if (core === undefined || !isNumber(sign + core)) return undefined;
  const [before, after] = [first.trim(), last.trim()];
  const unit = `${before} ${after}`.trim();
  return unit === '' ? undefined : { number: sign + core, unit, before, after };
}

/** A number with a currency, a unit or a bound, unlike a name such as Q1 or a date. */
export function asAmount(cell: string): Amount | undefined {
  const amount = splitAmount(cell);
  if (amount === undefined || !UNIT.test(amount.after)) return undefined;
  return SIGN.test(amount.before) || isCurrencyCode(amount.before) ? amount : undefined;
}

/** With a sign that names lack, or as short as kg. */
export function isUnit(text: string): boolean {
  // As in n/d, for no data.
  if (/^n\/[a-z]$/.test(text)) return false;
  return /[%‰°/²³µ\p{Sc}]|^([kmcnuMGT]?([mgslLVAWJNK]|Hz|Pa|Wh|i?B)|KB|h|min|sec|deg|ppm|lbs?|oz|ft|mi)$/u.test(
    text,
  );
}

/** `<5` says only where a value is not. */
export function isBound({ before }: Amount): boolean {
  return /^[<>≤≥]/.test(before);
}

export function isQuantity(cell: string): boolean {
  return isNumber(cell) || asAmount(cell) !== undefined;
}
