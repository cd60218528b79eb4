import {
  NOT_MEASURED,
  gapsOf,
  printable,
  selectChains,
  shortId,
  type Call,
  type CallGraph,
} from '@callweave/analyzer/internal';
import { chainOrderOption, limitOption, type ChainFlags } from '../options.js';
import { costColumns } from '../render/columns.js';
import { jsonArray } from '../render/json.js';
import { leftOut, table, type Column } from '../render/table.js';
import { nameLabel, paintStatus, serviceLabel } from '../render/text.js';
import type { Report, Selected } from '../report.js';

const SHOWN = 50;
/** Each is laid out alone, so that millions of calls are never in memory at once. */
const PAGE = 10_000;

function select(graph: CallGraph, { selection, sort }: Selected<ChainFlags>, limit: number) {
  const { chains } = selectChains(graph, { selection, sort, limit });
  function* rows(): Generator<Call> {
    let left = limit;
    for (const { first, end } of chains) {
      for (let call = first; call < end; call++) {
        if (!selection.includes(call)) continue;
        if (left-- === 0) return;
        yield graph.call(call);
      }
    }
  }
  return { rows: rows(), total: selection.size };
}

export const calls: Report<ChainFlags> = {
  name: 'calls',
  description: 'list the calls, each after its parent',
  examples: ['calls --chain 4bf92f35', 'calls .callweave --json > calls.json'],
  options: () => [limitOption('calls', SHOWN), chainOrderOption('start')],

  json: (graph, flags) => jsonArray(select(graph, flags, flags.limit ?? Infinity).rows),

  *text(graph, flags, paint) {
    const selected = select(graph, flags, flags.limit ?? SHOWN);
    const columns: Column<Call>[] = [
      { title: 'CHAIN', cell: ({ chain }) => shortId(chain) },
      { title: 'ID', cell: ({ id }) => shortId(id) },
      { title: 'PARENT', cell: ({ parent }) => (parent ? shortId(parent) : NOT_MEASURED) },
      { title: 'CALLER', cell: ({ caller }) => printable(caller ?? NOT_MEASURED) },
      { title: 'SERVICE', cell: (call) => paint('cyan', serviceLabel(call)) },
      { title: 'NAME', cell: ({ name }) => nameLabel(name) },
      { title: 'STATUS', cell: ({ status }) => paintStatus(status, paint) },
      {
        title: 'PROBES',
        cell: ({ probes }) => [1, 2, 3, 4].map((n) => (probes.includes(n) ? n : '.')).join(''),
      },
      ...costColumns<Call>((call) => call),
      { title: 'NOTES', cell: (call) => gapsOf(call).join(', ') },
    ];
    let page: Call[] = [];
    for (const call of selected.rows) {
      if (page.push(call) < PAGE) continue;
      yield* table(columns, page, paint);
      page = [];
    }
    yield* table(columns, page, paint);
    yield* leftOut(flags.limit ?? SHOWN, selected.total, 'call', paint);
  },
};
