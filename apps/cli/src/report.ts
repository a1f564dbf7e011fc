// Runs a command's job, under the meter if asked, and prints its result.
import { type Measurement, measure } from '@workspan/core';
import { type Piece, writeOutput } from './io/write-output';
import type { CostFlags, OutputFlags } from './options';

export type Cost = Omit<Measurement<unknown>, 'value' | 'tree'>;

export interface Outcome<Value> {
  value: Value;
  cost?: Cost;
}

export interface Rendering<Value> {
  /** The result for people, final newline included, whole or in pieces. */
  text(value: Value): string | Iterable<Piece>;
  /** The result for `--json`, where that is not the value itself. */
  json?(value: Value): unknown;
}

export function compute<Value>(flags: CostFlags, job: () => Value): Outcome<Value> {
  if (!flags.cost) return { value: job() };
  const { value, ...cost } = measure(job);
  return { value, cost };
}

/** JSON has no bigint, NaN or Infinity, so they become strings; typed arrays become arrays. */
function portable(_key: string, value: unknown): unknown {
  if (typeof value === 'bigint') return String(value);
  if (typeof value === 'number' && !Number.isFinite(value)) return String(value);
  return ArrayBuffer.isView(value) ? Array.from(value as Float64Array) : value;
}

function describeCost({ work, span, parallelism, counts }: Cost): string {
  const rows = Object.entries({ work, span, parallelism, ...counts });
  const number = new Intl.NumberFormat('en-US', { maximumFractionDigits: 1 });
  return rows.map(([name, amount]) => `${name.padEnd(12)}${number.format(amount)}\n`).join('');
}

/**
 * Prints the result. With `--cost`, work and span go to standard error; with `--json` as well, the
 * output is the measurement: `{ value, work, span, parallelism, counts }`.
 */
export async function report<Value>(
  flags: OutputFlags,
  { value, cost }: Outcome<Value>,
  rendering: Rendering<Value>,
): Promise<void> {
  if (flags.json) {
    const result = rendering.json ? rendering.json(value) : value;
    const json = JSON.stringify(cost ? { value: result, ...cost } : result, portable);
    await writeOutput(flags.output, `${json ?? null}\n`);
    return;
  }
  await writeOutput(flags.output, rendering.text(value));
  if (cost) process.stderr.write(describeCost(cost));
}
