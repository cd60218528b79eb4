import { UNKNOWN, type RuntimeEvent } from '@callweave/records/internal';
import type { CallGraph } from './call-graph.js';
import type { Actor } from './capture.js';
import type { SelectionOption } from './selection.js';

export interface PauseTotals {
  count: number;
  totalUs: number;
  longestUs: number;
}

/** Where one actor's CPU went: `threadCpuUs` is the sum of the three figures before it. */
export interface ActorBooks extends Omit<Actor, 'originUs' | 'imported'> {
  /** The calls that ran in it. */
  calls: number;
  callsCpuUs: number | null;
  tracingCpuUs: number | null;
  /** Start-up, the runtime, and work that is untraced or not sampled. */
  unattributedCpuUs: number | null;
  threadCpuUs: number | null;
  /** All threads: other actors, the thread pool, and V8's collectors and compilers. */
  processCpuUs: number | null;
  /** These two are null for another tool's actor. */
  gc: PauseTotals | null;
  stalls: PauseTotals | null;
  /** Collections and stalls, oldest first. `startUs` is in µs since 1970. */
  events: RuntimeEvent[];
}

/** The actors that took part in a selection's calls. With no filter, those that have no calls too. */
export function actorsOf(graph: CallGraph, { selection }: SelectionOption): Set<Actor | null> {
  const whole = !selection || selection.size === graph.size;
  // An imported actor may have no call left, when the records that it copies are here too.
  const actors = new Set<Actor | null>(graph.actors.filter(({ imported }) => whole && !imported));
  for (let call = 0; call < graph.size; call++) {
    if (whole || selection.includes(call)) actors.add(graph.callee(call)).add(graph.caller(call));
  }
  return actors;
}

/** A selection chooses the actors that took part in its calls. Their books stay whole. */
export function booksOf(graph: CallGraph, options: SelectionOption = {}): ActorBooks[] {
  const chosen = actorsOf(graph, options);
  const tallies = new Map(graph.actors.map((actor) => [actor, { calls: 0, cpuUs: 0 }]));
  for (let call = 0; call < graph.size; call++) {
    const callee = tallies.get(graph.callee(call)!);
    if (!callee) continue;
    callee.calls++;
    callee.cpuUs += graph.exclusiveCpuUs(call) ?? 0;
  }

  const rows = graph.actors.flatMap((actor, index) => {
    if (!chosen.has(actor)) return [];
    const { calls, cpuUs } = tallies.get(actor)!;
    const { id, service, host, pid, thread, lostRecords, missingBlocks } = actor;
    const books = graph.capture.logs[index]?.books;
    const threadCpuUs = books && books.threadUs !== UNKNOWN ? books.threadUs : null;
    const events = graph
      .runtimeEvents(actor)
      .map((event) => ({ ...event, startUs: graph.originUs + event.startUs }));
    return {
      ...{ id, service, host, pid, thread, lostRecords, missingBlocks, calls },
      callsCpuUs: books || cpuUs > 0 ? cpuUs : null,
      tracingCpuUs: books?.tracingUs ?? null,
      // Below 0 it would show that the calls were overcharged, so it is not clamped.
      unattributedCpuUs: threadCpuUs === null ? null : threadCpuUs - cpuUs - books!.tracingUs,
      threadCpuUs,
      processCpuUs: books?.processUs ?? null,
      gc: actor.imported ? null : totalsOf(events, 'gc'),
      stalls: actor.imported ? null : totalsOf(events, 'stall'),
      events,
    };
  });
  return rows.sort((a, b) => (b.callsCpuUs ?? 0) - (a.callsCpuUs ?? 0) || (a.id < b.id ? -1 : 1));
}

function totalsOf(events: RuntimeEvent[], wanted: string): PauseTotals {
  const totals = { count: 0, totalUs: 0, longestUs: 0 };
  for (const { type, durationUs } of events) {
    if (type !== wanted) continue;
    totals.count++;
    totals.totalUs += durationUs;
    totals.longestUs = Math.max(totals.longestUs, durationUs);
  }
  return totals;
}
