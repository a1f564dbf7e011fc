// Fills the regions of the benchmark pages from the result files.
import { casesOf, caseTable, figureTable, shortfalls, suitesOf } from './case-tables';
import { folded, literal, paragraphs, table } from './markdown';
import { headingOf, inPageOrder, type PageName, pageOf } from './pages';
import { engineOf, formatTime, type Results } from './results';
import { crossings, findSeries, leaders, overtaking, type Series, timeOf } from './series';
import { lossList, summaryTable } from './summary';

const CROSSOVER_SUITES = ['bignat-thresholds', 'matrix-thresholds'];

function machines(files: Results[]): string {
  const rows = files.map(({ date, machine: { node, cpu, cores, memoryGiB, system } }) =>
    [node, `${cpu}, ${cores} cores, ${memoryGiB} GiB`, system, date].map(literal),
  );
  const peers = Object.entries(files[0].peers ?? {}).map(
    // OpenBLAS starts its version with its own name.
    ([name, version]) => `${name} ${version.replace(/^OpenBLAS /, '')}`,
  );
  return paragraphs(
    table(['Node', 'Machine', 'System', 'Date'], rows, 4),
    peers.length > 0 && `The peers: ${literal(peers.join('; '))}.`,
  );
}

function figures(files: Results[], suite: string): string | false {
  const body = figureTable(files, suite);
  return body && folded('Other figures', body);
}

function peerSuite(files: Results[], suite: string): string {
  // Charts are drawn from the first file, and a case with no peer has no ratio.
  const hasRatios = files[0].suites[suite]?.some(({ timings }) => timings.length > 1) ?? false;
  return paragraphs(
    `## ${headingOf(suite)}`,
    hasRatios && `<RatioChart suite="${suite}" />`,
    caseTable(files, suite, casesOf(files, suite)),
    figures(files, suite),
  );
}

function seriesOf(file: Results, suite: string): Series[] {
  return findSeries(file.suites[suite] ?? []).series;
}

function timeTable({ contestants, rows }: Series): string {
  const lines = rows.map((row) => {
    const least = Math.min(...row.result.timings.map(({ median }) => median));
    const times = contestants.map((name) => {
      const time = timeOf(row, name);
      if (time === undefined) return '–';
      return time === least ? `**${formatTime(time)}**` : formatTime(time);
    });
    return [row.label, ...times];
  });
  return table(['n', ...contestants.map(literal)], lines, 0);
}

function crossovers(files: Results[], suite: string, { title }: Series): string {
  const versions = files.map((file) => seriesOf(file, suite).find((s) => s.title === title));
  const pairs = versions.flatMap((series) => (series ? crossings(series) : []));
  const rows = [...new Map(pairs.map((pair) => [pair.join('\n'), pair])).values()].map(
    ([challenger, holder]) => [
      literal(`${challenger} overtakes ${holder}`),
      ...versions.map((series) => (series && overtaking(series, challenger, holder)) ?? '–'),
    ],
  );
  const fastest = [
    'Fastest',
    ...versions.map((series) => (series ? literal(leaders(series)) : '–')),
  ];
  return table(['By n', ...files.map(engineOf)], [fastest, ...rows], files.length + 1);
}

function crossoverSuite(files: Results[], suite: string): string {
  const series = seriesOf(files[0], suite);
  const drawn = series.flatMap(({ rows }) => rows.map(({ result }) => result.name));
  const rest = casesOf(files, suite).filter((name) => !drawn.includes(name));
  return paragraphs(
    `## ${headingOf(suite)}`,
    ...series.flatMap((one, index) => [
      `### ${literal(one.title)}`,
      `<CrossoverChart suite="${suite}" :index="${index}" />`,
      crossovers(files, suite, one),
      folded(`Times on ${engineOf(files[0])}`, timeTable(one)),
    ]),
    rest.length > 0 && folded('Other cases', caseTable(files, suite, rest)),
    figures(files, suite),
  );
}

function tuningSuite(files: Results[], suite: string): string {
  const cases = caseTable(files, suite, casesOf(files, suite));
  return folded(suite, paragraphs(cases, figureTable(files, suite)));
}

export function summaryRegions(files: Results[]): Record<string, string> {
  return { summary: summaryTable(files, ''), losses: lossList(files), machines: machines(files) };
}

/** Times and charts come from the first file, and ratios from each that has any of the page's suites. */
export function detailRegions(all: Results[], page: PageName): Record<string, string> {
  const suites = inPageOrder(suitesOf(all).filter((suite) => pageOf(suite) === page));
  const having = (suite: string): Results[] =>
    all.filter((file, i) => i === 0 || file.suites[suite]);
  if (page !== 'tuning') {
    const files = all.filter((file) => suites.some((suite) => having(suite).includes(file)));
    return {
      suites: paragraphs(...suites.map((suite) => peerSuite(having(suite), suite))),
      shortfalls: shortfalls(files, suites),
    };
  }
  const crossing = suites.filter((suite) => CROSSOVER_SUITES.includes(suite));
  const others = suites.filter((suite) => !crossing.includes(suite));
  return {
    crossovers: paragraphs(...crossing.map((suite) => crossoverSuite(having(suite), suite))),
    others: paragraphs(...others.map((suite) => tuningSuite(having(suite), suite))),
  };
}
