import {
  formatShare,
  formatUs,
  perCall,
  printable,
  top as summarize,
  type CallGraph,
  type Top,
  type TopRow,
} from '@callweave/analyzer/internal';
import { Option } from 'commander';
import {
  focusOptions,
  groupOptions,
  limitOption,
  toSummaryOptions,
  type SummaryFlags,
} from '../options.js';
import {
  countColumn,
  errorsColumn,
  heapColumns,
  keyColumns,
  timeColumn,
  timeForCpuColumns,
  vectorColumns,
} from '../render/columns.js';
import { jsonArray } from '../render/json.js';
import { leftOut, table } from '../render/table.js';
import type { Report, Selected } from '../report.js';

const SHOWN = 25;

const SORTS = {
  inclusive: (row: TopRow) => row.inclusiveCpuUs,
  exclusive: (row: TopRow) => row.exclusiveCpuUs,
  'per-call': (row: TopRow) => perCall(row.inclusiveCpuUs, row.count),
  count: (row: TopRow) => row.count,
  heap: (row: TopRow) => row.inclusiveHeapBytes,
};

interface Flags extends SummaryFlags {
  sort: keyof typeof SORTS;
}

function sorted(graph: CallGraph, flags: Selected<Flags>): Top {
  const result = flags.sums?.top(flags.by) ?? summarize(graph, toSummaryOptions(flags));
  const figure = SORTS[flags.sort];
  result.rows.sort((a, b) => (figure(b) ?? -1) - (figure(a) ?? -1));
  return result;
}

export const top: Report<Flags> = {
  name: 'top',
  description: 'sum calls and CPU by function, service, host, instance or entry point',
  examples: [
    'top',
    'top --in service:renderer --by entry    # who made it burn CPU?',
    "top --under 'POST /posters' --by service    # what does it cost everywhere?",
    'top --vector group --host-group edge=web-*',
  ],
  merges: true,
  options: () => [
    limitOption('rows', SHOWN),
    new Option('--sort <figure>', 'what comes first')
      .choices(Object.keys(SORTS))
      .default('inclusive'),
    ...groupOptions(),
    ...focusOptions(),
  ],

  json: (graph, flags) => jsonArray(sorted(graph, flags).rows.slice(0, flags.limit)),

  *text(graph, flags, paint) {
    const { rows: all, totalCpuUs } = sorted(graph, flags);
    const rows = all.slice(0, flags.limit ?? SHOWN);
    if (rows.length === 0) return;
    const where = flags.in === undefined ? '' : ` in ${flags.in}`;
    const under = flags.under === undefined ? '' : ` under ${flags.under}`;
    const total = totalCpuUs === null ? 'not measured' : formatUs(totalCpuUs);
    yield printable(`CPU${where}${under}: ${total}`);
    // Rows that only lead to what `--in` names have nothing of their own to show.
    const onlyCallers = flags.in !== undefined && rows.every((row) => !row.exclusiveCpuUs);
    yield* table<TopRow>(
      [
        ...keyColumns(flags.by, paint),
        countColumn('CALLS', (row) => row.count),
        errorsColumn(paint),
        ...timeForCpuColumns(rows),
        ...(onlyCallers ? [] : [timeColumn<TopRow>('EXCL CPU', (row) => row.exclusiveCpuUs)]),
        timeColumn('INCL CPU', (row) => row.inclusiveCpuUs),
        { title: 'SHARE', right: true, cell: (row) => formatShare(row.inclusiveCpuUs, totalCpuUs) },
        timeColumn('PER CALL', SORTS['per-call']),
        ...heapColumns<TopRow>((row) => row).slice(onlyCallers ? 1 : 0),
        ...vectorColumns(rows, (row) => row.vectorUs),
      ],
      rows,
      paint,
    );
    yield* leftOut(rows.length, all.length, 'row', paint);
  },
};
