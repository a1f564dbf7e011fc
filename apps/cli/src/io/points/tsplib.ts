// The node coordinates of a TSPLIB file (Reinelt, 1991).
import { DataError, UsageError } from '../../failure';
import { note } from '../../terminal';
import { counted, lineError, quote } from '../messages';
import { NumberList } from '../number-list';
import { spellNumber } from '../number-text';
import { forEachLine, type Text } from '../source';
import { RowPlaces } from '../values/row-places';
import { checkCoordinate, type Metric, type PointSet } from './points';

/** GEO files write 38.24 for 38 degrees and 24 minutes. */
function toDegrees(value: number): number {
  const whole = Math.trunc(value);
  return whole + ((value - whole) * 100) / 60;
}

export async function readTsplib(source: Text, asked: Metric | undefined): Promise<PointSet> {
  const { name, head } = source;
  const field = (key: string): string | undefined =>
    new RegExp(`^[ \\t]*${key}[ \\t:]+(\\S+)`, 'im').exec(head)?.[1].toUpperCase();
  const type = field('EDGE_WEIGHT_TYPE') ?? 'EUC_2D';
  const dimensions = type.endsWith('_3D') || field('NODE_COORD_TYPE') === 'THREED_COORDS' ? 3 : 2;
  const metric = asked ?? (type === 'GEO' ? 'great-circle' : 'euclidean');
  const globe = metric === 'great-circle';
  if (globe && type !== 'GEO') {
    throw new UsageError(`${name} has type ${quote(type)}; great-circle distances need GEO.`);
  }

  const coordinates = new NumberList();
  const places = new RowPlaces();
  const labels: string[] = [];
  let section = '';
  await forEachLine(source, (text, line) => {
    if (text[0] === '#') return source.ledger.add('comment', line);
    const keyword = /^(\w+_SECTION|EOF)[ \t:]*$|^[a-z_]+[ \t]*:/i.exec(text);
    if (keyword) section = keyword[1]?.toUpperCase() ?? '';
    if (keyword || section !== 'NODE_COORD_SECTION') return source.ledger.add('not a node', line);
    const [node, ...cells] = text.split(/\s+/);
    if (!/^\d+$/.test(node) || cells.length !== dimensions) {
      const expected = `a node's number and ${dimensions} coordinates`;
      throw lineError(name, line, `expected ${expected}; found ${quote(text)}.`);
    }
    let point = cells.map((cell) => {
      const spelled = cell.includes(',') ? undefined : spellNumber(cell, 'point');
      if (spelled === undefined) throw lineError(name, line, `${quote(cell)} is not a number.`);
      return Number(spelled);
    });
    if (globe) point = point.map(toDegrees).reverse();
    for (const [nth, value] of point.entries()) {
      const problem = checkCoordinate(value, nth, metric);
      if (problem) throw lineError(name, line, problem);
      coordinates.push(value);
    }
    labels.push(node);
    places.add(line);
  });

  if (labels.length === 0) throw new DataError(`${name} has no nodes in a NODE_COORD_SECTION.`);
  source.ledger.rows = labels.length;
  const declared = field('DIMENSION');
  if (declared !== undefined && Number(declared) !== labels.length) {
    const found = counted(labels.length, 'node');
    throw new DataError(`${name} declares DIMENSION ${quote(declared)}, but has ${found}.`);
  }
  if (!type.startsWith('EUC_') && !globe) {
    note(`${name} has type ${quote(type)}; measured plain Euclidean distances instead.`);
  }
  return { name, coordinates: coordinates.toArray(), dimensions, metric, places, labels };
}
