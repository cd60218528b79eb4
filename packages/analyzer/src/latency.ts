import type { CallGraph } from './call-graph.js';
import { NONE } from './columns.js';
import { Groups, type GroupKey, type GroupOptions } from './grouping.js';
import { KeyIndex } from './key-index.js';
import { measured, partition } from './partition.js';
import type { SelectionOption } from './selection.js';
import { distributionOf, sum, type Distribution } from './statistics.js';
import { checkBucket } from './time-range.js';

export interface LatencyOptions extends GroupOptions, SelectionOption {
  /** One row for each caller and callee, rather than for each callee. */
  pairs?: boolean | undefined;
  /** Also splits the rows by when the calls began. Buckets begin at multiples of this. */
  bucketUs?: number | undefined;
}

export interface LatencyRow extends GroupKey {
  /** Only for a pair. Null where the caller left no record. */
  caller?: GroupKey | null;
  /** Only with buckets: when this one begins, in µs since 1970. Null for calls with no start. */
  startUs?: number | null;
  count: number;
  errors: number;
  /** As the caller saw it, or else as the callee did. */
  duration: Distribution | null;
  /** From probe 2 to 3. */
  calleeTime: Distribution | null;
  /** The rest of the caller's wait: both ways, and any wait for the callee's event loop. */
  networkTime: Distribution | null;
  /** How long one-way messages waited to be handled. It is no part of `duration`. */
  queueTime: Distribution | null;
  /** Some of `queueTime` rests on two hosts' clocks, or on a message's own timestamp. */
  queueInferred: boolean;
  requestBytes: number | null;
  replyBytes: number | null;
  /** Only for a pair: its part, from 0 to 1, of all the calls that the caller made. */
  callShare?: number | null;
  /** The same for bytes, both ways together. */
  byteShare?: number | null;
}

const WORD = 2 ** 32;

/** The rows with the most time in all come first. With buckets, the earliest do. */
export function latency(graph: CallGraph, options: LatencyOptions = {}): LatencyRow[] {
  const { by = 'function', pairs, bucketUs, selection } = options;
  checkBucket(bucketUs);
  const groups = new Groups(graph, options);
  const rows = new KeyIndex(4);
  const rowOf = new Int32Array(graph.size).fill(NONE);
  const made = new CallerTotals();
  const bucketOf = (call: number): number | null => {
    const startUs = bucketUs === undefined ? null : graph.correctedStartUs(call);
    return startUs === null ? null : Math.floor(startUs / bucketUs!);
  };

  for (let call = 0; call < graph.size; call++) {
    if (selection?.inScope(call) === false) continue;
    // A service's latency is that of the calls that come into it.
    if (by !== 'function' && groups.staysInside(call)) continue;
    const from = pairs ? groups.callerOf(call) : NONE;
    const bucket = bucketOf(call) ?? NONE;
    // `where` picks rows, and must not make each of them all that its caller did.
    if (pairs) made.add(from, bucket, graph.requestBytes(call), graph.replyBytes(call));
    if (selection?.includes(call) === false) continue;
    rowOf[call] = rows.add(from, groups.of[call]!, bucket | 0, (bucket / WORD) | 0);
  }

  const callsOf = partition(rowOf, rows.size);
  return Array.from({ length: rows.size }, (_, row): LatencyRow => {
    const calls = callsOf(row);
    const from = rows.word(row, 0);
    const bucket = bucketOf(calls[0]!);
    const figures = describe(graph, calls);
    return {
      ...(bucketUs !== undefined && { startUs: bucket === null ? null : bucket * bucketUs }),
      ...(pairs && { caller: groups.keys[from] ?? null }),
      ...groups.keys[rows.word(row, 1)],
      ...figures,
      ...(pairs && made.sharesOf(figures, from, bucket ?? NONE)),
    };
  }).sort((a, b) => (a.startUs ?? 0) - (b.startUs ?? 0) || totalUs(b) - totalUs(a));
}

function totalUs({ duration }: LatencyRow): number {
  return duration ? duration.meanUs * duration.count : -1;
}

function describe(graph: CallGraph, calls: Int32Array): LatencyRow {
  const total = (values: Float64Array): number | null => (values.length > 0 ? sum(values) : null);
  const queueTime = distributionOf(measured(calls, (call) => graph.queueUs(call)));
  return {
    count: calls.length,
    errors: calls.reduce((errors, call) => errors + Number(graph.status(call) === 'error'), 0),
    duration: distributionOf(measured(calls, (call) => graph.durationUs(call))),
    calleeTime: distributionOf(measured(calls, (call) => graph.calleeUs(call))),
    networkTime: distributionOf(measured(calls, (call) => graph.networkUs(call))),
    queueTime,
    queueInferred: queueTime !== null && calls.some((call) => graph.queueInferred(call)),
    requestBytes: total(measured(calls, (call) => graph.requestBytes(call))),
    replyBytes: total(measured(calls, (call) => graph.replyBytes(call))),
  };
}

/** All the calls that each caller made in each bucket. */
class CallerTotals {
  readonly #index = new KeyIndex(3);
  readonly #totals: { calls: number; bytes: number }[] = [];

  add(caller: number, bucket: number, sent: number | null, received: number | null): void {
    const totals = this.#totalsOf(caller, bucket);
    totals.calls++;
    totals.bytes += (sent ?? 0) + (received ?? 0);
  }

  sharesOf(
    { count, requestBytes, replyBytes }: LatencyRow,
    caller: number,
    bucket: number,
  ): Pick<LatencyRow, 'callShare' | 'byteShare'> {
    if (caller === NONE) return { callShare: null, byteShare: null };
    const { calls, bytes } = this.#totalsOf(caller, bucket);
    const known = bytes > 0 && (requestBytes ?? replyBytes) !== null;
    return {
      callShare: count / calls,
      byteShare: known ? ((requestBytes ?? 0) + (replyBytes ?? 0)) / bytes : null,
    };
  }

  #totalsOf(caller: number, bucket: number): { calls: number; bytes: number } {
    const number = this.#index.add(caller, bucket | 0, (bucket / WORD) | 0);
    return (this.#totals[number] ??= { calls: 0, bytes: 0 });
  }
}
