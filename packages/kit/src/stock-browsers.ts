// The machine's own browsers, simply started on a page with no driver attached. Playwright drives only
// its own build of Firefox.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, writeFileSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Readable } from 'node:stream';
import { findProgram, lacks } from './programs';

const PATIENCE_MILLISECONDS = 300_000;
const PREFERENCES = {
  'devtools.console.stdout.content': true,
  'dom.max_script_run_time': 0,
  // The page is on the loopback address, and the browser has no business anywhere else.
  'network.dns.disabled': true,
  'network.proxy.type': 0,
  'network.trr.mode': 5,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
};

/** The headers that make a page cross-origin isolated, and so let it share memory. */
export const ISOLATED: Readonly<Record<string, string>> = {
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Embedder-Policy': 'require-corp',
};

export function findChromium(): string | undefined {
  const chosen = process.env.WORKSPAN_CHROMIUM;
  return chosen
    ? [chosen].find(existsSync)
    : findProgram('chromium', 'chromium-browser', 'google-chrome');
}

export function findFirefox(): string | undefined {
  return findProgram('firefox-esr', 'firefox');
}

/** For `skipIf`. Says so when tests will be skipped; under CI it throws. */
export function lacksFirefox(): boolean {
  return lacks(findFirefox(), 'Firefox', 'no firefox-esr or firefox is on the PATH.');
}

export interface OpenBrowser {
  /** Its standard output, where Firefox writes what the page logs. It ends when the browser does. */
  readonly console: Readable;
  close(): Promise<void>;
}

/** `prepare` is given the folder of a new profile, and returns the program's arguments. */
function start(program: string | undefined, prepare: (profile: string) => string[]): OpenBrowser {
  const profile = mkdtempSync(join(tmpdir(), 'workspan-browser-'));
  const browser = spawn(String(program), prepare(profile), {
    stdio: ['ignore', 'pipe', 'ignore'],
    env: { ...process.env, HOME: profile },
    timeout: PATIENCE_MILLISECONDS,
  });
  const exited = once(browser, 'exit');
  return {
    console: browser.stdout,
    async close() {
      browser.kill();
      await exited;
      // Its children may still be writing there. Unlike rmSync, this lists the folder on each try.
      await rm(profile, { recursive: true, force: true, maxRetries: 10 });
    },
  };
}

export function openInFirefox(url: string): OpenBrowser {
  return start(findFirefox(), (profile) => {
    const preferences = Object.entries(PREFERENCES).map(([k, v]) => `user_pref("${k}", ${v});\n`);
    writeFileSync(join(profile, 'user.js'), preferences.join(''));
    return ['--headless', '--no-remote', '--profile', profile, url];
  });
}

export function openInChromium(url: string): OpenBrowser {
  return start(findChromium(), (profile) => [
    ...['--headless', '--disable-gpu', '--no-first-run', `--user-data-dir=${profile}`],
    ...[
      '--disable-quic',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
    ],
    '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
    // Chromium will not start as root with its sandbox on.
    ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
    url,
  ]);
}
