// What our own packages need beyond the promise. It may change in any release.
export * from './index.js';
export { parseEventName } from './event-names.js';
export { GraphLoader } from './graph-loader.js';
export { GROUPINGS, Groups } from './grouping.js';
export type { ImportedActor, ImportedHalf } from './half-loader.js';
export { gapsOf, printable, shortId, untracedLabel } from './labels.js';
export type { CallSums } from './merging/call-sums.js';
export { holdsSummary, mergeSummaries, summarizeInputs } from './merging/read-summaries.js';
export { validateRules } from './rules/check.js';
export { checkFilter } from './selection.js';
export { packSpans, spansOfCall, unpackSpans, type StoredSpan } from './stored-spans.js';
export { VECTORS } from './summary.js';
export { parseDurationUs, parseMoment } from './time-range.js';
export { loadWith } from './load.js';
export * from './units.js';
export { Where } from './where.js';
