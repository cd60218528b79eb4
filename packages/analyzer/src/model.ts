export type { Call, Probe, ProbeEvent, Status } from './call.js';
export type { CallGraph, Declared } from './call-graph.js';
export type { Actor } from './capture.js';
export {
  causalOrder,
  eventsOf,
  type CausalOrder,
  type EventClock,
  type Ordering,
  type RelatedEvent,
  type Relation,
} from './causal-order.js';
export type { AnyEvent } from './event-causation.js';
export { findEvent, parseEventName } from './event-names.js';
export { GraphLoader, type LoaderOptions } from './graph-loader.js';
export type { ImportedActor, ImportedHalf } from './half-loader.js';
export { InputError } from './input-error.js';
export { instrumentsOf, type InstrumentRow } from './instruments.js';
export {
  loadBlocks,
  loadFiles,
  type InputReader,
  type InputStream,
  type LoadOptions,
} from './load.js';
export {
  eventRanges,
  eventSchemas,
  eventsOfCall,
  namedEvents,
  type EventRange,
  type NamedEvent,
} from './named-events.js';
export { seriesOf, type Series, type SeriesPoint } from './series.js';
