// Reads what instrumented code leaves on the meter, and makes its runs repeat.
import { meter } from '@workspan/core/internal';

export type Account = NonNullable<typeof meter.account>;
export type SourceLine = NonNullable<typeof meter.instrumented>['files'][number]['sites'][number];

export function isInstrumenting(): boolean {
  return meter.instrumented?.paused === false;
}

/** Returns the function that tells what each line has charged since this call. */
export function watchLines(): () => Map<SourceLine, number> {
  const before = meter.instrumented?.files.map(({ counts }) => counts.slice()) ?? [];
  return () => {
    const charged = new Map<SourceLine, number>();
    for (const [file, { sites, counts }] of meter.instrumented?.files.entries() ?? []) {
      for (let i = 0; i < counts.length; i++) {
        const work = counts[i] - (before[file]?.[i] ?? 0);
        if (work > 0) charged.set(sites[i], work);
      }
    }
    return charged;
  };
}

/** Code as it stands takes no seed, so `Math.random` gets one. Returns the function that undoes it. */
export function seedRandom(seed: number): () => void {
  const { random } = Math;
  if (!isInstrumenting()) return () => {};
  let state = Math.imul(seed, 0x2545f491);
  // A linear congruential generator, whose weak low bits are mixed with the high ones. Core's
  // xorshift is linear in its seed, so sizes that double would draw related numbers from it.
  Math.random = () => {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    const mixed = Math.imul(state ^ (state >>> 15), 0x2c1b3c6d);
    return (Math.imul(mixed ^ (mixed >>> 12), 0x297a2d39) >>> 0) / 2 ** 32;
  };
  return () => {
    Math.random = random;
  };
}
