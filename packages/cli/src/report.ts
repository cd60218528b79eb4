import type { CallGraph } from '@callweave/analyzer';
import type { Command, Option } from 'commander';
import { INPUT_HELP, readInputs } from './inputs.js';
import { writeLines, type Io } from './io.js';
import { examples } from './options.js';
import { createPaint, type Paint } from './render/text.js';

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
    .argument('[input...]', INPUT_HELP)
    .addHelpText('after', examples(report.examples));
  for (const option of report.options()) command.addOption(option);
  command.option('--json', 'print JSON, with every row unless --limit is given');

  command.action(async (inputs: string[], options: Options & { json?: true }) => {
    const graph = await readInputs(inputs, io);
    const lines = options.json
      ? report.json(graph, options)
      : report.text(graph, options, createPaint(io));
    await writeLines(io.stdout, lines);
  });
}
