import {
  InputError,
  type CallGraph,
  type LoadOptions,
  type InputStream,
} from '@callweave/analyzer';
import { loadInputs } from '@callweave/interchange';
import { warn, type Io } from './io.js';
import { createProgress } from './progress.js';

const MAX_WARNINGS = 10;
const STDIN = '-';

export const INPUT_HELP =
  'files or folders of records, OTLP, Jaeger or Zipkin, or - for stdin ' +
  '(default: CALLWEAVE_DIR, or .callweave)';

export function defaultDir({ env }: Io): string {
  return env.CALLWEAVE_DIR?.trim() || '.callweave';
}

/** Loads a verb's inputs, and tells the user what was lost or passed over. */
export async function readInputs(
  inputs: string[],
  io: Io,
  options?: LoadOptions,
): Promise<CallGraph> {
  if (inputs.indexOf(STDIN) !== inputs.lastIndexOf(STDIN)) {
    throw new InputError('stdin (-) can be read only once');
  }
  const sources = inputs.map((input) => (input === STDIN ? stdinOf(io) : input));
  const progress = createProgress(io);
  const graph = await loadInputs(sources.length > 0 ? sources : [defaultDir(io)], {
    ...options,
    onProgress: progress.show,
  }).finally(progress.clear);

  printWarnings(graph.warnings, io);
  return graph;
}

export function printWarnings(all: readonly string[], io: Io): void {
  const warnings = all.slice(0, MAX_WARNINGS);
  const more = all.length - warnings.length;
  if (more > 0) warnings.push(`and ${more} more like these`);
  for (const warning of warnings) warn(io, warning);
}

function stdinOf({ stdin }: Io): InputStream {
  if (stdin.isTTY) throw new InputError('stdin is a terminal. Pipe traces in, or name a file');
  if (stdin.readableEnded) throw new InputError('stdin (-) can be read only once');
  return { name: 'stdin', chunks: stdin };
}
