import type { CallGraph } from './call-graph.js';
import type { Status } from './call.js';
import type { Selection } from './selection.js';

/** Its service, name, status and duration are those of its first call. */
export interface Transaction {
  id: string;
  chain: string;
  derivedFrom: string | null;
  /** How many times over it is derived. */
  depth: number;
  service: string | null;
  name: string;
  status: Status;
  /** The number of its own calls. */
  calls: number;
  /** How long its first call waited to be handled, if that was a one-way message. */
  queueUs: number | null;
  queueInferred: boolean;
  durationUs: number | null;
  /** Of its own calls. */
  exclusiveCpuUs: number | null;
  /** With all that was derived from it. */
  inclusiveCpuUs: number | null;
  inclusiveHeapBytes: number | null;
}

/**
 * The transactions of a range of whole chains. A derived one comes under its origin.
 * With a selection, only those that hold a selected call, each with all its calls.
 */
export function transactionsOf(
  graph: CallGraph,
  { first, end } = { first: 0, end: graph.size },
  selection?: Selection,
): Transaction[] {
  const rows = new Map<number, Transaction>();
  const selected = new Set<Transaction>();
  for (let call = first; call < end; call++) {
    if (graph.transaction(call) === call) {
      rows.set(call, describe(graph, call, rows.get(graph.derivedFrom(call))));
    }
    const row = rows.get(graph.transaction(call))!;
    const cpuUs = graph.exclusiveCpuUs(call);
    if (selection?.includes(call)) selected.add(row);
    row.calls++;
    if (cpuUs !== null) row.exclusiveCpuUs = (row.exclusiveCpuUs ?? 0) + cpuUs;
  }
  return [...rows.values()].filter((row) => !selection || selected.has(row));
}

function describe(graph: CallGraph, call: number, origin: Transaction | undefined): Transaction {
  return {
    id: graph.id(call),
    chain: graph.chain(call),
    derivedFrom: origin?.id ?? null,
    depth: origin ? origin.depth + 1 : 0,
    service: graph.callee(call)?.service ?? null,
    name: graph.name(call),
    status: graph.status(call),
    calls: 0,
    queueUs: graph.queueUs(call),
    queueInferred: graph.queueInferred(call),
    durationUs: graph.durationUs(call),
    exclusiveCpuUs: null,
    inclusiveCpuUs: graph.inclusiveCpuUs(call),
    inclusiveHeapBytes: graph.inclusiveHeapBytes(call),
  };
}
