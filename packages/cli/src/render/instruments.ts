import {
  NOT_MEASURED,
  formatCount,
  formatShare,
  formatUs,
  plural,
  type InstrumentRow,
} from '@callweave/analyzer/internal';
import { table, type Column } from './table.js';
import { nameLabel, type Paint } from './text.js';

type Type = InstrumentRow['type'];
type Row<T extends Type> = Extract<InstrumentRow, { type: T }>;

const BAR_CHARS = 20;

/** Four significant digits, but all of those before the point. */
function formatNumber(value: number | null): string {
  if (value === null) return NOT_MEASURED;
  const size = Math.abs(value);
  if (size >= 1000 && size < 1e15) return formatCount(Math.round(value));
  return String(Number(value.toPrecision(4)));
}

function figure<R>(
  title: string,
  value: (row: R) => number | null,
  format = formatNumber,
): Column<R> {
  return { title, right: true, cell: (row) => format(value(row)) };
}

function estimated(value: number | null): string {
  return (value === null ? '' : '~') + formatNumber(value);
}

const FIGURES: { [T in Type]: [title: string, columns: Column<Row<T>>[]] } = {
  event: [
    'Events',
    [
      figure('COUNT', (row) => row.count),
      figure('RANGES', (row) => row.ranges?.closed ?? null),
      figure('OPEN', (row) => row.ranges?.open ?? null),
      figure('MEAN', (row) => row.ranges?.meanUs ?? null, formatUs),
      figure('LONGEST', (row) => row.ranges?.maxUs ?? null, formatUs),
    ],
  ],
  counter: ['Counters', [figure('TOTAL', (row) => row.total)]],
  gauge: [
    'Gauges',
    [
      figure('LAST', (row) => row.last),
      figure('SUM OF LAST', (row) => (row.actors > 1 ? row.sumOfLast : null)),
      figure('MIN', (row) => row.min),
      figure('MAX', (row) => row.max),
      figure('UPDATES', (row) => row.count),
    ],
  ],
  timer: [
    'Timers',
    [
      figure('COUNT', (row) => row.count),
      figure('TOTAL', (row) => row.sum, formatUs),
      figure('MEAN', (row) => row.mean, formatUs),
      figure('DEVIATION', (row) => row.deviation, formatUs),
      figure('MIN', (row) => row.min, formatUs),
      figure('MAX', (row) => row.max, formatUs),
    ],
  ],
  histogram: [
    'Histograms (~ is inferred from the buckets)',
    [
      figure('COUNT', (row) => row.count),
      figure('MEAN', (row) => row.mean),
      figure('MIN', (row) => row.min),
      figure('P50', (row) => row.p50, estimated),
      figure('P90', (row) => row.p90, estimated),
      figure('P99', (row) => row.p99, estimated),
      figure('MAX', (row) => row.max),
    ],
  ],
  tally: ['Tallies', [figure('TOTAL', (row) => row.total)]],
};

/** A table for each type, each after an empty line. */
export function* instrumentTables(all: InstrumentRow[], paint: Paint): Generator<string> {
  for (const [type, [title, figures]] of Object.entries(FIGURES)) {
    const rows = all.filter((row) => row.type === type);
    if (rows.length === 0) continue;
    const columns: Column<InstrumentRow>[] = [
      { title: 'NAME', cell: ({ name }) => nameLabel(name) },
      { title: 'SERVICES', cell: ({ services }) => paint('cyan', nameLabel(services.join(', '))) },
      figure('ACTORS', (row) => row.actors),
      ...(figures as Column<InstrumentRow>[]),
      { title: 'NOTES', cell: (row) => paint('yellow', notes(row)) },
    ];
    yield* ['', title];
    yield* table(columns, rows, paint);
    for (const row of rows) {
      const lines = [...details(row, paint)];
      if (lines.length > 0) yield* ['', ...lines.map((line) => `  ${line}`)];
    }
  }
}

function notes({ type, invalid, conflict }: InstrumentRow): string {
  const bad =
    type === 'event' ? `${formatCount(invalid)} invalid` : `${plural(invalid, 'update')} ignored`;
  return [invalid > 0 && bad, conflict && 'declared differently elsewhere']
    .filter(Boolean)
    .join(', ');
}

interface Bar {
  label: string;
  count: number;
  error?: number;
}

function details(row: InstrumentRow, paint: Paint): Iterable<string> {
  if (row.type === 'tally') {
    const bars = row.top.map(({ key, count, error }) => ({ label: nameLabel(key), count, error }));
    return barChart(row.name, bars, row.total, paint);
  }
  if (row.type !== 'histogram') return [];
  const bars = [
    { label: `under ${formatNumber(row.bounds[0]!)}`, count: row.underflow },
    ...row.buckets.map(({ from, to, count }) => {
      return { label: `${formatNumber(from)} to ${formatNumber(to)}`, count };
    }),
    { label: `${formatNumber(row.bounds.at(-1)!)} and over`, count: row.overflow },
  ];
  const used = ({ count }: Bar): boolean => count > 0;
  const shown = bars.slice(bars.findIndex(used), bars.findLastIndex(used) + 1);
  return barChart(row.name, shown, row.count, paint);
}

function barChart(name: string, bars: Bar[], total: number, paint: Paint): Iterable<string> {
  const most = bars.reduce((highest, { count }) => Math.max(highest, count), 0) || 1;
  const columns: Column<Bar>[] = [
    { title: nameLabel(name), cell: ({ label }) => label },
    figure('COUNT', ({ count }) => count),
    figure('AT MOST', ({ count, error }) => (error ? count + error : null)),
    { title: 'SHARE', right: true, cell: ({ count }) => formatShare(count, total) },
    {
      title: '',
      cell: ({ count }) => '█'.repeat(Math.max(0, Math.ceil((BAR_CHARS * count) / most)) || 0),
    },
  ];
  return table(columns, bars, paint);
}
