export { startCollector, type Collector } from './collector.js';
export type { CollectorOptions, Limits, Tokens } from './options.js';
export type { KafkaSource } from './kafka-source.js';
export type { LogStatus } from './logs/log.js';
export type { Page } from './logs/query.js';
export type { Schedule } from './logs/schedule.js';
export type { LogChange } from './logs/settings.js';
