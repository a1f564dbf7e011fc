// Figures and aligned tables for the terminal.
import { wrap } from '../terminal';

const LEAST_PROSE = 24;

export function figure(value: number): string {
  if (Math.abs(value) >= 1e15) return value.toExponential(3);
  return value.toLocaleString('en-US', { maximumFractionDigits: Math.abs(value) < 100 ? 2 : 0 });
}

/** A table whose last column is prose. That wraps at words, or goes below if there is no room. */
export function columnsWithProse(rows: readonly string[][], width: number): string {
  const leads = columns(
    rows.map((row) => [...row.slice(0, -1), '|']),
    Infinity,
  ).split('|\n');
  return rows
    .map((row, i) => {
      const [lead, prose] = [leads[i], row[row.length - 1]];
      if (prose === '') return `${lead.trimEnd()}\n`;
      const roomy = width - lead.length >= LEAST_PROSE;
      return roomy ? wrap(lead, prose, width) : `${lead.trimEnd()}\n${wrap('    ', prose, width)}`;
    })
    .join('');
}

/** The first `left` columns are aligned left, and the rest right. */
export function columns(rows: readonly string[][], left: number = 0): string {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const pad = (cell: string, column: number): string =>
    column < left ? cell.padEnd(widths[column]) : cell.padStart(widths[column]);
  return rows.map((row) => `${row.map(pad).join('  ').trimEnd()}\n`).join('');
}
