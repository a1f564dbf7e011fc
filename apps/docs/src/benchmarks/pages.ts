// Which page shows which suite, and under what heading.
import { isTuning } from '../../../bench/src/harness/tuning';

/** The pages of detail, by file name. */
export const PAGES = {
  bignat: 'Big integers',
  matrix: 'Matrices and linear algebra',
  select: 'Sorting and medians',
  geometry: 'Nearest points',
  native: 'The native backend',
  parallel: 'Threads',
  analysis: 'Recurrences and instrumented code',
  'first-call': 'First calls, memory and imports',
  browsers: 'Browsers',
  tuning: 'Thresholds and the meter',
};

export type PageName = keyof typeof PAGES;

/** In the order of the pages. A suite that is not listed goes last, under its own name. */
const SUITES: Record<string, [page: PageName, heading: string]> = {
  bignat: ['bignat', 'Products, division, text, roots and π'],
  'bignat-modular': ['bignat', 'Modular powers, gcd and inverses'],
  'bignat-small': ['bignat', 'Small numbers'],
  'bignat-threads': ['bignat', 'On two workers'],
  'bignat-portable': ['browsers', 'Node, converting as a browser must'],
  matrix: ['matrix', 'Matrix multiplication'],
  'matrix-linalg': ['matrix', 'Solving, factorisations, eigenvalues and SVD'],
  'matrix-threads': ['matrix', 'On two workers'],
  select: ['select', 'Medians, percentiles and sorting numbers'],
  'select-keys': ['select', 'Sorting records and strings'],
  'select-threads': ['select', 'On two workers'],
  'geometry-neighbors': ['geometry', 'Nearest neighbours'],
  geometry: ['geometry', 'Closest pairs'],
  'geometry-patterns': ['geometry', 'Closest pairs on hard inputs'],
  'geometry-threads': ['geometry', 'On two workers'],
  'native-matrix': ['native', 'Matrices, beside OpenBLAS and LAPACK'],
  'native-bignat': ['native', 'Big integers, beside WebAssembly and GMP'],
  parallel: ['parallel', 'The pool, and sequences'],
  recurrence: ['analysis', 'Solving recurrences'],
  instrument: ['analysis', 'Measuring unmodified code'],
  scaling: ['first-call', 'The first call, and ten times the size'],
  imports: ['first-call', 'Importing a package'],
  browsers: ['browsers', 'Chromium and Firefox'],
  'bignat-thresholds': ['tuning', 'Big integers'],
  'matrix-thresholds': ['tuning', 'Matrices'],
};

export function pageOf(suite: string): PageName {
  if (suite in SUITES) return SUITES[suite][0];
  const [first] = suite.split('-');
  return isTuning(suite) || !(first in PAGES) ? 'tuning' : (first as PageName);
}

export function headingOf(suite: string): string {
  return SUITES[suite]?.[1] ?? suite;
}

export function inPageOrder(suites: string[]): string[] {
  const listed = Object.keys(SUITES).filter((suite) => suites.includes(suite));
  return [...listed, ...suites.filter((suite) => !(suite in SUITES))];
}
