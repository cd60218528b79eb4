import {
  formatBytes,
  formatCount,
  selectChains,
  shortId,
  transactionsOf,
  type CallGraph,
  type ChainRange,
  type Selection,
  type Transaction,
} from '@callweave/analyzer/internal';
import { chainOrderOption, limitOption, type ChainFlags } from '../options.js';
import { optionalColumn, queueColumn, timeColumn } from '../render/columns.js';
import { jsonArray } from '../render/json.js';
import { leftOut, table } from '../render/table.js';
import { paintStatus, placeLabel, nameLabel } from '../render/text.js';
import type { Report } from '../report.js';

const SHOWN = 20;
const MAX_INDENT = 16;

function* rowsOf(
  graph: CallGraph,
  chains: ChainRange[],
  selection: Selection,
): Generator<Transaction> {
  for (const chain of chains) yield* transactionsOf(graph, chain, selection);
}

function indented({ depth, name }: Transaction): string {
  if (depth === 0) return nameLabel(name);
  const level = depth > MAX_INDENT ? `[${depth}] ` : '';
  return `${'  '.repeat(Math.min(depth, MAX_INDENT) - 1)}↳ ${level}${nameLabel(name)}`;
}

export const transactions: Report<ChainFlags> = {
  name: 'transactions',
  description: 'list transactions, with the derived ones under their origin',
  examples: ['transactions --sort cpu --limit 5'],
  options: () => [limitOption('chains', SHOWN), chainOrderOption('duration')],

  json: (graph, flags) =>
    jsonArray(rowsOf(graph, selectChains(graph, flags).chains, flags.selection)),

  *text(graph, flags, paint) {
    const { chains, total } = selectChains(graph, { limit: SHOWN, ...flags });
    yield* table<Transaction>(
      [
        { title: 'CHAIN', cell: ({ chain }) => shortId(chain) },
        { title: 'ID', cell: ({ id }) => shortId(id) },
        { title: 'FIRST CALL', cell: indented },
        { title: 'SERVICE', cell: (row) => paint('cyan', placeLabel(row)) },
        { title: 'STATUS', cell: ({ status }) => paintStatus(status, paint) },
        { title: 'CALLS', right: true, cell: ({ calls }) => formatCount(calls) },
        queueColumn((row) => row),
        timeColumn('DURATION', (row) => row.durationUs),
        timeColumn('EXCL CPU', (row) => row.exclusiveCpuUs),
        timeColumn('INCL CPU', (row) => row.inclusiveCpuUs),
        optionalColumn('INCL HEAP', (row) => row.inclusiveHeapBytes, formatBytes),
      ],
      [...rowsOf(graph, chains, flags.selection)],
      paint,
    );
    yield* leftOut(chains.length, total, 'chain', paint);
  },
};
