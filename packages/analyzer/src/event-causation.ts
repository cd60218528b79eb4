import type { CallGraph } from './call-graph.js';
import type { ProbeEvent } from './call.js';
import type { Causation } from './causation.js';
import { NONE } from './columns.js';
import type { NamedEvent } from './named-events.js';

export type AnyEvent = ProbeEvent | NamedEvent;

export function isProbe(event: AnyEvent): event is ProbeEvent {
  return 'probe' in event;
}

/**
 * Whether `from` led to `to` along the call graph, where at least one is a named event. That
 * stands between the probes of its half, so it leads to what its half does later, and follows
 * from what its half has heard by then.
 */
export function namedLeadsTo(
  graph: CallGraph,
  causation: Causation,
  from: AnyEvent,
  to: AnyEvent,
): boolean {
  if (from.call === NONE || to.call === NONE) return false;
  if (rowOf(graph, from) === rowOf(graph, to)) return tickOf(graph, from) < tickOf(graph, to);
  const exit = isProbe(from) ? from : crossing(graph, from, to.call, true);
  const entry = isProbe(to) ? to : crossing(graph, to, from.call, false);
  if (exit === undefined || entry === undefined) return false;
  const meet = exit.probe === entry.probe && rowOf(graph, exit) === rowOf(graph, entry);
  return meet || causation.leadsTo(exit, entry);
}

/** The probe by which a path leaves an event's half for the call `other`, or comes in from it. */
function crossing(
  graph: CallGraph,
  event: NamedEvent,
  other: number,
  leaving: boolean,
): ProbeEvent | undefined {
  const { call, half, tick } = event;
  let found: ProbeEvent;
  if (half === 'stub') {
    found = { call, probe: leaving ? 4 : 1 };
  } else if (other > call && other < graph.subtreeEnd(call)) {
    let child = other;
    while (graph.parent(child) !== call) child = graph.parent(child);
    if (!leaving && graph.transaction(child) === child) return undefined;
    const hasStub = graph.stubs[child] !== NONE;
    found = { call: child, probe: hasStub ? (leaving ? 1 : 4) : leaving ? 2 : 3 };
  } else {
    found = { call, probe: leaving ? 3 : 2 };
  }
  const foundTick = graph.tick(found.call, found.probe);
  const sameActor = graph.actors[graph.halves.actor[rowOf(graph, found)]!] === event.actor;
  if (foundTick === null || !sameActor) return found;
  return foundTick > tick === leaving ? found : undefined;
}

function rowOf(graph: CallGraph, event: AnyEvent): number {
  return graph.rowOf(event.call, isProbe(event) ? event.probe : event.half === 'stub' ? 1 : 2);
}

function tickOf(graph: CallGraph, event: AnyEvent): number {
  return isProbe(event) ? (graph.tick(event.call, event.probe) ?? NaN) : event.tick;
}
