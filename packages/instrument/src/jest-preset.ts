// What Jest loads for `preset: '@workspan/instrument'`.
import { fileURLToPath } from 'node:url';

/** Every script goes through our transformer. */
export const transform: Record<string, string> = {
  '\\.([cm]?[jt]s|[jt]sx)$': fileURLToPath(new URL('./jest.js', import.meta.url)),
};

/** Dependencies are instrumented too. */
export const transformIgnorePatterns: string[] = [];

/** The same settings. Some versions of Jest read the named exports, and others this one. */
const preset: { transform: Record<string, string>; transformIgnorePatterns: string[] } = {
  transform,
  transformIgnorePatterns,
};

export default preset;
