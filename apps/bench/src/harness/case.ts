// What a suite is made of. Each file in suites/ exports `cases: Case[]`.

/** One way to do a case's job. */
export interface Contestant<Result = unknown, Answer = unknown> {
  name: string;
  /** Untimed, once, and only in this contestant's process: for instance, starting a peer. */
  load?(): void | Promise<void>;
  /** The timed call: all that a user would pay for. */
  run(): Result | Promise<Result>;
  /** Untimed, before each `run`: for instance, a fresh copy for a peer that works in place. */
  before?(): void;
  /** Untimed: turns a result into the form that the case compares. The default is the result. */
  answer?(result: Result): Answer;
  /** For a contestant in another process: the milliseconds that it measured for one run. */
  milliseconds?(result: Result): number;
  /** Caps the samples of a slow contestant. It still gives three. */
  maxSamples?: number;
}

/** The inputs are made, and the contestants are ready. Each contestant's process makes its own. */
export interface Contest {
  /** Ours comes first, and every ratio is another's time over its time. */
  contestants: Contestant[];
  /** Whether two answers, as `structuredClone` leaves them, are the same. The default is deep, strict equality. */
  agree?(ours: unknown, theirs: unknown): boolean;
  /**
   * Figures to report beside the times, such as GFLOPS, from the median milliseconds by name.
   * It runs in our contestant's process, after the timing.
   */
  figures?(medians: Record<string, number>): Record<string, number>;
  close?(): void | Promise<void>;
}

/** Marks a race, at `size`, between the method below a threshold and the method above it. */
export interface Threshold {
  name: string;
  value: number;
  size: number;
}

export interface Case {
  name: string;
  /** Part of `--quick`. */
  quick?: boolean;
  /** The ratio that we aim to reach over each named contestant. */
  targets?: Record<string, number>;
  /** Milliseconds that ours should stay under, where there is no peer to give a ratio. */
  limit?: number;
  threshold?: Threshold;
  /** The machine's swings are wider than the margin, so it takes more samples. */
  isClose?: boolean;
  /** Its contestants start processes of their own, so the case need not. */
  startsProcesses?: boolean;
  prepare(): Contest | Promise<Contest>;
}

/** Ties the types of a contestant's `run`, `answer` and `milliseconds` together. */
export function contestant<Result, Answer>(entry: Contestant<Result, Answer>): Contestant {
  return entry;
}
