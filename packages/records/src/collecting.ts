// What shipping, collecting and merging add to the codec.
export { NO_RECORDS, encodeBlock } from './block-encoder.js';
export { chainIdsOf, lossNotice, partitionBlock, separateChains, streamOf } from './block-parts.js';
export type * from './control.js';
export * from './protocol.js';
export { SequenceRuns, type Run } from './sequence-runs.js';
export { parseBytes } from './sizes.js';
export { wildcard } from './wildcard.js';
