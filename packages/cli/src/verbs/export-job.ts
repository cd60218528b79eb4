// What `export` and `sql` share.
import type { CallGraph } from '@callweave/analyzer';
import type { JobOptions } from '@callweave/interchange';
import { readInputs } from '../inputs.js';
import type { Io } from '../io.js';
import { printable } from '../render/text.js';
import { selectFrom, type SelectionFlags } from '../selection.js';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

export interface Prepared {
  graph: CallGraph;
  options: JobOptions;
}

export async function prepare(inputs: string[], flags: SelectionFlags, io: Io): Promise<Prepared> {
  const graph = await readInputs(inputs, io);
  const onWarning = (message: string): void =>
    void io.stderr.write(`callweave: warning: ${printable(message)}\n`);
  return { graph, options: { selection: selectFrom(graph, flags, io), onWarning } };
}

/** For work that has temporary files. A signal removes them, and then ends the process as usual. */
export async function interruptibly<T>(work: (signal: AbortSignal) => Promise<T>): Promise<T> {
  const controller = new AbortController();
  const release = (): void => SIGNALS.forEach((name) => process.off(name, stop));
  function stop(signal: NodeJS.Signals): void {
    release();
    controller.abort();
    process.kill(process.pid, signal);
  }
  for (const name of SIGNALS) process.on(name, stop);
  try {
    return await work(controller.signal);
  } finally {
    release();
  }
}
