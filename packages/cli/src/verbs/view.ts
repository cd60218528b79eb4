import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { basename, resolve } from 'node:path';
import { Readable } from 'node:stream';
import { InputError, printable, type CallGraph } from '@callweave/analyzer/internal';
import { replaceFile } from '@callweave/interchange/internal';
import type { SubjectOptions } from '@callweave/viewer';
import { InvalidArgumentError, Option } from 'commander';
import { INPUT_HELP, defaultDir, readInputs } from '../inputs.js';
import { warn, writeLines, type Io } from '../io.js';
import { examples, parseCount } from '../options.js';
import { checkAgainstInputs } from '../outputs.js';
import { selectFrom, selectionOptions, type SelectionFlags } from '../selection.js';
import type { Verb } from '../verb.js';

const EXAMPLES = [
  'view',
  'view --out report.html    # one file that works offline',
  'view after/ --baseline before/',
];

interface Flags extends SelectionFlags {
  out?: string;
  port?: number;
  baseline?: string;
  maxCalls?: number;
}

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new InvalidArgumentError('Give a number from 0 to 65535.');
}

/** A report gets passed around, so it names no folder above its inputs. */
function titleOf(inputs: string[]): string {
  const names = inputs
    .slice(0, 3)
    .map((path) => (path === '-' ? 'stdin' : basename(resolve(path))));
  return names.join(', ') + (inputs.length > 3 ? `, and ${inputs.length - 3} more` : '');
}

async function write(graph: CallGraph, options: SubjectOptions, flags: Flags, io: Io) {
  const { createReport } = await import('@callweave/viewer');
  const { html, trimmed } = createReport(graph, { ...options, maxCalls: flags.maxCalls });
  if (trimmed.length > 0) {
    warn(io, `the report is trimmed, though its sums cover all calls. ${trimmed.join(' ')}`);
  }
  if (flags.out === '-') return writeLines(io.stdout, [html]);
  await replaceFile(flags.out!, Readable.from([Buffer.from(html)]), undefined);
  await writeLines(io.stdout, [printable(resolve(flags.out!))]);
}

/** Runs until the process is ended: there is nothing to save. */
async function serve(graph: CallGraph, options: SubjectOptions, { port = 0 }: Flags, io: Io) {
  const { createViewer } = await import('@callweave/viewer');
  const viewer = createViewer({ ...options, graph: () => graph });
  const server = createServer((request, response) => {
    if (!viewer(request, response)) response.writeHead(400).end();
  });
  await once(server.listen(port, '127.0.0.1'), 'listening').catch(
    (error: NodeJS.ErrnoException) => {
      if (error.code !== 'EADDRINUSE') throw error;
      throw new InputError(`port ${port} is in use. Leave out --port to get a free one`);
    },
  );
  await writeLines(io.stdout, [`http://127.0.0.1:${(server.address() as AddressInfo).port}/`]);
  if (io.stderr.isTTY) io.stderr.write('Open it in a browser. Ctrl-C ends the server.\n');
}

export const addView: Verb = (program, io) => {
  const command = program
    .command('view')
    .description('explore a capture in the browser, or write it as one HTML file')
    .argument('[input...]', INPUT_HELP)
    .addHelpText('after', examples(EXAMPLES));
  const options = [
    new Option('-o, --out <file>', 'write a report that works offline, or - for stdout'),
    new Option(
      '--max-calls <count>',
      'how many single calls a report keeps, or "all" (default: 10000)',
    ).argParser(parseCount),
    new Option('--port <number>', 'serve on this port of 127.0.0.1 (default: a free one)')
      .argParser(parsePort)
      .conflicts('out'),
    new Option('--baseline <input>', 'an earlier capture to compare with'),
    ...selectionOptions(),
  ];
  for (const option of options) command.addOption(option);

  command.action(async (inputs: string[], flags: Flags) => {
    if (flags.out === '') throw new InputError('--out needs the name of a file');
    if (flags.maxCalls !== undefined && flags.out === undefined) {
      throw new InputError('--max-calls is for a report. Add --out, or leave it out to serve all');
    }
    const sources = inputs.length > 0 ? inputs : [defaultDir(io)];
    if (flags.out !== undefined && flags.out !== '-') {
      checkAgainstInputs(flags.out, sources.concat(flags.baseline ?? []));
    }
    const graph = await readInputs(inputs, io, { allowNoCalls: true });
    // A filter that names nothing is an error of the command, and not one for the page to show.
    selectFrom(graph, flags, io);
    const { where, since, until, chain, baseline } = flags;
    const subject: SubjectOptions = {
      title: titleOf(sources),
      filter: { where, since, until, chain },
    };
    if (baseline !== undefined) {
      const before = await readInputs([baseline], io, { clocks: false });
      subject.baseline = { graph: before, title: titleOf([baseline]) };
    }
    await (flags.out === undefined ? serve : write)(graph, subject, flags, io);
  });
};
