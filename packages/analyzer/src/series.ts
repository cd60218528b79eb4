import type { Snapshot } from '@callweave/records';
import type { CallGraph } from './call-graph.js';
import type { Actor } from './capture.js';
import { baseUsOf } from './named-events.js';

export interface SeriesPoint {
  /** On the scale of `CallGraph.timeUs`. */
  timeUs: number;
  /** A counter's or tally's total, a gauge's last value, or else the mean since the point before. */
  value: number;
  snapshot: Snapshot;
}

/** One aggregate of one actor, over time. */
export interface Series {
  name: string;
  type: Snapshot['type'];
  actor: Actor;
  /** Oldest first. An aggregate that does not change adds none. */
  points: SeriesPoint[];
}

/** A snapshot as its block has it. */
export interface LoggedSnapshot {
  snapshot: Snapshot;
  /** On the actor's monotonic clock. */
  timeUs: number;
  /** Of its block, since blocks come in any order. */
  sequence: number;
}

/** By name, and then by actor. */
export function seriesOf(graph: CallGraph): Series[] {
  const all = graph.actors.flatMap((actor, number) =>
    Array.from(graph.capture.logs[number]?.snapshots ?? [], ([name, logged]): Series => {
      const baseUs = baseUsOf(graph, actor);
      const ordered = logged.toSorted((a, b) => a.sequence - b.sequence);
      const { type } = ordered.at(-1)!.snapshot;
      const points: SeriesPoint[] = [];
      for (const { snapshot, timeUs } of ordered) {
        points.push({ timeUs: baseUs + timeUs, value: valueOf(snapshot, points.at(-1)), snapshot });
      }
      return { name, type, actor, points };
    }),
  );
  const key = ({ name, actor }: Series): string => `${name} ${actor.id}`;
  return all.sort((a, b) => (key(a) < key(b) ? -1 : 1));
}

function valueOf(snapshot: Snapshot, previous: SeriesPoint | undefined): number {
  if ('total' in snapshot) return snapshot.total;
  if (snapshot.type === 'gauge') return snapshot.last;
  const before = previous && 'sum' in previous.snapshot ? previous.snapshot : { sum: 0, count: 0 };
  const count = snapshot.count - before.count;
  return count > 0 ? (snapshot.sum - before.sum) / count : (previous?.value ?? 0);
}
