import { parseDurationUs, printable } from '@callweave/analyzer/internal';
import { Argument, InvalidArgumentError, type Command } from 'commander';
import { collectorOption, destinationOf } from '../collector-client.js';
import { collectorTest, kafkaTest } from '../doctor/collector-tests.js';
import { endpointTest } from '../doctor/endpoint-test.js';
import { cpuClockTest, loopbackTest } from '../doctor/local-tests.js';
import { runTest, type SelfTest, type TestResult } from '../doctor/self-test.js';
import { writeLines, type Io } from '../io.js';
import { examples } from '../options.js';
import type { RemoteFlags } from '../remote-command.js';
import { jsonValue } from '../render/json.js';
import { createPaint, type Paint } from '../render/text.js';

const TESTS = ['cpu-clock', 'loopback', 'collector', 'endpoint'];
const TIMEOUT_MS = 5000;
const LONGEST_TIMEOUT_MS = 3_600_000;

interface Flags extends RemoteFlags {
  endpoint?: URL[];
  timeout?: number;
}

export function addDoctor(program: Command, io: Io): void {
  program
    .command('doctor')
    .description('test whether tracing can work here, and say what to repair')
    .addArgument(new Argument('[test...]', 'run only these').choices(TESTS))
    .addOption(collectorOption())
    .option(
      '--endpoint <url>',
      'see whether this HTTP URL, or grpc://HOST:PORT/SERVICE/METHOD, is traced; repeatable',
      parseEndpoint,
    )
    .option('--timeout <duration>', 'for each test (default: 5s)', parseTimeout)
    .option('--json', 'print JSON')
    .addHelpText('after', examples(['doctor', 'doctor endpoint --endpoint http://127.0.0.1:3000/']))
    .action(async (names: string[], flags: Flags) => {
      const tests = testsFor(flags, io);
      const results: TestResult[] = [];
      for (const test of tests.filter(({ name }) => names.length === 0 || names.includes(name))) {
        results.push(await runTest(test, flags.timeout ?? TIMEOUT_MS));
      }
      const paint = createPaint(io);
      const lines = flags.json
        ? jsonValue(results)
        : results.flatMap((each) => linesOf(each, paint));
      await writeLines(io.stdout, lines);
      if (results.some(isFailure)) io.exitCode = 1;
    });
}

function testsFor(flags: Flags, io: Io): SelfTest[] {
  const { kafka, urls = [undefined] } = destinationOf(flags, io) ?? {};
  return [
    cpuClockTest(flags.timeout ?? TIMEOUT_MS),
    loopbackTest,
    ...(kafka ? [kafkaTest(kafka)] : []),
    ...urls.map((url) => collectorTest(url, io.env.CALLWEAVE_INGEST_TOKEN?.trim())),
    ...(flags.endpoint ?? [undefined]).map(endpointTest),
  ];
}

function isFailure({ verdict }: TestResult): boolean {
  return verdict === 'fail' || verdict === 'timed out';
}

function linesOf(result: TestResult, paint: Paint): string[] {
  const { name, verdict, detail, repair } = result;
  const style = isFailure(result) ? 'red' : verdict === 'pass' ? 'bold' : 'yellow';
  const line = `${name.padEnd(11)}${paint(style, verdict.padEnd(14))}${printable(detail)}`;
  return repair ? [line, `${' '.repeat(25)}${repair}`] : [line];
}

function parseEndpoint(text: string, earlier: URL[] = []): URL[] {
  if (!/^(http|grpc)s?:\/\//i.test(text) || !URL.canParse(text)) {
    throw new InvalidArgumentError('Give an http, https, grpc or grpcs URL.');
  }
  const url = new URL(text);
  if (url.protocol.startsWith('grpc') && !/^\/[^/]+\/[^/]+$/.test(url.pathname)) {
    throw new InvalidArgumentError('Name a method, as in grpc://127.0.0.1:50051/shop.Cart/Add.');
  }
  return [...earlier, url];
}

function parseTimeout(text: string): number {
  const ms = Math.round((parseDurationUs(text) ?? 0) / 1000);
  if (ms >= 1 && ms <= LONGEST_TIMEOUT_MS) return ms;
  throw new InvalidArgumentError('Give a duration of up to an hour, such as 500ms or 10s.');
}
