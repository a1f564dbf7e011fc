// Unpacks Debian's Node for arm64, with its libraries, into a folder. It installs nothing, and needs
// no root: apt keeps its lists and downloads in that folder.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { userInfo } from 'node:os';
import { join } from 'node:path';

/** Ubuntu's usual mirrors have no packages for arm64. */
export function isDebian() {
  const release = '/etc/os-release';
  return existsSync(release) && /^ID=debian$/m.test(readFileSync(release, 'utf8'));
}

/**
 * Returns the command that runs it.
 * @param {string} folder
 */
export function unpackArmNode(folder) {
  const [root, archives] = [join(folder, 'root'), join(folder, 'archives')];
  for (const name of ['lists', 'archives']) {
    mkdirSync(join(folder, name, 'partial'), { recursive: true });
  }
  writeFileSync(join(folder, 'status'), '');
  const options = Object.entries({
    'APT::Architecture': 'arm64',
    'APT::Architectures': 'arm64',
    'APT::Sandbox::User': userInfo().username,
    'Acquire::Retries': 3,
    'Debug::NoLocking': true,
    'Dir::Cache': folder,
    'Dir::State': folder,
    'Dir::State::status': join(folder, 'status'),
  }).flatMap(([name, value]) => ['-o', `${name}=${value}`]);
  const download = ['install', '--download-only', '--no-install-recommends', 'nodejs'];
  for (const args of [['update'], download]) execFileSync('apt-get', ['-qq', ...options, ...args]);
  for (const file of readdirSync(archives).filter((name) => name.endsWith('.deb'))) {
    execFileSync('dpkg-deb', ['--extract', join(archives, file), root]);
  }
  return ['qemu-aarch64', '-L', root, join(root, 'usr/bin/node')];
}
