// Adds up the latest snapshots that several actors took of one aggregate.
import type { AggregateState, HistogramState, TallyEntry } from '@callweave/records/internal';

type States<T extends AggregateState['type']> = Extract<AggregateState, { type: T }>[];

/** Null while there is no value. */
interface Extent {
  count: number;
  min: number | null;
  max: number | null;
}

interface Sums extends Extent {
  sum: number;
  mean: number | null;
}

export interface CounterFigures {
  type: 'counter';
  total: number;
}

export interface GaugeFigures extends Extent {
  type: 'gauge';
  /** Of the actor that reported last. */
  last: number | null;
  /** Of each actor's last value, for a gauge such as a pool's size. */
  sumOfLast: number | null;
}

/** In µs. */
export interface TimerFigures extends Sums {
  type: 'timer';
  /** Of all the times, and not as an estimate from a sample. */
  deviation: number | null;
}

export interface HistogramFigures extends Sums {
  type: 'histogram';
  /** These three are inferred, by taking each bucket's values to be spread evenly. */
  p50: number | null;
  p90: number | null;
  p99: number | null;
  underflow: number;
  /** Each holds `from`, and not `to`. */
  buckets: { from: number; to: number; count: number }[];
  overflow: number;
  bounds: number[];
}

export interface TallyFigures {
  type: 'tally';
  total: number;
  /** The commonest first. A key's true count is from `count` to `count + error`. */
  top: TallyEntry[];
}

export type AggregateFigures =
  CounterFigures | GaugeFigures | TimerFigures | HistogramFigures | TallyFigures;

/** `states` are of one type and have the same bounds. The latest is last. */
export function mergeSnapshots(states: AggregateState[]): AggregateFigures {
  switch (states[0]!.type) {
    case 'counter':
      return { type: 'counter', total: sum(states as States<'counter'>, ({ total }) => total) };
    case 'gauge':
      return mergeGauges(states as States<'gauge'>);
    case 'timer':
      return mergeTimers(states as States<'timer'>);
    case 'histogram':
      return mergeHistograms(states as States<'histogram'>);
    case 'tally':
      return mergeTallies(states as States<'tally'>);
  }
}

function sum<T>(items: T[], value: (item: T) => number): number {
  return items.reduce((total, item) => total + value(item), 0);
}

function extentOf(states: States<'gauge' | 'timer' | 'histogram'>): Extent {
  const used = states.filter(({ count }) => count > 0);
  if (used.length === 0) return { count: 0, min: null, max: null };
  return {
    count: sum(used, ({ count }) => count),
    min: used.reduce((least, { min }) => Math.min(least, min), Infinity),
    max: used.reduce((most, { max }) => Math.max(most, max), -Infinity),
  };
}

function sumsOf(states: States<'timer' | 'histogram'>): Sums {
  const extent = extentOf(states);
  const total = sum(states, (state) => state.sum);
  return { ...extent, sum: total, mean: extent.count === 0 ? null : total / extent.count };
}

function mergeGauges(states: States<'gauge'>): GaugeFigures {
  const last = states.findLast(({ count }) => count > 0)?.last ?? null;
  const sumOfLast = last === null ? null : sum(states, (state) => state.last);
  return { type: 'gauge', last, sumOfLast, ...extentOf(states) };
}

/** The spread within each actor, plus that between the actors' means. */
function mergeTimers(states: States<'timer'>): TimerFigures {
  const sums = sumsOf(states);
  const { mean, count } = sums;
  if (mean === null) return { type: 'timer', ...sums, deviation: null };
  const squares = sum(
    states.filter((state) => state.count > 0),
    (state) => state.squares + state.count * (state.sum / state.count - mean) ** 2,
  );
  return { type: 'timer', ...sums, deviation: Math.sqrt(Math.max(0, squares) / count) };
}

function mergeHistograms(states: States<'histogram'>): HistogramFigures {
  const sums = sumsOf(states);
  const { bounds } = states[0]!;
  const counts = states[0]!.counts.map((_, at) => sum(states, (state) => state.counts[at]!));
  const percentile = (share: number): number | null => estimate({ bounds, counts }, sums, share);
  return {
    type: 'histogram',
    ...sums,
    p50: percentile(0.5),
    p90: percentile(0.9),
    p99: percentile(0.99),
    bounds,
    underflow: counts[0]!,
    buckets: bounds.slice(1).map((to, at) => ({ from: bounds[at]!, to, count: counts[at + 1]! })),
    overflow: counts.at(-1)!,
  };
}

function estimate(
  { bounds, counts }: Pick<HistogramState, 'bounds' | 'counts'>,
  { count, min, max }: Extent,
  share: number,
): number | null {
  if (min === null || max === null) return null;
  let rank = share * count;
  for (const [at, inBucket] of counts.entries()) {
    if (rank <= inBucket) {
      const from = Math.max(bounds[at - 1] ?? min, min);
      return from + ((Math.min(bounds[at] ?? max, max) - from) * rank) / inBucket;
    }
    rank -= inBucket;
  }
  return max;
}

/** An actor that does not list a key may still have seen it, up to its floor. */
function mergeTallies(states: States<'tally'>): TallyFigures {
  const floors = sum(states, ({ floor }) => floor);
  const merged = new Map<string, TallyEntry>();
  for (const { entries, floor } of states) {
    for (const { key, count, error } of entries) {
      const known = merged.get(key) ?? { count: 0, error: floors };
      merged.set(key, { key, count: known.count + count, error: known.error - floor + error });
    }
  }
  const size = states.reduce((most, state) => Math.max(most, state.size), 0);
  const top = [...merged.values()].sort((a, b) => b.count - a.count || (a.key < b.key ? -1 : 1));
  return { type: 'tally', total: sum(states, ({ total }) => total), top: top.slice(0, size) };
}
