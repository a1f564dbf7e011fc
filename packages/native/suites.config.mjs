// Runs the suite of the package in the current folder on the native backend: see test/turn-on.ts.
import { fileURLToPath } from 'node:url';
import { mergeConfig } from 'vitest/config';
import shared from '../../vitest.shared.mjs';

export default mergeConfig(shared, {
  test: { setupFiles: [fileURLToPath(new URL('./test/turn-on.ts', import.meta.url))] },
});
