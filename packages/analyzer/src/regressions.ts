import type { Comparison, Diff, DiffRow } from './diff.js';

/** The largest rise that passes: 0.2 for a fifth. A figure with none always passes. */
export interface Thresholds {
  latency?: number | undefined;
  /** Exclusive and inclusive. */
  cpu?: number | undefined;
  /** An edge's calls for each call of its caller, so that a longer capture is no regression. */
  count?: number | undefined;
  /** The part of the calls that fail. */
  errors?: number | undefined;
}

export interface Regression extends Comparison {
  row: DiffRow;
  figure: 'latencyUs' | 'exclusiveCpuUs' | 'inclusiveCpuUs' | 'fanOut' | 'errorRate';
  threshold: number;
}

const GUARDED_BY = {
  latencyUs: 'latency',
  exclusiveCpuUs: 'cpu',
  inclusiveCpuUs: 'cpu',
  fanOut: 'count',
  errorRate: 'errors',
} as const;

/** The rises that are past their threshold, and are not noise. Their verdict may be `too-few`. */
export function regressionsOf({ functions, edges }: Diff, thresholds: Thresholds): Regression[] {
  const figures = Object.keys(GUARDED_BY) as Regression['figure'][];
  return [...functions, ...edges].flatMap((row) =>
    figures.flatMap((figure) => {
      const comparison = row[figure];
      const threshold = thresholds[GUARDED_BY[figure]];
      if (threshold === undefined || !comparison || comparison.verdict === 'same') return [];
      // A rise from 0 has no ratio, and is past any threshold.
      const passes = comparison.change !== null && comparison.change <= threshold;
      return passes ? [] : [{ row, figure, threshold, ...comparison }];
    }),
  );
}
