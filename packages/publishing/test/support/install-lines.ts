// The only lines with which the docs may install anything. The tests in ../install run each.
import { published, tarballName } from './workspace';

export const FROM_GIT = 'npm install git+<url>';
export const GLOBAL = 'npm install --global --install-links git+<url>';
export const PACK = 'git clone <url> workspan\ncd workspan\nnpm run pack';

export function fromTarball(name: string, command: string = 'npm install'): string {
  return `${command} ../workspan/tarballs/${tarballName(name)}`;
}

/** Each command that installs `workspan.tgz`. */
export const MANAGERS = ['npm install', 'pnpm add', 'bun add'];
export const TEST_RUNNERS = {
  vitest: 'npm install --save-dev vitest',
  jest: 'npm install --save-dev jest',
};

export const TESTED: string[] = [
  FROM_GIT,
  GLOBAL,
  ...PACK.split('\n'),
  ...published.map(({ name }) => fromTarball(name)),
  ...MANAGERS.map((command) => fromTarball('workspan', command)),
  ...Object.values(TEST_RUNNERS),
];

const INSTALLING =
  /\b(?:(?:npm|pnpm|yarn|bun|deno) (?:-\S+ )*(?:global )?(?:install|i|add)|git clone) [^`\n]+/g;

/** Each command in a page that installs something by name, less any comment. */
export function installLinesIn(page: string): string[] {
  return (page.match(INSTALLING) ?? []).map((line) => line.replace(/\s+#.*/, '').trim());
}
