// The intervals that are made of events and calls.
import type { Call } from '../call.js';
import { compileKey, compileEventTest, undoingFields, type Feed } from './feed.js';
import { windowOf, type Context } from './context.js';
import { Edges, FOREVER, type Span, type Track } from './edges.js';
import { optionsOf, specOf } from './given.js';
import { Holder, type Held } from './holder.js';
import { compilePattern, compileProbes } from './patterns.js';
import type { Occurrence } from './point.js';
import type { EventsSpec, IntervalsSpec } from './spec.js';

type Spec<Op> = Extract<IntervalsSpec, { op: Op }>;
type Listen = (key: string, occurrence: Occurrence) => void;

function createTrack(context: Context, feeds: Feed[], label: string, by: unknown): Track {
  const scopes = feeds.flatMap((feed) => feed.scopes);
  const { isIdle } = feeds[0]!;
  const edges = new Edges(context);
  return { edges, pull: (nowUs) => nowUs, label, by, scopes, undoing: scopes, isIdle };
}

function listen(context: Context, feed: Feed, by: unknown, listener: Listen): void {
  const keyOf = compileKey(context, feed, by);
  feed.hear = (occurrence) => {
    if (occurrence.doubt !== undefined) context.ledger.blind(occurrence.doubt);
    const key = keyOf(occurrence);
    if (key !== undefined) listener(key, occurrence);
  };
}

/** Intervals that wait for their end, in sets that end together. */
class OpenSpans {
  readonly #sets = new Map<string, Map<Span, Held<[string, Span]>>>();
  readonly #holder: Holder<[string, Span]>;
  readonly #edges: Edges;

  constructor(context: Context, { edges }: Track, withinUs: number) {
    this.#edges = edges;
    this.#holder = new Holder(context, withinUs, ([set, span], cause) => {
      const members = this.#sets.get(set)!;
      members.delete(span);
      if (members.size === 0) this.#sets.delete(set);
      const lastUs = withinUs < Infinity ? span.startUs + withinUs : FOREVER;
      edges.close(span, cause === 'end' ? lastUs : context.stream.nowUs);
    });
  }

  has(set: string): boolean {
    return this.#sets.has(set);
  }

  open(set: string, key: string, { exactUs, points }: Occurrence): void {
    const span = this.#edges.open(key, exactUs, points);
    const held = this.#holder.add([set, span]);
    if (!this.has(set)) this.#sets.set(set, new Map());
    this.#sets.get(set)!.set(span, held);
  }

  close(set: string, { exactUs, points }: Occurrence): void {
    for (const [span, held] of this.#sets.get(set) ?? []) {
      this.#holder.remove(held);
      this.#edges.close(span, exactUs, points);
    }
    this.#sets.delete(set);
  }
}

export function compileBetween(context: Context, spec: Spec<'until' | 'since'>): Track {
  const { by, groupBy, within } = optionsOf(spec.options, spec.op, ['by', 'groupBy', 'within']);
  const withinUs = windowOf(context, within);
  const other = specOf(spec.other, 'events', spec.op);
  const isForward = spec.op === 'until';
  // The end hears first, so that an event that is both ends one interval and then starts the next.
  const end = compilePattern(context, isForward ? other : spec.of);
  const start = compilePattern(context, isForward ? spec.of : other);
  const feeds = isForward ? [start, end] : [end, start];
  const track = createTrack(context, feeds, `from ${start.label} to ${end.label}`, groupBy ?? by);
  const groupOf = compileKey(context, start, groupBy ?? by);

  if (isForward) {
    const spans = new OpenSpans(context, track, withinUs);
    listen(context, end, by, (key, occurrence) => spans.close(key, occurrence));
    listen(context, start, by, (key, occurrence) => {
      const group = groupOf(occurrence);
      if (group !== undefined) spans.open(key, group, occurrence);
    });
    return track;
  }

  const latest = new Map<string, Held<[string, Occurrence]>>();
  const holder = new Holder<[string, Occurrence]>(context, withinUs, ([key]) => latest.delete(key));
  listen(context, end, by, (key, { exactUs, points }) => {
    const first = latest.get(key)?.item[1];
    const group = first && groupOf(first);
    if (!first || group === undefined) return;
    track.edges.close(track.edges.open(group, first.exactUs, first.points), exactUs, points);
  });
  listen(context, start, by, (key, occurrence) => {
    if (latest.has(key)) holder.remove(latest.get(key)!);
    latest.set(key, holder.add([key, occurrence]));
  });
  // An interval may yet turn out to have begun at any start that is still held.
  return { ...track, pull: (nowUs) => Math.min(nowUs, holder.oldestUs) };
}

export function compileWhile(context: Context, spec: Spec<'while'>): Track {
  const { by } = optionsOf(spec.options, 'while', ['by']);
  const feed = compilePattern(context, spec.of);
  const holds = compileEventTest(context, feed, spec.test);
  const track = createTrack(context, [feed], `while ${feed.label} passes its test`, by);
  const spans = new OpenSpans(context, track, Infinity);
  listen(context, feed, by, (key, occurrence) => {
    if (!holds(occurrence)) spans.close(key, occurrence);
    else if (!spans.has(key)) spans.open(key, key, occurrence);
  });
  return track;
}

export function compileRunning(context: Context, spec: Spec<'running'>): Track {
  const { ledger } = context;
  const { by } = optionsOf(spec.options, 'intervals', ['by']);
  const feed = compileProbes(context, spec.of, ['start', 'end']);
  const track = createTrack(context, [feed], `of ${feed.label}`, by);
  const [ending, endless] = [Infinity, context.windowUs].map(
    (withinUs) => new OpenSpans(context, track, withinUs),
  ) as [OpenSpans, OpenSpans];
  listen(context, feed, by, (key, occurrence) => {
    const { call, chain, mark, fields } = occurrence.match;
    const id = `${chain}${call}`;
    if (mark === 'end') return ending.close(id, occurrence);
    const { probes, oneWay } = fields as unknown as Call;
    if (probes.includes(5 - occurrence.points[0]!.probe!)) return ending.open(id, key, occurrence);
    // A message that nobody has taken is not running.
    if (oneWay && !probes.includes(2)) return;
    const loss = ledger.lossIn(feed.scopes);
    if (loss) ledger.blind(loss);
    endless.open(id, key, occurrence);
  });
  // A call's own records give its start and end, whatever else is lost.
  return { ...track, undoing: [] };
}

/** Events as the shortest of intervals. */
export function compileInstants(context: Context, spec: EventsSpec, by: unknown): Track {
  const feed = compilePattern(context, spec);
  const track = createTrack(context, [feed], feed.label, by);
  listen(context, feed, by, (key, { exactUs, points }) => {
    track.edges.close(track.edges.open(key, exactUs, points), exactUs);
  });
  return { ...track, undoing: undoingFields(feed) };
}
