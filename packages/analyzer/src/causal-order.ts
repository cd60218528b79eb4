import { idToHex } from '@callweave/records/internal';
import type { CallGraph } from './call-graph.js';
import type { ProbeEvent } from './call.js';
import type { Actor } from './capture.js';
import { Causation } from './causation.js';
import type { ClockLog } from './clock-log.js';
import { isProbe, namedLeadsTo, type AnyEvent } from './event-causation.js';
import { VectorClocks } from './vector-clocks.js';

export type Relation = 'before' | 'after' | 'concurrent' | 'unknown';

export interface Ordering {
  /** Of the first event to the second. */
  relation: Relation;
  /** The earlier event led to the later one along the call graph. */
  caused: boolean;
}

export interface EventClock {
  /** By actor id, the event's own first. It may name actors that have left no records. */
  ticks: Map<string, number>;
  /** Else records are lost, and entries may be missing or behind. */
  complete: boolean;
}

export interface RelatedEvent extends ProbeEvent {
  caused: boolean;
}

const cache = new WeakMap<CallGraph, CausalOrder>();

/** Replays all sends and receives the first time that it is asked for a graph. */
export function causalOrder(graph: CallGraph): CausalOrder {
  let order = cache.get(graph);
  if (order === undefined) cache.set(graph, (order = new CausalOrder(graph)));
  return order;
}

/** Every probe that was seen. Those that several deliveries of a message share come once. */
export function* eventsOf(graph: CallGraph): Generator<ProbeEvent> {
  const listed = new Uint8Array(graph.halves.size);
  for (let call = 0; call < graph.size; call++) {
    const shared = listed[graph.outer(call)] === 1;
    listed[graph.outer(call)] = 1;
    for (const probe of graph.probes(call)) {
      if (!shared || probe === 2 || probe === 3) yield { call, probe };
    }
  }
}

/** The order of a graph's events. A question takes time logarithmic in the number of events. */
export class CausalOrder {
  readonly #graph: CallGraph;
  readonly #log: ClockLog;
  readonly #clocks: VectorClocks;
  readonly #ids: string[] = [];
  readonly #actorIndexes: Map<Actor, number>;
  #causation: Causation | undefined;

  /** @internal */
  constructor(graph: CallGraph) {
    const log = graph.capture.clocks;
    if (log === undefined) throw new Error('the graph was loaded with `clocks: false`');
    this.#graph = graph;
    this.#log = log;
    this.#actorIndexes = new Map(graph.actors.map((actor, index) => [actor, index]));
    this.#clocks = new VectorClocks(graph, log);
  }

  /** Null for a probe that was not seen, and for another tool's span. */
  clock(event: AnyEvent): EventClock | null {
    const tick = this.#tickOf(event);
    if (tick === null) return null;
    const { ids } = this.#log;
    const actor = this.#actorOf(event);
    const ticks = new Map<string, number>();
    this.#clocks.forEach(actor, tick, (other, heard) => {
      ticks.set((this.#ids[other] ??= idToHex(ids.word(other, 0), ids.word(other, 1))), heard);
    });
    return { ticks, complete: this.#clocks.complete(actor, tick) };
  }

  /** Null where the records cannot tell. */
  happenedBefore(a: AnyEvent, b: AnyEvent): boolean | null {
    const known = this.#isKnownBefore(a, b);
    return known === null && this.#isKnownBefore(b, a) ? false : known;
  }

  /** An event is concurrent with itself, since it is neither before nor after. */
  compare(a: AnyEvent, b: AnyEvent): Ordering {
    const before = this.#isKnownBefore(a, b);
    if (before) return { relation: 'before', caused: this.#leadsTo(a, b) };
    const after = this.#isKnownBefore(b, a);
    if (after) return { relation: 'after', caused: this.#leadsTo(b, a) };
    const relation = before === null || after === null ? 'unknown' : 'concurrent';
    return { relation, caused: false };
  }

  /** All that is known to have happened before an event, and so may have affected it. */
  *causes(event: AnyEvent): Generator<RelatedEvent> {
    for (const other of eventsOf(this.#graph)) {
      if (this.#isKnownBefore(other, event))
        yield { ...other, caused: this.#leadsTo(other, event) };
    }
  }

  /** All that is known to have happened after an event, and so may have been affected by it. */
  *effects(event: AnyEvent): Generator<RelatedEvent> {
    for (const other of eventsOf(this.#graph)) {
      if (this.#isKnownBefore(event, other))
        yield { ...other, caused: this.#leadsTo(event, other) };
    }
  }

  #isKnownBefore(a: AnyEvent, b: AnyEvent): boolean | null {
    const graph = this.#graph;
    if (isProbe(a) && isProbe(b)) {
      if (!graph.hasProbe(a.call, a.probe) || !graph.hasProbe(b.call, b.probe)) return null;
      const sameHalf = graph.rowOf(a.call, a.probe) === graph.rowOf(b.call, b.probe);
      if (sameHalf) return a.probe < b.probe;
    } else if (!this.#wasSeen(a) || !this.#wasSeen(b)) {
      return null;
    }
    const [tickA, tickB] = [this.#tickOf(a), this.#tickOf(b)];
    if (tickA === null || tickB === null) return this.#leadsTo(a, b) || null;
    const [actorA, actorB] = [this.#actorOf(a), this.#actorOf(b)];
    if (actorA === actorB) return tickA < tickB;
    if (this.#clocks.heard(actorB, tickB, actorA) >= tickA) return true;
    return this.#clocks.complete(actorB, tickB) ? false : null;
  }

  #leadsTo(a: AnyEvent, b: AnyEvent): boolean {
    const causation = (this.#causation ??= new Causation(this.#graph));
    if (isProbe(a) && isProbe(b)) return causation.leadsTo(a, b);
    return namedLeadsTo(this.#graph, causation, a, b);
  }

  #wasSeen(event: AnyEvent): boolean {
    return !isProbe(event) || this.#graph.hasProbe(event.call, event.probe);
  }

  #tickOf(event: AnyEvent): number | null {
    return isProbe(event) ? this.#graph.tick(event.call, event.probe) : event.tick;
  }

  #actorOf(event: AnyEvent): number {
    const graph = this.#graph;
    const index = isProbe(event)
      ? graph.halves.actor[graph.rowOf(event.call, event.probe)]
      : this.#actorIndexes.get(event.actor);
    return this.#log.numbers[index!]!;
  }
}
