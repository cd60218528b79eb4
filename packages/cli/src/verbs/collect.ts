import { readFileSync } from 'node:fs';
import { InputError, printable } from '@callweave/analyzer/internal';
import type { CollectorOptions } from '@callweave/collector';
import { parseKafkaUrl } from '@callweave/records/internal';
import { InvalidArgumentError, type Command } from 'commander';
import { parseDurationMs, parseSize } from '../amounts.js';
import type { Io } from '../io.js';
import { addLiveFlags, toLiveOptions, type LiveFlags } from '../live-flags.js';
import { limitOptions, toLogChange, type LimitFlags } from '../log-flags.js';
import { examples, parseCount } from '../options.js';

const STOP_SIGNALS = ['SIGTERM', 'SIGINT'] as const;

const TOKEN_HELP = `
Any address but a loopback one needs two tokens: CALLWEAVE_INGEST_TOKEN for
services, and CALLWEAVE_ADMIN_TOKEN for people.`;

interface Flags extends LimitFlags, LiveFlags {
  dir: string;
  port: number;
  host?: string;
  tlsCert?: string;
  tlsKey?: string;
  maxBody?: number;
  maxDecompressed?: number;
  maxRate?: number;
  kafka?: string;
  kafkaGroup?: string;
  kafkaConfig?: string;
  kafkaTimeout?: number;
}

export function addCollect(program: Command, io: Io): void {
  const command = program
    .command('collect')
    .description('run a collector, which takes records from services and keeps them in a folder')
    .requiredOption('--dir <dir>', 'the folder for its logs, which any report reads')
    .requiredOption('--port <number>', 'the port to listen on; 0 takes a free one', parsePort)
    .option('--host <address>', 'the address to listen on (default: 127.0.0.1)')
    .option('--tls-cert <file>', 'serve HTTPS with this certificate chain, in PEM')
    .option('--tls-key <file>', "the certificate's private key, in PEM")
    .option('--max-body <size>', 'the largest request (default: 8MB)', parseSize)
    .option('--max-decompressed <size>', 'the same, decompressed (default: 32MB)', parseSize)
    .option('--max-rate <count>', 'requests a second from one address (default: 2000)', parseCount)
    .option('--kafka <url>', 'also take records from kafka://HOST:PORT,…/TOPIC')
    .option('--kafka-group <name>', 'the consumer group to share it in (default: callweave)')
    .option('--kafka-config <file>', 'JSON with more settings for kafkajs, such as ssl and sasl')
    .option(
      '--kafka-timeout <duration>',
      'until a dead member is replaced (default: 10s)',
      parseDurationMs,
    )
    .addHelpText('after', TOKEN_HELP)
    .addHelpText('after', examples(['collect --dir traces --port 7070']))
    .action((flags: Flags) => collect(flags, io));
  for (const option of limitOptions('the log main')) command.addOption(option);
  addLiveFlags(command);
}

async function collect(flags: Flags, io: Io): Promise<void> {
  const options = { ...toOptions(flags, io), live: await toLiveOptions(flags) };
  // Loaded here, so that no other verb waits for it.
  const { startCollector } = await import('@callweave/collector');
  // Its output may go to the very disk that is full, or to a reader who has left.
  for (const stream of [io.stdout, io.stderr]) stream.on('error', () => {});
  const collector = await startCollector(options);
  await new Promise<void>((resolve) => {
    const stop = (): void => {
      for (const signal of STOP_SIGNALS) process.off(signal, stop);
      resolve();
    };
    for (const signal of STOP_SIGNALS) process.on(signal, stop);
    io.stdout.write(`Collecting at ${collector.url} into ${printable(flags.dir)}\n`);
  });
  await collector.close();
}

function toOptions(flags: Flags, { env, stderr }: Io): CollectorOptions {
  const { dir, port, host, tlsCert, tlsKey } = flags;
  if (dir.trim() === '') throw new InputError('--dir is empty');
  if (!tlsCert !== !tlsKey) throw new InputError('--tls-cert and --tls-key go together');
  return {
    dir,
    port,
    host,
    tls: tlsCert
      ? { cert: read('--tls-cert', tlsCert), key: read('--tls-key', tlsKey!) }
      : undefined,
    tokens: {
      ingest: env.CALLWEAVE_INGEST_TOKEN?.trim(),
      admin: env.CALLWEAVE_ADMIN_TOKEN?.trim(),
    },
    limits: {
      bodyBytes: flags.maxBody,
      decompressedBytes: flags.maxDecompressed,
      requestsPerSecond: flags.maxRate,
    },
    main: toLogChange(flags),
    kafka: toKafkaSource(flags),
    report: (message) => stderr.write(`callweave: ${printable(message)}\n`),
  };
}

function toKafkaSource(flags: Flags): CollectorOptions['kafka'] {
  const { kafka, kafkaGroup, kafkaConfig, kafkaTimeout } = flags;
  if (kafka === undefined) {
    if (kafkaGroup ?? kafkaConfig ?? kafkaTimeout) throw new InputError('--kafka is missing');
    return undefined;
  }
  const source = parseKafkaUrl(kafka);
  if (!source) throw new InputError(`"${kafka}" is not of the form kafka://HOST:PORT,…/TOPIC`);
  try {
    const more = kafkaConfig && (JSON.parse(read('--kafka-config', kafkaConfig).trim()) as object);
    const client = { ...source.client, ...more };
    return { ...source, client, group: kafkaGroup ?? 'callweave', sessionTimeoutMs: kafkaTimeout };
  } catch (error) {
    // The parser's message would quote the file, which holds a password.
    throw error instanceof SyntaxError ? new InputError(`${kafkaConfig}: not JSON`) : error;
  }
}

function read(flag: string, path: string): string {
  try {
    return readFileSync(path, 'utf8');
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw new InputError(`${flag} ${path}: ${code === 'ENOENT' ? 'no such file' : message}`);
  }
}

function parsePort(text: string): number {
  if (/^\d{1,5}$/.test(text) && Number(text) < 65_536) return Number(text);
  throw new InvalidArgumentError('Give a number from 0 to 65535.');
}
