import {
  formatUs,
  gapsOf,
  plural,
  selectChains,
  type Call,
  type CallGraph,
  type ChainRange,
  type Selection,
} from '@callweave/analyzer/internal';
import { Option } from 'commander';
import { chainOrderOption, limitOption, parseCount, type ChainFlags } from '../options.js';
import { costColumns, optionalColumn } from '../render/columns.js';
import { jsonArray } from '../render/json.js';
import { leftOut, table } from '../render/table.js';
import { nameLabel, paintStatus, serviceLabel, type Paint } from '../render/text.js';
import type { Report, Selected } from '../report.js';

const SHOWN = 3;
const SHOWN_CALLS = 60;
/** Past this, indenting would push the names off the screen. */
const MAX_INDENT = 24;

interface Flags extends ChainFlags {
  maxCalls?: number;
}

interface Line {
  number: number;
  call: Call;
  branch: string;
  /** Descendants that are not shown, and are under no other line. */
  hidden: number;
}

/**
 * Keeps the selected calls, then the costliest, then the longest. Each call passes its claim up to
 * its parent, so what is kept is a tree.
 */
function callsToShow(
  graph: CallGraph,
  { first, end }: ChainRange,
  limit: number,
  selection: Selection,
): number[] {
  const calls = Array.from({ length: end - first }, (_, i) => first + i);
  if (calls.length <= limit) return calls;
  const highestBelow = (claim: (call: number) => number): ((call: number) => number) => {
    const claims = calls.map(claim);
    for (let i = claims.length - 1; i > 0; i--) {
      const above = graph.parent(first + i) - first;
      if (above >= 0) claims[above] = Math.max(claims[above]!, claims[i]!);
    }
    return (call) => claims[call - first]!;
  };
  const selected = highestBelow((call) => Number(selection.includes(call)));
  const time = highestBelow((call) => graph.durationUs(call) ?? Number.MAX_VALUE);
  const cpu = (call: number): number => graph.inclusiveCpuUs(call) ?? -1;
  return calls
    .sort((a, b) => selected(b) - selected(a) || cpu(b) - cpu(a) || time(b) - time(a) || a - b)
    .slice(0, limit)
    .sort((a, b) => a - b);
}

function layOut(graph: CallGraph, shown: number[]): Line[] {
  const lastChild = new Map(shown.map((call) => [graph.parent(call), call]));
  const lines = new Map<number, Line & { indent: string; depth: number }>();
  for (const call of shown) {
    const size = graph.subtreeEnd(call) - call;
    const line = {
      number: call,
      call: graph.call(call),
      branch: '',
      indent: '',
      depth: 0,
      hidden: size - 1,
    };
    const parent = lines.get(graph.parent(call));
    lines.set(call, line);
    if (parent === undefined) continue;
    const last = lastChild.get(graph.parent(call)) === call;
    parent.hidden -= size;
    line.depth = parent.depth + 1;
    const deep = line.depth >= MAX_INDENT;
    line.branch = parent.indent + (deep ? `[${line.depth}] ` : last ? '└─ ' : '├─ ');
    line.indent = parent.indent + (deep ? '' : last ? '   ' : '│  ');
  }
  return [...lines.values()];
}

function notesOf({ call, hidden }: Line, paint: Paint): string {
  const notes = gapsOf(call);
  if (call.status !== 'ok') {
    notes.unshift(paintStatus(call.status, paint) + (call.code === null ? '' : ` ${call.code}`));
  }
  if (call.derivedFrom !== null && call.transaction === call.id) notes.push('not waited for');
  if (hidden > 0) notes.push(`${plural(hidden, 'call')} below not shown`);
  return notes.join(', ');
}

function* chainText(
  graph: CallGraph,
  chain: ChainRange,
  { maxCalls = SHOWN_CALLS, selection }: Selected<Flags>,
  paint: Paint,
): Generator<string> {
  const size = chain.end - chain.first;
  const lines = layOut(graph, callsToShow(graph, chain, maxCalls, selection));
  const someUnselected = lines.some(({ number }) => !selection.includes(number));
  const markOf = ({ number }: Line): string =>
    someUnselected && selection.includes(number) ? paint('bold', '*') : '';
  const zeroUs = graph.correctedStartUs(chain.first);
  const startOf = ({ call: { correctedStartUs: us } }: Line): number | null =>
    size === 1 || us === null || zeroUs === null ? null : us - zeroUs;
  const facts = [
    plural(size, 'call'),
    chain.durationUs === null ? 'open' : formatUs(chain.durationUs),
  ];
  if (chain.inclusiveCpuUs !== null) facts.push(`${formatUs(chain.inclusiveCpuUs)} CPU`);
  yield `Chain ${graph.chain(chain.first)}: ${facts.join(', ')}`;
  yield* table<Line>(
    [
      { title: '', cell: markOf },
      { title: 'CALL', cell: ({ branch, call }) => paint('dim', branch) + nameLabel(call.name) },
      { title: 'SERVICE', cell: ({ call }) => paint('cyan', serviceLabel(call)) },
      optionalColumn('START', startOf, formatUs),
      ...costColumns<Line>(({ call }) => call),
      { title: 'NOTES', cell: (line) => notesOf(line, paint) },
    ],
    lines,
    paint,
  );
  if (lines.length === size) return;
  yield paint(
    'dim',
    `Left out: the ${plural(size - lines.length, 'call')} with the least ${chain.inclusiveCpuUs === null ? 'time' : 'CPU'}. --max-calls all shows them.`,
  );
}

/** Flat, in depth-first order, since few JSON readers can take a deep nest. */
function* withDepth(
  graph: CallGraph,
  { first, end }: ChainRange,
  calls: number[],
): Generator<object> {
  const depths = new Int32Array(end - first);
  for (const call of calls) {
    const parent = graph.parent(call);
    const depth = (depths[call - first] = parent < 0 ? 0 : depths[parent - first]! + 1);
    yield { depth, ...graph.call(call) };
  }
}

export const tree: Report<Flags> = {
  name: 'tree',
  description: 'show the slowest chains as call trees',
  examples: ['tree', 'tree --sort cpu --limit 1', 'tree --chain 4bf92f35 --max-calls all'],
  options: () => [
    limitOption('chains', SHOWN),
    chainOrderOption('duration'),
    new Option(
      '--max-calls <count>',
      `how many calls of a chain to show, or "all" (default: ${SHOWN_CALLS})`,
    ).argParser(parseCount),
  ],

  *json(graph, flags) {
    const { chains, total } = selectChains(graph, flags);
    yield `{"totalChains":${total},"chains":[`;
    for (const [i, chain] of chains.entries()) {
      const { durationUs, inclusiveCpuUs } = chain;
      const head = JSON.stringify({ chain: graph.chain(chain.first), durationUs, inclusiveCpuUs });
      const tail = i < chains.length - 1 ? '},' : '}';
      const calls = callsToShow(graph, chain, flags.maxCalls ?? Infinity, flags.selection);
      yield* jsonArray(withDepth(graph, chain, calls), `${head.slice(0, -1)},"calls":`, tail);
    }
    yield ']}';
  },

  *text(graph, flags, paint) {
    const { chains, total } = selectChains(graph, { limit: SHOWN, ...flags });
    for (const [i, chain] of chains.entries()) {
      if (i > 0) yield '';
      yield* chainText(graph, chain, flags, paint);
    }
    yield* leftOut(chains.length, total, 'chain', paint);
  },
};
