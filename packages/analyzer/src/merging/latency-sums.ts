import type { CallGraph } from '../call-graph.js';
import { NONE } from '../columns.js';
import { Groups, type GroupKey, type Grouping } from '../grouping.js';
import { KeyIndex } from '../key-index.js';
import type { LatencyRow } from '../latency.js';
import { measured, partition } from '../partition.js';
import { sum } from '../statistics.js';
import { plus } from '../tally.js';
import { addSketches, sketchOf, toDistribution, type Sketch } from './sketch.js';

/** The calls from one caller to one callee. */
export interface PairSums {
  caller: GroupKey | null;
  callee: GroupKey;
  count: number;
  errors: number;
  duration: Sketch | null;
  calleeTime: Sketch | null;
  networkTime: Sketch | null;
  queueTime: Sketch | null;
  queueInferred: boolean;
  requestBytes: number | null;
  replyBytes: number | null;
}

export function pairSumsOf(graph: CallGraph, by: Grouping): PairSums[] {
  const groups = new Groups(graph, { by });
  const pairs = new KeyIndex(3);
  const pairOf = new Int32Array(graph.size).fill(NONE);
  for (let call = 0; call < graph.size; call++) {
    if (by !== 'function' && groups.staysInside(call)) continue;
    pairOf[call] = pairs.add(groups.callerOf(call), groups.of[call]!, 0);
  }
  const callsOf = partition(pairOf, pairs.size);
  return Array.from({ length: pairs.size }, (_, pair) => {
    const calls = callsOf(pair);
    const total = (values: Float64Array): number | null => (values.length ? sum(values) : null);
    return {
      caller: groups.keys[pairs.word(pair, 0)] ?? null,
      callee: groups.keys[pairs.word(pair, 1)]!,
      count: calls.length,
      errors: calls.filter((call) => graph.status(call) === 'error').length,
      duration: sketchOf(measured(calls, (call) => graph.durationUs(call))),
      calleeTime: sketchOf(measured(calls, (call) => graph.calleeUs(call))),
      networkTime: sketchOf(measured(calls, (call) => graph.networkUs(call))),
      queueTime: sketchOf(measured(calls, (call) => graph.queueUs(call))),
      queueInferred: calls.some((call) => graph.queueInferred(call)),
      requestBytes: total(measured(calls, (call) => graph.requestBytes(call))),
      replyBytes: total(measured(calls, (call) => graph.replyBytes(call))),
    };
  });
}

export function addPairSums(a: PairSums, b: PairSums): PairSums {
  return {
    caller: a.caller,
    callee: a.callee,
    count: a.count + b.count,
    errors: a.errors + b.errors,
    duration: addSketches(a.duration, b.duration),
    calleeTime: addSketches(a.calleeTime, b.calleeTime),
    networkTime: addSketches(a.networkTime, b.networkTime),
    queueTime: addSketches(a.queueTime, b.queueTime),
    queueInferred: a.queueInferred || b.queueInferred,
    requestBytes: plus(a.requestBytes, b.requestBytes),
    replyBytes: plus(a.replyBytes, b.replyBytes),
  };
}

/** One item for each key, which `add` makes of all that have it. */
export function combine<T>(
  items: T[],
  keyOf: (item: T) => unknown,
  add: (a: T, b: T) => T,
): Map<string, T> {
  const combined = new Map<string, T>();
  for (const item of items) {
    const key = JSON.stringify(keyOf(item));
    const earlier = combined.get(key);
    combined.set(key, earlier ? add(earlier, item) : item);
  }
  return combined;
}

export function toLatencyRows(sums: PairSums[], pairs: boolean): LatencyRow[] {
  const rows = pairs ? sums : [...combine(sums, ({ callee }) => callee, addPairSums).values()];
  const made = combine(pairs ? sums : [], ({ caller }) => caller, addPairSums);
  const bytesOf = (of: PairSums): number | null => plus(of.requestBytes, of.replyBytes);
  return rows.map((row) => {
    const { caller, callee, duration, calleeTime, networkTime, queueTime, ...counts } = row;
    const figures = {
      ...callee,
      ...counts,
      duration: toDistribution(duration),
      calleeTime: toDistribution(calleeTime),
      networkTime: toDistribution(networkTime),
      queueTime: toDistribution(queueTime),
    };
    if (!pairs) return figures;
    const all = caller && made.get(JSON.stringify(caller))!;
    const [bytes, allBytes] = [bytesOf(row), all && bytesOf(all)];
    const byteShare = bytes !== null && allBytes ? bytes / allBytes : null;
    return { caller, ...figures, callShare: all && row.count / all.count, byteShare };
  });
}
