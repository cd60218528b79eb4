import { CALL_FIELDS } from '../call-fields.js';
import { InputError } from '../input-error.js';
import { didYouMean } from '../suggest.js';
import { CallSelector } from './call-selector.js';
import { usersFunction, type Context, type Listener } from './context.js';
import { compileEventTest, mergeFields, undoingFields, viewOf, type Feed } from './feed.js';
import { isRecord, optionsOf, shown, specOf, unknownName, valueTest } from './given.js';
import { EVERYWHERE } from './losses.js';
import { compilePair } from './pairs.js';
import type { Occurrence } from './point.js';
import type { CallsSpec, EventsSpec, Fields, Match } from './spec.js';

const MARKS = ['start', 'middle', 'end'];

/** `emitting` names the derived events that are being made of this pattern. */
export function compilePattern(context: Context, spec: EventsSpec, emitting: string[] = []): Feed {
  const compile = (part: EventsSpec): Feed => compilePattern(context, part, emitting);
  switch (spec.op) {
    case 'events':
      return compileSource(context, spec.source, compile);
    case 'probe':
      return compileProbes(context, spec.of, [spec.edge]);
    case 'either':
      return merged(spec.all.map((part) => compile(specOf(part, 'events', 'either'))));
    case 'where': {
      const feed = compile(spec.of);
      const passes = compileEventTest(context, feed, spec.test);
      const wanted = !spec.negated;
      return filtered({ ...feed, undoing: undoingFields(feed) }, feed, (o) => passes(o) === wanted);
    }
    case 'emit':
      return compileEmit(context, spec, emitting);
    default:
      return compilePair(context, spec, compile);
  }
}

function filtered(out: Feed, feed: Feed, passes: (occurrence: Occurrence) => boolean): Feed {
  feed.hear = (occurrence) => (passes(occurrence) ? out.hear(occurrence) : undefined);
  return out;
}

function merged(feeds: Feed[]): Feed {
  const out: Feed = {
    hear: () => {},
    label: [...new Set(feeds.map(({ label }) => label))].join(' or '),
    fields: mergeFields(feeds),
    scopes: feeds.flatMap(({ scopes }) => scopes),
    undoing: feeds.flatMap(({ undoing }) => undoing),
    plain: feeds.every(({ plain }) => plain),
    isIdle: () => feeds.every((feed) => feed.isIdle()),
  };
  let last: Match | undefined;
  // An event that several of them name counts once.
  for (const feed of feeds) filtered(out, feed, ({ match }) => last !== (last = match));
  return out;
}

function compileSource(context: Context, given: unknown, compile: (s: EventsSpec) => Feed): Feed {
  const { ledger, catalog, derived } = context;
  if (given === undefined) throw new InputError("events takes a name, such as 'order.*'");
  const { name = '*', service, mark } = optionsOf(given, 'events', ['name', 'service', 'mark']);
  const isNamed = valueTest(name, 'name', 'string');
  const inService = service === undefined ? EVERYWHERE : valueTest(service, 'service', 'string');
  const isMarked = mark === undefined ? () => true : valueTest(mark, 'mark', 'string');
  for (const one of [mark ?? []].flat()) {
    if (one === null || MARKS.includes(one as string)) continue;
    throw unknownName('an event has no mark', one as string, MARKS);
  }

  const emitters = typeof name === 'string' && derived.get(name);
  if (emitters) {
    const feed = merged([...emitters].map(compile));
    return filtered(
      { ...feed },
      feed,
      ({ match }) => inService(match.service) && isMarked(match.mark),
    );
  }

  const known = [...(catalog?.events ?? [])].filter(([one]) => isNamed(one));
  const source = {
    seen: 0,
    note(): string {
      const names = [...(catalog?.events.keys() ?? []), ...derived.keys()];
      const hint = typeof name === 'string' && known.length === 0 ? didYouMean(name, names) : '';
      const parts = Object.entries(given as object).map(([k, v]) => `${k} ${JSON.stringify(v)}`);
      return `no event has ${parts.join(' and ') || 'been recorded'}${hint}`;
    },
  };
  ledger.sources.push(source);
  const feed: Feed = {
    hear: () => {},
    label: [name].flat().join(' or ') + (typeof mark === 'string' ? ` (${mark})` : ''),
    fields: known.length > 0 ? new Set(known.flatMap(([, fields]) => [...fields])) : undefined,
    ...{ scopes: [inService], undoing: [], plain: true },
    isIdle: () => source.seen === 0,
  };
  const listener: Listener = { ledger, hear: (occurrence) => feed.hear(occurrence) };
  context.onBatch.push((batch) => {
    for (const [one, events] of batch.eventsByName) {
      for (const event of isNamed(one) ? events : []) {
        if (!inService(event.actor.service) || !isMarked(event.mark)) continue;
        source.seen++;
        batch.watchEvent(event, listener);
      }
    }
  });
  return feed;
}

/** The starts of calls, their ends, or both. */
export function compileProbes(context: Context, spec: CallsSpec, edges: ('start' | 'end')[]): Feed {
  const { ledger } = context;
  const selector = new CallSelector(context, spec);
  const name = spec.tests.filter(isRecord).find((like) => like.name)?.name ?? 'a call';
  const label = [name as string | string[]].flat().join(' or ');
  const feed: Feed = {
    hear: () => {},
    label: edges.length === 1 ? `the ${edges[0]} of ${label}` : label,
    fields: new Set(Object.keys(CALL_FIELDS)),
    ...{ scopes: [selector.scope], undoing: [], plain: true },
    isIdle: () => selector.matched === 0,
  };
  const hear = (occurrence: Occurrence): void => feed.hear(occurrence);
  context.onBatch.push((batch) => {
    const { graph } = batch;
    selector.forEach(batch, (call, doubt) => {
      const [start, end] = graph.callee(call) ? ([2, 3] as const) : ([1, 4] as const);
      for (const edge of edges) {
        const probe = edge === 'start' ? start : end;
        if (graph.hasProbe(call, probe)) batch.watchProbe(call, probe, { ledger, hear, doubt });
      }
    });
  });
  return feed;
}

function compileEmit(
  context: Context,
  spec: Extract<EventsSpec, { op: 'emit' }>,
  emitting: string[],
): Feed {
  const { name } = spec;
  if (typeof name !== 'string' || name === '') {
    throw new InputError(`emit takes a name, and was given ${shown(name)}`);
  }
  if (emitting.includes(name)) {
    throw new InputError(
      `the derived event "${name}" is made of itself. Give it a name of its own`,
    );
  }
  const feed = compilePattern(context, spec.of, [...emitting, name]);
  const make = spec.fields !== undefined && usersFunction<[Match]>(context, spec.fields, 'fields');
  const out: Feed = {
    ...feed,
    label: name,
    fault: undefined,
    fields: make ? undefined : feed.fields,
  };
  feed.hear = (occurrence) => {
    const fields = make
      ? { ...(make(viewOf(feed, occurrence)) as Fields) }
      : occurrence.match.fields;
    // It happens where its match completes.
    const match = { ...occurrence.match, name, mark: null, fields };
    out.hear({ ...occurrence, match, firsts: occurrence.lasts });
  };
  return out;
}
