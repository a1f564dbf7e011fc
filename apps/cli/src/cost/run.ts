// Chooses among the three things that `workspan cost` prints: the list, a comparison, or a tree.
import { catalogue } from '@workspan/catalogue';
import type { Tree } from '@workspan/core';
import { trace } from '@workspan/instrument/internal';
import { type InferOptions, inferAsync, solve } from '@workspan/recurrence';
import { DataError, UsageError } from '../failure';
import type { OutputFlags } from '../options';
import { report } from '../report';
import { columnsWithProse } from './columns';
import { compare, comparisonText } from './comparison';
import { findSubject } from './find-subject';
import type { Subject } from './subject';
import { treeSvg } from './tree-svg';
import { treeText } from './tree-text';

export interface Flags extends OutputFlags, InferOptions {
  cutoff?: number;
  instrument?: boolean;
  tree?: boolean;
  svg?: boolean;
}

/** A tree is drawn from one run, with no smaller ones to tell how fast the cost grows. */
const TREE_BUDGET = 1e8;

function list(flags: Flags): Promise<void> {
  const value = catalogue.map(({ name, title, work, span }) => ({
    name,
    title,
    work: solve(work.recurrence).text,
    span: solve(span.recurrence).text,
  }));
  // A pipe gets each algorithm on one line.
  const width = (flags.output === undefined && process.stdout.columns) || 1000;
  const short = (text: string): string => text.replace(/.* ≈ /, '');
  const rows = value.map(({ name, title, work, span }) => [name, short(work), short(span), title]);
  return report(
    flags,
    { value },
    { text: () => columnsWithProse([['name', 'work', 'span', ''], ...rows], width) },
  );
}

function guarded<Result>({ guard }: Subject, job: () => Promise<Result>): Promise<Result> {
  return guard ? guard(job) : job();
}

async function drawTree(subject: Subject, flags: Flags): Promise<void> {
  const n = flags.sizes ? Math.max(...flags.sizes) : subject.treeSize;
  const { addition, budget = subject.budget ?? TREE_BUDGET } = flags;
  const { run, subproblemSize } = subject;
  const options = { addition, budget };
  const { work, span, tree } = await guarded(subject, () => trace(run, n, options, subproblemSize));
  if (tree?.levels.length === 0) {
    throw new DataError(`${subject.name} opens no subproblem at n = ${n}, so it has no tree.`);
  }
  const value = { n, work, span, tree: tree as Tree };
  const draw = flags.svg ? treeSvg : treeText;
  // A chain of thousands of nested nodes would overflow the stack of JSON.stringify.
  if (flags.json && value.tree.levels.length > 1000) {
    throw new DataError(`Expected at most 1,000 levels for JSON; received ${tree?.levels.length}.`);
  }
  return report(flags, { value }, { text: () => draw(subject.title, value) });
}

export async function run(name: string | undefined, given: Flags): Promise<void> {
  const svg = given.svg || (!given.json && /\.svg$/i.test(given.output ?? ''));
  const flags = { ...given, svg, tree: given.tree || svg };
  if (name === undefined) {
    if (flags.tree || flags.sizes) throw new UsageError('Name an algorithm, or a module.');
    return list(flags);
  }
  const subject = await findSubject(name, flags);
  if (flags.tree) return drawTree(subject, flags);
  const { sizes = subject.sizes, budget = subject.budget, addition } = flags;
  const options = { sizes, budget, addition, subproblemSize: subject.subproblemSize };
  const value = compare(subject, await guarded(subject, () => inferAsync(subject.run, options)));
  return report(flags, { value }, { text: () => comparisonText(subject, value) });
}
