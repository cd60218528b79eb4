import type { CallGraph } from './call-graph.js';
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

/** The calls that a summary counts, and the CPU that it counts for each. */
export interface Focus {
  includes(call: number): boolean;
  /** Whether `in` and `under` let the call through, selected or not. */
  reaches(call: number): boolean;
  exclusiveUs(call: number): number | null;
  inclusiveUs(call: number): number | null;
}

export function focusOn(graph: CallGraph, options: FocusOptions): Focus {
  const under = options.under === undefined ? undefined : callsUnder(graph, options.under, options);
  const isUnder = (call: number): boolean => under === undefined || under[call] === 1;
  const isSelected = (call: number): boolean => options.selection?.includes(call) ?? true;
  if (options.in === undefined) {
    return {
      includes: (call) => isUnder(call) && isSelected(call),
      reaches: isUnder,
      exclusiveUs: (call) => graph.exclusiveCpuUs(call),
      inclusiveUs: (call) => graph.inclusiveCpuUs(call),
    };
  }
  const burns = matchCalls(graph, options.in, options.hostGroups);
  const matchesBelow = graph.accumulate((call) => (burns(call) ? 1 : 0));
  const counted = (call: number): number | null =>
    burns(call) ? graph.exclusiveCpuUs(call) : null;
  const inclusive = graph.accumulate(counted);
  const reaches = (call: number): boolean => matchesBelow[call]! > 0 && isUnder(call);
  return {
    includes: (call) => reaches(call) && isSelected(call),
    reaches,
    exclusiveUs: (call) => (burns(call) || Number.isNaN(inclusive[call]) ? counted(call) : 0),
    inclusiveUs: (call) => (Number.isNaN(inclusive[call]) ? null : inclusive[call]!),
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
