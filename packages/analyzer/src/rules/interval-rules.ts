import { InputError } from '../input-error.js';
import type { Context } from './context.js';
import {
  FOREVER,
  INSTANT_US,
  sharedKey,
  sweep,
  type Edge,
  type Span,
  type Track,
} from './edges.js';
import { boundsOf, durationUs, specOf } from './given.js';
import { compileInstants } from './interval-sources.js';
import type { Evidence } from './ledger.js';
import { Counter } from './periods.js';
import { isBuilt, type IntervalRuleSpec } from './spec.js';
import { compileTrack, mapTrack } from './tracks.js';

/** Widens the bounds of `before` past the nanoseconds that order the events of one timestamp. */
const TIE_US = 0.25;
const CUT_SHORT = 'the records end before the interval does';

type Relation = 'includes' | 'intersects' | 'neverIntersects' | 'covered';

/** Breaks the rule. `decidedUs` is the time up to which the verdict needed records. */
type Violate = (message: string, spans: Span[], decidedUs: number) => void;

export function compileIntervalRule(context: Context, spec: IntervalRuleSpec): void {
  const { ledger, stream } = context;
  const track = compileTrack(context, spec.of);
  const subject = `an interval ${track.label}`;
  let intervals = 0;
  ledger.hiding = track.scopes;
  ledger.undoing = track.undoing;
  ledger.isIdle = spec.op === 'never' || spec.op === 'count' ? track.isIdle : () => intervals === 0;

  const violate: Violate = (message, spans, decidedUs) => {
    const isCut = stream.ended && decidedUs > stream.lastUs + TIE_US;
    ledger.violate(() => ({ message, ...show(context, spans) }), isCut ? CUT_SHORT : undefined);
  };
  const run = (
    tracks: Track[],
    visit: (edges: Edge[][], us: number) => void,
    done?: Counter,
  ): void => {
    context.onAdvance.push(() => {
      const untilUs = sweep(tracks, stream.ended ? Infinity : stream.nowUs, (edges, us) => {
        intervals += edges[0]!.length;
        visit(edges, us);
      });
      done?.close(untilUs);
    });
  };
  const relate = (
    x: Track,
    relation: Relation,
    y: Track,
    what: string,
    onBreak = violate,
  ): void => {
    ledger.hiding = [...x.scopes, ...y.scopes];
    ledger.undoing = [...x.undoing, ...(relation === 'neverIntersects' ? y.undoing : y.scopes)];
    const report = (spans: Span[], us: number): void => onBreak(`${subject} ${what}`, spans, us);
    run([x, y], createRelation(relation, sharedKey(x, y), report));
  };
  const otherTrack = (other: unknown): Track =>
    compileTrack(context, specOf(other, 'intervals', spec.op));

  switch (spec.op) {
    case 'never':
      return run([track], ([edges]) => {
        for (const { opens, span } of edges!) {
          if (!opens) violate(`there is ${subject}`, [span], span.startUs);
        }
      });
    case 'count': {
      const counter = new Counter(context, spec.bounds, `intervals ${track.label}`);
      const count = ([edges]: Edge[][], us: number): void => {
        for (const { opens, span } of edges!) {
          if (!opens)
            counter.add(Math.min(us, stream.lastUs), undefined, () => show(context, [span]));
        }
      };
      return run([track], count, counter);
    }
    case 'neverOverlap':
      return run(
        [track],
        findOverlaps((spans, us) => violate(`two intervals ${track.label} overlap`, spans, us)),
      );
    case 'before': {
      const next = otherTrack(spec.other);
      const { min, max } = boundsOf(spec.bounds, 'before', durationUs);
      const maxUs = max === Infinity ? min + context.windowUs : max;
      if (maxUs < Infinity) ledger.reachUs += maxUs;
      const origins = new WeakMap<Span, Span>();
      const gaps = mapTrack(context, track, min - TIE_US, ({ us, opens, span }, out) => {
        if (opens) return;
        // It starts as the first one ends, or later: never within it.
        const fromUs = us === FOREVER ? FOREVER / 2 : us + Math.max(0, min - TIE_US);
        const gap = out.open(span.key, fromUs, span.points);
        out.close(gap, us + maxUs + TIE_US);
        origins.set(gap, span);
      });
      const starts = mapTrack(context, next, 0, ({ us, opens, span, points }, out) => {
        if (opens) out.close(out.open(span.key, us, points), us + INSTANT_US);
      });
      const what = `is not followed in time by one ${next.label}`;
      return relate(gaps, 'intersects', starts, what, (message, [gap], us) => {
        const decidedUs = maxUs === Infinity ? gap!.startUs : us - TIE_US;
        violate(message, [origins.get(gap!)!], decidedUs);
      });
    }
    case 'always': {
      if (isBuilt(spec.other, 'events')) {
        const failing = {
          op: 'where',
          of: spec.other.spec,
          test: spec.test,
          negated: true,
        } as const;
        const events = compileInstants(context, failing, track.by);
        return relate(
          track,
          'neverIntersects',
          events,
          `holds ${events.label}, which fails the test`,
        );
      }
      if (spec.test !== undefined) throw new InputError('always takes a test only after events');
      const cover = otherTrack(spec.other);
      return relate(track, 'covered', cover, `is not covered by those ${cover.label}`);
    }
    default: {
      if (spec.op === 'eventually' && isBuilt(spec.other, 'events')) {
        const events = compileInstants(context, spec.other.spec, track.by);
        return relate(track, 'intersects', events, `holds no ${events.label}`);
      }
      const other = otherTrack(spec.other);
      const relation = spec.op === 'eventually' ? 'intersects' : spec.op;
      const what = relation === 'neverIntersects' ? 'intersects one' : `${relation} none`;
      return relate(track, relation, other, `${what} ${other.label}`);
    }
  }
}

