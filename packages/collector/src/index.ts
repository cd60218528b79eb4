export { startCollector, type Collector } from './collector.js';
export type { KafkaSource } from './kafka-source.js';
export type { LiveOptions } from './live/options.js';
export type { CollectorOptions, Limits, MainLog, Tokens } from './options.js';
