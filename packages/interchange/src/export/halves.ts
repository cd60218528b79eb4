import type { Actor, CallGraph, Probe } from '@callweave/analyzer';
import type { Job } from './job.js';

export type Side = 'stub' | 'skeleton';

/** One side of a call: what other tools call a span. */
export interface Half {
  call: number;
  side: Side;
}

export const PROBES_OF: Record<Side, readonly [start: Probe, end: Probe]> = {
  stub: [1, 4],
  skeleton: [2, 3],
};

/** The halves of the selected calls. A message with several deliveries has its stub only once. */
export function* halvesOf(job: Job): Generator<Half> {
  const { graph } = job;
  const sent = new Uint8Array(graph.size);
  for (const call of job.calls()) {
    if (graph.caller(call) && !sent[call]) {
      for (const delivery of deliveriesFrom(graph, call)) sent[delivery] = 1;
      yield { call, side: 'stub' };
    }
    if (graph.callee(call)) yield { call, side: 'skeleton' };
  }
}

/** A call, and the later ones that share its stub. They are siblings in a row. */
export function deliveriesFrom(graph: CallGraph, call: number): number[] {
  const deliveries = [call];
  const stub = graph.stubId(call);
  for (let next = graph.subtreeEnd(call); next < graph.size; next = graph.subtreeEnd(next)) {
    if (!graph.sameChain(call, next) || graph.stubId(next) !== stub) break;
    deliveries.push(next);
  }
  return deliveries;
}

export function actorOf(graph: CallGraph, { call, side }: Half): Actor {
  return (side === 'stub' ? graph.caller(call) : graph.callee(call))!;
}

export function idOf(graph: CallGraph, { call, side }: Half): string {
  return side === 'stub' ? graph.stubId(call)! : graph.id(call);
}

/** Those that were seen. */
export function probesOf(graph: CallGraph, { call, side }: Half): Probe[] {
  return PROBES_OF[side].filter((probe) => graph.hasProbe(call, probe));
}
