// The bench app's result files, as the page reads them.
import type { CaseResult, Timing } from '../../../bench/src/harness/race';

export type { CaseResult, Timing };

export interface Results {
  date: string;
  machine: { cpu: string; cores: number; memoryGiB: number; system: string; node: string };
  /** The version or build of each peer. */
  peers?: Record<string, string>;
  suites: Record<string, CaseResult[]>;
}

/** A ratio between this and 1 is within the noise of a shared machine. */
export const LOSS = 0.95;

/** "Node 20", from "v20.19.0". */
export function engineOf({ machine }: Results): string {
  return `Node ${/\d+/.exec(machine.node)?.[0]}`;
}

export function unique<Item>(items: Item[]): Item[] {
  return [...new Set(items)];
}

export function formatTime(milliseconds: number): string {
  const rounded = Number(milliseconds.toPrecision(3));
  const units: [number, string][] = [
    [1e3, 's'],
    [1, 'ms'],
    [1e-3, 'µs'],
  ];
  const [scale, unit] = units.find(([size]) => rounded >= size) ?? [1e-6, 'ns'];
  return `${Number((rounded / scale).toPrecision(3))}\u00a0${unit}`;
}

export function formatRatio(ratio: number): string {
  const digits = ratio < 1 ? 2 : 3;
  return `${ratio.toLocaleString('en', { maximumSignificantDigits: digits })}×`;
}
