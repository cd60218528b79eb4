import { loadFiles, type CallGraph } from '@callweave/analyzer';
import type { Command, Option } from 'commander';
import { writeLines, type Io } from './io.js';
import { examples } from './options.js';
import { createPaint, printable, type Paint } from './render/text.js';

const MAX_WARNINGS = 10;

/** A verb that reads records and prints what it finds. */
export interface Report<Options> {
  name: string;
  description: string;
  examples: string[];
  options: () => Option[];
  json(graph: CallGraph, options: Options): Iterable<string>;
  text(graph: CallGraph, options: Options, paint: Paint): Iterable<string>;
}

export function addReport<Options>(program: Command, io: Io, report: Report<Options>): void {
  const command = program
    .command(report.name)
    .description(report.description)
    .argument('[input...]', 'record files or folders (default: CALLWEAVE_DIR, or .callweave)')
    .addHelpText('after', examples(report.examples));
  for (const option of report.options()) command.addOption(option);
  command.option('--json', 'print JSON, with every row unless --limit is given');

  command.action(async (inputs: string[], options: Options & { json?: true }) => {
    const graph = await loadFiles(inputs.length > 0 ? inputs : [defaultDir(io)]);
    const warnings = graph.warnings.slice(0, MAX_WARNINGS);
    const more = graph.warnings.length - warnings.length;
    if (more > 0) warnings.push(`and ${more} more like these`);
    for (const warning of warnings) io.stderr.write(`callweave: warning: ${printable(warning)}\n`);

    const lines = options.json
      ? report.json(graph, options)
      : report.text(graph, options, createPaint(io));
    await writeLines(io.stdout, lines);
  });
}

export function defaultDir({ env }: Io): string {
  return env.CALLWEAVE_DIR?.trim() || '.callweave';
}
