import {
  formatBytes,
  formatEstimate,
  formatShare,
  formatTime,
  formatUs,
  latency as measure,
  type CallGraph,
  type LatencyRow,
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
import {
  countColumn,
  errorsColumn,
  keyColumns,
  optionalColumn,
  timeColumn,
} from '../render/columns.js';
import { jsonArray } from '../render/json.js';
import { leftOut, table, type Column } from '../render/table.js';
import { groupLabel } from '../render/text.js';
import type { Report, Selected } from '../report.js';

const SHOWN = 50;

const SORTS = {
  total: ({ duration }: LatencyRow) => duration && duration.meanUs * duration.count,
  mean: ({ duration }: LatencyRow) => duration?.meanUs,
  p50: ({ duration }: LatencyRow) => duration?.p50Us,
  p90: ({ duration }: LatencyRow) => duration?.p90Us,
  p99: ({ duration }: LatencyRow) => duration?.p99Us,
  max: ({ duration }: LatencyRow) => duration?.maxUs,
  count: ({ count }: LatencyRow) => count,
  errors: ({ errors }: LatencyRow) => errors,
};

const SPREAD = {
  MEAN: 'meanUs',
  DEV: 'deviationUs',
  MIN: 'minUs',
  P50: 'p50Us',
  P90: 'p90Us',
  P99: 'p99Us',
  MAX: 'maxUs',
} as const;

interface Flags extends GroupFlags, LimitFlag, BucketFlag {
  pairs?: true;
  sort: keyof typeof SORTS;
}

function sorted(graph: CallGraph, flags: Selected<Flags>): LatencyRow[] {
  const figure = (row: LatencyRow): number => SORTS[flags.sort](row) ?? -1;
  const rows =
    flags.sums?.latency(flags.by, flags.pairs) ??
    measure(graph, { ...flags, hostGroups: flags.hostGroup, bucketUs: flags.bucket });
  return rows.sort((a, b) => (a.startUs ?? 0) - (b.startUs ?? 0) || figure(b) - figure(a));
}

/** The figures that most scripts want are at the top level. */
function toJson({ duration, ...row }: LatencyRow): object {
  const spread = Object.values(SPREAD).map((field) => [field, duration?.[field] ?? null] as const);
  return { ...row, ...Object.fromEntries(spread) };
}

function callerLabel({ caller }: LatencyRow): string {
  return caller === undefined ? '' : caller === null ? '(no traced caller)' : groupLabel(caller);
}

const share = (part: number): string => formatShare(part, 1);

export const latency: Report<Flags> = {
  name: 'latency',
  description: 'show how long calls take, and how much of that is network or queue time',
  examples: [
    'latency',
    'latency --pairs --sort p99    # for each caller and callee',
    `latency --bucket 10s --where 'service == "billing"'`,
  ],
  merges: true,
  options: () => [
    new Option('--pairs', "a row for each caller and callee, with its share of the caller's calls"),
    bucketOption(),
    limitOption('rows', SHOWN),
    new Option('--sort <figure>', 'what comes first').choices(Object.keys(SORTS)).default('total'),
    ...groupOptions(PLAIN_GROUPINGS),
  ],

  json: (graph, flags) => jsonArray(sorted(graph, flags).slice(0, flags.limit).map(toJson)),

  *text(graph, flags, paint) {
    const all = sorted(graph, flags);
    const rows = all.slice(0, flags.limit ?? SHOWN);
    const columns: Column<LatencyRow>[] = [
      {
        title: 'FROM',
        cell: ({ startUs }) =>
          typeof startUs === 'number' ? formatTime(startUs, flags.bucket) : '',
      },
      { title: 'CALLER', cell: callerLabel },
      ...keyColumns(flags.by, paint),
      countColumn('CALLS', (row) => row.count),
      errorsColumn(paint),
      ...Object.entries(SPREAD).map(([title, field]) =>
        timeColumn<LatencyRow>(title, (row) => row.duration?.[field] ?? null),
      ),
      optionalColumn('MEAN CALLEE', (row) => row.networkTime && row.calleeTime?.meanUs, formatUs),
      optionalColumn('MEAN NET', (row) => row.networkTime?.meanUs, formatUs),
      optionalColumn(
        'MEAN QUEUED',
        (row) => row.queueTime?.meanUs,
        (us, row) => formatEstimate(us, row.queueInferred),
      ),
      optionalColumn('BYTES IN', (row) => row.requestBytes, formatBytes),
      optionalColumn('BYTES OUT', (row) => row.replyBytes, formatBytes),
      optionalColumn('OF CALLS', (row) => row.callShare, share),
      optionalColumn('OF BYTES', (row) => row.byteShare, share),
    ];
    yield* table(columns, rows, paint);
    if (flags.sums) yield paint('dim', 'Percentiles from summaries are estimates, within 1%.');
    yield* leftOut(rows.length, all.length, 'row', paint);
  },
};
