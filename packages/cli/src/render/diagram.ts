import {
  formatUs,
  plural,
  printable,
  type SummaryEdge,
  type SummaryGraph,
  type SummaryNode,
} from '@callweave/analyzer/internal';
import { memberLabel, placeLabel } from './text.js';

function nodeLines(node: SummaryNode): string[] {
  const cpu = `${formatUs(node.exclusiveCpuUs)} exclusive, ${formatUs(node.inclusiveCpuUs)} inclusive`;
  return [placeLabel(node), memberLabel(node), node.inclusiveCpuUs === null ? '' : cpu].filter(
    Boolean,
  );
}

function edgeLines({ count, inclusiveCpuUs, durationUs, vectorUs = {} }: SummaryEdge): string[] {
  const time = durationUs === null ? '' : `, took ${formatUs(durationUs)}`;
  const cpu = inclusiveCpuUs === null ? time : `, ${formatUs(inclusiveCpuUs)} CPU`;
  const places = Object.entries(vectorUs).map(
    ([place, us]) => `${printable(place)}: ${formatUs(us)}`,
  );
  return [plural(count, 'call') + cpu, ...places];
}

export function* toDot({ nodes, edges }: SummaryGraph, note: string): Generator<string> {
  // Graphviz also expands HTML entities in a quoted label.
  const escape = (line: string): string => line.replace(/["\\]/g, '\\$&').replaceAll('&', '&amp;');
  const label = (lines: string[]): string => `label="${lines.map(escape).join('\\n')}"`;
  const costliestUs = edges.reduce((most, edge) => Math.max(most, edge.inclusiveCpuUs ?? 0), 1);
  yield 'digraph callweave {';
  yield '  rankdir=LR;';
  if (note) yield `  ${label([note])};`;
  yield '  node [shape=box, style=rounded, fontname="sans-serif", fontsize=11];';
  yield '  edge [fontname="sans-serif", fontsize=10];';
  for (const node of nodes) yield `  n${node.id} [${label(nodeLines(node))}];`;
  for (const edge of edges) {
    const width = (1 + (4 * (edge.inclusiveCpuUs ?? 0)) / costliestUs).toFixed(1);
    yield `  n${edge.from} -> n${edge.to} [${label(edgeLines(edge))}, penwidth=${width}];`;
  }
  yield '}';
}

export function* toMermaid({ nodes, edges }: SummaryGraph, note: string): Generator<string> {
  // Mermaid reads labels as Markdown and HTML, so all but a few safe characters become entities.
  // It looks for $$math$$ and fa:fa-icons after decoding those, so an unseen joiner breaks them up.
  const escape = (line: string): string =>
    line
      .replace(/\$(?=\$)|:(?=fa-)/g, '$&\u2060')
      .replace(/[^\p{L}\p{N} ,./()]/gu, (char) => `#${char.codePointAt(0)};`);
  const label = (lines: string[]): string => `"${lines.map(escape).join('<br>') || ' '}"`;
  yield 'flowchart LR';
  if (note) yield `  %% ${note}`;
  for (const node of nodes) yield `  n${node.id}[${label(nodeLines(node))}]`;
  for (const edge of edges) yield `  n${edge.from} -->|${label(edgeLines(edge))}| n${edge.to}`;
}
