import { eventsOfCall, type CallGraph, type NamedEvent } from '@callweave/analyzer';
import type { Half } from './halves.js';

export function eventsOfHalf(graph: CallGraph, { call, side }: Half): NamedEvent[] {
  return eventsOfCall(graph, call).filter(({ half }) => half === side);
}

/** Since 1970, less the inferred offset of the host's clock. */
export function eventTimeNs(graph: CallGraph, { timeUs }: NamedEvent): bigint {
  const ns = BigInt(graph.originUs) * 1000n + BigInt(Math.round(timeUs * 1000));
  // A bridge may pass on any time that the app gave it.
  return ns < 0n ? 0n : ns < 2n ** 63n ? ns : 2n ** 63n - 1n;
}
