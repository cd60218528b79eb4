import type { Call } from '@callweave/analyzer';
import type { ActorState, Actors } from './actors.js';
import type { Alarm, Alarms } from './alarms.js';
import type { Measures } from './measures.js';
import { openCalls } from './open-calls.js';
import type { Subscription } from './subscription.js';

const MAX_OPEN_CALLS = 1000;

/** How things stand when a subscriber comes. A topic that it did not ask for is empty. */
export interface LiveSnapshot {
  actors: ActorState[];
  /** The oldest of those that pass its filter. */
  openCalls: Call[];
  openCallCount: number;
  alarms: Alarm[];
}

export function snapshotFor(
  { settings: { topics }, where }: Subscription,
  actors: Actors,
  measures: Measures,
  alarms: Alarms,
): LiveSnapshot {
  const open = topics.includes('calls') ? openCalls(measures) : [];
  const passing = open.filter((call) => where?.test(call) ?? true);
  const isThere = ({ state }: ActorState): boolean => state === 'live' || state === 'unknown';
  return {
    actors: topics.includes('actors') ? actors.list().filter(isThere) : [],
    openCalls: passing.slice(0, MAX_OPEN_CALLS),
    openCallCount: passing.length,
    alarms: topics.includes('alarms') ? alarms.active() : [],
  };
}
