// A sheet of an Excel workbook, as rows whose layout is then judged as that of a CSV file is.
import { zipSync } from 'fflate';
import readWorkbook from 'read-excel-file/universal';
import { DataError, UsageError } from '../../failure';
import { note } from '../../terminal';
import { isQuantity } from '../amounts';
import { advice, takesLine } from '../flags';
import type { Choice } from '../layout';
import { listed, quote } from '../messages';
import type { Binary } from '../source';
import { foldName, type Grid, type Row, type Wanted } from '../table/table';
import { frameRows } from './delimited';
import { unpackWorkbook } from './workbook-parts';

const SEARCHED_ROWS = 200;
const BATCH_CELLS = 2 ** 16;

interface Sheet {
  sheet: string;
  data: unknown[][];
}

async function readSheets({ name, bytes }: Binary): Promise<Sheet[]> {
  try {
    const checked = zipSync(await unpackWorkbook(name, bytes), { level: 0 });
    return await readWorkbook(checked.buffer as ArrayBuffer);
  } catch (error) {
    if (error instanceof DataError) throw error;
    const cause = quote((error as Error).message);
    throw new DataError(`${name} is a damaged Excel workbook or zip archive: ${cause}.`, {
      cause: error,
    });
  }
}

function toText(value: unknown): string {
  if (!(value instanceof Date)) return `${value ?? ''}`;
  return value.toJSON()?.replace(/(T00:00:00)?\.000Z$/, '') ?? '#DATE!';
}

function chooseSheet({ name, flags }: Binary, sheets: Sheet[], wanted: Wanted): Choice<Sheet> {
  const offer = (some: Sheet[]): string =>
    listed(
      some.slice(0, 12).map(({ sheet }) => advice(flags, '--sheet', sheet)),
      'or',
    );
  const asked = flags.sheet;
  if (asked !== undefined) {
    const found =
      sheets.find(({ sheet }) => sheet === asked) ??
      sheets.find(({ sheet }) => foldName(sheet) === foldName(asked)) ??
      sheets[Number(asked) - 1];
    if (found) return [found, 'given'];
    throw new UsageError(`${name} has no sheet ${quote(asked)}. Pass ${offer(sheets)}.`);
  }
  const has = ({ data }: Sheet, test: (cell: string) => boolean): boolean =>
    data.slice(0, SEARCHED_ROWS).some((row) => row.some((value) => test(toText(value))));
  const filled = sheets.filter(({ data }) => data.length > 0);
  if (filled.length === 0) throw new DataError(`${name} is empty.`);
  if (filled.length === 1) return [filled[0], 'no other has cells'];
  const names = wanted.columns.filter((column) => !/^\d{1,3}$/.test(column)).map(foldName);
  const numeric = filled.filter((sheet) => has(sheet, isQuantity));
  const fitting = numeric.filter((sheet) =>
    names.every((each) => has(sheet, (cell) => foldName(cell) === each)),
  );
  if (fitting.length !== 1)
    throw new UsageError(
      `${name} has several sheets. Pass ${offer(fitting.length > 0 ? fitting : filled)}.`,
    );
  const reason =
    numeric.length === 1 ? 'no other has numbers' : 'no other has the columns asked for';
  note(
    `${name}: took the sheet ${quote(fitting[0].sheet)}, since ${reason}; --sheet chooses another.`,
  );
  return [fitting[0], reason];
}

export async function openWorkbook(source: Binary, wanted: Wanted): Promise<Grid> {
  const { flags, layout, ledger } = source;
  const choice = chooseSheet(source, await readSheets(source), wanted);
  const { data } = layout.record('sheet', choice, { shown: quote(choice[0].sheet) });
  // --decimal is about cells of text, so true numbers are spelled to suit it.
  const spell = (value: unknown): string =>
    typeof value === 'number' && flags.decimal === 'comma'
      ? `${value}`.replace('.', ',')
      : toText(value);
  // A matrix may stand anywhere in its sheet. Elsewhere, column 2 is column B.
  const starts =
    wanted.kind === 'matrix' && wanted.columns.length === 0
      ? data.map((values) => values.findIndex((value) => value !== null))
      : [0];
  const left = starts.reduce(
    (least, start) => (start < 0 ? least : Math.min(least, start)),
    Infinity,
  );
  async function* batches(): AsyncGenerator<Row[]> {
    const rows: Row[] = [];
    let cells = 0;
    for (const [i, values] of data.entries()) {
      if (!takesLine(flags, i + 1)) ledger.add('left out by a flag', i + 1);
      else rows.push({ cells: values.slice(left).map(spell), line: i + 1 });
      if (values.some((value) => value !== null)) cells += values.length;
      if (cells < BATCH_CELLS || rows.length < SEARCHED_ROWS) continue;
      cells = 0;
      yield rows.splice(0);
    }
    yield rows;
  }
  return frameRows(source, batches(), wanted);
}
