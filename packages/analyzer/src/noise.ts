// Tests of whether two captures differ by more than chance.

/** A normal variable is this far from its mean one time in a hundred. */
const Z_99 = 2.576;
const MAX_BATCHES = 20;

/**
 * Calls that are near in time share their luck: a cold start, a collection, a busy machine. Taken
 * one by one, enough of them make any two runs differ. So each side is cut into consecutive
 * batches, and it is the batches' figures that are ranked (the Mann-Whitney test).
 */
export function samplesDiffer(
  before: Float64Array,
  after: Float64Array,
  figureOf: (batch: Float64Array) => number,
): boolean {
  const [a, b] = [batchFigures(before, figureOf), batchFigures(after, figureOf)];
  let lead = 0;
  for (const x of a) for (const y of b) lead += Math.sign(y - x);
  const pairs = a.length * b.length;
  // With few calls, no overlap at all is the most that can be asked.
  if (Math.abs(lead) === pairs) return true;
  return Math.abs(lead) / Math.sqrt((pairs * (a.length + b.length + 1)) / 3) >= Z_99;
}

function batchFigures(values: Float64Array, figureOf: (batch: Float64Array) => number): number[] {
  const batches = Math.min(MAX_BATCHES, values.length);
  const edge = (batch: number): number => Math.floor((batch * values.length) / batches);
  return Array.from({ length: batches }, (_, i) => figureOf(values.subarray(edge(i), edge(i + 1))));
}

/** Takes each as a count of independent events. */
export function countsDiffer(before: number, after: number): boolean {
  return Math.abs(after - before) > Z_99 * Math.sqrt(before + after);
}

export interface Moments {
  count: number;
  sum: number;
  sumOfSquares: number;
}

export function meansDiffer(before: Moments, after: Moments): boolean {
  const meanOf = ({ count, sum }: Moments): number => sum / count;
  const varianceOfMean = (side: Moments): number =>
    Math.max(0, side.sumOfSquares / side.count - meanOf(side) ** 2) / Math.max(1, side.count - 1);
  const error = Math.sqrt(varianceOfMean(before) + varianceOfMean(after));
  return Math.abs(meanOf(after) - meanOf(before)) > Z_99 * error;
}
