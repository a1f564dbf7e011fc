// The rows such as Total and Average with which a table closes.
import { isSummary, labelOf, summaryWord } from '../layout/summary-words';
import type { Row } from '../table/table';

const MAX_CLOSING = 12;
const REMEMBERED_ROWS = 1000;

export class ClosingRows {
  /** They close the table, unless more data follows. */
  held: Row[] = [];
  /** A label that data has too is a category. */
  private readonly labels = new Set<string>();
  private seen: number = 0;

  /** The rows held before and these, but for those that may close the table. */
  pass(batch: Row[]): Row[] {
    const rows = this.held.length > 0 ? [...this.held, ...batch] : batch;
    const least = Math.max(rows.length - MAX_CLOSING, this.seen > 0 ? 0 : 1);
    let start = rows.length;
    while (start > least && summaryWord(labelOf(rows[start - 1]))) start--;
    for (const row of rows.slice(0, Math.min(start, Math.max(REMEMBERED_ROWS - this.seen, 0)))) {
      if (isSummary(row)) this.labels.add(labelOf(row));
    }
    const closes = (row: Row): boolean => isSummary(row) && !this.labels.has(labelOf(row));
    while (start < rows.length && !closes(rows[start])) start++;
    this.held = rows.splice(start);
    this.seen += rows.length;
    return rows;
  }
}
