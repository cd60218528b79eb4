import { createRequire } from 'node:module';
import { InputError, printable } from '@callweave/analyzer/internal';
import { Command, CommanderError } from 'commander';
import type { Io } from './io.js';
import { verbs } from './verbs/index.js';

const BAD_USAGE = 2;

const OVERVIEW = `
An input is a file or a folder of records, OTLP, Jaeger or Zipkin, or - for stdin.
The default is CALLWEAVE_DIR, or .callweave. Each command has its own --help.

Example:
  $ callweave run -- node app.js
  $ callweave top`;

/** Help and messages that nobody reads, as behind a closed pipe, must not change the exit code. */
const ignore = (): void => {};

/** Returns the exit code. */
export async function main(args: string[], io: Io): Promise<number> {
  // Two levels up in the all-in-one package, and one in this package alone.
  const manifest = /[\\/]dist[\\/]cli[\\/][^\\/]+$/.test(import.meta.filename) ? '../..' : '..';
  const { version } = createRequire(import.meta.url)(`${manifest}/package.json`) as {
    version: string;
  };
  const program = new Command('callweave')
    .description('Shows who caused the work in your Node.js services, and what it cost.')
    .version(version)
    .enablePositionalOptions()
    .configureHelp({ subcommandTerm: (command) => command.name() })
    .exitOverride()
    .addHelpText('after', OVERVIEW)
    .configureOutput({
      writeOut: (text) => io.stdout.on('error', ignore).write(text),
      writeErr: (text) => io.stderr.write(text),
      outputError: (text, write) =>
        write(text.replace(/^error:/, 'callweave:').replace(/\n\(/, ' (')),
    });

  io.stderr.on('error', ignore);
  for (const add of verbs) add(program, io);

  try {
    await program.parseAsync(args, { from: 'user' });
    return Number(io.exitCode ?? 0);
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : BAD_USAGE;
    const isSystemError = error instanceof Error && 'syscall' in error;
    if (!(error instanceof InputError || isSystemError)) throw error;
    io.stderr.write(`callweave: ${printable(error.message)}\n`);
    return BAD_USAGE;
  }
}
