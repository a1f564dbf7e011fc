import { checkChoice, checkOptions, type OptionNames } from '@workspan/core/internal';
import { type Addon, useAddon } from '@workspan/core/kernel';
import { loadAddon, prebuiltPath } from './load';

const INSTRUCTION_SETS = ['avx512', 'avx2', 'neon'] as const;

/** Which native code to run. */
export interface NativeOptions {
  /** The default is the widest that the processor has. */
  instructionSet?: (typeof INSTRUCTION_SETS)[number];
}

const OPTIONS: OptionNames<NativeOptions> = { instructionSet: ['isa'] };

/** By the instruction set that was asked for: the library, or why it did not load. */
const attempts = /* @__PURE__ */ new Map<string | undefined, Addon | string>();

function attempt(options: NativeOptions): Addon | string {
  checkOptions(options, OPTIONS);
  const wanted = options.instructionSet;
  if (wanted !== undefined) checkChoice('instructionSet', wanted, INSTRUCTION_SETS);
  let outcome = attempts.get(wanted);
  try {
    outcome ??= loadAddon(prebuiltPath(), wanted);
  } catch (error) {
    outcome = (error as Error).message;
  }
  attempts.set(wanted, outcome);
  return outcome;
}

/**
 * Makes matrices and big integers faster, on this thread and in its pools, by running their inner
 * loops as native code. Returns false, and changes nothing, where that cannot load. Exact results
 * stay the same; floating-point ones may differ in their last bits. O(1).
 *
 * @example
 * ```ts
 * import { backend } from '@workspan/core';
 * import { useNative } from '@workspan/native';
 *
 * useNative() === (backend() === 'native'); // => true
 * ```
 */
export function useNative(options: NativeOptions = {}): boolean {
  const outcome = attempt(options);
  if (typeof outcome === 'string') return false;
  useAddon(outcome);
  return true;
}

/**
 * Why `useNative` returns false here, or undefined if it returns true. It switches nothing on. O(1).
 *
 * @example
 * ```ts
 * import { useNative, whyNotNative } from '@workspan/native';
 *
 * if (!useNative()) console.warn(whyNotNative());
 * ```
 */
export function whyNotNative(options: NativeOptions = {}): string | undefined {
  const outcome = attempt(options);
  return typeof outcome === 'string' ? outcome : undefined;
}
