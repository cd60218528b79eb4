import type { CallGraph } from '../call-graph.js';
import type { GroupKey, Grouping } from '../grouping.js';
import { InputError } from '../input-error.js';
import type { LatencyRow } from '../latency.js';
import { roundUs } from '../statistics.js';
import { costlierFirst, summaryGraph, type SummaryGraph, type Top } from '../summary.js';
import { plus, type Totals } from '../tally.js';
import { addPairSums, combine, pairSumsOf, toLatencyRows, type PairSums } from './latency-sums.js';

/** Instances are left out, since there may be as many as calls. */
const KEPT = ['function', 'service', 'host', 'entry'] as const satisfies Grouping[];

/** With one key a node, and with two the edge between them. */
interface Cell {
  keys: GroupKey[];
  totals: Totals;
}

interface Table {
  cells: Cell[];
  pairs: PairSums[];
}

export type SumTables = Partial<Record<Grouping, Table>>;

/** What `top`, `graph` and `latency` need of any number of whole chains. */
export class CallSums {
  /** It fits JSON. */
  readonly tables: SumTables = {};

  addGraph(graph: CallGraph): void {
    this.addTables(Object.fromEntries(KEPT.map((by) => [by, tableOf(graph, by)])));
  }

  addTables(tables: SumTables): void {
    for (const by of KEPT) {
      const both = [this.tables[by], tables[by]];
      const cells = both.flatMap((table) => table?.cells ?? []);
      const pairs = both.flatMap((table) => table?.pairs ?? []);
      this.tables[by] = {
        cells: [...combine(cells, ({ keys }) => keys, addCells).values()],
        pairs: [...combine(pairs, (pair) => [pair.caller, pair.callee], addPairSums).values()],
      };
    }
  }

  top(by: Grouping = 'function'): Top {
    const rows = this.#nodes(by).map(({ keys, totals }) => ({ ...keys[0], ...totals }));
    const costs = this.#nodes('function').map(({ totals }) => totals.exclusiveCpuUs);
    return { rows: rows.filter(({ count }) => count > 0), totalCpuUs: costs.reduce(plus, null) };
  }

  graph(by: Grouping = 'function'): SummaryGraph {
    const nodes = this.#nodes(by);
    const ids = new Map(nodes.map(({ keys }, id) => [JSON.stringify(keys[0]), id]));
    const idOf = (key: GroupKey | undefined): number => ids.get(JSON.stringify(key))!;
    return {
      nodes: nodes.map(({ keys, totals }, id) => ({ id, ...keys[0], ...totals })),
      edges: this.#table(by)
        .cells.filter(({ keys }) => keys.length === 2)
        .map(({ keys, totals }) => ({ from: idOf(keys[0]), to: idOf(keys[1]), ...totals }))
        .sort((a, b) => a.from - b.from || costlierFirst(a, b) || a.to - b.to),
    };
  }

  /** Percentiles are within 1 %. */
  latency(by: Grouping = 'function', pairs = false): LatencyRow[] {
    return toLatencyRows(this.#table(by).pairs, pairs);
  }

  #nodes(by: Grouping): Cell[] {
    const nodes = this.#table(by).cells.filter(({ keys }) => keys.length === 1);
    return nodes.sort((a, b) => costlierFirst(a.totals, b.totals));
  }

  #table(by: Grouping): Table {
    if (KEPT.some((kept) => kept === by)) return this.tables[by] ?? { cells: [], pairs: [] };
    throw new InputError(`a summary has no sums by ${by}, only by ${KEPT.join(', ')}`);
  }
}

function tableOf(graph: CallGraph, by: Grouping): Table {
  const { nodes, edges } = summaryGraph(graph, { by });
  const keys: GroupKey[] = [];
  const cells = nodes.map(({ id, ...node }): Cell => {
    const totals = totalsOf(node);
    keys[id] = Object.fromEntries(Object.entries(node).filter(([field]) => !(field in totals)));
    return { keys: [keys[id]], totals };
  });
  // Only `top` groups by entry.
  if (by === 'entry') return { cells, pairs: [] };
  for (const { from, to, ...totals } of edges)
    cells.push({ keys: [keys[from]!, keys[to]!], totals });
  return { cells, pairs: pairSumsOf(graph, by) };
}

function addCells(a: Cell, b: Cell): Cell {
  return { keys: a.keys, totals: totalsOf(a.totals, b.totals) };
}

function totalsOf(...all: Totals[]): Totals {
  const total = (field: Exclude<keyof Totals, 'vectorUs'>): number | null =>
    all.map((totals) => totals[field]).reduce(plus, null);
  const durationUs = total('durationUs');
  return {
    count: total('count')!,
    errors: total('errors')!,
    durationUs: durationUs && roundUs(durationUs),
    exclusiveCpuUs: total('exclusiveCpuUs'),
    inclusiveCpuUs: total('inclusiveCpuUs'),
    exclusiveHeapBytes: total('exclusiveHeapBytes'),
    inclusiveHeapBytes: total('inclusiveHeapBytes'),
  };
}
