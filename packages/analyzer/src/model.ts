export type { Call, Status } from './call.js';
export type { CallGraph } from './call-graph.js';
export type { Actor } from './capture.js';
export { InputError } from './input-error.js';
export { loadBlocks, loadFiles } from './load.js';
