import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { DefaultTheme } from 'vitepress';
import { entries, inOnePackage, pageOf, site } from '../scripts/workspace';

const START = ['getting-started', 'install', 'migrating'];
const ALGORITHMS = [
  'bignat',
  'matrix',
  'linear-algebra',
  'select',
  'sort-by-key',
  'nearest-neighbors',
  'geometry',
];
const ANALYSIS = ['instrument', 'infer', 'recurrence', 'core'];
const COMMAND = ['cli', 'files'];
const SPEED = ['parallel', 'native', 'backends'];

/** Those of the named guides that exist, under their own titles. */
function guides(names: string[], existing: string[]): DefaultTheme.SidebarItem[] {
  return names
    .filter((name) => existing.includes(name))
    .map((name) => {
      const text = readFileSync(join(site, 'guide', `${name}.md`), 'utf8');
      return { text: /^# (.*)/m.exec(text)?.[1].replaceAll('`', ''), link: `/guide/${name}` };
    });
}

/** The sidebar. A guide that no section names goes in the last, so none can be left out. */
export function sidebar(): DefaultTheme.SidebarItem[] {
  const all = readdirSync(join(site, 'guide')).map((file) => file.replace(/\.md$/, ''));
  const placed = [...START, ...ALGORITHMS, ...ANALYSIS, ...COMMAND, ...SPEED];
  const others = all.filter((name) => !placed.includes(name));
  const benchmarks = { text: 'Benchmarks', link: '/benchmarks/' };
  return [
    { text: 'Start', items: guides(START, all) },
    { text: 'Algorithms', items: guides(ALGORITHMS, all) },
    { text: 'Analysis', items: guides(ANALYSIS, all) },
    { text: 'Command line', items: guides(COMMAND, all) },
    { text: 'Speed', items: [...guides(SPEED, all), benchmarks] },
    { text: 'More', items: guides(others, all) },
    {
      text: 'Reference',
      collapsed: true,
      items: entries().map((entry) => ({
        text: inOnePackage(entry.specifier),
        link: `/reference/${pageOf(entry)}`,
      })),
    },
  ];
}
