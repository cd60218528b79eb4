import {
  loadBlocks,
  type CallGraph,
  type CallSums,
  type LoadOptions,
  type Selection,
} from '@callweave/analyzer/internal';
import type { Command, Option } from 'commander';
import { INPUT_HELP, readInputs } from './inputs.js';
import { writeLines, type Io } from './io.js';
import { examples, jsonOption } from './options.js';
import { createPaint, type Paint } from './render/text.js';
import { selectFrom, selectionOptions, type SelectionFlags } from './selection.js';
import { readSummaries } from './summaries.js';

/** A report's flags, with the calls that the filters among them chose. */
export type Selected<Flags> = Flags & {
  selection: Selection;
  /** Where the inputs are summaries. The graph is then empty. */
  sums?: CallSums | undefined;
};

/** A verb that reads records and prints what it finds. */
export interface Report<Options> {
  name: string;
  description: string;
  examples: string[];
  options: () => Option[];
  /** Vector clocks take time and memory, so they are loaded only if this asks for them. */
  load?: Pick<LoadOptions, 'clocks' | 'allowNoCalls'>;
  /** It can work from `sums`. */
  merges?: true;
  json(graph: CallGraph, options: Selected<Options>): Iterable<string>;
  text(graph: CallGraph, options: Selected<Options>, paint: Paint): Iterable<string>;
}

export function addReport<Options>(program: Command, io: Io, report: Report<Options>): void {
  const command = program
    .command(report.name)
    .description(report.description)
    .argument('[input...]', INPUT_HELP)
    .addHelpText('after', examples(report.examples));
  for (const option of [...report.options(), ...selectionOptions()]) command.addOption(option);
  command.addOption(jsonOption());

  command.action(
    async (
      inputs: string[],
      flags: Options & SelectionFlags & { json?: true; format?: string },
    ) => {
      const sums = report.merges && (await readSummaries(inputs, flags, io));
      const load = { clocks: false, ...report.load };
      const graph = sums ? loadBlocks([]) : await readInputs(inputs, io, load);
      const options = { ...flags, sums, selection: selectFrom(graph, flags, io) };
      const lines =
        flags.json || flags.format === 'json'
          ? report.json(graph, options)
          : report.text(graph, options, createPaint(io));
      await writeLines(io.stdout, lines);
    },
  );
}
