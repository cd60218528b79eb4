import { rename, rm, writeFile } from 'node:fs/promises';
import { InputError, summarizeInputs } from '@callweave/analyzer/internal';
import type { Command } from 'commander';
import { parseDurationMs } from '../amounts.js';
import { defaultDir, printWarnings } from '../inputs.js';
import type { Io } from '../io.js';
import { examples } from '../options.js';
import { createProgress } from '../progress.js';

interface Flags {
  out: string;
  margin?: number;
}

export function addSummarize(program: Command, io: Io): void {
  program
    .command('summarize')
    .description("reduce a collector's records to a file that top, graph and latency can merge")
    .argument('[input...]', 'files or folders of records, or summaries')
    .requiredOption('-o, --out <file>', 'where to write it, such as a.cwsum')
    .option(
      '--margin <duration>',
      'longer than any pause within a chain (default: 5s)',
      parseDurationMs,
    )
    .addHelpText('after', examples(['summarize traces --out a.cwsum', 'top a.cwsum b.cwsum']))
    .action(async (inputs: string[], { out, margin }: Flags) => {
      const progress = createProgress(io);
      const { file, warnings } = await summarizeInputs(inputs.length ? inputs : [defaultDir(io)], {
        marginUs: margin && margin * 1000,
        onProgress: progress.show,
      }).finally(progress.clear);
      printWarnings(warnings, io);
      // An earlier summary may be all that is left of its records, and may be an input too.
      const draft = `${out}.${process.pid}.draft`;
      try {
        await writeFile(draft, file);
        await rename(draft, out);
      } catch (error) {
        await rm(draft, { force: true });
        throw new InputError(
          `${out}: cannot be written (${(error as NodeJS.ErrnoException).code})`,
        );
      }
    });
}
