// What our own packages need beyond the promise. It may change in any release.
export * from './index.js';
export { readBaggage } from './baggage.js';
export type * from './bridge-api.js';
export { tryCpuClock } from './clock-resolution.js';
export { currentLessor } from './context.js';
export type { BlockPart, Courier, Shipment } from './shipping/courier.js';
export { createShippingSink } from './shipping/shipping-sink.js';
export { yieldSignal } from './shutdown.js';
export { createRegisteredTracer } from './tracer.js';
export { toggle } from './value-types.js';
export { wildcard } from '@callweave/records/internal';
