// `npm test`, which does not build the site.
import { mergeConfig } from 'vitest/config';
import shared from '../../vitest.shared.mjs';
import built from './vitest.install.mjs';

export default mergeConfig(shared, { test: { exclude: built.test.include } });
