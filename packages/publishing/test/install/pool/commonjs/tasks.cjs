const { pathToFileURL } = require('node:url');
const { registerTasks } = require('workspan/parallel');

exports.square = (x) => x * x;

registerTasks(pathToFileURL(__filename), exports);
