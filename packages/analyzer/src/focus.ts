import { StartFlag } from '@callweave/records/internal';
import { orNull, type CallGraph } from './call-graph.js';
import { NONE } from './columns.js';
import type { HostGroups } from './host-groups.js';
import { matchCalls } from './pattern.js';
import type { SelectionOption } from './selection.js';

export interface FocusOptions extends SelectionOption {
  /** Counts only the CPU burned in what matches, and only the calls that led there. */
  in?: string | undefined;
  /** Counts only the calls that match, with all that they caused. */
  under?: string | undefined;
  hostGroups?: HostGroups | undefined;
}

/** What a summary counts for each call: CPU in µs, or heap in bytes. */
export interface Cost {
  exclusive(call: number): number | null;
  inclusive(call: number): number | null;
}

/** The calls that a summary counts, and what it counts for each. */
export interface Focus {
  includes(call: number): boolean;
  /** Whether `in` and `under` let the call through, selected or not. */
  reaches(call: number): boolean;
  cpu: Cost;
  /** Undefined where no heap was measured, which spares a column of sums. */
  heap: Cost | undefined;
}

export function focusOn(graph: CallGraph, options: FocusOptions): Focus {
  const { selection, hostGroups } = options;
  const under = options.under === undefined ? undefined : callsUnder(graph, options.under, options);
  const burns = options.in === undefined ? undefined : matchCalls(graph, options.in, hostGroups);
  const matchesBelow = burns && graph.accumulate((call) => (burns(call) ? 1 : 0));
  const reaches = (call: number): boolean => under?.[call] !== 0 && matchesBelow?.[call] !== 0;
  const narrow = (cost: Cost): Cost => (burns ? costIn(graph, cost, burns) : cost);
  const cpu: Cost = {
    exclusive: (call) => graph.exclusiveCpuUs(call),
    inclusive: (call) => graph.inclusiveCpuUs(call),
  };
  const heap: Cost = {
    exclusive: (call) => graph.exclusiveHeapBytes(call),
    inclusive: (call) => graph.inclusiveHeapBytes(call),
  };
  return {
    includes: (call) => reaches(call) && selection?.includes(call) !== false,
    reaches,
    cpu: narrow(cpu),
    heap: hasHeap(graph) ? narrow(heap) : undefined,
  };
}

function hasHeap({ halves: { size, startFlags } }: CallGraph): boolean {
  for (let row = 0; row < size; row++) if (startFlags[row]! & StartFlag.HeapMetered) return true;
  return false;
}

function costIn(graph: CallGraph, cost: Cost, burns: (call: number) => boolean): Cost {
  const counted = (call: number): number | null => (burns(call) ? cost.exclusive(call) : null);
  const sums = graph.accumulate(counted);
  return {
    exclusive: (call) => (burns(call) || Number.isNaN(sums[call]) ? counted(call) : 0),
    inclusive: (call) => orNull(sums[call]!),
  };
}

function callsUnder(graph: CallGraph, pattern: string, { hostGroups }: FocusOptions): Uint8Array {
  const matches = matchCalls(graph, pattern, hostGroups);
  const under = new Uint8Array(graph.size);
  for (let call = 0; call < graph.size; call++) {
    const parent = graph.parent(call);
    under[call] = (parent !== NONE && under[parent]) || matches(call) ? 1 : 0;
  }
  return under;
}
