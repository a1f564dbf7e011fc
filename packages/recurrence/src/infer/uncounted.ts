// Says where time may pass that no count shows.
import { shared } from '@workspan/core/internal';
import type { Uncounted } from './types';

interface UncountedSite {
  kind: Exclude<Uncounted['kind'], 'countingArray'>;
  file: string;
  line: number;
}

const INSIDE: Record<UncountedSite['kind'], string> = {
  regexp: 'the regular expression at',
  webassembly: 'the WebAssembly loaded at',
  addon: 'the native addon',
  native: 'the call into Node at',
  eval: 'the code compiled from text at',
  module: 'the imports, which this Node does not instrument under require(), of',
};

const OUTSIDE_VIEW: Uncounted = {
  kind: 'countingArray',
  message:
    'A countingArray sees only its own reads and writes, and no work on a copy, a Set or a list ' +
    'that the code builds, so the true class may be higher. workspan/instrument counts all of it.',
};

/** How often any counting array has been touched. The matchers are a bundle of their own. */
export function viewUses(): { count: number } {
  uses ??= shared('workspan.views', { count: 0 });
  return uses;
}

let uses: { count: number } | undefined;

export function describeUncounted(
  sites: readonly UncountedSite[],
  onlyViews: boolean,
): Uncounted[] {
  const described = sites.map(({ kind, file, line }): Uncounted => {
    const location = kind === 'addon' || kind === 'module' ? file : `${file}:${line}`;
    const message = `Time may hide inside ${INSIDE[kind]} ${location}, where it cannot be counted.`;
    return { kind, message, file, line };
  });
  return onlyViews ? [...described, OUTSIDE_VIEW] : described;
}
