/** Of the calls for which a time was measured. */
export interface Distribution {
  count: number;
  meanUs: number;
  /** The standard deviation of these very calls, so 0 for one call. */
  deviationUs: number;
  minUs: number;
  /** By nearest rank, so each is the time of a real call. */
  p50Us: number;
  p90Us: number;
  p99Us: number;
  maxUs: number;
}

/** Sorts `timesUs` in place. */
export function distributionOf(timesUs: Float64Array): Distribution | null {
  const count = timesUs.length;
  if (count === 0) return null;
  timesUs.sort();
  const meanUs = mean(timesUs);
  let squares = 0;
  for (const us of timesUs) squares += (us - meanUs) ** 2;
  return {
    count,
    meanUs: roundUs(meanUs),
    deviationUs: roundUs(Math.sqrt(squares / count)),
    minUs: timesUs[0]!,
    p50Us: percentile(timesUs, 50),
    p90Us: percentile(timesUs, 90),
    p99Us: percentile(timesUs, 99),
    maxUs: timesUs[count - 1]!,
  };
}

export function percentile(sorted: Float64Array, percent: number): number {
  return sorted[Math.ceil((percent * sorted.length) / 100) - 1]!;
}

export function sum(values: Float64Array): number {
  let total = 0;
  for (const value of values) total += value;
  return total;
}

export function mean(values: Float64Array): number {
  return sum(values) / values.length;
}

/** To the nanosecond, which hides the error of binary fractions such as 0.9. Never -0. */
export function roundUs(us: number): number {
  return Math.round(us * 1000) / 1000 + 0;
}
