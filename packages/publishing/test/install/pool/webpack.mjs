// Builds for a browser and for a server, with no configuration but the entries.
import { resolve } from 'node:path';
import webpack from 'webpack';

const configs = [
  ['web', './browser.js'],
  ['node', './server.js'],
].map(([target, main]) => ({
  mode: 'production',
  target,
  entry: { main, 'by-url': './by-url.js' },
  output: { path: resolve(`webpack-${target}`) },
}));

webpack(configs, (error, stats) => {
  if (error) throw error;
  if (stats.hasErrors() || stats.hasWarnings()) throw new Error(stats.toString('errors-warnings'));
});
