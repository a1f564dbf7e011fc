// A contestant in a browser of its own. The page asks a loopback server for its next turn, and hands
// in the time of its last one. browser/page.ts is the other end.
import { EventEmitter, once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import {
  findChromium,
  findFirefox,
  ISOLATED,
  type OpenBrowser,
  openInChromium,
  openInFirefox,
} from '@workspan/kit/stock-browsers';
import { build } from 'esbuild';
import type { Order, Turn } from '../browser/page';
import { type Contestant, contestant } from './case';
import { packageFile } from './paths';

export const BROWSERS = {
  Chromium: { find: findChromium, open: openInChromium },
  Firefox: { find: findFirefox, open: openInFirefox },
};

export type BrowserName = keyof typeof BROWSERS;

const PATIENCE_MILLISECONDS = 120_000;
let script: Promise<string> | undefined;

async function bundlePage(): Promise<string> {
  const entryPoints = [packageFile('src/browser/page.ts')];
  const { outputFiles } = await build({
    entryPoints,
    bundle: true,
    format: 'esm',
    write: false,
    external: ['node:*'],
  });
  return outputFiles[0].text;
}

export function inBrowser(
  name: string,
  browser: BrowserName,
  order: Order,
): Contestant & { close(): Promise<void> } {
  const turns = new EventEmitter();
  let startTurn: () => void;
  let opened: OpenBrowser | undefined;
  // Isolation gives the page a finer clock.
  const server = createServer(async (request, response) => {
    const send = (type: string, body: string): void =>
      void response.writeHead(200, { 'Content-Type': type, ...ISOLATED }).end(body);
    if (request.url === '/page.js') return send('text/javascript', String(await script));
    if (request.method !== 'POST')
      return send('text/html', '<script type="module" src="page.js"></script>');
    startTurn = () => send('text/plain', '');
    turns.emit('done', JSON.parse(await text(request)));
  });

  async function nextTurn(): Promise<Turn> {
    const [turn] = await once(turns, 'done', {
      signal: AbortSignal.timeout(PATIENCE_MILLISECONDS),
    });
    if (turn.error) throw new Error(`${name} in ${browser}: ${turn.error}`);
    return turn;
  }

  return {
    ...contestant({
      name,
      async load() {
        script ??= bundlePage();
        await Promise.all([script, once(server.listen(0, '127.0.0.1'), 'listening')]);
        const query = encodeURIComponent(JSON.stringify(order));
        const warm = nextTurn();
        opened = BROWSERS[browser].open(
          `http://127.0.0.1:${(server.address() as AddressInfo).port}/?${query}`,
        );
        await warm;
      },
      run() {
        startTurn();
        return nextTurn();
      },
      milliseconds: (turn) => turn.milliseconds,
      answer: (turn) => turn.isRight,
    }),
    async close() {
      server.closeAllConnections();
      server.close();
      await opened?.close();
    },
  };
}
