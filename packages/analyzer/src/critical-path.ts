import type { CallGraph } from './call-graph.js';
import { chainsOf, holdsSelected, type ChainRange } from './chains.js';
import { Groups, type GroupKey, type GroupOptions } from './grouping.js';
import { walkPath, type Stretch } from './path-walk.js';
import type { SelectionOption } from './selection.js';
import { roundUs } from './statistics.js';

export interface CriticalPathRow extends GroupKey {
  /** Its own time on the paths, without that of the calls that it waited for. */
  us: number;
  /** The part of `us` between its callers' probes and its own. */
  networkUs: number;
  /** How many chains have it on their path. */
  chains: number;
}

export interface CriticalPath {
  /** The longest first. They add up to `totalUs`. */
  rows: CriticalPathRow[];
  totalUs: number;
  chains: number;
  /** Chains that have no path, because their root has no start or no end. */
  unfinishedChains: number;
}

export interface CriticalStep extends Stretch {
  /** Since the path began. */
  offsetUs: number;
}

/** Sums the critical paths of the chains that hold a selected call. */
export function criticalPath(
  graph: CallGraph,
  options: GroupOptions & SelectionOption = {},
): CriticalPath {
  const groups = new Groups(graph, options);
  const sums = groups.keys.map(() => ({ us: 0, networkUs: 0, chains: 0, lastChain: -1 }));
  let chains = 0;
  let unfinishedChains = 0;
  const add = ({ call, us, network }: Stretch): void => {
    const sum = sums[groups.of[call]!]!;
    sum.us += us;
    if (network) sum.networkUs += us;
    if (sum.lastChain !== chains) sum.chains++;
    sum.lastChain = chains;
  };
  for (const chain of chainsOf(graph)) {
    if (!holdsSelected(chain, options.selection)) continue;
    if (walkPath(graph, chain, add)) chains++;
    else unfinishedChains++;
  }

  const rows = sums
    .map(({ us, networkUs, chains }, group) => ({
      ...groups.keys[group],
      us: roundUs(us),
      networkUs: roundUs(networkUs),
      chains,
    }))
    .filter((row) => row.chains > 0)
    .sort((a, b) => b.us - a.us);
  const totalUs = roundUs(rows.reduce((total, { us }) => total + us, 0));
  return { rows, totalUs, chains, unfinishedChains };
}

/** One chain's critical path, in order. A call has a step before, between and after its children. */
export function criticalSteps(graph: CallGraph, chain: ChainRange): CriticalStep[] {
  const steps: CriticalStep[] = [];
  let offsetUs = 0;
  walkPath(graph, chain, ({ call, us, network }) => {
    if (roundUs(us) > 0)
      steps.push({ call, offsetUs: roundUs(offsetUs), us: roundUs(us), network });
    offsetUs += us;
  });
  return steps;
}
