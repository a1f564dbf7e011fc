// Holds an inference to a claim such as "work in O(n)", and says why where it fails.
import { WorkspanError } from '@workspan/core';
import { invalid } from '@workspan/core/internal';
import { type Bound, parseGrowth, writeBound } from '../bound';
import { compareBounds, logOfMainFactors } from './fit/classes';
import type { CostKind } from './tree/profile';
import type { Inference, InferredCost, Sample, Site } from './types';

/** What a matcher returns, in vitest and in Jest. */
export interface Outcome {
  pass: boolean;
  message(): string;
}

const SHOWN_SITES = 3;

/** An exponent of two or more decimals stands for all that round to it: 1.585 for log₂3. */
function tolerance(exponent: number): number {
  const decimals = String(exponent).split('.')[1]?.length ?? 0;
  return decimals >= 2 ? Math.max(0.5 * 10 ** -decimals, 1e-9) : 1e-9;
}

/** Whether the claim holds, or undefined if the evidence allows both answers. */
function judge(observed: InferredCost, expected: Bound, atMost: boolean): boolean | undefined {
  const ends = observed.bound ? [observed.bound] : observed.between?.map(({ bound }) => bound);
  if (!ends) return undefined;
  const orders = ends.map((bound) => compareBounds(bound, expected, tolerance));
  if (orders.every((order) => order > 0)) return false;
  if (atMost) return orders.every((order) => order <= 0) || undefined;
  if (orders.every((order) => order < 0)) return false;
  return observed.bound ? true : undefined;
}

/** The counts, and their ratio to the expected class, which is level if the class is right. */
function tabulate(
  samples: readonly Sample[],
  kind: CostKind,
  growth: string,
  bound: Bound,
): string[] {
  const rows = samples.map(({ n, [kind]: cost }) => {
    const ratio = cost / valueAt(bound, n);
    const shown = Number.isFinite(ratio) ? ratio.toPrecision(3) : '';
    return [n.toLocaleString('en-US'), cost.toLocaleString('en-US'), shown];
  });
  const table = [['n', kind, `${kind} / (${growth})`], ...rows];
  const widths = table[0].map((_, column) => Math.max(...table.map((row) => row[column].length)));
  return table.map((row) => row.map((cell, column) => cell.padStart(widths[column] + 2)).join(''));
}

function valueAt(bound: Bound, n: number): number {
  return Math.exp(logOfMainFactors(bound, n)) * Math.log2(n) ** bound.log;
}

function describe(claim: string, observed: InferredCost): string[] {
  const { text, recurrence, reason, suggestedSizes } = observed;
  return [
    `Expected: ${claim}`,
    `Observed: ${text}${recurrence ? `, from ${recurrence}` : ''}`,
    reason,
    ...(suggestedSizes ? [`Try { sizes: [${suggestedSizes.join(', ')}] }.`] : []),
  ];
}

function listSites(sites: readonly Site[] = []): string[] {
  const rows = sites
    .slice(0, SHOWN_SITES)
    .map(({ file, line, text, growth }) => `  ${growth}  ${file}:${line}  ${text}`);
  return rows.length > 0 ? ['', 'The fastest-growing lines:', ...rows] : [];
}

function readGrowth(text: string): ReturnType<typeof parseGrowth> {
  try {
    return parseGrowth(text);
  } catch (cause) {
    if (!(cause instanceof WorkspanError) || cause.code !== 'SYNTAX') throw cause;
    const advice = "Write an expression in n, such as '1', 'n', 'n log n' or 'n^2'.";
    throw new WorkspanError('SYNTAX', `${cause.message}\n${advice}`, { cause });
  }
}

/** Checks the claim's own form at once, and returns the function that tests it. */
export function claimThat(
  kind: CostKind,
  atMost: boolean,
  growth: string,
  negated: boolean,
): (inference: Inference) => Outcome {
  if (typeof growth !== 'string') throw invalid('growth', "text such as 'n log n'", growth);
  const expected = writeBound(readGrowth(growth), 'n', atMost ? 'O' : 'Θ');
  const claim = `${kind} ${negated ? 'not ' : ''}in ${expected.text}`;
  return (inference) => {
    const { samples, sites, uncounted } = inference;
    const observed = kind === 'work' ? inference : inference.span;
    // Inconclusive evidence fails the test, with or without `.not`.
    const pass = judge(observed, expected.bound, atMost) ?? negated;
    // A test that passes shows no message, and what was not counted could make it false.
    if (pass && !negated && uncounted) console.warn(`Passed: ${claim}. ${observed.reason}`);
    const lines = (): string[] => [
      ...describe(claim, observed),
      ...listSites(sites),
      '',
      ...tabulate(samples, kind, growth, expected.bound),
    ];
    return { pass, message: () => lines().join('\n') };
  };
}
