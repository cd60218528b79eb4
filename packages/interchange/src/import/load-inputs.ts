import type { CallGraph, InputStream, LoadOptions } from '@callweave/analyzer';
import { loadWith } from '@callweave/analyzer/internal';
import { readInput } from './read-input.js';

/**
 * Reads files, folders and streams into one call graph: Callweave records, OTLP, Jaeger JSON and
 * Zipkin v2, each with or without gzip. Throws an `InputError` for one that is broken or useless.
 */
export function loadInputs(
  inputs: readonly (string | InputStream)[],
  options: LoadOptions = {},
): Promise<CallGraph> {
  return loadWith(readInput, inputs, options);
}
