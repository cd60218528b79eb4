// The intervals that are made of other intervals.
import type { Context } from './context.js';
import { Edges, sharedKey, sweep, type Edge, type Span, type Track } from './edges.js';
import { durationUs, specOf } from './given.js';
import { compileBetween, compileRunning, compileWhile } from './interval-sources.js';
import type { IntervalsSpec } from './spec.js';

const SET_OPERATIONS = {
  union: (a: boolean, b: boolean) => a || b,
  intersection: (a: boolean, b: boolean) => a && b,
  difference: (a: boolean, b: boolean) => a && !b,
};

export function compileTrack(context: Context, spec: IntervalsSpec): Track {
  switch (spec.op) {
    case 'until':
    case 'since':
      return compileBetween(context, spec);
    case 'while':
      return compileWhile(context, spec);
    case 'running':
      return compileRunning(context, spec);
    case 'shift':
      return shifted(context, compileTrack(context, spec.of), spec.by);
    default: {
      const a = compileTrack(context, spec.of);
      const b = compileTrack(context, specOf(spec.other, 'intervals', spec.op));
      return combined(context, spec.op, a, b);
    }
  }
}

/** Makes intervals of a track's edges, each of them `leadUs` or more after its edge. */
export function mapTrack(
  context: Context,
  track: Track,
  leadUs: number,
  map: (edge: Edge, out: Edges) => void,
): Track {
  const edges = new Edges(context);
  const visit = ([taken]: Edge[][]): void => taken!.forEach((edge) => map(edge, edges));
  return { ...track, edges, pull: (nowUs) => sweep([track], nowUs, visit) + leadUs };
}

function shifted(context: Context, track: Track, by: unknown): Track {
  const isEarlier = typeof by === 'string' && by.startsWith('-');
  const sizeUs = durationUs(typeof by === 'string' ? by.replace(/^[+-]/, '') : by, 'a shift');
  const byUs = isEarlier ? -sizeUs : sizeUs;
  context.ledger.reachUs += sizeUs;
  const copies = new WeakMap<Span, Span>();
  const out = mapTrack(context, track, byUs, ({ us, opens, span, points }, edges) => {
    if (opens) copies.set(span, edges.open(span.key, us + byUs, points));
    else edges.close(copies.get(span)!, us + byUs, points);
  });
  return { ...out, label: `${track.label}, shifted by ${by as string},` };
}

interface Coverage {
  /** For each side, how many of its intervals are open, and its latest edge. */
  depths: [number, number];
  latest: (Edge | undefined)[];
  span: Span | undefined;
}

function combined(context: Context, op: keyof typeof SET_OPERATIONS, a: Track, b: Track): Track {
  const edges = new Edges(context);
  const keyOf = sharedKey(a, b);
  const keys = new Map<string, Coverage>();

  function visit(sides: Edge[][], us: number): void {
    const touched = new Map<string, Coverage>();
    for (const [side, taken] of sides.entries()) {
      for (const edge of taken) {
        const key = keyOf(edge.span);
        if (!keys.has(key)) keys.set(key, { depths: [0, 0], latest: [], span: undefined });
        const coverage = keys.get(key)!;
        coverage.depths[side]! += edge.opens ? 1 : -1;
        coverage.latest[side] = edge;
        touched.set(key, coverage);
      }
    }
    for (const [key, coverage] of touched) {
      const { depths, latest, span } = coverage;
      const covered = SET_OPERATIONS[op](depths[0] > 0, depths[1] > 0);
      const points = latest.flatMap((edge) => edge?.points ?? []);
      if (covered) coverage.span ??= edges.open(key, us, points);
      else if (span) edges.close(span, us, points);
      if (!covered) coverage.span = undefined;
      if (depths[0] + depths[1] === 0) keys.delete(key);
    }
  }

  return {
    edges,
    pull: (nowUs) => sweep([a, b], nowUs, visit),
    label: `in the ${op} of (${a.label}) and (${b.label})`,
    by: b.by === undefined ? undefined : a.by,
    scopes: [...a.scopes, ...b.scopes],
    undoing: [...a.scopes, ...b.scopes],
    isIdle: () =>
      op === 'union' ? a.isIdle() && b.isIdle() : a.isIdle() || (op !== 'difference' && b.isIdle()),
  };
}
