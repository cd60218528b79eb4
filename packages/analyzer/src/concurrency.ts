import type { CallGraph } from './call-graph.js';
import { NONE } from './columns.js';
import { Groups, type GroupKey, type GroupOptions } from './grouping.js';
import { InputError } from './input-error.js';
import { measured, partition } from './partition.js';
import { RunningTimes } from './running-times.js';
import type { SelectionOption } from './selection.js';
import { roundUs } from './statistics.js';
import { checkBucket } from './time-range.js';

const DEFAULT_BUCKETS = 24;
const MAX_BUCKETS = 100_000;

export interface ConcurrencyOptions extends GroupOptions, SelectionOption {
  /** Buckets begin at multiples of this. By default, the whole time is cut into 24. */
  bucketUs?: number | undefined;
}

/** How many calls were in progress at once. */
export interface ConcurrencyBucket {
  /** In µs since 1970. */
  startUs: number;
  peak: number;
  mean: number;
}

export interface ConcurrencyRow extends GroupKey {
  count: number;
  peak: number;
  /** Over the whole time of the report. */
  mean: number;
  /** The time with one call or more in progress. */
  busyUs: number;
  /** The time with two or more. */
  overlapUs: number;
  /** Those in which any call was in progress. */
  buckets: ConcurrencyBucket[];
}

export interface Concurrency {
  /** From the first start to the last end, in µs since 1970. Null with no calls. */
  startUs: number | null;
  durationUs: number;
  bucketUs: number;
  /** The highest peak first. */
  rows: ConcurrencyRow[];
}

/** Times are since `originUs`. */
interface Timeline {
  originUs: number;
  durationUs: number;
  firstBucketUs: number;
  bucketUs: number;
}

/** A call is in progress from probe 2 up to, but not at, probe 3. */
export function concurrency(graph: CallGraph, options: ConcurrencyOptions = {}): Concurrency {
  checkBucket(options.bucketUs);
  const groups = new Groups(graph, options);
  const times = new RunningTimes(graph);
  const rowOf = new Int32Array(graph.size).fill(NONE);
  /** Counted, or only a part of a call that is counted in the same row. */
  const covered = new Uint8Array(graph.size);
  let [fromUs, toUs] = [Infinity, -Infinity];
  for (let call = 0; call < graph.size; call++) {
    const isPart = groups.staysInside(call) && graph.transaction(call) !== call;
    if (isPart && covered[graph.parent(call)]) covered[call] = 1;
    if (covered[call] || options.selection?.includes(call) === false) continue;
    const startUs = times.fromUs(call);
    if (startUs === null) continue;
    covered[call] = 1;
    rowOf[call] = groups.of[call]!;
    fromUs = Math.min(fromUs, startUs);
    toUs = Math.max(toUs, times.toUs(call));
  }
  if (fromUs > toUs) return { startUs: null, durationUs: 0, bucketUs: 0, rows: [] };

  const timeline = timelineOf(graph.originUs, fromUs, toUs, options.bucketUs);
  const callsOf = partition(rowOf, groups.keys.length);
  const rows = groups.keys.flatMap((key, group) => {
    const calls = callsOf(group);
    if (calls.length === 0) return [];
    const starts = measured(calls, (call) => times.fromUs(call)).sort();
    const ends = measured(calls, (call) => times.toUs(call)).sort();
    return [{ ...key, ...sweep(starts, ends, timeline) }];
  });
  rows.sort((a, b) => b.peak - a.peak || b.mean - a.mean);
  const { durationUs, bucketUs } = timeline;
  return { startUs: graph.originUs + fromUs, durationUs: roundUs(durationUs), bucketUs, rows };
}

function timelineOf(originUs: number, fromUs: number, toUs: number, bucketUs?: number): Timeline {
  const durationUs = toUs - fromUs;
  if (bucketUs === undefined) {
    const evenUs = Math.max(1, Math.ceil(durationUs / DEFAULT_BUCKETS));
    return { originUs, durationUs, firstBucketUs: fromUs, bucketUs: evenUs };
  }
  if (durationUs / bucketUs > MAX_BUCKETS) {
    throw new InputError(
      `that would be over ${MAX_BUCKETS} buckets. Give longer ones, or a shorter time range`,
    );
  }
  const firstBucketUs = Math.floor((originUs + fromUs) / bucketUs) * bucketUs - originUs;
  return { originUs, durationUs, firstBucketUs, bucketUs };
}

/** Steps through the sorted starts and ends together. Between two of them, the level is even. */
function sweep(starts: Float64Array, ends: Float64Array, timeline: Timeline): ConcurrencyRow {
  const { originUs, durationUs, firstBucketUs, bucketUs } = timeline;
  const buckets: { index: number; peak: number; areaUs: number }[] = [];
  let [peak, areaUs, busyUs, overlapUs] = [0, 0, 0, 0];

  function hold(level: number, fromUs: number, toUs: number): void {
    peak = Math.max(peak, level);
    areaUs += level * (toUs - fromUs);
    busyUs += toUs - fromUs;
    if (level > 1) overlapUs += toUs - fromUs;
    const [from, to] = [fromUs - firstBucketUs, toUs - firstBucketUs];
    for (let index = Math.floor(from / bucketUs); index * bucketUs < to; index++) {
      if (buckets.at(-1)?.index !== index) buckets.push({ index, peak: 0, areaUs: 0 });
      const bucket = buckets.at(-1)!;
      bucket.peak = Math.max(bucket.peak, level);
      bucket.areaUs +=
        level * (Math.min(to, (index + 1) * bucketUs) - Math.max(from, index * bucketUs));
    }
  }

  for (let started = 0, ended = 0, nowUs = 0; ended < ends.length;) {
    const starting = started < starts.length && starts[started]! < ends[ended]!;
    const nextUs = starting ? starts[started]! : ends[ended]!;
    if (started > ended && nextUs > nowUs) hold(started - ended, nowUs, nextUs);
    nowUs = nextUs;
    if (starting) started++;
    else ended++;
  }
  return {
    count: starts.length,
    peak,
    mean: durationUs > 0 ? areaUs / durationUs : 0,
    busyUs: roundUs(busyUs),
    overlapUs: roundUs(overlapUs),
    buckets: buckets.map((bucket) => ({
      startUs: originUs + firstBucketUs + bucket.index * bucketUs,
      peak: bucket.peak,
      mean: bucket.areaUs / bucketUs,
    })),
  };
}
