import { defineConfig } from 'tsup';
import shared from '../../tsup.config.mjs';

// Each entry is one file, so that importing the solver opens no chunk that the matchers share.
export default defineConfig({
  ...shared,
  splitting: false,
});
