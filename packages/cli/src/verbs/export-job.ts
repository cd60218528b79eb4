// What `export` and `sql` share.
import { plural, type CallGraph } from '@callweave/analyzer/internal';
import type { JobOptions } from '@callweave/interchange';
import { readInputs } from '../inputs.js';
import { warn, type Io } from '../io.js';
import { createProgress } from '../progress.js';
import { selectFrom, type SelectionFlags } from '../selection.js';

/** So many take long enough to show progress from the start. */
const MANY_CALLS = 20_000;

/** Reads the inputs and applies the filters. While `work` runs, a terminal shows how far it is. */
export async function runJob<T>(
  inputs: string[],
  flags: SelectionFlags,
  io: Io,
  work: (graph: CallGraph, options: JobOptions) => Promise<T>,
): Promise<T> {
  const graph = await readInputs(inputs, io);
  const progress = createProgress(io, {
    describe: (done, total) =>
      `${Math.floor((100 * done) / total!)} % of ${plural(total!, 'call')}`,
    ...(graph.size >= MANY_CALLS && { quietMs: 0 }),
  });
  return work(graph, {
    selection: selectFrom(graph, flags, io),
    onWarning(message) {
      progress.clear();
      warn(io, message);
    },
    onProgress: progress.show,
  }).finally(progress.clear);
}
