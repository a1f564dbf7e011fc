// A file's layout: each field with its value, its flag and the reason for it. `--explain` prints it.

import { wrap } from '../terminal';
import type { ReadFlags } from './flags';

export type Choice<Value> = [value: Value, reason: string];

/** In the order in which they are printed. */
const FLAG_OF_FIELD = {
  format: '--input-format',
  encoding: '--encoding',
  sheet: '--sheet',
  path: '--path',
  variable: '--variable',
  delimiter: '--delimiter',
  quoting: '--quote',
  'comment mark': '--comment',
  'header line': '--header-line',
  'first data line': '--first-line',
  'last data line': '--last-line',
  'row names': '--row-names',
  totals: '--totals',
  columns: '--column',
  labels: '--label',
  'decimal mark': '--decimal',
  unit: '--strip',
  missing: '--na',
};

export type Field = keyof typeof FLAG_OF_FIELD;

/** The flags that only some formats heed. */
const PARTICULAR: [Field, keyof ReadFlags][] = [
  ['sheet', 'sheet'],
  ['path', 'path'],
  ['variable', 'variable'],
  ['quoting', 'quote'],
  ['comment mark', 'comment'],
  ['header line', 'headerLine'],
  ['first data line', 'firstLine'],
];

function show(value: unknown): string {
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  return value === undefined || value === '' ? 'none' : `${value}`;
}

export class Layout {
  private readonly fields = new Map<Field, { shown: string; reason: string; flag: string }>();

  /** Notes a choice, and returns its value. */
  record<Value>(
    field: Field,
    [value, reason]: Choice<Value>,
    { shown = show(value), flag = FLAG_OF_FIELD[field] }: { shown?: string; flag?: string } = {},
  ): Value {
    this.fields.set(field, { shown, reason, flag });
    return value;
  }

  /** The flag's value if it was given, and otherwise what the evidence says. */
  choose<Value>(field: Field, given: Value | undefined, judge: () => Choice<Value>): Value {
    return this.record(field, given === undefined ? judge() : [given, 'given']);
  }

  /** The flags that were given, and that this file had no use for. */
  idleFlags(flags: ReadFlags): string[] {
    const idle = PARTICULAR.filter(([field, key]) => key in flags && !this.fields.has(field));
    return idle.map(([field]) => FLAG_OF_FIELD[field]);
  }

  explain(): string {
    const lines = (Object.keys(FLAG_OF_FIELD) as Field[]).map((field) => {
      const { shown, reason, flag } = this.fields.get(field) ?? {};
      return shown
        ? wrap(`  ${field.padEnd(17)}`, `${shown}: ${reason}${flag && ` (${flag})`}`)
        : '';
    });
    return lines.join('');
  }
}
