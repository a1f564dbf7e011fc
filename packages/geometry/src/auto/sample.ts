import { charge } from '@workspan/core';
import { createXorshift } from '@workspan/core/internal';
import type { Space } from '../space';
import { SAMPLE_SHARE } from '../thresholds';

/**
 * Takes each point with the same chance, and at most half of them. The seed is fixed. Rabin showed
 * that n^(2/3) points are enough: O(n) pairs are expected to be closer than their closest.
 */
export function sampleOf(space: Space): Space {
  const { coordinates, dimensions, size } = space;
  const chance = Math.max(SAMPLE_SHARE, 1 / Math.cbrt(size));
  const room = Math.min(size >> 1, Math.ceil(1.25 * chance * size));
  const chosen = new Float64Array(room * dimensions);
  const gapScale = 1 / Math.log1p(-chance);
  const random = createXorshift();
  let taken = 0;
  for (let index = -1; taken < room; taken++) {
    index += 1 + Math.floor(Math.log(random()) * gapScale);
    if (index >= size) break;
    for (let axis = 0; axis < dimensions; axis++) {
      chosen[taken * dimensions + axis] = coordinates[index * dimensions + axis];
    }
  }
  charge(taken);
  return { coordinates: chosen, dimensions, size: taken, spherical: space.spherical };
}
