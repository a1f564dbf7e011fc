// Takes the picture of the playground that the README and the home page show, from the built site.
import { join } from 'node:path';
import { launchBrowser, serveFolder } from '@workspan/kit/browser';
import { site } from './workspace';

const MARGIN = 16;

const server = await serveFolder(join(site, 'dist'));
const browser = await launchBrowser();
try {
  const page = await browser.newPage({ viewport: { width: 1000, height: 1000 } });
  const state = new URLSearchParams({ text: 'T(n) = 2T(n/2) + n, T(1) = 0', n: '8' });
  await page.goto(`${server.url}playground/?${state}`, { waitUntil: 'networkidle' });
  await page.locator('.tree .node').first().waitFor();
  await page.addStyleTag({ content: '.chips { display: none !important }' });
  const top = await page.locator('.controls').first().boundingBox();
  const bottom = await page.locator('.answer').boundingBox();
  if (!top || !bottom) throw new Error('Expected the playground to show its input and its answer.');
  await page.screenshot({
    path: join(site, 'images', 'playground.png'),
    clip: {
      x: top.x - MARGIN,
      y: top.y - MARGIN,
      width: top.width + 2 * MARGIN,
      height: bottom.y + bottom.height - top.y + 2 * MARGIN,
    },
  });
} finally {
  await browser.close();
  await server.close();
}
