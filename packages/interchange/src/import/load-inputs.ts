import { loadFiles, type CallGraph, type InputStream } from '@callweave/analyzer';
import { readInput } from './read-input.js';

export interface LoadInputsOptions {
  /** Counts bytes as they are on disk. `totalBytes` is null when an input is a stream or a pipe. */
  onProgress?: ((doneBytes: number, totalBytes: number | null) => void) | undefined;
  /** Called with the name of each file or stream that held traces. */
  onFile?: ((name: string) => void) | undefined;
}

/**
 * Reads files, folders and streams into one call graph: Callweave records, OTLP, Jaeger JSON and
 * Zipkin v2, each with or without gzip. Throws an `InputError` for one that is broken or useless.
 */
export function loadInputs(
  inputs: readonly (string | InputStream)[],
  { onProgress, onFile }: LoadInputsOptions = {},
): Promise<CallGraph> {
  return loadFiles(inputs, {
    onProgress,
    async read(loader, input) {
      const cause = await readInput(loader, input);
      if (cause === undefined) onFile?.(input.name);
      return cause;
    },
  });
}
