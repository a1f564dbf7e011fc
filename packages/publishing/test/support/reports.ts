// What fixtures/probe.mjs must report, wherever it runs.
import { expect } from 'vitest';
import { libraries } from './workspace';

export interface Report {
  usesOnImport: string[];
  usesOnRun: string[];
  checks: Record<string, boolean>;
}

export function expectPassed(id: string, report: Report, backend: 'wasm' | 'js' = 'wasm'): void {
  const names = Object.keys(report.checks);
  expect(names, id).not.toEqual([]);
  expect(report.checks, id).toEqual(Object.fromEntries(names.map((name) => [name, true])));
  expect(report.usesOnImport, `importing ${id}`).toEqual([]);
  const library = libraries.find((one) => one.id === id);
  if (library === undefined) return;
  const runsKernels = backend === 'wasm' && 'kernels' in library.scripts && id !== 'native';
  expect(report.usesOnRun.includes('Instance'), `${id} runs a kernel`).toBe(runsKernels);
}
