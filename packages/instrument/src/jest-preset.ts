// What Jest loads for `preset: '@workspan/instrument'`. Its exports are the settings, in either format.
import { fileURLToPath } from 'node:url';

/** Every script goes through our transformer. */
export const transform: Record<string, string> = {
  '\\.([cm]?[jt]s|[jt]sx)$': fileURLToPath(new URL('./jest.js', import.meta.url)),
};

/** Dependencies are instrumented too. */
export const transformIgnorePatterns: string[] = [];
