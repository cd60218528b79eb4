export type * from './api.js';
export { mergeBaggage } from './baggage.js';
export type * from './instruments/api.js';
export type { TracerOptions } from './options.js';
export type { SpoolOptions } from './shipping/shipping-sink.js';
export { createMemorySink, type BlockOrigin, type MemorySink, type Sink } from './sink.js';
export { REPLY_CLOCK_HEADER } from './trace-context.js';
export { createTracer } from './tracer.js';
