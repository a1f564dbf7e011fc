import type { RowPlaces } from '../values/row-places';

export type Metric = 'euclidean' | 'great-circle';

export interface PointSet {
  name: string;
  /** Point after point. On the globe, the longitude is first. */
  coordinates: Float64Array;
  dimensions: number;
  /** The names of the coordinates' columns, where the file has a header. */
  axes?: string[];
  metric: Metric;
  places: RowPlaces;
  labels?: string[];
}

/** What is wrong with a point's nth coordinate, if anything. */
export function checkCoordinate(value: number, nth: number, metric: Metric): string | undefined {
  if (!Number.isFinite(value)) return `expected a finite coordinate; found ${value}.`;
  if (metric !== 'great-circle' || nth !== 1 || Math.abs(value) <= 90) return undefined;
  return `expected a latitude from -90 to 90; found ${value}.`;
}
