import {
  idToHex,
  type AttributeValue,
  type EventContent,
  type Mark,
  type Schema,
} from '@callweave/records/internal';
import type { CallGraph } from './call-graph.js';
import type { Actor } from './capture.js';
import { NONE } from './columns.js';

/** An event that the app recorded. Like a probe, it has a tick of its actor's clock to itself. */
export interface NamedEvent {
  /** Its place in `namedEvents`. */
  index: number;
  name: string;
  mark: Mark | null;
  fields: Record<string, AttributeValue>;
  /** It does not follow its schema. */
  invalid: boolean;
  actor: Actor;
  tick: number;
  /** On the scale of `CallGraph.timeUs`. */
  timeUs: number;
  /** -1 outside any call, or when the call's records are lost. Of several deliveries, the first. */
  call: number;
  half: 'stub' | 'skeleton' | null;
  chain: string | null;
}

export interface EventRange {
  name: string;
  start: NamedEvent;
  middles: NamedEvent[];
  /** Null while it is open. */
  end: NamedEvent | null;
}

/** An event as its block has it. */
export interface LoggedEvent {
  content: EventContent;
  tick: number;
  /** On the actor's monotonic clock. */
  timeUs: number;
  /** A number in the capture's `chains`, or NONE. */
  chain: number;
  halfHi: number;
  halfLo: number;
}

const lists = new WeakMap<CallGraph, NamedEvent[]>();
const byCall = new WeakMap<CallGraph, Map<number, NamedEvent[]>>();

/** In the order in which they were recorded: by time, and one actor's always by tick. */
export function namedEvents(graph: CallGraph): readonly NamedEvent[] {
  let events = lists.get(graph);
  if (events === undefined) lists.set(graph, (events = listEvents(graph)));
  return events;
}

export function eventsOfCall(graph: CallGraph, call: number): readonly NamedEvent[] {
  let calls = byCall.get(graph);
  if (calls === undefined) {
    byCall.set(graph, (calls = new Map<number, NamedEvent[]>()));
    for (const event of namedEvents(graph)) {
      if (!calls.get(event.call)?.push(event)) calls.set(event.call, [event]);
    }
  }
  return calls.get(call) ?? [];
}

/** A middle or an end goes with the last open start of its name in its call, or else outside calls. */
export function eventRanges(graph: CallGraph): EventRange[] {
  const ranges: EventRange[] = [];
  const open = new Map<string, EventRange[]>();
  for (const event of namedEvents(graph)) {
    const { name, mark, actor, call, chain } = event;
    if (mark === null) continue;
    const key = `${actor.id} ${chain} ${call} ${name}`;
    const stack = open.get(key) ?? [];
    if (mark === 'start') {
      const range = { name, start: event, middles: [], end: null };
      ranges.push(range);
      stack.push(range);
    } else if (stack.length > 0) {
      if (mark === 'middle') stack.at(-1)!.middles.push(event);
      else stack.pop()!.end = event;
    }
    if (stack.length > 0) open.set(key, stack);
    else open.delete(key);
  }
  return ranges;
}

/** The schemas of the events that were recorded with one. Where actors differ, all their fields. */
export function eventSchemas(graph: CallGraph): Map<string, Schema> {
  const schemas = new Map<string, Schema>();
  for (const log of graph.capture.logs) {
    for (const [name, schema] of log?.schemas ?? []) {
      schemas.set(name, { ...schemas.get(name), ...schema });
    }
  }
  return schemas;
}

/** What to add to a time on an actor's monotonic clock, for the scale of `timeUs`. */
export function baseUsOf(graph: CallGraph, actor: Actor): number {
  return actor.originUs - graph.originUs - graph.clockOffsetUs(actor);
}

function listEvents(graph: CallGraph): NamedEvent[] {
  const { halves, capture } = graph;
  if (!capture.logs.some((log) => log?.namedEvents.length)) return [];
  const calls = new Int32Array(halves.size).fill(NONE);
  for (let call = graph.size - 1; call >= 0; call--) {
    calls[graph.outer(call)] = calls[graph.inner(call)] = call;
  }
  const chains = new Map<number, string>();
  const chainHex = (chain: number): string => {
    const word = (at: number): number => capture.chains.word(chain, at);
    if (!chains.has(chain))
      chains.set(chain, idToHex(word(0), word(1)) + idToHex(word(2), word(3)));
    return chains.get(chain)!;
  };

  const found = graph.actors.flatMap((actor, number) => {
    const logged = capture.logs[number]?.namedEvents ?? [];
    const baseUs = logged.length > 0 ? baseUsOf(graph, actor) : 0;
    return logged.map(({ content, tick, timeUs, chain, halfHi, halfLo }) => {
      const row = chain === NONE ? NONE : halves.find(chain, halfHi, halfLo);
      const call = row === NONE ? NONE : calls[row]!;
      const event: NamedEvent = {
        index: 0,
        name: content.name,
        mark: content.mark,
        fields: Object.fromEntries(content.fields),
        invalid: content.invalid,
        actor,
        tick,
        timeUs: baseUs + (content.statedUs ?? timeUs),
        call,
        half: call === NONE ? null : row === graph.stubs[call] ? 'stub' : 'skeleton',
        chain: chain === NONE ? null : chainHex(chain),
      };
      return { event, recordedUs: baseUs + timeUs };
    });
  });
  found.sort(({ event: a, recordedUs: aUs }, { event: b, recordedUs: bUs }) => {
    return aUs - bUs || (a.actor === b.actor ? a.tick - b.tick : a.actor.id < b.actor.id ? -1 : 1);
  });
  return found.map(({ event }, index) => Object.assign(event, { index }));
}
