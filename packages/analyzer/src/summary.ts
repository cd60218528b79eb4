import type { CallGraph } from './call-graph.js';
import { NONE } from './columns.js';
import { focusOn, type Focus, type FocusOptions } from './focus.js';
import { Groups, type GroupKey, type Grouping, type GroupOptions } from './grouping.js';
import { Places } from './places.js';
import { Tally, type Nested, type Totals } from './tally.js';

export const VECTORS = ['host', 'group', 'service'] as const;

export interface SummaryOptions extends GroupOptions, FocusOptions {
  /** Also splits each inclusive figure by where the CPU was burned. */
  vector?: (typeof VECTORS)[number] | undefined;
}

export type TopRow = GroupKey & Totals;

export interface Top {
  /** The costliest first, by inclusive CPU and then by time. */
  rows: TopRow[];
  /** All the CPU that the rows share. */
  totalCpuUs: number | null;
}

export interface SummaryNode extends TopRow {
  id: number;
}

/** The calls that one node made to another, with what those calls cost. */
export interface SummaryEdge extends Totals {
  from: number;
  to: number;
}

export interface SummaryGraph {
  /** The costliest first. A node's `id` is its place here. */
  nodes: SummaryNode[];
  edges: SummaryEdge[];
}

export function top(graph: CallGraph, options: SummaryOptions = {}): Top {
  const summary = new Summary(graph, options);
  const rows = summary.rank(summary.tallyGroups()).map(({ row }) => row);
  const all = new Tally(graph, summary.focus);
  for (let call = 0; call < graph.size;) {
    const included = summary.focus.includes(call);
    if (included) all.add(call);
    call = included ? graph.subtreeEnd(call) : call + 1;
  }
  return { rows, totalCpuUs: all.totals().inclusiveCpuUs };
}

export function summaryGraph(graph: CallGraph, options: SummaryOptions = {}): SummaryGraph {
  const summary = new Summary(graph, options);
  const { groups, focus } = summary;
  const nodes = summary.tallyGroups();
  const edges = new Map<number, Map<number, Tally>>();

  // Between services or hosts, the calls that stay inside one are not edges.
  const keepLoops = (options.by ?? 'function') === 'function';
  summary.forEachCall((call) => {
    const parent = graph.parent(call);
    if (parent !== NONE && !focus.reaches(parent)) return;
    const from = groups.callerOf(call);
    const to = groups.of[call]!;
    if (from === NONE || (from === to && !keepLoops)) return;
    // A caller with no counted call of its own still needs a node for its edges to start at.
    summary.tallyOf(nodes, from);
    let targets = edges.get(from);
    if (targets === undefined) edges.set(from, (targets = new Map<number, Tally>()));
    summary.tallyOf(targets, to).add(call);
  });

  const ranked = summary.rank(nodes);
  const idOf = new Map(ranked.map(({ group }, id) => [group, id]));
  return {
    nodes: ranked.map(({ row }, id) => ({ id, ...row })),
    edges: [...edges]
      .flatMap(([from, targets]) =>
        [...targets].map(([to, tally]) => ({
          from: idOf.get(from)!,
          to: idOf.get(to)!,
          ...tally.totals(),
        })),
      )
      .sort((a, b) => a.from - b.from || costlierFirst(a, b) || a.to - b.to),
  };
}

/** One graph, with its calls grouped and narrowed down. */
export class Summary {
  readonly groups: Groups;
  readonly focus: Focus;
  readonly #graph: CallGraph;
  readonly #places: Places | undefined;
  readonly #by: Grouping;

  constructor(graph: CallGraph, options: SummaryOptions, focus = focusOn(graph, options)) {
    this.groups = new Groups(graph, options);
    this.focus = focus;
    this.#graph = graph;
    this.#places =
      options.vector &&
      new Places(new Groups(graph, { ...options, by: options.vector }), focus.cpu);
    this.#by = options.by ?? 'function';
  }

  forEachCall(visit: (call: number) => void): void {
    for (let call = 0; call < this.#graph.size; call++) if (this.focus.includes(call)) visit(call);
  }

  newTally(): Tally {
    return new Tally(this.#graph, this.focus, this.#places);
  }

  tallyOf(tallies: Map<number, Tally>, group: number): Tally {
    let tally = tallies.get(group);
    if (tally === undefined) tallies.set(group, (tally = this.newTally()));
    return tally;
  }

  tallyGroups(): Map<number, Tally> {
    const tallies = new Map<number, Tally>();
    this.forEachCall((call) =>
      this.tallyOf(tallies, this.groups.of[call]!).add(call, this.#nested(call)),
    );
    return tallies;
  }

  rank(tallies: Map<number, Tally>): { group: number; row: TopRow }[] {
    return [...tallies]
      .map(([group, tally]) => ({ group, row: { ...this.groups.keys[group], ...tally.totals() } }))
      .sort((a, b) => costlierFirst(a.row, b.row) || a.group - b.group);
  }

  /** A service's calls are those that come into it, and not the local ones that follow. */
  #nested(call: number): Nested {
    if (this.#by === 'entry') return 'hidden';
    return this.#by !== 'function' && this.groups.staysInside(call) ? 'costs' : 'counts';
  }
}

export function costlierFirst(a: Totals, b: Totals): number {
  const more = (figure: 'inclusiveCpuUs' | 'durationUs' | 'count'): number =>
    (b[figure] ?? -1) - (a[figure] ?? -1);
  return more('inclusiveCpuUs') || more('durationUs') || more('count');
}
