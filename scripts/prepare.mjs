// npm runs this when it installs the repository from git, and then packs the dist that it makes.
// pnpm runs it after each install in the workspace, where no build is wanted.
import { gather } from './one-package.mjs';
import { buildPublished, root } from './workspace.mjs';

const { env } = process;
const isInClone = env._PACOTE_NO_PREPARE_ !== undefined;

// npm would report success, and leave a link to the clone that it then deletes.
if (isInClone && env.npm_config_global === 'true' && env.npm_config_install_links !== 'true') {
  console.error('A global install from git needs a flag: npm install -g --install-links <url>');
  process.exit(1);
}
if (!env.npm_config_user_agent?.startsWith('pnpm/')) {
  buildPublished();
  gather(root);
}
