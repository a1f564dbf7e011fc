// The state of a view that is stepped through. Its bare address opens on the first step.
import { useUrlState } from './use-url-state';

export const FIRST_STEP = '1';

/** Saved links leave out the last step, so an address with a query and no step still means that. */
export function useStepperState<Key extends string>(
  defaults: Record<Key, string>,
): Record<Key | 'step', string> {
  return useUrlState<Key | 'step'>({ ...defaults, step: FIRST_STEP }, { step: '' });
}

/** The index of the step that the address names, counting from 1. Anything else is the last. */
export function stepIndex(text: string, steps: number): number {
  const step = Number(text);
  return (Number.isInteger(step) && step >= 1 && step <= steps ? step : steps) - 1;
}
