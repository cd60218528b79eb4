import { once } from 'node:events';
import { accessSync, constants as access, mkdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { constants } from 'node:os';
import { resolve } from 'node:path';
import { isatty } from 'node:tty';
import { InputError } from '@callweave/analyzer';
import type { Command } from 'commander';
import { defaultDir } from '../inputs.js';
import type { Io } from '../io.js';
import { examples } from '../options.js';

const PASSED_ON: NodeJS.Signals[] = [
  'SIGTERM',
  'SIGINT',
  'SIGHUP',
  'SIGQUIT',
  'SIGUSR1',
  'SIGUSR2',
];
/** A terminal sends these to the command itself, and many apps take a second one as "quit now". */
const FROM_KEYBOARD: NodeJS.Signals[] = ['SIGINT', 'SIGQUIT'];

interface Flags {
  out?: string;
  service?: string;
}

export function addRun(program: Command, io: Io): void {
  program
    .command('run')
    .description('run a command, and trace it and its child processes')
    .usage('[options] -- <command...>')
    .argument('<command...>', 'such as node app.js, or npm start')
    .option('-o, --out <dir>', 'the folder for records (default: CALLWEAVE_DIR, or .callweave)')
    .option('--service <name>', "the service's name (default: its package's name)")
    .passThroughOptions()
    .addHelpText('after', examples(['run --service shop -- node app.js']))
    .action(async (command: string[], flags: Flags) => {
      io.exitCode = await run(command, flags, io);
    });
}

async function run([file = '', ...args]: string[], flags: Flags, io: Io): Promise<number> {
  const dir = flags.out ?? defaultDir(io);
  try {
    mkdirSync(dir, { recursive: true });
    accessSync(dir, access.W_OK);
  } catch (error) {
    throw new InputError(`${dir}: cannot hold the records (${(error as Error).message})`);
  }
  if (file === '') throw new InputError('the command is empty');

  // Unlike --import, --require leaves the way in which Node loads a CommonJS app as it is.
  const register = createRequire(import.meta.url).resolve('@callweave/register');
  const env: NodeJS.ProcessEnv = {
    ...io.env,
    CALLWEAVE_DIR: resolve(dir),
    NODE_OPTIONS: `--require ${JSON.stringify(register)} ${io.env.NODE_OPTIONS ?? ''}`.trim(),
  };
  if (flags.service !== undefined) env.CALLWEAVE_SERVICE = flags.service;

  const { default: spawn } = await import('cross-spawn');
  const onTerminal = isatty(0) || isatty(1);
  const passOn = (signal: NodeJS.Signals): void => {
    if (!(onTerminal && FROM_KEYBOARD.includes(signal))) child.kill(signal);
  };
  for (const signal of PASSED_ON) process.on(signal, passOn);
  const child = spawn(file, args, { env, stdio: 'inherit' });
  const [code, signal] = (await once(child, 'exit')
    .catch((error: NodeJS.ErrnoException) => {
      const cause = error.code === 'ENOENT' ? 'no such command' : `cannot be run (${error.code})`;
      throw new InputError(`${file}: ${cause}`);
    })
    .finally(() => PASSED_ON.forEach((name) => process.off(name, passOn)))) as [
    number | null,
    NodeJS.Signals,
  ];

  // With a collector, the folder holds only what is not shipped yet.
  if (io.stderr.isTTY && !io.env.CALLWEAVE_COLLECTOR?.trim()) {
    io.stderr.write(
      `callweave: records are in ${dir}. See them with: callweave top${flags.out ? ` ${dir}` : ''}\n`,
    );
  }
  if (code !== null) return code;
  // Whoever started us sees the same death. The code is for a signal that Node ignores.
  process.kill(process.pid, signal);
  return 128 + constants.signals[signal];
}
