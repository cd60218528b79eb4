import type { Mark } from '@callweave/records';
import { actorsOf } from './books.js';
import type { CallGraph } from './call-graph.js';
import type { Actor } from './capture.js';
import { mergeSnapshots, type AggregateFigures } from './merge-snapshots.js';
import { eventRanges, namedEvents, type NamedEvent } from './named-events.js';
import type { SelectionOption } from './selection.js';
import { seriesOf, type Series } from './series.js';

export interface EventFigures {
  type: 'event';
  count: number;
  marks: Record<Mark, number>;
  /** Null for an event that has no start marks. The times are those of the closed ranges. */
  ranges: { closed: number; open: number; meanUs: number | null; maxUs: number | null } | null;
}

/** One instrument, merged across actors. */
export type InstrumentRow = (EventFigures | AggregateFigures) & {
  name: string;
  services: string[];
  actors: number;
  /** Events that broke their schema, or updates that were passed over. */
  invalid: number;
  /** Other actors give the name another type or other buckets, so it has several rows. */
  conflict: boolean;
};

/**
 * By name. A selection chooses the events of its calls. Aggregates belong to no call, so it
 * chooses those of the actors that took part in its calls, whole.
 */
export function instrumentsOf(graph: CallGraph, options: SelectionOption = {}): InstrumentRow[] {
  const rows = [...eventRows(graph, options), ...aggregateRows(graph, options)];
  for (const same of groups(rows, ({ name }) => name)) {
    for (const row of same) row.conflict = same.length > 1;
  }
  return rows.sort((a, b) => (a.name === b.name ? 0 : a.name < b.name ? -1 : 1));
}

function eventRows(graph: CallGraph, { selection }: SelectionOption): InstrumentRow[] {
  const chosen = ({ call }: NamedEvent): boolean =>
    !selection || selection.size === graph.size || (call >= 0 && selection.includes(call));
  const durations = new Map<NamedEvent, number>();
  for (const { start, end } of eventRanges(graph)) {
    if (end) durations.set(start, end.timeUs - start.timeUs);
  }
  return groups(namedEvents(graph).filter(chosen), ({ name }) => name).map((events) => {
    const marks = { start: 0, middle: 0, end: 0 };
    for (const { mark } of events) if (mark) marks[mark]++;
    const closed = events.flatMap((event) => durations.get(event) ?? []);
    const ranges = {
      closed: closed.length,
      open: marks.start - closed.length,
      meanUs: closed.length > 0 ? closed.reduce((a, b) => a + b) / closed.length : null,
      maxUs: closed.length > 0 ? closed.reduce((a, b) => Math.max(a, b)) : null,
    };
    return {
      ...origin(events),
      type: 'event',
      count: events.length,
      marks,
      ranges: marks.start > 0 ? ranges : null,
      invalid: events.filter(({ invalid }) => invalid).length,
    };
  });
}

function aggregateRows(graph: CallGraph, options: SelectionOption): InstrumentRow[] {
  const actors = actorsOf(graph, options);
  const latest = ({ points }: Series) => points.at(-1)!;
  const shape = (series: Series): string => {
    const { snapshot } = latest(series);
    return JSON.stringify([series.name, series.type, 'bounds' in snapshot && snapshot.bounds]);
  };
  const chosen = seriesOf(graph).filter(({ actor }) => actors.has(actor));
  return groups(chosen, shape).map((all) => {
    const points = all.map(latest).sort((a, b) => a.timeUs - b.timeUs);
    const snapshots = points.map(({ snapshot }) => snapshot);
    const invalid = snapshots.reduce((sum, { rejected }) => sum + rejected, 0);
    return { ...origin(all), ...mergeSnapshots(snapshots), invalid };
  });
}

function origin(sources: { name: string; actor: Actor }[]) {
  const actors = [...new Set(sources.map(({ actor }) => actor))];
  const services = [...new Set(actors.map(({ service }) => service))].sort();
  return { name: sources[0]!.name, services, actors: actors.length, conflict: false };
}

function groups<T>(items: readonly T[], keyOf: (item: T) => string): T[][] {
  const found = new Map<string, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!found.get(key)?.push(item)) found.set(key, [item]);
  }
  return [...found.values()];
}
