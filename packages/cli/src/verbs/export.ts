import { pipeline } from 'node:stream/promises';
import { InputError, plural, type CallGraph } from '@callweave/analyzer/internal';
import {
  EXPORT_FORMATS,
  TABLE_NAMES,
  exportCalls,
  exportToFile,
  exportToNeo4j,
  sendOtlp,
  type ExportFormat,
  type ExportOptions,
} from '@callweave/interchange/internal';
import { Argument, Option } from 'commander';
import { INPUT_HELP, defaultDir } from '../inputs.js';
import { interruptibly } from '../interruptibly.js';
import type { Io } from '../io.js';
import { examples } from '../options.js';
import { checkAgainstInputs } from '../outputs.js';
import { selectionOptions, type SelectionFlags } from '../selection.js';
import type { Verb } from '../verb.js';
import { runJob } from './export-job.js';
import { chooseTarget, type Target, type TargetFlags } from './export-target.js';

const FORMATS = { ...EXPORT_FORMATS, neo4j: { description: 'a graph, in a Neo4j 5 database' } };

const FORMAT_HELP = Object.entries(FORMATS).map(
  ([name, { description }]) => `  ${name.padEnd(15)}${description}`,
);

const EXAMPLES = [
  'export chrome --out trace.json',
  'export mermaid --chain 4bf92f35',
  'export otlp --endpoint https://collector.example.com:4318',
  'export neo4j --endpoint neo4j://graph.example.com:7687',
];

export const addExport: Verb = (program, io) => {
  const command = program
    .command('export')
    .description("write the calls in another tool's format, or send them to it")
    .addArgument(new Argument('<format>', 'see below').choices(Object.keys(FORMATS)))
    .argument('[input...]', INPUT_HELP)
    .option('-o, --out <path>', 'the file to write, gzipped if it ends in .gz (default: stdout)')
    .addOption(
      new Option('--endpoint <url>', 'an OTLP/HTTP endpoint, or a Neo4j server').conflicts('out'),
    )
    .addOption(
      new Option('--table <name>', 'for csv and parquet; calls by default').choices(TABLE_NAMES),
    )
    .addHelpText('after', ['', 'Formats:', ...FORMAT_HELP, examples(EXAMPLES)].join('\n'));
  for (const option of selectionOptions()) command.addOption(option);

  command.action(
    async (
      format: ExportFormat | 'neo4j',
      inputs: string[],
      flags: TargetFlags & SelectionFlags,
    ) => {
      const target = chooseTarget(format, flags, io);
      const sources = inputs.length > 0 ? inputs : [defaultDir(io)];
      const holder = target.kind === 'file' && checkAgainstInputs(target.path, sources);
      const summary = await runJob(inputs, flags, io, (graph, options) => {
        if (holder && /^(otlp|zipkin)/.test(format)) {
          options.onWarning?.(`the export lies in ${holder}, and is read with it from now on`);
        }
        // A progress line would break into output on the same terminal.
        const onProgress =
          target.kind === 'stdout' && io.stdout.isTTY ? undefined : options.onProgress;
        return deliver(target, graph, { ...options, onProgress, table: flags.table }, io);
      });
      if (summary) io.stderr.write(`callweave: ${summary}\n`);
    },
  );
};

/** Returns a line about what went to a server, where the user cannot see it. */
async function deliver(
  target: Target,
  graph: CallGraph,
  options: ExportOptions,
  { env, stdout }: Io,
): Promise<string | void> {
  switch (target.kind) {
    case 'file':
      return interruptibly((signal) =>
        exportToFile(graph, target.format, target.path, { ...options, signal }),
      );
    case 'stdout': {
      const print = (signal?: AbortSignal): Promise<void> =>
        pipeline(exportCalls(graph, target.format, { ...options, signal }), stdout, {
          end: false,
        }).catch((error: NodeJS.ErrnoException) => {
          if (error.code !== 'EPIPE') throw error;
        });
      // Only Parquet has a temporary file, and a write to stdout gives a signal handler no turn.
      return target.format === 'parquet' ? interruptibly(print) : print();
    }
    case 'otlp': {
      const { encoding } = target;
      const result = await sendOtlp(graph, target.url, { ...options, encoding, env });
      const sent = `${result.url} accepted ${plural(result.acceptedSpans, 'span')}`;
      if (result.rejectedSpans === 0) return sent;
      throw new InputError(`${sent}, and rejected ${result.rejectedSpans}`);
    }
    case 'neo4j': {
      const counts = await exportToNeo4j(graph, target.url, { ...options, env });
      const parts = (['service', 'function', 'transaction', 'call'] as const).map((noun) =>
        plural(counts[`${noun}s`], noun),
      );
      return `merged ${parts.join(', ')} into ${target.url}`;
    }
  }
}
