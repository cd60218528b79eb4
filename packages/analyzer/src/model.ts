export type { Call, Probe, Status } from './call.js';
export type { CallGraph, Declared } from './call-graph.js';
export type { Actor } from './capture.js';
export { GraphLoader } from './graph-loader.js';
export type { ImportedActor, ImportedHalf } from './half-loader.js';
export { InputError } from './input-error.js';
export {
  loadBlocks,
  loadFiles,
  type InputReader,
  type InputStream,
  type LoadOptions,
} from './load.js';
