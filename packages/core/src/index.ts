export type * from './api.js';
export type * from './bridge-api.js';
export { currentLessor } from './context.js';
export type * from './instruments/api.js';
export type { TracerOptions } from './options.js';
export { yieldSignal } from './shutdown.js';
export { createMemorySink, type BlockOrigin, type MemorySink, type Sink } from './sink.js';
export { REPLY_CLOCK_HEADER } from './trace-context.js';
export { createRegisteredTracer, createTracer } from './tracer.js';
