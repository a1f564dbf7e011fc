// Times the contestants of one case in turns, so that a slow spell of the machine hits them all.
import type { Case, Threshold } from './case';
import { type Entrant, type Lane, localLane } from './lane';

export interface Timing {
  name: string;
  /** Milliseconds for one run. */
  median: number;
  /** The interquartile range over the median. */
  spread: number;
  samples: number;
  /** This median over ours: above 1, we are faster. */
  ratio: number;
  target?: number;
  /** Milliseconds that the median should stay under. */
  limit?: number;
}

export interface CaseResult {
  name: string;
  timings: Timing[];
  figures?: Record<string, number>;
  threshold?: Threshold;
}

export interface Effort {
  /** Rounds go on until both are reached. */
  minRounds: number;
  milliseconds: number;
  /** In a close race, every contestant is warmed and gives this many samples, however slow it is. */
  closeRounds?: number;
  /** The length of one stretch of the warm-up, which has at least three. */
  warmUpMilliseconds: number;
}

const MAX_ROUNDS = 101;
/** A quick call is repeated until a sample lasts this long, which hides the clock's own cost. */
const SAMPLE_MILLISECONDS = 5;
/** A contestant is warm once a stretch of runs is no more than this much faster than the last. */
const STEADY = { gain: 0.03, stretches: 3, maxMilliseconds: 3000 };
/** A run this long warms itself, so its first counts as a sample. */
const LONG_RUN_MILLISECONDS = 2000;
/** No figure rests on fewer. A slow contestant drops out once it has these and has had its time. */
const ENOUGH = { samples: 3, milliseconds: 2000 };

function hasEnough({ maxSamples = Infinity }: Entrant, times: number[]): boolean {
  const spent = times.reduce((sum, time) => sum + time, 0);
  return (
    times.length >= ENOUGH.samples && (spent >= ENOUGH.milliseconds || times.length >= maxSamples)
  );
}

function quantile(times: number[], p: number): number {
  const sorted = times.toSorted((a, b) => a - b);
  const rank = (sorted.length - 1) * p;
  const below = sorted[Math.floor(rank)];
  return below + (sorted[Math.ceil(rank)] - below) * (rank % 1);
}

/** Runs a contestant until it stops getting faster. Returns how many runs make a sample. */
async function warmUp(lane: Lane, { warmUpMilliseconds }: Effort): Promise<number> {
  let [repeats, spent, last] = [1, 0, Infinity];
  for (let stretch = 1; ; stretch++) {
    const times: number[] = [];
    for (const end = spent + warmUpMilliseconds; times.length === 0 || spent < end; ) {
      const time = await lane.sample(repeats);
      times.push(time);
      spent += time * repeats;
      repeats = Math.min(4 * repeats, Math.ceil(SAMPLE_MILLISECONDS / time));
    }
    const median = quantile(times, 0.5);
    const isSteady = stretch >= STEADY.stretches && median > (1 - STEADY.gain) * last;
    if (isSteady || spent >= STEADY.maxMilliseconds) return repeats;
    last = median;
  }
}

async function sampleAll(entry: Case, lanes: Lane[], entrants: Entrant[], effort: Effort) {
  const { name } = entry;
  const least = entry.isClose ? (effort.closeRounds ?? 0) : 0;
  const repeats: number[] = [];
  const samples: number[][] = [];
  let ours: unknown;
  for (const [index, lane] of lanes.entries()) {
    const first = await lane.sample(1);
    const answer = await lane.answer();
    if (index === 0) ours = answer;
    else if (!(await lanes[0].agree(ours, answer))) {
      throw new Error(`${name}: ${entrants[index].name} and ${entrants[0].name} disagree.`);
    }
    const isLong = least === 0 && first >= LONG_RUN_MILLISECONDS && !entrants[index].selfTimed;
    samples.push(isLong ? [first] : []);
    repeats.push(isLong || entrants[index].selfTimed ? 1 : await warmUp(lane, effort));
  }

  const deadline = performance.now() + effort.milliseconds;
  for (let round = 0; round < MAX_ROUNDS; round++) {
    if (round >= Math.max(effort.minRounds, ENOUGH.samples, least) && performance.now() >= deadline)
      break;
    for (let turn = 0; turn < lanes.length; turn++) {
      const index = (round + turn) % lanes.length;
      if (round >= least && hasEnough(entrants[index], samples[index])) continue;
      samples[index].push(await lanes[index].sample(repeats[index]));
    }
  }
  return samples;
}

/** Opens the lane of the contestant at an index. */
export type OpenLane = (index: number) => Lane;

async function inThisProcess(entry: Case): Promise<OpenLane> {
  const contest = await entry.prepare();
  return (index) => localLane(contest, index);
}

/** Runs one case, in this process unless `open` is given. Throws if an answer differs from ours. */
export async function race(entry: Case, effort: Effort, open?: OpenLane): Promise<CaseResult> {
  const { name, targets, limit, threshold } = entry;
  const openLane = open ?? (await inThisProcess(entry));
  const lanes = [openLane(0)];
  try {
    const entrants = await lanes[0].entrants();
    for (let index = 1; index < entrants.length; index++) lanes.push(openLane(index));
    // Nothing is timed while another lane is still making its inputs.
    await Promise.all(lanes.slice(1).map((lane) => lane.entrants()));
    const samples = await sampleAll(entry, lanes, entrants, effort);
    const timings = entrants.map((entrant, index): Timing => {
      const times = samples[index];
      const median = quantile(times, 0.5);
      return {
        name: entrant.name,
        median,
        spread: (quantile(times, 0.75) - quantile(times, 0.25)) / median,
        samples: times.length,
        ratio: median / quantile(samples[0], 0.5),
        target: targets?.[entrant.name],
        limit: index === 0 ? limit : undefined,
      };
    });
    const medians = Object.fromEntries(timings.map((timing) => [timing.name, timing.median]));
    return { name, timings, figures: await lanes[0].figures(medians), threshold };
  } finally {
    await Promise.all(lanes.map((lane) => lane.close()));
  }
}
