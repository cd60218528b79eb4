import type { CallGraph } from './call-graph.js';
import { PROBES } from './call.js';
import type { Actor } from './capture.js';

/** When calls were in progress, in corrected µs since the graph's origin. */
export class RunningTimes {
  readonly #graph: CallGraph;
  #lastSeenUs: Map<Actor, number> | undefined;

  constructor(graph: CallGraph) {
    this.#graph = graph;
  }

  /** The callee, or the caller where that is all we have. */
  actor(call: number): Actor {
    return (this.#graph.callee(call) ?? this.#graph.caller(call))!;
  }

  fromUs(call: number): number | null {
    return this.#graph.timeUs(call, this.#graph.callee(call) ? 2 : 1);
  }

  /** An open call runs until its actor's last probe. Only for a call that has a `fromUs`. */
  toUs(call: number): number {
    const graph = this.#graph;
    const endUs = graph.timeUs(call, graph.callee(call) ? 3 : 4);
    if (endUs !== null) return endUs;
    // The end of a one-way stub is no probe, and other tools leave out the ends of finished calls.
    const actor = this.actor(call);
    const ended = actor.imported || (!graph.callee(call) && graph.status(call) !== 'open');
    if (ended) return this.fromUs(call)! + (graph.callee(call) ? 0 : (graph.sendUs(call) ?? 0));
    return (this.#lastSeenUs ??= this.#findLastSeen()).get(actor)!;
  }

  #findLastSeen(): Map<Actor, number> {
    const graph = this.#graph;
    const last = new Map<Actor, number>();
    for (let call = 0; call < graph.size; call++) {
      for (const probe of PROBES) {
        const us = graph.timeUs(call, probe);
        const actor = probe === 1 || probe === 4 ? graph.caller(call) : graph.callee(call);
        if (us !== null && !(last.get(actor!)! >= us)) last.set(actor!, us);
      }
    }
    return last;
  }
}
