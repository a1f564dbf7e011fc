const { Worker } = require('node:worker_threads');
const { createPool } = require('workspan/parallel');
const { square } = require('./tasks.cjs');

const createWorker = () => new Worker(require.resolve('./tasks.cjs'));
const pools = [createPool({ createWorker }), createPool()];
Promise.all(pools.map((pool) => pool.run(square, 7))).then((all) =>
  console.log(JSON.stringify(all)),
);
