// The patterns that relate two events.
import { windowOf, type Context } from './context.js';
import { compileKey, mergeFields, undoingFields, type Feed, type KeyOf } from './feed.js';
import { flag, optionsOf, specOf } from './given.js';
import { compileGuard, type Guard } from './guard.js';
import { History, STOP, type Found, type Judgement } from './history.js';
import { UNKNOWN_ORDER, precedes, type Occurrence } from './point.js';
import type { EventsSpec, PairSpec } from './spec.js';

const EXTRA_OPTIONS = {
  both: ['concurrent'],
  andThen: ['without'],
  notFollowedBy: [],
  notPrecededBy: [],
} as const;

interface Pair {
  context: Context;
  a: Feed;
  b: Feed;
  out: Feed;
  withinUs: number;
  guard: Guard | undefined;
  /** Has `listener` called with each match of a feed that has a key. */
  listen: (feed: Feed, listener: (key: string, occurrence: Occurrence) => void) => void;
}

export function compilePair(
  context: Context,
  spec: PairSpec,
  compile: (spec: EventsSpec) => Feed,
): Feed {
  const { op } = spec;
  const options = optionsOf(spec.options, op, ['by', 'within', 'guard', ...EXTRA_OPTIONS[op]]);
  const [a, b] = [spec.of, spec.other].map((one) => compile(specOf(one, 'events', op))) as [
    Feed,
    Feed,
  ];
  const isNegative = op === 'notFollowedBy' || op === 'notPrecededBy';
  const out: Feed = {
    hear: () => {},
    label: isNegative ? a.label : `${a.label} ${op === 'both' ? 'and' : 'then'} ${b.label}`,
    fields: isNegative ? a.fields : mergeFields([a, b]),
    scopes: [...a.scopes, ...b.scopes],
    undoing: [...undoingFields(a), ...(isNegative ? b.scopes : undoingFields(b))],
    plain: isNegative && a.plain,
    isIdle: () => a.isIdle() || (!isNegative && b.isIdle()),
  };
  const inTime = typeof options.within === 'string' ? ` within ${options.within}` : '';
  if (op === 'notFollowedBy') out.fault = `is not followed by ${b.label}${inTime}`;
  if (op === 'notPrecededBy') out.fault = `is not preceded by ${b.label}${inTime}`;
  if (options.concurrent) out.fault = 'are concurrent';

  const pair: Pair = {
    ...{ context, a, b, out },
    withinUs: windowOf(context, options.within),
    guard: options.guard === undefined ? undefined : compileGuard(context, options.guard, a, b),
    listen(feed, listener) {
      const keyOf: KeyOf = compileKey(context, feed, options.by);
      feed.hear = (occurrence) => {
        const key = keyOf(occurrence);
        if (key !== undefined) listener(key, occurrence);
      };
    },
  };

  if (op === 'andThen') {
    const { without } = options;
    andThen(
      pair,
      without === undefined ? undefined : compile(specOf(without, 'events', 'without')),
    );
  } else if (op === 'both') both(pair, flag(options.concurrent, 'concurrent'));
  else if (op === 'notFollowedBy') notFollowedBy(pair);
  else notPrecededBy(pair);
  return out;
}

function joined({ occurrence: earlier, doubt }: Found, later: Occurrence): Occurrence {
  const fields = { ...earlier.match.fields, ...later.match.fields };
  return {
    ...later,
    match: { ...later.match, fields },
    points: [...earlier.points, ...later.points],
    firsts: earlier.firsts,
    doubt: doubt ?? later.doubt,
  };
}

function andThen({ context, a, b, out, withinUs, guard, listen }: Pair, without?: Feed): void {
  const firsts = new History(context, withinUs);
  const blockers = without && new History(context, withinUs);
  listen(a, (key, first) => firsts.add(key, first));
  if (without) {
    listen(without, (key, blocker) => blockers!.add(key, blocker));
    out.scopes.push(...without.scopes);
    out.undoing.push(...without.scopes);
  }
  listen(b, (key, next) => {
    if (guard?.maySearch() === false) return;
    const found = firsts.latest(key, next, 'before', (first): Judgement => {
      const blocker = blockers?.latest(key, next, 'before', (between) => {
        const follows = precedes(first, between);
        return follows === false && between.points.length === 1 ? STOP : (follows ?? UNKNOWN_ORDER);
      });
      // What blocks this one blocks the actor's earlier ones too.
      if (blocker && blocker.doubt === undefined) return first.lasts.length === 1 && STOP;
      return guard?.passes(first, next) === false ? false : (blocker?.doubt ?? true);
    });
    if (found) out.hear(joined(found, next));
  });
}

function both({ context, a, b, out, withinUs, guard, listen }: Pair, concurrent: boolean): void {
  const histories = [new History(context, withinUs), new History(context, withinUs)] as const;
  let last: Occurrence | undefined;
  for (const [side, feed] of [a, b].entries()) {
    listen(feed, (key, later) => {
      const found =
        guard?.maySearch() !== false &&
        histories[1 - side]!.latest(
          key,
          later,
          concurrent ? 'concurrent' : 'any',
          (earlier) =>
            (side === 0 ? guard?.passes(later, earlier) : guard?.passes(earlier, later)) ?? true,
        );
      histories[side]!.add(key, later);
      // An event that both sides name completes one match, and not two.
      if (!found || (later.points.length === 1 && later.points[0] === last?.points[0])) return;
      last = later.points.length === 1 ? later : undefined;
      const { firsts, lasts } = found.occurrence;
      out.hear({
        ...joined(found, later),
        firsts: [...firsts, ...later.firsts],
        lasts: [...lasts, ...later.lasts],
      });
    });
  }
}

function notFollowedBy({ context, a, b, out, withinUs, guard, listen }: Pair): void {
  const { stream } = context;
  const waiting = new History(context, withinUs, ({ occurrence, doubt }, cause) => {
    if (cause === 'full') return;
    if (cause === 'end' && withinUs < Infinity) doubt ??= 'the records end before its window does';
    const timeUs = stream.nowUs;
    const match = { ...occurrence.match, timeUs: stream.originUs + timeUs };
    out.hear({ ...occurrence, match, timeUs, exactUs: timeUs, doubt });
  });
  listen(a, (key, first) => waiting.add(key, first));
  listen(b, (key, next) => {
    if (guard?.maySearch() === false) return;
    waiting.settle(key, next, guard && ((first) => guard.passes(first, next)));
  });
}

function notPrecededBy({ context, a, b, out, withinUs, guard, listen }: Pair): void {
  const history = new History(context, withinUs);
  listen(b, (key, earlier) => history.add(key, earlier));
  listen(a, (key, later) => {
    if (guard?.maySearch() === false) return;
    const found = history.latest(key, later, 'before', (one) => guard?.passes(later, one) ?? true);
    if (!found) out.hear(later);
    else if (found.doubt !== undefined) out.hear({ ...later, doubt: found.doubt });
  });
}
