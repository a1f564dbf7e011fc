// Plain programs with no option set. A verdict may be inconclusive, but never wrong.
/** @module-tag slow */
import { inferAsync, solve } from '@workspan/recurrence';
import { describe, expect, test } from 'vitest';
import { load, programsIn } from './support';

/** The class of an expression, as that of a recurrence whose calls do not matter. */
function boundOf(growth: string) {
  return solve(`T(n) = 0.001 T(n/2) + ${growth}`).bound;
}

function rounded(bound) {
  return Object.values(bound).map((exponent: number) => exponent.toFixed(5));
}

describe.each([
  ['course.txt', 0.9],
  ['styles.txt', 0.8],
])('%s', (file, share) => {
  const programs = programsIn(file);
  const undecided = [];

  test.each(programs)('$name is $growth', async ({ name, source, growth, recurrence }) => {
    const result = await inferAsync(load(source, 'run', 'program.ts'));
    if (recurrence) expect(result.recurrence).toBe(recurrence);
    if (!result.bound) undecided.push(name);
    else {
      expect(rounded(result.bound), result.reason).toEqual(rounded(boundOf(growth)));
      expect(result.sites[0].bound).toEqual(result.bound);
    }
  });

  test(`at least ${100 * share}% have a verdict`, () => {
    expect(undecided.length, undecided.join('; ')).toBeLessThanOrEqual(
      (1 - share) * programs.length,
    );
  });
});
