// A list of numbers, with any number of them on a line.
import { isText } from '../number-text';
import { resume } from '../read-bytes';
import { filledLines, type Text } from '../source';
import type { Grid, Row } from '../table/table';

const BATCH_ROWS = 2 ** 12;

export async function openList(source: Text): Promise<Grid> {
  const { flags, layout, ledger } = source;
  const comment = layout.choose('comment mark', flags.comment, () => ['#', 'the usual mark']);
  const item = flags.decimal === 'comma' ? /[^\s;]+/g : /[^\s;,]+/g;
  let header: string[] | undefined;
  let count = 0;
  async function* batches(): AsyncGenerator<Row[]> {
    const rows: Row[] = [];
    for await (const lines of filledLines(source)) {
      for (const [text, line] of lines) {
        if (comment && text.startsWith(comment)) {
          const numbers = !flags.comment && /^\S[\d\s.,;-]+$/.test(text);
          ledger.add(numbers ? 'commented row' : 'comment', line, text);
        } else if (count === 0 && !header && (flags.header ?? (isText(text) && !/\d/.test(text)))) {
          header = [text];
          ledger.add('header', line);
        } else {
          for (const [cell] of text.matchAll(item)) {
            rows.push({ cells: [cell], line, item: ++count });
            if (rows.length === BATCH_ROWS) yield rows.splice(0);
          }
        }
      }
    }
    yield rows;
  }
  const rest = batches();
  const sample: Row[] = (await rest.next()).value;
  return { header, width: 1, bare: true, sample, rows: resume([sample], rest) };
}
