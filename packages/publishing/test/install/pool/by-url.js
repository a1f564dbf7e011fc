import { createPool } from 'workspan/parallel';
import { square } from './url-tasks.js';

createPool()
  .run(square, 7)
  .catch((error) => error.message)
  .then((result) => console.log(JSON.stringify(result)));
