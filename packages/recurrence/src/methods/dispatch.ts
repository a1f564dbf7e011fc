// Chooses the method for a recurrence by how its calls shrink.
import { compareGrowth, growth, nToThe } from '../algebra/growth';
import type { Definition } from '../model/definition';
import { linearize } from '../model/linearize';
import {
  type Call,
  callsOf,
  type Finding,
  isPositive,
  type Problem,
  toProblem,
} from '../model/problem';
import { ifSupported, unsupported } from '../refusal';
import { say } from '../steps';
import { findAll, hasCall } from '../syntax/expr';
import { akraBazzi } from './akra-bazzi';
import { averaging } from './averaging';
import { checkBaseCases } from './base-cases';
import { branches } from './branches';
import { fromBaseCases, fromRoots } from './characteristic';
import { convolution } from './convolution';
import { ratioShares, roundingSteps } from './dividing';
import { laggedSum } from './lagged-sum';
import { logRatio } from './log-ratio';
import { master } from './master';
import { cancelledLeaves, powersOfB } from './powers-of-b';
import { prefixStride, prefixSums, weightedPrefixSum } from './prefix-sums';
import { rootArgument } from './root-argument';
import { sliding } from './sliding';
import { dominantRoot, withMinorCalls } from './substitution';
import { constantShares, stridesOf, subtracting } from './subtracting';

/** From the slowest way to shrink to the fastest. */
const KINDS = ['step', 'slide', 'ratio', 'log-ratio', 'root', 'tiny'] as const;

/** `alone` says that the calls are the whole recurrence, so that their signs may be mixed. */
function byStep(problem: Problem, alone: boolean): Finding {
  const strides = stridesOf(callsOf(problem, 'step'));
  if (strides.length === 0) throw unsupported('The recursive calls cancel each other.');
  const shares = constantShares(strides);
  const exact = alone && shares ? fromBaseCases(problem, shares) : undefined;
  const signed = shares?.some(({ weight }) => weight.sign() !== 1);
  if (shares && signed) return exact ?? fromRoots(problem, shares);
  const plain = ifSupported(() =>
    subtracting(problem.definition.variable, strides, problem.driving.growth),
  );
  // Where both agree, the textbook derivation is the one to show.
  if (exact && plain && !exact.assumptions?.length && problem.driving.sign !== -1) {
    const same = ifSupported(() => compareGrowth(exact.growth, plain.growth) === 0);
    if (same) return { ...plain, basesChecked: true };
  }
  return (
    exact ?? plain ?? subtracting(problem.definition.variable, strides, problem.driving.growth)
  );
}

function byRatio(problem: Problem, alone: boolean): Finding {
  const calls = callsOf(problem, 'ratio');
  if (alone && !calls.every(isPositive)) return powersOfB(problem, calls, findBound);
  const shares = ratioShares(calls);
  // The master theorem asks for at least one subproblem.
  const single = shares.length === 1 && !(shares[0].weight.value < 1);
  const finding = single ? master(problem, shares[0]) : akraBazzi(problem, shares);
  return { ...finding, steps: [...roundingSteps(problem, calls, shares), ...finding.steps] };
}

function bySum(problem: Problem): Finding {
  const { variable } = problem.definition;
  const prefixes = problem.sums.flatMap(
    (sum) => ifSupported(() => prefixStride(sum, variable)) ?? [],
  );
  const averages = prefixes.every(
    ({ weight }) => compareGrowth(weight.terms[0].growth, nToThe(-1)) === 0,
  );
  if (prefixes.length === problem.sums.length && !averages) return prefixSums(problem, prefixes);
  return (
    ifSupported(() => averaging(problem)) ??
    weightedPrefixSum(problem) ??
    laggedSum(problem) ??
    averaging(problem)
  );
}

