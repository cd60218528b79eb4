import { addMeasured, orNull, type CallGraph } from './call-graph.js';
import type { Selection, SelectionOption } from './selection.js';

/** A chain's calls are the numbers from `first` up to `end`. */
export interface ChainRange {
  first: number;
  end: number;
  /** The longest of its roots. Null if none of them has ended. */
  durationUs: number | null;
  inclusiveCpuUs: number | null;
}

export type ChainOrder = 'duration' | 'cpu' | 'start';

export interface ChainSelection extends SelectionOption {
  sort?: ChainOrder | undefined;
  limit?: number | undefined;
}

/** In the order in which they began. */
export function* chainsOf(graph: CallGraph): Generator<ChainRange> {
  for (let first = 0, end = 0; first < graph.size; first = end) {
    let durationUs: number | null = null;
    let cpuUs = NaN;
    for (; end < graph.size && graph.sameChain(first, end); end = graph.subtreeEnd(end)) {
      const rootUs = graph.durationUs(end);
      if (rootUs !== null) durationUs = Math.max(durationUs ?? 0, rootUs);
      cpuUs = addMeasured(cpuUs, graph.inclusiveCpuUs(end) ?? NaN);
    }
    yield { first, end, durationUs, inclusiveCpuUs: orNull(cpuUs) };
  }
}

/** Lower comes first. A chain that never ended is the slowest of all. */
const RANKS: Record<ChainOrder, (chain: ChainRange) => number> = {
  duration: ({ durationUs }) => -(durationUs ?? Number.MAX_VALUE),
  cpu: ({ inclusiveCpuUs }) => -(inclusiveCpuUs ?? -1),
  start: ({ first }) => first,
};

/** The chains that hold a selected call. `total` counts them before `limit`. */
export function selectChains(
  graph: CallGraph,
  { selection, sort = 'start', limit = Infinity }: ChainSelection = {},
): { chains: ChainRange[]; total: number } {
  const rank = RANKS[sort];
  let chains: ChainRange[] = [];
  const best = (): ChainRange[] => chains.sort((a, b) => rank(a) - rank(b)).slice(0, limit);
  let total = 0;
  for (const chain of chainsOf(graph)) {
    if (!holdsSelected(chain, selection)) continue;
    total++;
    if (chains.push(chain) > 2 * limit + 1000) chains = best();
  }
  return { chains: best(), total };
}

export function holdsSelected({ first, end }: ChainRange, selection?: Selection): boolean {
  if (selection === undefined) return true;
  for (let call = first; call < end; call++) if (selection.includes(call)) return true;
  return false;
}
