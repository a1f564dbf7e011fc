// How a command fails: one message on standard error, and exit code 1 (bad data) or 2 (bad usage).
import { WorkspanError } from '@workspan/core';
import { CommanderError } from 'commander';
import { note } from './terminal';

const BAD_DATA = 1;
const BAD_USAGE = 2;

/** The input is wrong, or cannot be read or written. */
export class DataError extends Error {}

/** The command line is wrong. */
export class UsageError extends Error {}

/** The errors of system calls, such as ENOENT, whose messages name the file. */
function isSystemError(error: unknown): error is NodeJS.ErrnoException {
  return error instanceof Error && 'syscall' in error;
}

/** Prints the error and returns the exit code. A bug is thrown on, to show its stack. */
export function reportFailure(error: unknown): number {
  // Commander has printed its own message, or the help that was asked for.
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : BAD_USAGE;
  const ours = error instanceof WorkspanError;
  const usage = error instanceof UsageError || (ours && error.code === 'INVALID_OPTION');
  if (!(ours || usage || error instanceof DataError || isSystemError(error))) throw error;
  note((error as Error).message);
  return usage ? BAD_USAGE : BAD_DATA;
}
