// The columns that several reports share.
import {
  formatBytes,
  formatCount,
  formatEstimate,
  formatUs,
  printable,
  type Call,
  type GroupKey,
  type Grouping,
  type Totals,
} from '@callweave/analyzer/internal';
import type { Column } from './table.js';
import { memberLabel, placeLabel, type Paint } from './text.js';

const MAX_VECTOR_COLUMNS = 8;

export function timeColumn<Row>(title: string, us: (row: Row) => number | null): Column<Row> {
  return { title, right: true, cell: (row) => formatUs(us(row)) };
}

export function keyColumns<Row extends GroupKey>(by: Grouping, paint: Paint): Column<Row>[] {
  const place = by === 'host' || by === 'group' ? by : 'service';
  return [
    { title: place.toUpperCase(), cell: (row) => paint('cyan', placeLabel(row)) },
    { title: by.toUpperCase(), cell: memberLabel },
  ];
}

/** One for each of the costliest places, and one for the rest. */
export function vectorColumns<Row>(
  rows: Row[],
  vectorOf: (row: Row) => Totals['vectorUs'],
): Column<Row>[] {
  const entriesOf = (row: Row): [string, number][] => Object.entries(vectorOf(row) ?? {});
  const peaks = new Map<string, number>();
  for (const [place, us] of rows.flatMap(entriesOf))
    peaks.set(place, Math.max(us, peaks.get(place) ?? 0));
  const places = [...peaks.keys()].sort((a, b) => peaks.get(b)! - peaks.get(a)!);
  const rest = places.length > MAX_VECTOR_COLUMNS ? places.splice(MAX_VECTOR_COLUMNS - 1) : [];

  const column = (title: string, covered: string[]): Column<Row> => ({
    title,
    right: true,
    cell(row) {
      const parts = entriesOf(row).filter(([place]) => covered.includes(place));
      return parts.length === 0 ? '' : formatUs(parts.reduce((sum, [, us]) => sum + us, 0));
    },
  });
  const columns = places.sort().map((place) => column(printable(place), [place]));
  return [...columns, column(`${rest.length} others`, rest)];
}

/** Is left out if the figure was measured for no row. */
export function optionalColumn<Row>(
  title: string,
  figure: (row: Row) => number | null | undefined,
  format: (figure: number, row: Row) => string,
): Column<Row> {
  return {
    title,
    right: true,
    cell(row) {
      const value = figure(row) ?? null;
      return value === null ? '' : format(value, row);
    },
  };
}

export function countColumn<Row>(title: string, count: (row: Row) => number): Column<Row> {
  return { title, right: true, cell: (row) => formatCount(count(row)) };
}

export function errorsColumn<Row extends { errors: number }>(paint: Paint): Column<Row> {
  return optionalColumn(
    'ERRORS',
    (row) => row.errors || null,
    (n) => paint('red', formatCount(n)),
  );
}

type Heap = Pick<Totals, 'exclusiveHeapBytes' | 'inclusiveHeapBytes'>;

export function heapColumns<Row>(heapOf: (row: Row) => Heap): Column<Row>[] {
  return [
    optionalColumn('EXCL HEAP', (row) => heapOf(row).exclusiveHeapBytes, formatBytes),
    optionalColumn('INCL HEAP', (row) => heapOf(row).inclusiveHeapBytes, formatBytes),
  ];
}

export function queueColumn<Row>(
  callOf: (row: Row) => Pick<Call, 'queueUs' | 'queueInferred'>,
): Column<Row> {
  return optionalColumn(
    'QUEUED',
    (row) => callOf(row).queueUs,
    (us, row) => formatEstimate(us, callOf(row).queueInferred),
  );
}

/** Other tools measure no CPU, and then time is all that there is to rank by. */
export function timeForCpuColumns<Row extends Totals>(rows: Row[]): Column<Row>[] {
  if (rows.some((row) => row.inclusiveCpuUs !== null)) return [];
  return [timeColumn('TOTAL TIME', (row) => row.durationUs)];
}

/** The times and costs of single calls. */
export function costColumns<Row>(callOf: (row: Row) => Call): Column<Row>[] {
  return [
    queueColumn(callOf),
    timeColumn('DURATION', (row) => callOf(row).durationUs),
    timeColumn('EXCL CPU', (row) => callOf(row).exclusiveCpuUs),
    timeColumn('INCL CPU', (row) => callOf(row).inclusiveCpuUs),
    ...heapColumns(callOf),
  ];
}
