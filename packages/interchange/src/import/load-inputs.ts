import { loadFiles, type CallGraph, type InputStream, type LoadOptions } from '@callweave/analyzer';
import { readInput } from './read-input.js';

export type LoadInputsOptions = Omit<LoadOptions, 'read'>;

/**
 * Reads files, folders and streams into one call graph: Callweave records, OTLP, Jaeger JSON and
 * Zipkin v2, each with or without gzip. Throws an `InputError` for one that is broken or useless.
 */
export function loadInputs(
  inputs: readonly (string | InputStream)[],
  options: LoadInputsOptions = {},
): Promise<CallGraph> {
  return loadFiles(inputs, { ...options, read: readInput });
}
