// What our own packages need beyond the promise. It may change in any release.
export * from './index.js';
export { countPartitions } from './kafka-source.js';
export type { ActorState } from './live/actors.js';
export type { Alarm } from './live/alarms.js';
export type { LiveSnapshot } from './live/snapshot.js';
export type { SubscriptionStatus } from './live/subscription.js';
export type { ControlledActor, Switch } from './live/switches.js';
export type { Threshold } from './live/thresholds.js';
export type { LogStatus } from './logs/log.js';
export type { Page } from './logs/query.js';
export type { Schedule } from './logs/schedule.js';
export type { LogChange } from './logs/settings.js';
