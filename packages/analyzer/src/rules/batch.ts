// Copies out of a graph what the rules ask for.
import type { CallGraph } from '../call-graph.js';
import { PROBES, type ProbeEvent } from '../call.js';
import { causalOrder } from '../causal-order.js';
import { NONE } from '../columns.js';
import { baseUsOf, eventSchemas, namedEvents, type NamedEvent } from '../named-events.js';
import type { Batch, Catalog, Listener, Shared } from './context.js';
import { occurrenceOf, type Point } from './point.js';
import { summarizeCall, type CallSummary } from './result.js';
import type { Fields } from './spec.js';

/** Which of a graph's calls and events are new. By default, all. */
export interface BatchChoice {
  calls?: (call: number) => boolean;
  events?: (event: NamedEvent) => boolean;
}

const HEARD_NOTHING: ReadonlyMap<string, number> = new Map();

export function catalogOf(graph: CallGraph): Catalog {
  const events = new Map<string, Set<string>>();
  const note = (name: string, fields: object): void => {
    if (!events.has(name)) events.set(name, new Set());
    for (const field in fields) events.get(name)!.add(field);
  };
  for (const [name, schema] of eventSchemas(graph)) note(name, schema);
  for (const { name, fields } of namedEvents(graph)) note(name, fields);
  const callNames = (): Set<string> => {
    const names = new Set<string>();
    for (let call = 0; call < graph.size; call++) names.add(graph.name(call));
    return names;
  };
  return { events, callNames };
}

/** Shows a graph to every rule, and puts the points that they watch into the stream. */
export function feed(shared: Shared, graph: CallGraph, choice: BatchChoice): void {
  const { stream } = shared;
  const offsetUs = graph.originUs - stream.originUs;
  const noteTime = (us: number | null): void => {
    if (us === null) return;
    stream.firstUs = Math.min(stream.firstUs, us + offsetUs);
    stream.lastUs = Math.max(stream.lastUs, us + offsetUs);
  };

  let calls = new Int32Array(graph.size).map((_, call) => call);
  if (choice.calls) calls = calls.filter((call) => choice.calls!(call));
  for (const call of calls) {
    for (const probe of PROBES) noteTime(graph.timeUs(call, probe));
  }
  const eventsByName = new Map<string, NamedEvent[]>();
  const asRecorded = recordedTimes(graph);
  for (const given of namedEvents(graph)) {
    if (choice.events && !choice.events(given)) continue;
    const event = asRecorded(given);
    noteTime(event.timeUs);
    if (!eventsByName.has(event.name)) eventsByName.set(event.name, []);
    eventsByName.get(event.name)!.push(event);
  }

  const points = new PointReader(graph, offsetUs);
  /** Events by their index, and probes below zero. */
  const watched = new Map<number, Listener[]>();
  const watch = (id: number, listener: Listener, read: () => Point): void => {
    const known = watched.get(id);
    if (known) return void known.push(listener);
    const point = read();
    if (point.timeUs < stream.nowUs) return listener.ledger.overflow();
    const listeners = [listener];
    watched.set(id, listeners);
    stream.add(point, deliveryOf(point, listeners));
  };
  const batch: Batch = {
    ...{ graph, calls, eventsByName, offsetUs },
    watchEvent: (event, listener) => watch(event.index, listener, () => points.ofEvent(event)),
    watchProbe: (call, probe, listener) =>
      watch(-4 * call - probe, listener, () => points.ofProbe({ call, probe })),
  };
  for (const read of shared.onBatch) read(batch);
}

/** An event may state a time of its own. An early one would drag all its causes back with it. */
function recordedTimes(graph: CallGraph): (event: NamedEvent) => NamedEvent {
  const times = new Map<string, number>();
  for (const [index, actor] of graph.actors.entries()) {
    let baseUs: number | undefined;
    for (const { content, tick, timeUs } of graph.capture.logs[index]?.namedEvents ?? []) {
      if (content.statedUs === undefined) continue;
      times.set(`${actor.id} ${tick}`, (baseUs ??= baseUsOf(graph, actor)) + timeUs);
    }
  }
  if (times.size === 0) return (event) => event;
  return (event) => ({
    ...event,
    timeUs: times.get(`${event.actor.id} ${event.tick}`) ?? event.timeUs,
  });
}

/** Apart from `feed`, whose closures would keep the graph alive. */
function deliveryOf(point: Point, listeners: Listener[]): () => void {
  return () => {
    for (const { hear, doubt } of listeners) hear(occurrenceOf(point, doubt));
  };
}

class PointReader {
  readonly #graph: CallGraph;
  readonly #offsetUs: number;
  readonly #calls = new Map<number, CallSummary>();
  /** Each actor's last clock, which its points share until it hears something new. */
  readonly #heard = new Map<string, ReadonlyMap<string, number>>();

  constructor(graph: CallGraph, offsetUs: number) {
    this.#graph = graph;
    this.#offsetUs = offsetUs;
  }

  ofEvent(event: NamedEvent): Point {
    const { name, actor, chain, mark, fields, timeUs } = event;
    const call = this.#summary(event.call);
    const match = {
      name,
      service: actor.service,
      chain,
      call: call?.id ?? null,
      timeUs: this.#graph.originUs + timeUs,
      mark,
      fields,
    };
    return this.#point(event, match, null, call, actor.id, timeUs);
  }

  ofProbe(event: ProbeEvent): Point {
    const graph = this.#graph;
    const { probe } = event;
    const call = this.#summary(event.call)!;
    const actor = probe === 2 || probe === 3 ? graph.callee(event.call) : graph.caller(event.call);
    const timeUs = graph.timeUs(event.call, probe)!;
    const match = {
      name: call.name,
      service: actor!.service,
      chain: call.chain,
      call: call.id,
      timeUs: graph.originUs + timeUs,
      mark: probe <= 2 ? ('start' as const) : ('end' as const),
      fields: graph.call(event.call) as unknown as Fields,
    };
    return this.#point(event, match, probe, call, actor!.id, timeUs);
  }

  #point(
    event: NamedEvent | ProbeEvent,
    match: Point['match'],
    probe: number | null,
    call: CallSummary | null,
    actor: string,
    sinceUs: number,
  ): Point {
    const clock = causalOrder(this.#graph).clock(event);
    const tick = clock?.ticks.get(actor) ?? 0;
    const heard = clock ? this.#share(actor, clock.ticks) : HEARD_NOTHING;
    const timeUs = sinceUs + this.#offsetUs;
    const complete = clock?.complete ?? false;
    return { match, probe, call, actor, tick, heard, complete, timeUs, exactUs: timeUs };
  }

  #share(actor: string, ticks: Map<string, number>): ReadonlyMap<string, number> {
    ticks.delete(actor);
    const last = this.#heard.get(actor);
    let same = last?.size === ticks.size;
    for (const [other, tick] of ticks) same &&= last!.get(other) === tick;
    if (!same) this.#heard.set(actor, ticks);
    return same ? last! : ticks;
  }

  #summary(call: number): CallSummary | null {
    if (call === NONE) return null;
    if (!this.#calls.has(call)) this.#calls.set(call, summarizeCall(this.#graph, call));
    return this.#calls.get(call)!;
  }
}
