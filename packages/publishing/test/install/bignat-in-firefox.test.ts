// Firefox caps a bigint at 2^20 bits, so the oracle is Node's BigInt.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { randomBigInt } from '@workspan/kit/integers';
import { lacksFirefox, openInFirefox } from '@workspan/kit/stock-browsers';
import { build } from 'vite';
import { expect, it, onTestFinished } from 'vitest';
import { root } from '../support/workspace';

/** Runs in the page. */
function inFirefox({ BigNat, divmod, format, multiply, parse, pow }, [a, b]) {
  const product = multiply(BigNat.parse(a, 16), BigNat.parse(b, 16));
  const [x, y] = [3n ** 300_000n, 7n ** 150_000n];
  const codeOf = (call) => {
    try {
      return typeof call();
    } catch (error) {
      return error.code;
    }
  };
  const largest = ((1n << 1_048_000n) - 1n) << 500n;
  return {
    hex: product.toString(16),
    decimal: product.toString(),
    bigints: [
      multiply(x, y) === x * y,
      divmod(x * y + 1n, y)[0] === x,
      parse(format(x)) === x,
      BigNat.from(largest).toBigInt() === largest,
    ],
    pastTheLimit: [() => product.toBigInt(), () => pow(3n, 700_000), () => multiply(x * y, x)].map(
      codeOf,
    ),
  };
}

async function bundle() {
  const entry = join(root, 'packages/bignat/dist/index.js');
  const [{ output }] = await build({
    configFile: false,
    logLevel: 'error',
    build: { write: false, lib: { entry, formats: ['iife'], name: 'bignat' } },
  });
  return output[0].code;
}

/** Opens a page whose script posts its result back, and returns that. */
async function runInFirefox(script) {
  const server = createServer(async (request, response) => {
    if (request.method === 'POST') server.emit('result', JSON.parse(await text(request)));
    response
      .setHeader('Content-Type', 'text/html; charset=utf-8')
      .end(`<script>${script}</script>`);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const browser = openInFirefox(`http://127.0.0.1:${server.address().port}/`);
  onTestFinished(async () => {
    await browser.close();
    server.close().closeAllConnections();
  });
  const [result] = await once(server, 'result');
  return result;
}

it.skipIf(lacksFirefox())(
  'multiplies 2^22 bits in Firefox, and writes the decimal text',
  async () => {
    const [a, b] = [randomBigInt(2 ** 22, 1), randomBigInt(2 ** 22, 2)];
    const result = await runInFirefox(`${await bundle()}
    Promise.resolve(["${a.toString(16)}", "${b.toString(16)}"])
      .then((operands) => (${inFirefox})(bignat, operands))
      .catch((error) => ({ error: String(error) }))
      .then((result) => fetch('/', { method: 'POST', body: JSON.stringify(result) }));`);
    expect(result.error).toBeUndefined();
    // A failed comparison of the texts would print a megabyte.
    expect(result.hex === (a * b).toString(16), 'hexadecimal').toBe(true);
    expect(result.decimal === (a * b).toString(), 'decimal').toBe(true);
    expect(result.bigints).toEqual([true, true, true, true]);
    expect(result.pastTheLimit).toEqual(Array(3).fill('LIMIT_EXCEEDED'));
  },
);
