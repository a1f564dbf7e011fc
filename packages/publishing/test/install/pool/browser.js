import './page.js';
import { check } from './check.js';

check(() => new Worker(new URL('./tasks.js', import.meta.url), { type: 'module' })).then((report) =>
  console.log(JSON.stringify(report)),
);
