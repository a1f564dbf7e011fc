// The one way to a table, whatever the format of the file.
import { DataError } from '../../failure';
import { decideRowNames } from '../layout/decide';
import type { Source } from '../source';
import type { Grid, Table, Wanted } from '../table/table';
import { openBrackets } from './brackets';
import { openDelimited } from './delimited';
import { openJson } from './json-table';
import { openList } from './list';
import { openNpy } from './npy';
import { openOctave } from './octave';

async function openGrid(source: Source, wanted: Wanted): Promise<Grid> {
  switch (source.format) {
    case 'table':
      return openDelimited(source, wanted);
    case 'json':
      return openJson(source, wanted);
    case 'list':
      return openList(source);
    case 'brackets':
      return openBrackets(source, wanted);
    case 'octave':
      return openOctave(source);
    case 'npy':
      return openNpy(source);
    case 'xlsx':
      return (await import('./workbook')).openWorkbook(source, wanted);
    case 'mtx':
      throw new DataError(
        `${source.name} is a Matrix Market file, which only matmul and linalg read.`,
      );
    case 'tsplib':
      throw new DataError(`${source.name} is a TSPLIB file, which only closest and nearest read.`);
  }
}

export async function openTable(source: Source, wanted: Wanted): Promise<Table> {
  const { name, flags, layout, ledger, format } = source;
  const grid = await openGrid(source, wanted);
  if (grid.sample.length === 0 || grid.width === 0) {
    // What is left of the file belongs in the ledger.
    for await (const rows of grid.rows) {
      if (rows.length > 0 && grid.width > 0)
        throw new DataError(
          `${name} has no data in its first 256 kB. Pass over what is above it with --skip.`,
        );
    }
    throw new DataError(`${name} has no rows of data${grid.header ? ', only a header' : ''}.`);
  }
  return {
    ...grid,
    name,
    flags,
    layout,
    ledger,
    format,
    rowNames: decideRowNames(source, grid, wanted),
  };
}
