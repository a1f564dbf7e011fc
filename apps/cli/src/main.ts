#!/usr/bin/env node
// The `workspan` command. Each file in commands/ adds one subcommand; only the one asked for loads.
import { Command } from 'commander';
import { reportFailure, UsageError } from './failure';

/** Set by the build. */
declare const COMMANDS: string[];
declare const VERSION: string;

interface CommandModule {
  register(program: Command): void;
}

/** The words that people try, with the command that does the job. */
const OTHER_NAMES: [words: RegExp, command: string][] = [
  [/^median$/, 'quantile FILE'],
  [/^(percentiles?|quartiles?)$/, 'quantile FILE -p 25%,50%,75%'],
  [/^(knn|neighbou?rs)$/, 'nearest FILE'],
  [/^(inverse|determinant|rank|eigen|svd|qr|lu|cholesky|least-squares)$/, 'linalg $& FILE'],
];

const program = new Command('workspan')
  .description('Divide and conquer: fast algorithms that can show what they cost.')
  .version(VERSION)
  .showHelpAfterError('Add --help for usage.')
  .configureOutput({ outputError: (text, write) => write(text.replace(/^error:/, 'workspan:')) })
  .exitOverride();

// A reader such as `head` may close the pipe early, and has then had all that it wants.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  process.exit(error.code === 'EPIPE' ? 0 : reportFailure(error));
});

try {
  const asked = process.argv[2];
  for (const [words, command] of OTHER_NAMES) {
    if (words.test(asked))
      throw new UsageError(
        `There is no command "${asked}". Use \`workspan ${asked.replace(words, command)}\`.`,
      );
  }
  for (const name of COMMANDS.includes(asked) ? [asked] : COMMANDS) {
    const command: CommandModule = await import(`./commands/${name}.ts`);
    command.register(program);
  }
  await program.parseAsync();
} catch (error) {
  process.exitCode = reportFailure(error);
}
