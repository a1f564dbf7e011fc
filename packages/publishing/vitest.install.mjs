// `npm run test:install`. Installs wait on the network, and some of them build every package.
import shared from '../../vitest.shared.mjs';

export default {
  ...shared,
  test: {
    ...shared.test,
    include: ['test/install/**/*.test.ts'],
    globalSetup: 'test/support/pack.ts',
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
};
