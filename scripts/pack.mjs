// `npm run pack`: builds every published package, and writes the tarballs to one folder.
import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { writeTarballs } from './tarballs.mjs';
import { buildPublished, root } from './workspace.mjs';

const folder = join(root, 'tarballs');
buildPublished();
rmSync(folder, { recursive: true, force: true });
writeTarballs(folder);
for (const name of readdirSync(folder)) console.log(join(folder, name));
