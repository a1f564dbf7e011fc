// The backends that a suite runs on. @workspan/native runs other packages' suites again on its own.
const host = globalThis as { process?: { env: Record<string, string | undefined> } };

/** The backend in force unless a test chooses another, and the one to go back to. */
export const COMPILED: 'native' | 'wasm' = host.process?.env.WORKSPAN_TEST_NATIVE
  ? 'native'
  : 'wasm';

export const BACKENDS: readonly ('native' | 'wasm' | 'js')[] =
  COMPILED === 'native' ? ['native'] : ['wasm', 'js'];
