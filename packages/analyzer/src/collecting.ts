// What a collector, and the merging of several, needs of the analyzer.
export { packSpans, spansOfCall, unpackSpans, type StoredSpan } from './stored-spans.js';
export { parseMoment } from './time-range.js';
export type { CallSums } from './merging/call-sums.js';
export {
  holdsSummary,
  mergeSummaries,
  summarizeInputs,
  type SummaryInputOptions,
} from './merging/read-summaries.js';
