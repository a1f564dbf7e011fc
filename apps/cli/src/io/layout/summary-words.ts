// Labels that hint at a total. They only add to the evidence of the numbers, which needs none.
import { isText } from '../number-text';
import type { Row } from '../table/table';

const SUMS =
  '(?:grand |sub[ -]?)?totals?|totale|totaal|totalt|sum|summa|suma|somme|(?:zwischen|gesamt)?summe|' +
  '(?:ins)?gesamt|итого|всего|合计|合計|总计|小计|小計';
const STATISTICS = 'median|count|overall';
const MEANS = 'average|mean|avg|durchschnitt|mittelwert|moyenne|promedio';
const OTHERS = 'min|max|minimum|maximum|std|stdev|sd';
const WHOLE = new RegExp(`^(?:(${SUMS})|(${MEANS}|${STATISTICS})|${OTHERS})[:.]?$`, 'i');
const PART = new RegExp(`(?<!\\p{L})(?:${SUMS}|${MEANS})(?!\\p{L})|^all( |$)`, 'iu');
const LONGEST = 60;

/** The last two kinds may well be names, as Total Recall and Max are. */
export function summaryWord(cell: string): 'sum' | 'mean' | 'hint' | 'statistic' | undefined {
  if (cell.length > LONGEST) return undefined;
  const [whole, sum, mean] = WHOLE.exec(cell.trim()) ?? [];
  if (sum || mean) return sum ? 'sum' : 'mean';
  if (whole) return 'statistic';
  return PART.test(cell) ? 'hint' : undefined;
}

/** The first cell that is not empty, in lower case, if it is text beside other cells. */
export function labelOf({ cells }: Row): string {
  const first = cells.find((cell) => cell.trim() !== '') ?? '';
  return cells.length > 1 && isText(first) ? first.trim().toLowerCase() : '';
}

export function isSummary(row: Row): boolean {
  const word = summaryWord(labelOf(row));
  return word === 'sum' || word === 'mean';
}
