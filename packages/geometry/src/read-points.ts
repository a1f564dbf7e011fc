// The public edge: every form of input becomes a checked Space. A Float64Array is not copied.
// Getters and accessors run here and nowhere else, so no search is under way if one calls back in.
import { WorkspanError } from '@workspan/core';
import {
  chargeLoop,
  checkChoice,
  checkFunction,
  checkInteger,
  checkLimit,
  checkList,
  invalid,
} from '@workspan/core/internal';
import { MAX_POINTS } from './limits';
import type { Space } from './space';
import { ontoSphere } from './sphere';
import { CHUNK_POINTS } from './thresholds';
import type { PointOptions, Points } from './types';

/** What a function takes: the range of dimensions, and what its messages call a point. */
export interface Expected {
  readonly noun: string;
  readonly fewest: number;
  readonly most: number;
}

export type ReadOptions<Point> = Omit<PointOptions<Point>, 'dimensions'> & { dimensions?: number };

type Fields = Partial<Record<'x' | 'y' | 'z' | 'length' | number, unknown>>;

const AXES = ['x', 'y', 'z'];
const METRICS = ['euclidean', 'great-circle'];
const PLANE_OR_SPACE: Expected = { noun: 'point', fewest: 2, most: 3 };

function checkCoordinate(value: unknown, noun: string, index: number, axis: number): number {
  if (Number.isFinite(value)) return value as number;
  const name = axis < AXES.length ? `the ${AXES[axis]}` : `coordinate ${axis}`;
  throw invalid(`${name} of ${noun} ${index}`, 'a finite number', value);
}

function checkSize(size: number): number {
  checkLimit('points', size, MAX_POINTS);
  return size;
}

/** True only if every term is finite. */
function sumIsFinite(values: Float64Array, from: number, to: number): boolean {
  let sum = 0;
  let at = from;
  for (; at + 4 <= to; at += 4) {
    sum += values[at] + values[at + 1] + (values[at + 2] + values[at + 3]);
  }
  for (; at < to; at++) sum += values[at];
  return Number.isFinite(sum);
}

/** Goes in pieces, which the engine optimizes sooner and better than one long loop. */
function checkDoubles(values: Float64Array, dimensions: number, noun: string): Float64Array {
  for (let from = 0; from < values.length; from += CHUNK_POINTS * dimensions) {
    const to = Math.min(values.length, from + CHUNK_POINTS * dimensions);
    if (sumIsFinite(values, from, to)) continue;
    for (let at = from; at < to; at++) {
      checkCoordinate(values[at], noun, Math.floor(at / dimensions), at % dimensions);
    }
  }
  return values;
}

function readFlat(values: ArrayLike<unknown>, dimensions: number, noun: string): Float64Array {
  const { length } = values;
  if (length % dimensions !== 0) {
    throw new WorkspanError(
      'SHAPE_MISMATCH',
      `Expected ${dimensions} coordinates for each ${noun}; received ${length} in all.`,
    );
  }
  const size = checkSize(length / dimensions);
  if (ArrayBuffer.isView(values) && typeof values[0] === 'number') {
    const doubles =
      values instanceof Float64Array ? values : new Float64Array(values as ArrayLike<number>);
    return checkDoubles(doubles, dimensions, noun);
  }
  const coordinates = new Float64Array(length);
  for (let i = 0, at = 0; i < size; i++) {
    for (let axis = 0; axis < dimensions; axis++, at++) {
      coordinates[at] = checkCoordinate(values[at], noun, i, axis);
    }
  }
  return coordinates;
}

/** Takes an accessor for each dimension. */
function readWithAccessors<Point>(
  points: ArrayLike<Point>,
  accessors: PointOptions<Point>['x'][],
  noun: string,
): Float64Array {
  for (let axis = 0; axis < accessors.length; axis++) {
    checkFunction(AXES[axis], accessors[axis], 'INVALID_OPTION');
  }
  const [x, y, z] = accessors as Required<PointOptions<Point>>['x'][];
  const size = checkSize(points.length);
  const coordinates = new Float64Array(size * accessors.length);
  for (let i = 0, at = 0; i < size; i++) {
    const point = points[i];
    coordinates[at++] = checkCoordinate(x(point, i), noun, i, 0);
    if (y) coordinates[at++] = checkCoordinate(y(point, i), noun, i, 1);
    if (z) coordinates[at++] = checkCoordinate(z(point, i), noun, i, 2);
  }
  return coordinates;
}

