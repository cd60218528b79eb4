// How `top`, `graph` and `latency` read the summaries of several collectors.
import {
  InputError,
  holdsSummary,
  mergeSummaries,
  type CallSums,
} from '@callweave/analyzer/internal';
import { printWarnings } from './inputs.js';
import type { Io } from './io.js';
import { createProgress } from './progress.js';

/** Each needs single calls, which a summary no longer has. */
const NEEDS_CALLS = ['where', 'since', 'until', 'chain', 'in', 'under', 'vector', 'bucket'];

/** Undefined unless an input is a summary. */
export async function readSummaries(
  inputs: string[],
  flags: object,
  io: Io,
): Promise<CallSums | undefined> {
  if (!(await Promise.all(inputs.map(holdsSummary))).includes(true)) return undefined;
  const flag = NEEDS_CALLS.find((name) => name in flags);
  if (flag)
    throw new InputError(`--${flag} does not work on a summary. Name the collectors' folders`);
  const progress = createProgress(io);
  const merging = mergeSummaries(inputs, { onProgress: progress.show });
  const { sums, warnings } = await merging.finally(progress.clear);
  printWarnings(warnings, io);
  return sums;
}