function show({ stream }: Context, spans: Span[]): Omit<Evidence, 'message'> {
  const since1970 = (us: number): number => stream.originUs + Math.round(us);
  return {
    points: spans.flatMap(({ points }) => points),
    intervals: spans.map(({ key, startUs, endUs }) => ({
      key: key === '' ? null : key,
      startUs: since1970(startUs),
      endUs: endUs === FOREVER ? null : since1970(endUs),
    })),
  };
}

function findOverlaps(report: (spans: Span[], us: number) => void) {
  const keys = new Map<string, Set<Span>>();
  return ([edges]: Edge[][], us: number): void => {
    for (const { opens, span } of edges!) {
      if (!opens && keys.get(span.key)!.delete(span) && keys.get(span.key)!.size === 0) {
        keys.delete(span.key);
      }
    }
    for (const { opens, span } of edges!) {
      if (!opens) continue;
      const open = keys.get(span.key) ?? new Set<Span>();
      const [other] = open;
      if (other) report([other, span], us);
      keys.set(span.key, open.add(span));
    }
  };
}

/** Judges each interval of the first track against those of the second. */
function createRelation(
  relation: Relation,
  keyOf: (span: Span) => string,
  report: (spans: Span[], decidedUs: number) => void,
) {
  /** For each key, the open ones that are not yet judged, oldest first, and the open others. */
  const keys = new Map<string, { waiting: Set<Span>; others: Set<Span> }>();
  return ([own, others]: Edge[][], us: number): void => {
    const touched = new Set<string>();
    const stateOf = (span: Span) => {
      const key = keyOf(span);
      touched.add(key);
      if (!keys.has(key)) keys.set(key, { waiting: new Set(), others: new Set() });
      return keys.get(key)!;
    };
    for (const { opens, span } of others!) {
      const state = stateOf(span);
      state.others[opens ? 'add' : 'delete'](span);
      if (opens || relation !== 'includes' || us === FOREVER) continue;
      for (const outer of state.waiting) {
        if (outer.startUs > span.startUs) break;
        state.waiting.delete(outer);
      }
    }
    for (const { opens, span } of own!) {
      const { waiting } = stateOf(span);
      const needsOne = relation === 'includes' || relation === 'intersects';
      if (opens) waiting.add(span);
      else if (waiting.delete(span) && needsOne) report([span], us);
    }
    // Only now is it settled what is open from this time on, since intervals are half-open.
    for (const key of touched) {
      const { waiting, others } = keys.get(key)!;
      const isDecided = relation === 'covered' ? others.size === 0 : others.size > 0;
      if (isDecided && relation !== 'includes' && waiting.size > 0) {
        const [other] = others;
        for (const span of relation === 'intersects' ? [] : waiting) {
          report(other ? [span, other] : [span], us);
        }
        waiting.clear();
      }
      if (waiting.size + others.size === 0) keys.delete(key);
    }
  };
}
