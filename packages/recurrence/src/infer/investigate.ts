// One whole inference, for `infer` and the matchers alike: the runs, the verdicts, and the caveats.
import {
  checkFunction,
  checkInteger,
  checkOptions,
  invalid,
  type OptionNames,
} from '@workspan/core/internal';
import { isExponential, polylog, written } from './fit/classes';
import { inferCost, mainRecursion } from './infer-cost';
import type { Measuring } from './runs/drive';
import type { Observation } from './runs/observe';
import { Series } from './runs/series';
import { checkTakesSize, explainFirstRun } from './runs/takes-list';
import { fitLines, toSites, withLines } from './sites';
import { splitsWorsen } from './tree/lopsided';
import type { Inference, InferOptions, InferredCost, Run, Uncounted } from './types';
import { EXACTLY, extend, inconclusive, undecided } from './verdict';

type Verdicts = Omit<Inference, 'samples' | 'uncounted'>;

const INFER_OPTIONS: OptionNames<InferOptions> = {
  sizes: ['inputSizes', 'ns'],
  budget: ['maxSteps', 'fuel'],
  addition: [],
  subproblemSize: ['sizeOf', 'problemSize'],
};
const MAX_SIZES = 1000;
const SPOKEN_CAVEATS = 3;

function checkInferOptions(options: InferOptions): void {
  checkOptions(options, INFER_OPTIONS);
  const { sizes, subproblemSize } = options;
  if (subproblemSize !== undefined) checkFunction('subproblemSize', subproblemSize);
  if (sizes === undefined) return;
  if (!Array.isArray(sizes) || sizes.length === 0 || sizes.length > MAX_SIZES) {
    throw invalid('sizes', `an array of 1 to ${MAX_SIZES} sizes`, sizes, 'INVALID_OPTION');
  }
  for (const n of sizes) checkInteger('each size', n, 1, Infinity, 'INVALID_OPTION');
}

/** The verdict on the work, as that on a span which equals it. */
function asSpan(work: InferredCost): InferredCost {
  const { recurrence } = work;
  return { ...work, ...(recurrence && { recurrence: recurrence.replaceAll('W(', 'S(') }) };
}

/** Lopsided splits add up to a term of n² or more, so a fit below that may not last. */
function withSplits(cost: InferredCost, observations: readonly Observation[]): InferredCost {
  const { verdict, bound, text, latex } = cost;
  if (verdict !== 'fit' || !bound || isExponential({ bound })) return cost;
  if (bound.power >= 2 || !splitsWorsen(observations.map(({ work }) => work))) return cost;
  const opening =
    'The splits grow more lopsided with n, as quicksort’s do on repeated keys, which allows';
  const most = written(polylog(Math.ceil(bound.power) + 1, 0));
  const sizes = observations.map(({ sample }) => sample.n);
  return undecided(opening, [{ bound, text, latex }, most], extend(sizes, 4, false));
}

function judge(observations: readonly Observation[]): Verdicts {
  const total = inferCost(observations, 'work');
  const last = observations[observations.length - 1];
  if (last.lines.size === 0) return { ...total, span: inferCost(observations, 'span') };

  const samples = observations.map(({ sample }) => sample);
  const lines = fitLines(observations);
  // Calls of `charge` belong to no line.
  const isAllLines = [...last.lines.values()].reduce((a, b) => a + b) === last.sample.work;
  const sizes = samples.map(({ n }) => n);
  const fitted = isAllLines && sizes.length >= 3 ? withLines(total, lines, sizes) : total;
  const work = withSplits(fitted, observations);
  const isSequential = samples.every((sample) => sample.span === sample.work);
  const recursion = mainRecursion(observations);
  const totals = samples.map((sample) => sample.work);
  return {
    ...work,
    span: isSequential ? asSpan(work) : inferCost(observations, 'span'),
    sites: toSites(lines, work, totals),
    ...(recursion && { recursion }),
  };
}

function amend(verdicts: Verdicts, change: (cost: InferredCost) => InferredCost): Verdicts {
  const { span, sites, recursion, ...work } = verdicts;
  return {
    ...change(work),
    span: change(span),
    ...(sites && { sites }),
    ...(recursion && { recursion }),
  };
}

/** With more runs to average out the noise. Undefined if they too are inconclusive. */
function judgeAgain(
  done: readonly Observation[],
  more: readonly Observation[],
): Verdicts | undefined {
  if (more.length === 0) return undefined;
  const verdicts = judge([...done, ...more].sort((a, b) => a.sample.n - b.sample.n));
  const remark = `That took ${more.length} more runs, at sizes between the others.`;
  return (
    verdicts.bound && amend(verdicts, (cost) => ({ ...cost, reason: `${cost.reason} ${remark}` }))
  );
}

/** Each run then pays only for what is new, which has the class of the whole if sizes double. */
function withMemory(cost: InferredCost, observations: readonly Observation[]): InferredCost {
  const doubles = observations.every(
    ({ sample }, i) => i === 0 || sample.n >= 2 * observations[i - 1].sample.n,
  );
  const { bound } = cost;
  const remark = 'The code remembers results from one run to the next';
  return doubles && bound && (bound.power > 0 || isExponential({ bound }))
    ? { ...cost, reason: `${cost.reason} ${remark}, so each run paid only for what was new.` }
    : inconclusive(`${remark}. Make its memo anew for each run.`);
}

function withCaveats(cost: InferredCost, uncounted: readonly Uncounted[]): InferredCost {
  const caveats = uncounted.slice(0, SPOKEN_CAVEATS).map(({ message }) => message);
  const more = uncounted.length - caveats.length;
  if (more > 0)
    caveats.push(`There ${more > 1 ? `are ${more} more such places` : 'is one more such place'}.`);
  // Whole files of ordinary code are missing, which is more than a caveat.
  if (uncounted.some(({ kind }) => kind === 'module')) {
    return inconclusive(`${caveats.join(' ')} Load it with import, or use Node 22.15 or later.`);
  }
  const reason = cost.reason.replace(EXACTLY, 'that were seen are of this class');
  return { ...cost, reason: [reason, ...caveats].join(' ') };
}

export function* investigate(run: Run, options: InferOptions): Measuring<Inference> {
  checkInferOptions(options);
  const series = new Series(run, options);
  const { done } = series;
  try {
    yield* series.runAll();
  } catch (error) {
    throw done.length === 0 ? yield* explainFirstRun(run, error) : error;
  }
  yield* checkTakesSize(run, done);
  let verdicts = judge(done);
  if (verdicts.sites && (yield* series.remembers())) {
    verdicts = amend(verdicts, (cost) => withMemory(cost, done));
  } else if (verdicts.sites && !verdicts.bound && options.sizes === undefined) {
    verdicts = judgeAgain(done, yield* series.runBetween()) ?? verdicts;
  }

  const samples = done.map(({ sample }) => sample);
  const caveats = done.flatMap((observation) => observation.uncounted);
  const uncounted = [...new Map(caveats.map((one) => [one.message, one])).values()];
  if (uncounted.length === 0) return { ...verdicts, samples };
  return { ...amend(verdicts, (cost) => withCaveats(cost, uncounted)), samples, uncounted };
}
