// Shared with the command, which is built from the same source. Not for users.
export { ALGORITHMS } from './multiply/names';
