// What became of each line that is not data. `--explain` lists them all. Without it, a note names
// those that might have been data.

import { note, wrap } from '../terminal';
import { advice, type LineRange, type ReadFlags } from './flags';
import { counted, listed, quote } from './messages';

const SHOWN_RANGES = 6;

/** Line numbers, added in any order. Only the first few runs are kept. */
export class LineSet {
  count: number = 0;
  private readonly ranges: LineRange[] = [];

  constructor(private readonly noun: string = 'line') {}

  add(first: number, last: number = first): void {
    this.count += last - first + 1;
    const previous = this.ranges.at(-1);
    if (previous?.[1] === first - 1) previous[1] = last;
    else if (this.ranges.length < SHOWN_RANGES) this.ranges.push([first, last]);
  }

  addAll(other: LineSet): void {
    this.count += other.count;
    this.ranges.push(...other.ranges);
  }

  /** "line 3", "lines 3 and 4", "lines 1 to 5, 9 and 20 more". */
  toString(): string {
    let rest = this.count;
    const items = this.ranges
      .toSorted(([a], [b]) => a - b)
      .flatMap(([first, last]) => {
        rest -= last - first + 1;
        return last > first + 1 ? [`${first} to ${last}`] : [...new Set([first, last])].map(String);
      });
    if (rest > 0) items.push(`${rest.toLocaleString('en-US')} more`);
    return `${this.noun}${this.count > 1 ? 's' : ''} ${listed(items)}`;
  }
}

/** Each kind of line, as a note words it, with the flag that reads it. Others get no note. */
const KINDS = {
  header: [],
  blank: [],
  comment: [],
  'left out by a flag': [],
  'not a node': [],
  'another variable': [],
  'above the data': ['above the data'],
  'row count': ['as a count of the rows'],
  'other comment': ['as comment'],
  'commented row': ['as commented out', '--comment', 'none'],
  'commented numbers': ['as commented out'],
  'repeated header': ['as a repeated header'],
  total: ['as a total or other summary row', '--totals', 'keep'],
  footer: ['below the data'],
};

export type LineKind = keyof typeof KINDS;

export class Ledger {
  /** The number of data rows. */
  rows: number = 0;
  /** A note has already said that the first row may be a header. */
  doubted: boolean = false;
  private readonly kinds = new Map<LineKind, { lines: LineSet; text: string }>();

  /** `text` is what the line holds, which a note quotes for the first of its kind. */
  add(kind: LineKind, line: number, text: string = '', last: number = line): void {
    const entry = this.kinds.get(kind) ?? { lines: new LineSet(), text: quote(text) };
    this.kinds.set(kind, entry);
    entry.lines.add(line, last);
  }

  addAll(kind: LineKind, lines: LineSet, text: string): void {
    const earlier = this.kinds.get(kind);
    if (earlier) lines.addAll(earlier.lines);
    this.kinds.set(kind, { lines, text: quote(text) });
  }

  has(kind: LineKind): boolean {
    return this.kinds.has(kind);
  }

  report(name: string, flags: ReadFlags): void {
    for (const [kind, { lines, text }] of this.kinds) {
      const [why, flag, value] = KINDS[kind];
      if (why === undefined) continue;
      const remedy = flag ? ` If that is data, pass ${advice(flags, flag, value)}.` : '';
      note(`${name}: skipped ${lines} ${why}${lines.count > 1 ? ', from' : ':'} ${text}.${remedy}`);
    }
  }

  explain(): string {
    const items = [...this.kinds].map(([kind, { lines }]) => `${kind}: ${lines}`);
    if (this.rows > 0) items.unshift(`data: ${counted(this.rows, 'row')}`);
    return items.map((item, i) => wrap(`  ${(i > 0 ? '' : 'lines').padEnd(17)}`, item)).join('');
  }
}