/** How many coordinates a tuple or an `{ x, y, z }` has. */
function lengthOf(point: Fields): unknown {
  if (point.x === undefined) return point.length;
  return point.z === undefined ? 2 : 3;
}

/** Reads tuples and `{ x, y, z }`. Unless `mayHaveMore`, a coordinate left over is an error. */
function readEach(
  points: ArrayLike<unknown>,
  dimensions: number,
  mayHaveMore: boolean,
  noun: string,
): Float64Array {
  const size = checkSize(points.length);
  const coordinates = new Float64Array(size * dimensions);
  for (let i = 0, at = 0; i < size; i++) {
    const point = points[i] as Fields;
    const length = typeof point === 'object' && point !== null ? lengthOf(point) : undefined;
    if (typeof length !== 'number') {
      const forms =
        '[x, y] or { x, y }, or read by options such as x: (p) => p.lon, y: (p) => p.lat';
      throw invalid(`${noun} ${i}`, forms, point);
    }
    if (length < dimensions || (length > dimensions && !mayHaveMore)) {
      const hint = length < dimensions ? '' : ' Set dimensions to ignore the rest.';
      const message = `Expected ${noun} ${i} to have ${dimensions} coordinates; received ${length}.`;
      throw new WorkspanError('SHAPE_MISMATCH', message + hint);
    }
    const { x } = point;
    const named = x !== undefined;
    coordinates[at++] = checkCoordinate(named ? x : point[0], noun, i, 0);
    if (dimensions > 1) coordinates[at++] = checkCoordinate(named ? point.y : point[1], noun, i, 1);
    if (dimensions > 2) coordinates[at++] = checkCoordinate(named ? point.z : point[2], noun, i, 2);
    for (let axis = 3; axis < dimensions; axis++) {
      coordinates[at++] = checkCoordinate(point[axis], noun, i, axis);
    }
  }
  return coordinates;
}

/** `options` must be an object. */
export function readPoints<Point>(
  points: Points<Point>,
  options: ReadOptions<Point>,
  { noun, fewest, most }: Expected = PLANE_OR_SPACE,
): Space {
  const { metric = 'euclidean', x, y, z } = options;
  const spherical = checkChoice('metric', metric, METRICS) !== 'euclidean';
  const hasAccessors = x !== undefined || y !== undefined || z !== undefined;
  let stated = options.dimensions;
  if (stated !== undefined) {
    checkInteger('dimensions', stated, fewest, hasAccessors ? 3 : most, 'INVALID_OPTION');
  }
  let dimensions = stated ?? (z === undefined ? 2 : 3);
  if (spherical) {
    if (dimensions !== 2) {
      throw invalid('dimensions', "2 with the metric 'great-circle'", dimensions, 'INVALID_OPTION');
    }
    stated = 2;
  }
  checkList(noun === 'point' ? 'points' : 'queries', points);

  let coordinates: Float64Array;
  if (hasAccessors) {
    const accessors = [x, y, z].slice(0, dimensions);
    coordinates = readWithAccessors(points as ArrayLike<Point>, accessors, noun);
  } else {
    const first = points[0] as Fields | null;
    const isFlat = typeof first !== 'object' || first === null;
    const length = isFlat ? 2 : lengthOf(first);
    const found = Number.isInteger(length) ? (length as number) : 2;
    dimensions = stated ?? Math.max(fewest, Math.min(most, found));
    coordinates = isFlat
      ? readFlat(points, dimensions, noun)
      : readEach(points, dimensions, stated !== undefined, noun);
  }
  const size = coordinates.length / dimensions;
  chargeLoop(size);
  return spherical ? ontoSphere(coordinates, noun) : { coordinates, dimensions, size, spherical };
}
