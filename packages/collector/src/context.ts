import type { EventEmitter } from 'node:events';
import type { StoredSpan } from '@callweave/analyzer/internal';
import type { Block, Heartbeat } from '@callweave/records/internal';
import type { Route } from './server/routes.js';
import type { StateStore } from './state.js';

/** A block whose records are all well formed. */
export interface AcceptedBlock {
  /** A view of a whole request's body, so keeping it keeps that body. */
  bytes: Buffer;
  block: Block;
  /** When its first and last records were written, in µs since 1970 by its host's clock. */
  fromUs: number;
  toUs: number;
}

/** A span of another tool. A `GraphLoader` takes it by `addActor` and `addHalf`. */
export type AcceptedSpan = StoredSpan;

/** What an alarm is keyed by, such as `log:main` and `capacity`. */
export interface AlarmKey {
  object: string;
  cause: string;
}

/** Mildest first. */
export const SEVERITIES = ['warning', 'minor', 'major', 'critical'] as const;

export interface AlarmNotice extends AlarmKey {
  severity: (typeof SEVERITIES)[number];
  message: string;
}

export interface FeedEvents {
  /** Each block comes once, after it is durable. */
  blocks: [blocks: AcceptedBlock[]];
  spans: [spans: AcceptedSpan[]];
  heartbeat: [heartbeat: Heartbeat];
  raise: [alarm: AlarmNotice];
  /** It may name an alarm that was never raised. */
  clear: [alarm: AlarmKey];
}

/** What the parts of one collector share. */
export interface Context {
  readonly dir: string;
  /** Listeners run before the sender is answered. What one throws goes to `report`. */
  readonly feed: EventEmitter<FeedEvents>;
  readonly state: StateStore;
  route(...routes: Route[]): void;
  /** One line for whoever runs the collector. */
  report(message: string): void;
  /** Gives the control settings that answer a heartbeat. */
  controlFor?: (heartbeat: Heartbeat) => unknown;
}

/** It starts before any record is taken, and closes after the last. */
export interface RunningPart {
  close(): Promise<void> | void;
}

/** Tells each listener in turn, so that one which fails does not refuse what is already stored. */
export function publish<Name extends keyof FeedEvents>(
  { feed, report }: Context,
  name: Name,
  ...args: FeedEvents[Name]
): void {
  for (const listener of (feed as EventEmitter).rawListeners(name)) {
    try {
      Reflect.apply(listener, feed, args);
    } catch (error) {
      report(`a listener for ${name} failed: ${(error as Error).stack}`);
    }
  }
}
