import {
  concurrency as measure,
  formatTime,
  formatUs,
  type CallGraph,
  type Concurrency,
  type ConcurrencyBucket,
  type ConcurrencyRow,
} from '@callweave/analyzer/internal';
import { Option } from 'commander';
import {
  PLAIN_GROUPINGS,
  bucketOption,
  groupOptions,
  limitOption,
  type BucketFlag,
  type GroupFlags,
  type LimitFlag,
} from '../options.js';
import { countColumn, keyColumns, timeColumn } from '../render/columns.js';
import { jsonArray } from '../render/json.js';
import { leftOut, table, type Column } from '../render/table.js';
import type { Paint } from '../render/text.js';
import type { Report, Selected } from '../report.js';
import { meanwhileJson, meanwhileText } from './meanwhile.js';

const SHOWN = 50;
const BARS = '▁▂▃▄▅▆▇█';

interface Flags extends GroupFlags, LimitFlag, BucketFlag {
  call?: string;
}

function compute(graph: CallGraph, flags: Selected<Flags>): Concurrency {
  return measure(graph, { ...flags, hostGroups: flags.hostGroup, bucketUs: flags.bucket });
}

/** Each bucket's peak, against the row's own. */
function sparkline({ buckets, peak }: ConcurrencyRow, { startUs, bucketUs }: Concurrency): string {
  return buckets.reduce(
    (line, bucket) =>
      line.padEnd(Math.round((bucket.startUs - startUs!) / bucketUs)) +
      BARS[Math.ceil((BARS.length * bucket.peak) / peak) - 1]!,
    '',
  );
}

function levelColumns<Row extends { peak: number; mean: number }>(): Column<Row>[] {
  return [
    countColumn('PEAK', (row) => row.peak),
    { title: 'MEAN', right: true, cell: ({ mean }) => mean.toFixed(2) },
  ];
}

function* overallText(result: Concurrency, flags: Flags, paint: Paint): Generator<string> {
  const rows = result.rows.slice(0, flags.limit ?? SHOWN);
  yield* table<ConcurrencyRow>(
    [
      ...keyColumns(flags.by, paint),
      countColumn('CALLS', (row) => row.count),
      ...levelColumns(),
      timeColumn('BUSY', (row) => row.busyUs),
      timeColumn('OVERLAP', (row) => row.overlapUs),
      { title: 'PEAK OVER TIME', cell: (row) => sparkline(row, result) },
    ],
    rows,
    paint,
  );
  yield* leftOut(rows.length, result.rows.length, 'row', paint);
}

function* bucketsText(result: Concurrency, flags: Flags, paint: Paint): Generator<string> {
  const all = result.rows
    .flatMap((row) => row.buckets.map((bucket) => ({ ...row, ...bucket })))
    .sort((a, b) => a.startUs - b.startUs);
  const rows = all.slice(0, flags.limit ?? SHOWN);
  yield* table<ConcurrencyRow & ConcurrencyBucket>(
    [
      { title: 'FROM', cell: ({ startUs }) => formatTime(startUs, result.bucketUs) },
      ...keyColumns(flags.by, paint),
      ...levelColumns(),
    ],
    rows,
    paint,
  );
  yield* leftOut(rows.length, all.length, 'row', paint);
}

export const concurrency: Report<Flags> = {
  name: 'concurrency',
  description: 'show how calls overlap over time, or what else ran during one call',
  examples: [
    'concurrency',
    'concurrency --by service --bucket 1s',
    `concurrency --call slowest --where 'service == "billing"'    # what else ran meanwhile?`,
  ],
  options: () => [
    new Option(
      '--call <which>',
      'what else ran in the actor of this call: slowest, failed, or the start of an id',
    ).conflicts(['by', 'bucket']),
    bucketOption(),
    limitOption('rows', SHOWN),
    ...groupOptions(PLAIN_GROUPINGS),
  ],

  json(graph, flags) {
    if (flags.call !== undefined) return meanwhileJson(graph, flags.call, flags);
    return jsonArray(compute(graph, flags).rows.slice(0, flags.limit));
  },

  *text(graph, flags, paint) {
    if (flags.call !== undefined) {
      yield* meanwhileText(graph, flags.call, { limit: SHOWN, ...flags }, paint);
      return;
    }
    const result = compute(graph, flags);
    if (result.startUs === null) return;
    yield `Calls in progress, over ${formatUs(result.durationUs)} from ${formatTime(result.startUs)}`;
    yield* (flags.bucket === undefined ? overallText : bucketsText)(result, flags, paint);
  },
};
