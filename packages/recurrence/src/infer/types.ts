import type { Bound, WrittenBound } from '../bound';

/**
 * Does the job at size `n`. If it returns a function, only that function is measured, so that
 * making the input costs nothing.
 */
export type Run = (n: number) => unknown;

/** The options of {@link infer}, and of the matchers. */
export interface InferOptions {
  /**
   * The sizes to run: whole numbers of at least 1. By default they double from 4 until a run takes
   * half a million steps, or n is 65,536. They stop short of overflowing the stack, and take small
   * steps where the cost is exponential.
   */
  sizes?: readonly number[];
  /**
   * The most steps for one run, as in `measure`. By default a run is stopped once it has passed
   * 10⁸ steps and has also grown faster than n⁴; instrumented code at the default sizes, at 2·10⁷.
   */
  budget?: number;
  /** The span of an addition, as in `measure`. */
  addition?: 'lookahead' | 'ripple';
  /**
   * For instrumented code: the size of a recursive call, from its parameters by name, as in
   * `({ lo, hi }) => hi - lo`. By default it is worked out from the arguments.
   */
  subproblemSize?(parameters: object): number;
}

/** What one run cost. */
export interface Sample {
  n: number;
  work: number;
  span: number;
  /** The tallies made by `count`. */
  counts: Record<string, number>;
  /** The number of subproblems, and of levels in their tree. */
  nodes: number;
  depth: number;
}

/** What the evidence says about one cost: the work or the span. */
export interface InferredCost {
  /** Whether the bound solves a recurrence, was fitted to the counts, or is not known. */
  verdict: 'recurrence' | 'fit' | 'inconclusive';
  /** Absent when inconclusive. */
  bound?: Bound;
  /** The bound as `solve` writes it, or 'inconclusive'. */
  text: string;
  latex: string;
  /** The recurrence that the tree follows, as text that `solve` accepts. */
  recurrence?: string;
  /** With a recurrence: the mean cost of a node without its children, at some of the sizes seen. */
  nodeCosts?: { size: number; cost: number }[];
  /** How the verdict was reached, for people. */
  reason: string;
  /** When inconclusive: the least and the greatest class that the evidence allows, if it tells. */
  between?: [WrittenBound, WrittenBound];
  /** When inconclusive: the `sizes` to try next, if more sizes can help. */
  suggestedSizes?: number[];
}

/** A line of instrumented code, and how the work that it charges grows. */
export interface Site {
  file: string;
  line: number;
  /** The source of the line. */
  text: string;
  /** Absent if the line's counts fit no one class. */
  bound?: Bound;
  /** The bound as `solve` writes it, or 'inconclusive'. */
  growth: string;
  /** Its work at the largest size. */
  work: number;
}

/** The recursion that was found in instrumented code. */
export interface Recursion {
  /** The functions whose calls are the subproblems, and where the first is. */
  functions: string[];
  file: string;
  line: number;
  /** What the n of the recurrence stands for, such as 'hi - lo + 1'. */
  size: string;
}

/** Somewhere that time may pass without being counted, so that the true cost may be higher. */
export interface Uncounted {
  kind: 'regexp' | 'webassembly' | 'addon' | 'native' | 'eval' | 'module' | 'countingArray';
  /** A sentence for people, with the place if there is one. */
  message: string;
  file?: string;
  line?: number;
}

/** What {@link infer} returns. As in a solution, the outer fields are those of the work. */
export interface Inference extends InferredCost {
  span: InferredCost;
  /** One for each size, ascending. */
  samples: Sample[];
  /** For instrumented code: the lines that charged at the largest size, the fastest-growing first. */
  sites?: Site[];
  recursion?: Recursion;
  /** Absent if nothing is known to have been missed. `reason` ends with the same sentences. */
  uncounted?: Uncounted[];
}