function byKind(problem: Problem, alone: boolean): Finding {
  if (problem.sums.length > 0) return bySum(problem);
  const kind = KINDS.find((name) => callsOf(problem, name).length > 0);
  const minor: Call[] = problem.calls.filter(({ shrink }) => shrink.kind !== kind);
  if (minor.length > 0) {
    if (
      !problem.calls.every(isPositive) ||
      (kind === 'step' && callsOf(problem, 'slide').length > 0)
    ) {
      throw unsupported('There is no method for this mixture of calls.');
    }
    const major = problem.calls.filter((term) => !minor.includes(term));
    return withMinorCalls(problem, byKind({ ...problem, calls: major }, false), minor);
  }
  switch (kind) {
    case 'step':
      return byStep(problem, alone);
    case 'slide':
      return sliding(problem, callsOf(problem, kind));
    case 'ratio':
      return byRatio(problem, alone);
    case 'log-ratio':
      return logRatio(problem, callsOf(problem, kind));
    case 'root':
      return rootArgument(problem, callsOf(problem, kind));
    case 'tiny':
      throw unsupported(
        say`Shrinking to ${problem.calls[0].size} takes about log* n levels, which no bound of solve can hold. If every level costs the same, analyze gives the answer.`,
      );
    default:
      if (alone)
        throw unsupported(
          `No call depends on ${problem.definition.variable}, so this is not a recurrence.`,
        );
      return {
        growth: problem.driving.growth ?? growth(),
        method: 'substitution',
        steps: [],
        restsOnBases: !problem.driving.growth,
      };
  }
}

function solveProblem(problem: Problem, alone: boolean): Finding {
  const finding =
    ifSupported(() => byKind(problem, alone)) ??
    (problem.calls.length > 0 ? ifSupported(() => dominantRoot(problem)) : undefined);
  // With no method left, the first one is asked again for its reason.
  return finding ?? byKind(problem, alone);
}

function symbolicRatios(problems: Problem[]): string[] {
  const ratios = problems.flatMap((problem) =>
    callsOf(problem, 'ratio').map(({ shrink }) => shrink.by),
  );
  return ratios.filter(({ value }) => Number.isNaN(value)).map((ratio) => say`0 < ${ratio} < 1.`);
}

/** Rounding would turn a step of 3/2 into 1 or 2, and so change an exponential's base. */
function fractionalSteps(problems: Problem[]): string[] {
  const steps = problems.flatMap((problem) => callsOf(problem, 'step'));
  const fractional = steps.some(({ shrink: { by } }) => !by.isInteger && !Number.isNaN(by.value));
  return fractional ? ['Sizes are real numbers: a step that is not whole is not rounded.'] : [];
}

/** Unless it is `recursive`, the function may be a mere sum of the bounds of others. */
export function findBound(definition: Definition, recursive: boolean = true): Finding {
  const special = convolution(definition);
  if (special) return special;
  const problems = linearize(definition.body, [definition.variable]).map((branch) =>
    toProblem(definition, branch),
  );
  const [problem, finding] =
    problems.length === 1
      ? [problems[0], solveProblem(problems[0], recursive)]
      : branches(definition, problems, (branch) => solveProblem(branch, false));
  const checked = ifSupported(() => checkBaseCases(problem, finding));
  const remainder = !checked && problems.length === 1 && cancelledLeaves(problem, findBound);
  if (remainder) return remainder;
  const { assumptions = [], upperOnly } = checked ?? checkBaseCases(problem, finding);
  // Under a min, a branch that takes away may be taken at every level, whichever decides the order.
  const minimum = findAll(definition.body, ({ op }) => op.startsWith('min')).some(hasCall);
  for (const other of problems) {
    if (minimum && other !== problem && other.driving.sign === -1) checkBaseCases(other, finding);
  }
  const sizes = [...symbolicRatios(problems), ...fractionalSteps(problems)];
  return {
    ...finding,
    upperOnly,
    assumptions: [...sizes, ...(finding.assumptions ?? []), ...assumptions],
  };
}
