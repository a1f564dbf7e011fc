/** @module-tag slow */
import { createRandom } from '@workspan/kit/random';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { infer, solve } from '../../src';
import { FAMILIES, randomRecursion } from './recursions';

const RUNS = 30;

function rounded(bound) {
  return Object.values(bound).map((exponent: number) => exponent.toFixed(6));
}

test.each(FAMILIES)('agrees with solve on random recursions: %s', (family) => {
  const verdicts = [];
  const property = fc.property(fc.noBias(fc.nat()), (seed) => {
    const { run, sizes, work, span } = randomRecursion(createRandom(seed), family);
    const result = infer(run, { sizes, budget: Infinity });
    for (const [inferred, truth] of [
      [result, work],
      [result.span, span],
    ]) {
      verdicts.push(inferred.verdict);
      if (inferred.verdict === 'inconclusive') continue;
      expect(rounded(inferred.bound), truth).toEqual(rounded(solve(truth).bound));
      if (inferred.recurrence) expect(solve(inferred.recurrence).bound).toEqual(inferred.bound);
    }
  });
  fc.assert(property, { numRuns: RUNS, endOnFailure: true });
  // Never being wrong is easy for one who never answers.
  const recovered = verdicts.filter((verdict) => verdict === 'recurrence');
  expect(recovered.length / verdicts.length).toBeGreaterThan(0.8);
});
