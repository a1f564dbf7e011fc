// Points from a table or a TSPLIB file.
import { UsageError } from '../../failure';
import { openTable } from '../readers/open-table';
import { withSource } from '../source';
import { noteSizeRow } from '../values/odd-values';
import { readNumbers } from '../values/read-numbers';
import { RowPlaces } from '../values/row-places';
import { withoutRows } from '../values/without-rows';
import { chooseAxes, chooseLabel, type Reading } from './choose-columns';
import type { PointFlags } from './flags';
import { checkCoordinate, type PointSet } from './points';
import { readTsplib } from './tsplib';

function checkFlags({ x, y, z, columns, metric }: PointFlags, { prefix = '--' }: Reading): void {
  if ((x ?? y ?? z) !== undefined) {
    if (columns)
      throw new UsageError(`Give ${prefix}columns, or ${prefix}x and ${prefix}y; not both.`);
    if (x === undefined || y === undefined) {
      throw new UsageError(`Give both ${prefix}x and ${prefix}y, or neither.`);
    }
  }
  if (metric === 'great-circle' && (z !== undefined || (columns && columns.length !== 2))) {
    const advice = columns
      ? `: give ${prefix}columns the longitude and the latitude`
      : `, so no ${prefix}z`;
    throw new UsageError(`--metric great-circle takes two coordinates${advice}.`);
  }
}

export function readPoints(
  path: string,
  flags: PointFlags,
  reading: Reading = {},
): Promise<PointSet> {
  checkFlags(flags, reading);
  const { x, y, z, metric = 'euclidean' } = flags;
  const columns = [x, y, z, ...(flags.columns ?? []), flags.label].filter(
    (name) => name !== undefined,
  );
  return withSource(path, flags, false, async (source) => {
    if (source.format === 'tsplib') {
      if (columns.length === 0) return readTsplib(source, flags.metric);
      throw new UsageError(`${source.name} is a TSPLIB file, which has no columns to choose.`);
    }
    const table = await openTable(source, { kind: 'points', columns });
    const label = chooseLabel(table, flags, reading);
    const axes = chooseAxes(table, flags, reading, label);
    const { header } = table;
    let labels: string[] = [];
    const places = new RowPlaces();
    const values = await readNumbers(table, axes, flags, {
      places,
      lenient: true,
      onDrop: (positions) => {
        labels = withoutRows(labels, positions);
      },
      check: (value, nth) => checkCoordinate(value, nth, metric),
      onKeep: label === undefined ? undefined : (row) => labels.push(row.cells[label].trim()),
    });
    noteSizeRow(table, table.ledger.rows);
    return {
      name: table.name,
      coordinates: values,
      dimensions: axes.length,
      axes: header && axes.map((column) => header[column]),
      metric,
      places,
      labels: label === undefined ? undefined : labels,
    };
  });
}
