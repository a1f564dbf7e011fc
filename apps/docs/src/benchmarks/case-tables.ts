// Tables with a row for each contestant of each case, and a ratio for each result file.
import { formatNumber } from '../shared/format';
import { literal, table } from './markdown';
import {
  type CaseResult,
  engineOf,
  formatRatio,
  formatTime,
  LOSS,
  type Results,
  type Timing,
  unique,
} from './results';

/** One contestant of one case, in each file that has it. */
interface Line {
  case: string;
  contestant: string;
  ours: boolean;
  timings: (Timing | undefined)[];
}

export function suitesOf(files: Results[]): string[] {
  return unique(files.flatMap(({ suites }) => Object.keys(suites).filter((s) => suites[s].length)));
}

export function casesOf(files: Results[], suite: string): string[] {
  return unique(files.flatMap(({ suites }) => suites[suite]?.map(({ name }) => name) ?? []));
}

function resultsOf(files: Results[], suite: string, name: string): (CaseResult | undefined)[] {
  return files.map(({ suites }) => suites[suite]?.find((result) => result.name === name));
}

/** Ours comes first. */
function linesOf(files: Results[], suite: string, name: string): Line[] {
  const results = resultsOf(files, suite, name);
  const names = results.flatMap((result) => result?.timings.map((timing) => timing.name) ?? []);
  return unique(names).map((contestant, i) => ({
    case: name,
    contestant,
    ours: i === 0,
    timings: results.map((result) => result?.timings.find((timing) => timing.name === contestant)),
  }));
}

/** We have no ratio to ourselves. Where we have a limit, our time stands in its place. */
function ratioCells({ ours, timings }: Line): string[] {
  return timings.map((timing) => {
    if (ours) return timing?.limit === undefined ? '' : formatTime(timing.median);
    if (timing === undefined) return '–';
    return timing.ratio < LOSS ? `**${formatRatio(timing.ratio)}**` : formatRatio(timing.ratio);
  });
}

function missesTarget({ timings }: Line): boolean {
  return timings.some((t) => t && (t.ratio < (t.target ?? 0) || t.median > (t.limit ?? Infinity)));
}

function targetCell(line: Line): string {
  const { target, limit } = line.timings.find((timing) => timing?.target ?? timing?.limit) ?? {};
  const verdict = missesTarget(line) ? ', **missed**' : '';
  if (target !== undefined) return formatRatio(target) + verdict;
  return limit === undefined ? '' : `under ${formatTime(limit)}${verdict}`;
}

function figureRows(files: Results[], suite: string, name: string): string[][] {
  const figures = resultsOf(files, suite, name).map((result) => result?.figures ?? {});
  return unique(figures.flatMap(Object.keys)).map((label, i) => [
    i === 0 ? literal(name) : '',
    literal(label),
    ...figures.map((values) =>
      Number.isFinite(values[label]) ? formatNumber(values[label]) : '–',
    ),
  ]);
}

/** Node only starts a browser, so its version says nothing of a ratio measured there. */
function ratioHeads(files: Results[], suites: string[]): string[] {
  return files.length === 1 && suites.includes('browsers') ? ['Ratio'] : files.map(engineOf);
}

export function caseTable(files: Results[], suite: string, cases: string[]): string {
  const rows = cases.flatMap((name) =>
    linesOf(files, suite, name).map((line, i) => [
      i === 0 ? literal(name) : '',
      literal(line.contestant),
      ...ratioCells(line),
      line.timings[0] ? formatTime(line.timings[0].median) : '–',
      targetCell(line),
    ]),
  );
  const head = ['Case', 'Contestant', ...ratioHeads(files, [suite]), 'Time', 'Target'];
  const columns = rows.some((row) => row.at(-1)) ? head.length : head.length - 1;
  const trimmed = rows.map((row) => row.slice(0, columns));
  return table(head.slice(0, columns), trimmed, 2);
}

export function figureTable(files: Results[], suite: string): string | false {
  const rows = casesOf(files, suite).flatMap((name) => figureRows(files, suite, name));
  return rows.length > 0 && table(['Case', 'Figure', ...files.map(engineOf)], rows, 2);
}

/** Every loss and every missed target of some suites. */
export function shortfalls(files: Results[], suites: string[]): string {
  const rows = suites
    .flatMap((suite) => casesOf(files, suite).flatMap((name) => linesOf(files, suite, name)))
    .filter((line) => missesTarget(line) || line.timings.some((t) => t && t.ratio < LOSS))
    .map((line) => [
      literal(line.case),
      literal(line.contestant),
      ...ratioCells(line),
      targetCell(line),
    ]);
  if (rows.length === 0) return 'These results hold no loss and no missed target.';
  return table(['Case', 'Contestant', ...ratioHeads(files, suites), 'Target'], rows, 2);
}
