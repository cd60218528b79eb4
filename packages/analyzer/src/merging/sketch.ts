import { roundUs, type Distribution } from '../statistics.js';

/** Times, in a form that adds up and fits JSON. All is exact but the percentiles. */
export interface Sketch {
  count: number;
  meanUs: number;
  /** The sum of squared distances from the mean. */
  squares: number;
  minUs: number;
  maxUs: number;
  /** Bucket n counts the times above GROWTH^(n-1), up to GROWTH^n. */
  buckets: Record<number, number>;
}

/** The middle of a bucket is within 1 % of all that it holds. */
const GROWTH = 1.02;
const LOG_GROWTH = Math.log(GROWTH);
const SMALLEST_US = 0.001;

export function sketchOf(timesUs: Float64Array): Sketch | null {
  if (timesUs.length === 0) return null;
  const sketch = { count: 0, meanUs: 0, squares: 0, minUs: Infinity, maxUs: -Infinity };
  const buckets = new Map<number, number>();
  for (const us of timesUs) {
    const distance = us - sketch.meanUs;
    sketch.meanUs += distance / ++sketch.count;
    sketch.squares += distance * (us - sketch.meanUs);
    sketch.minUs = Math.min(sketch.minUs, us);
    sketch.maxUs = Math.max(sketch.maxUs, us);
    const bucket = Math.ceil(Math.log(Math.max(us, SMALLEST_US)) / LOG_GROWTH);
    buckets.set(bucket, (buckets.get(bucket) ?? 0) + 1);
  }
  return { ...sketch, buckets: Object.fromEntries(buckets) };
}

export function addSketches(a: Sketch | null, b: Sketch | null): Sketch | null {
  if (a === null || b === null) return a ?? b;
  const count = a.count + b.count;
  const distance = b.meanUs - a.meanUs;
  const buckets = { ...a.buckets };
  for (const [bucket, more] of Object.entries(b.buckets)) {
    buckets[Number(bucket)] = (buckets[Number(bucket)] ?? 0) + more;
  }
  return {
    count,
    meanUs: a.meanUs + (distance * b.count) / count,
    squares: a.squares + b.squares + (distance ** 2 * a.count * b.count) / count,
    minUs: Math.min(a.minUs, b.minUs),
    maxUs: Math.max(a.maxUs, b.maxUs),
    buckets,
  };
}

export function toDistribution(sketch: Sketch | null): Distribution | null {
  if (sketch === null) return null;
  const { count, minUs, maxUs } = sketch;
  const buckets = Object.entries(sketch.buckets).sort(([a], [b]) => Number(a) - Number(b));
  const percentile = (percent: number): number => {
    let rank = Math.ceil((percent * count) / 100);
    const [bucket] = buckets.find(([, held]) => (rank -= held) <= 0)!;
    const middleUs = (2 * GROWTH ** Number(bucket)) / (1 + GROWTH);
    return roundUs(Math.min(maxUs, Math.max(minUs, middleUs)));
  };
  return {
    count,
    meanUs: roundUs(sketch.meanUs),
    deviationUs: roundUs(Math.sqrt(sketch.squares / count)),
    minUs,
    p50Us: percentile(50),
    p90Us: percentile(90),
    p99Us: percentile(99),
    maxUs,
  };
}
