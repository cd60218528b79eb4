import type { CallGraph } from '../call-graph.js';
import { InputError } from '../input-error.js';
import type { NamedEvent } from '../named-events.js';
import { durationUs, shown } from './given.js';
import type { Ledger } from './ledger.js';
import type { Occurrence } from './point.js';
import type { EventsSpec } from './spec.js';
import type { Stream } from './stream.js';

/** Some of a graph, as the rules get it. */
export interface Batch {
  graph: CallGraph;
  calls: Int32Array;
  eventsByName: Map<string, NamedEvent[]>;
  /** Add it to a time of the graph for the time in the stream. */
  offsetUs: number;
  /** Has `listener` called when the stream comes to this event, or to this probe. */
  watchEvent(event: NamedEvent, listener: Listener): void;
  watchProbe(call: number, probe: 1 | 2 | 3 | 4, listener: Listener): void;
}

export interface Listener {
  ledger: Ledger;
  hear: (occurrence: Occurrence) => void;
  doubt?: string | undefined;
}

/** What is known of a whole capture. A live monitor never has that. */
export interface Catalog {
  callNames(): Iterable<string>;
  /** For each name of an event, its declared and recorded fields. */
  events: Map<string, Set<string>>;
}

/** What all the rules of one monitor share. */
export interface Shared {
  stream: Stream;
  windowUs: number;
  maxHeld: number;
  catalog: Catalog | undefined;
  /** The patterns that emit each derived event. */
  derived: Map<string, Set<EventsSpec>>;
  buffers: { size: number }[];
  onBatch: ((batch: Batch) => void)[];
  onEnd: (() => void)[];
  /** Called after the stream has moved, and after `onEnd`. */
  onAdvance: (() => void)[];
}

/** What a rule is compiled in. */
export interface Context extends Shared {
  ledger: Ledger;
}

export function windowOf(context: Context, within: unknown): number {
  return within === undefined ? context.windowUs : durationUs(within, 'within');
}

export function inRule(name: string, error: unknown): InputError {
  const cause = error instanceof InputError ? error.message : `its function threw ${String(error)}`;
  return new InputError(`rule "${name}": ${cause}`, { cause: error });
}

/** Wraps a rule's own function. A throw ends a check, but only blinds that rule in a live monitor. */
export function usersFunction<Args extends unknown[]>(
  { ledger, catalog }: Context,
  fn: unknown,
  what: string,
): (...args: Args) => unknown {
  if (typeof fn !== 'function') {
    throw new InputError(`${what} must be a function, and is ${shown(fn)}`);
  }
  return (...args) => {
    try {
      const result = (fn as (...args: Args) => unknown)(...args);
      if (!(result instanceof Promise)) return result;
      result.catch(() => {});
      throw new InputError(`${what} must not be async`);
    } catch (error) {
      const failure = inRule(ledger.name, error);
      if (catalog) throw failure;
      ledger.blind(failure.message);
      return undefined;
    }
  };
}
