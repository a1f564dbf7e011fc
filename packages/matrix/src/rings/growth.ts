// Stops an exact power that no bigint could hold, long before it gets there. The exponent alone
// cannot tell, since the powers of a permutation never grow; a small power Aᵉ can. With side n and
// spectral radius ρ, some entry of Aᴺ is at least ρᴺ/n, and two things bound ρ from below:
// - the trace, since |tr Aᵉ| ≤ n·ρᵉ; its denominator does the same for the denominators of Aᴺ;
// - any entry, for when traces cancel: by Schur's form it is at most n·(e·‖A‖)ⁿ·max(1, ρ)ᵉ.

import { addFractions, bitLength } from '@workspan/core/internal';
import type { Grid } from '../input/grid';
import { checkEntryBits } from '../limits';
import type { Rational } from '../types';
import type { Domain } from './domain';

/** In powers this near the last, looking ahead saves nothing. */
const MIN_LOOKAHEAD = 1024;

/** At most log₂ of the fraction's size, where that is above 1. */
function wholeBits({ numerator, denominator }: Rational): number {
  return bitLength(numerator / denominator) - 1;
}

/** Returns a check for each flat power of `base` on the way to the `target` one. */
export function watchGrowth(
  domain: Domain,
  base: Grid,
  target: number | bigint,
): (raised: Grid, exponent: number) => void {
  const { asFraction } = domain;
  const side = base.rows;
  if (asFraction === undefined || side === 0) return () => {};
  const largest = ({ data }: Grid): number =>
    (data as unknown[]).reduce(
      (most: number, entry) => Math.max(most, wholeBits(asFraction(entry))),
      0,
    );
  let normBits: number | undefined;
  return (raised, exponent) => {
    const ahead = Number(target) / exponent;
    if (!(ahead >= MIN_LOOKAHEAD)) return;
    normBits ??= largest(base) + 1 + Math.log2(side);
    let trace: Rational = { numerator: 0n, denominator: 1n };
    for (let i = 0; i < side; i++)
      trace = addFractions(trace, 1n, asFraction(raised.data[i * (side + 1)]));
    const bits = Math.max(
      wholeBits(trace) - Math.log2(side),
      bitLength(trace.denominator) - 1,
      largest(raised) - side * (1 + normBits + Math.log2(exponent)),
    );
    if (bits > 0) checkEntryBits(bits * ahead);
  };
}
