export { FILE_EXTENSION, FORMAT_VERSION } from './format.js';
export type {
  FieldType,
  Mark,
  Schema,
  Snapshot,
  TallyEntry,
  AggregateState,
} from './instrument-types.js';
export type { ActorInfo, AttributeValue, Declaration, RuntimeEvent, Traffic } from './types.js';
