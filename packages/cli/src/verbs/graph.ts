import {
  formatCount,
  perCall,
  summaryGraph,
  type CallGraph,
  type SummaryEdge,
  type SummaryGraph,
  type SummaryNode,
} from '@callweave/analyzer/internal';
import {
  PLAIN_GROUPINGS,
  focusOptions,
  formatOption,
  groupOptions,
  limitOption,
  toSummaryOptions,
  type SummaryFlags,
} from '../options.js';
import {
  errorsColumn,
  heapColumns,
  timeColumn,
  timeForCpuColumns,
  vectorColumns,
} from '../render/columns.js';
import { toDot, toMermaid } from '../render/diagram.js';
import { jsonValue } from '../render/json.js';
import { leftOut, table } from '../render/table.js';
import { groupLabel, type Paint } from '../render/text.js';
import type { Report, Selected } from '../report.js';

const SHOWN = 60;
const DIAGRAMS = { dot: toDot, mermaid: toMermaid };

interface Flags extends SummaryFlags {
  /** `json` does not come to `text`. */
  format: 'text' | keyof typeof DIAGRAMS;
}

/** The costliest nodes, and the callers outside any call that lead to them. */
function trimmed(
  graph: CallGraph,
  flags: Selected<Flags>,
  limit: number,
): SummaryGraph & { total: number } {
  const { nodes, edges } =
    flags.sums?.graph(flags.by) ?? summaryGraph(graph, toSummaryOptions(flags));
  const kept = edges.filter(
    ({ from, to }) => to < limit && (from < limit || nodes[from]!.count === 0),
  );
  const sources = new Set(kept.map(({ from }) => from));
  return {
    nodes: nodes.filter(({ id }) => id < limit || sources.has(id)),
    edges: kept,
    total: nodes.length,
  };
}

function asTable({ nodes, edges }: SummaryGraph, paint: Paint): Iterable<string> {
  const labels = new Map(nodes.map((node) => [node.id, groupLabel(node)]));
  const lines = new Map(nodes.map((node) => [node.id, [node] as (SummaryNode | SummaryEdge)[]]));
  for (const edge of edges) lines.get(edge.from)!.push(edge);
  const rows = [...lines.values()].flat();
  return table<SummaryNode | SummaryEdge>(
    [
      {
        title: 'CALLER → CALLEE',
        cell: (row) =>
          'to' in row ? `  → ${labels.get(row.to)}` : paint('cyan', labels.get(row.id)!),
      },
      { title: 'CALLS', right: true, cell: ({ count }) => (count ? formatCount(count) : '') },
      errorsColumn(paint),
      ...timeForCpuColumns(rows),
      timeColumn('EXCL CPU', (row) => row.exclusiveCpuUs),
      timeColumn('INCL CPU', (row) => row.inclusiveCpuUs),
      timeColumn('PER CALL', (row) => perCall(row.inclusiveCpuUs, row.count)),
      ...heapColumns<SummaryNode | SummaryEdge>((row) => row),
      ...vectorColumns(rows, (row) => row.vectorUs),
    ],
    rows,
    paint,
  );
}

export const graph: Report<Flags> = {
  name: 'graph',
  description: 'show who calls whom, with call counts and CPU on the edges',
  examples: ['graph --by service', 'graph --format dot | dot -Tsvg > graph.svg'],
  merges: true,
  options: () => [
    formatOption(Object.keys(DIAGRAMS)),
    limitOption('nodes', SHOWN),
    ...groupOptions(PLAIN_GROUPINGS),
    ...focusOptions(),
  ],

  json(calls, flags) {
    const { nodes, edges } = trimmed(calls, flags, flags.limit ?? Infinity);
    return jsonValue({ nodes, edges });
  },

  text(calls, flags, paint) {
    const summary = trimmed(calls, flags, flags.limit ?? SHOWN);
    const note = (ink: Paint): string[] => [
      ...leftOut(summary.nodes.length, summary.total, 'node', ink),
    ];
    if (flags.format === 'text') return [...asTable(summary, paint), ...note(paint)];
    return DIAGRAMS[flags.format](summary, note((_style, text) => text).join(''));
  },
};
