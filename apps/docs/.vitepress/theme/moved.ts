// Sections that were released under another address, so that saved links still reach them.

/** From `page#anchor` to `page#anchor`, both in `guide`. */
export const MOVED: Record<string, string> = {
  'bignat#bignat': 'bignat#go-past-the-maximum-bigint-size-bignat',
  'bignat#text': 'bignat#convert-to-and-from-a-string-in-any-base',
  'bignat#choosing-an-algorithm': 'bignat#karatsuba-toom-3-and-fft-multiplication',
  'bignat#units-of-cost': 'bignat#how-it-works',
  'bignat#why-the-transform-is-exact': 'bignat#how-it-works',
  'bignat#browsers-and-node': 'bignat#how-it-works',
  'core#your-own-code': 'core#count-the-operations-of-your-own-code',
  'core#backends-and-memory': 'backends#webassembly-and-memory',
  'core#errors': 'errors#errors',
  'geometry#on-the-globe': 'nearest-neighbors#latitude-longitude-and-geojson-haversine-distance',
  'infer#code-with-no-meter-calls': 'infer#count-comparisons-or-array-reads',
  'matrix#forms': 'matrix#forms-and-options',
  'matrix#algorithms': 'matrix#strassen-and-other-algorithms',
  'matrix#accuracy': 'matrix#rounding-and-accuracy',
  'matrix#rings': 'matrix#exact-and-modular-matrices',
  'matrix#why-they-are-exact': 'matrix#how-it-works',
  'matrix#your-own-ring': 'matrix#your-own-ring-or-semiring',
  'matrix#powers': 'matrix#matrix-powers-and-shortest-paths',
  'matrix#schemes': 'matrix#your-own-multiplication-scheme',
  'matrix#threads': 'matrix#forms-and-options',
  'parallel#workspan-s-own-functions-on-a-pool': 'parallel#use-every-core-for-workspan-s-functions',
  'parallel#tasks': 'parallel#run-your-own-function-on-a-worker-pool',
  'parallel#work-and-span': 'parallel#measure-the-work-and-span-of-a-task',
  'parallel#failure': 'parallel#cancel-a-job-or-set-a-timeout',
  'parallel#scheduling': 'parallel#how-the-pool-schedules',
  'parallel#bundlers': 'parallel#webpack-next-js-vite-and-other-tools',
  'parallel#browsers': 'parallel#sharedarraybuffer-in-a-browser',
  'parallel#sequences': 'parallel#prefix-sums-scan-map-filter-and-reduce',
  'recurrence#work-and-span': 'recurrence#find-the-parallelism-of-an-algorithm',
  'recurrence#values-and-levels': 'recurrence#compute-values-and-the-levels-of-the-recursion-tree',
  'recurrence#the-command': 'cli#solve',
  'select#quantiles': 'select#percentiles-quartiles-and-other-quantiles',
  'select#order': 'sort-by-key#the-default-order-and-missing-values',
  'select#which-algorithm': 'select#quickselect-and-median-of-medians',
  'select#in-place-and-on-threads': 'sort-by-key#options',
};

/** Sends the browser on, if its address is that of a section that has moved. */
export function followMove(): void {
  const [, page] = /\/guide\/([\w-]+)/.exec(location.pathname) ?? [];
  const target = MOVED[page + location.hash];
  if (target) location.replace(target.replace('#', '.html#'));
}
