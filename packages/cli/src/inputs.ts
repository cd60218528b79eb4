import { loadFiles, type CallGraph } from '@callweave/analyzer';
import type { Io } from './io.js';
import { printable } from './render/text.js';

const MAX_WARNINGS = 10;

export const INPUT_HELP = 'record files or folders (default: CALLWEAVE_DIR, or .callweave)';

export function defaultDir({ env }: Io): string {
  return env.CALLWEAVE_DIR?.trim() || '.callweave';
}

/** Loads a verb's inputs, and tells the user what was lost or passed over. */
export async function readInputs(inputs: string[], io: Io): Promise<CallGraph> {
  const graph = await loadFiles(inputs.length > 0 ? inputs : [defaultDir(io)]);
  const warnings = graph.warnings.slice(0, MAX_WARNINGS);
  const more = graph.warnings.length - warnings.length;
  if (more > 0) warnings.push(`and ${more} more like these`);
  for (const warning of warnings) io.stderr.write(`callweave: warning: ${printable(warning)}\n`);
  return graph;
}
