import { Graph, layout } from '@dagrejs/dagre';
import type { Edge, Row } from '../../answers.js';
import { codeKey } from '../../code.js';
import type { Capture } from '../capture.js';

export const NODE = { width: 204, height: 66 };
const LABEL = { width: 76, height: 32 };
const MAX_NODES = 60;
const MAX_EDGES = 150;

interface Point {
  x: number;
  y: number;
}

export interface PlacedNode extends Point {
  code: Edge['from'];
  /** Absent for a caller that has no counted call of its own. */
  row: Row | undefined;
}

export interface PlacedEdge extends Point {
  edge: Edge;
  path: string;
}

export interface Drawing {
  width: number;
  height: number;
  nodes: PlacedNode[];
  edges: PlacedEdge[];
  hiddenNodes: number;
  hiddenEdges: number;
}

/** Level at every point, so that an edge leaves a node's side and runs straight through its label. */
function route(from: Point, to: Point, points: Point[], label: Point): string {
  if (from.x >= to.x) return `M${points.map(({ x, y }) => `${x},${y}`).join('L')}`;
  const port = (node: Point, side: number, next: Point): Point => ({
    x: node.x + (side * NODE.width) / 2,
    y: node.y + Math.max(-24, Math.min(24, (next.y - node.y) / 8)),
  });
  const inner = points.slice(1, -1);
  const stops = [
    port(from, 1, inner[0] ?? to),
    ...inner.flatMap(({ x, y }) => {
      const half = Math.abs(label.x - x) < 1 ? LABEL.width / 2 - 8 : 0;
      return [
        { x: x - half, y },
        { x: x + half, y },
      ];
    }),
    port(to, -1, inner.at(-1) ?? from),
  ];
  const curves = stops.slice(1).map(({ x, y }, i) => {
    const middle = (stops[i]!.x + x) / 2;
    return `C${middle},${stops[i]!.y} ${middle},${y} ${x},${y}`;
  });
  return `M${stops[0]!.x},${stops[0]!.y}${curves.join('')}`;
}

/** The services in `open` are drawn as their functions. */
export function draw(capture: Capture, allEdges: Edge[], open: Set<string>): Drawing {
  const isDrawn = ({ service, name }: Edge['from']): boolean =>
    open.has(service) === (name !== undefined);
  const cost = (row: Edge | Row): number =>
    (capture.hasCpu ? row.inclusiveCpuUs : row.durationUs) ?? 0;
  const rows = [...capture.services, ...capture.functions].filter(isDrawn);
  const counted = new Set(rows.map(codeKey));
  const nodes = new Map<string, Pick<PlacedNode, 'code' | 'row'>>();
  for (const row of rows.sort((a, b) => cost(b) - cost(a)).slice(0, MAX_NODES)) {
    nodes.set(codeKey(row), { code: row, row });
  }
  const hiddenNodes = rows.length - nodes.size;
  const wanted = allEdges.filter(({ from, to }) => isDrawn(from) && isDrawn(to));
  const edges = wanted
    .filter(
      ({ from, to }) =>
        nodes.has(codeKey(to)) && (nodes.has(codeKey(from)) || !counted.has(codeKey(from))),
    )
    .sort((a, b) => cost(b) - cost(a))
    .slice(0, MAX_EDGES);
  for (const { from } of edges) {
    if (!nodes.has(codeKey(from))) nodes.set(codeKey(from), { code: from, row: undefined });
  }

  const graph = new Graph();
  graph.setGraph({
    rankdir: 'LR',
    nodesep: 22,
    edgesep: 12,
    ranksep: 90,
    marginx: 12,
    marginy: 12,
  });
  // Recorded names stay out of the library's keys.
  const ids = new Map([...nodes.keys()].map((key, i) => [key, `n${i}`]));
  const endsOf = ({ from, to }: Edge) => [ids.get(codeKey(from))!, ids.get(codeKey(to))!] as const;
  for (const id of ids.values()) graph.setNode(id, { ...NODE });
  for (const edge of edges)
    graph.setEdge(...endsOf(edge), {
      ...LABEL,
      ...(edge.errors > 0 && { height: 54 }),
      labelpos: 'c',
    });
  layout(graph);

  const { width, height } = graph.graph() as typeof NODE;
  return {
    width,
    height,
    nodes: [...nodes].map(([key, node]) => {
      const { x, y } = graph.node(ids.get(key)!) as Point;
      return { ...node, x: x - NODE.width / 2, y: y - NODE.height / 2 };
    }),
    edges: edges.map((edge) => {
      const { x, y, points } = graph.edge(...endsOf(edge)) as Point & { points: Point[] };
      const [from, to] = endsOf(edge).map((id) => graph.node(id) as Point);
      return { edge, x, y, path: route(from!, to!, points, { x, y }) };
    }),
    hiddenNodes,
    hiddenEdges: wanted.length - edges.length,
  };
}
