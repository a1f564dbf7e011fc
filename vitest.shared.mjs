import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import { bindImports } from './scripts/bind-imports.mjs';
import { tallyReporter } from './scripts/tally.mjs';

/** The test set-up of every package. Time limits only catch hangs: speed is the bench app's job. */
export default defineConfig({
  plugins: [bindImports()],
  test: {
    // What is built runs as it is, in Node's own loader.
    server: { deps: { external: [/\/(dist|\.examples)\//] } },
    include: ['test/**/*.test.ts'],
    setupFiles: [fileURLToPath(new URL('./scripts/seed-properties.mjs', import.meta.url))],
    reporters: ['default', tallyReporter],
    // So that `npm test` stays under six minutes. `.ci/run` runs these too.
    tags: [{ name: 'slow', skip: !process.env.WORKSPAN_SLOW }],
    // The default leaves a core idle, which on two cores is half of the machine.
    maxWorkers: '100%',
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
