import type { Context } from './context.js';
import { compileEventTest, undoingFields } from './feed.js';
import { compilePattern } from './patterns.js';
import { Counter } from './periods.js';
import type { Occurrence } from './point.js';
import type { EventRuleSpec, EventsSpec } from './spec.js';

export function compileEventRule(context: Context, spec: EventRuleSpec): void {
  const { ledger, stream } = context;
  const feed = compilePattern(context, spec.of);
  ledger.hiding = feed.scopes;
  ledger.undoing = feed.undoing;
  ledger.isIdle = feed.isIdle;
  const violate = ({ points, doubt }: Occurrence, what: string): void =>
    ledger.violate(() => ({ message: `${feed.label} ${what}`, points }), doubt);

  if (spec.op === 'never') {
    // To find none of a single event is its aim. A note still says if the name is in no event.
    if (isSingle(spec.of)) ledger.isIdle = () => false;
    ledger.noteIfClean = 'nothing matches it';
    feed.hear = (occurrence) => violate(occurrence, feed.fault ?? 'must never happen');
  } else if (spec.op === 'always') {
    const passes = compileEventTest(context, feed, spec.test);
    let matches = 0;
    ledger.undoing = undoingFields(feed);
    ledger.isIdle = () => matches === 0;
    feed.hear = (occurrence) => {
      matches++;
      if (!passes(occurrence)) violate(occurrence, 'fails the test');
    };
  } else {
    const counter = new Counter(context, spec.bounds, `matches of ${feed.label}`);
    context.onAdvance.push(() => counter.close(stream.nowUs));
    feed.hear = ({ timeUs, doubt, points }) => counter.add(timeUs, doubt, () => ({ points }));
  }
}

function isSingle(spec: EventsSpec): boolean {
  return spec.op === 'where' ? isSingle(spec.of) : spec.op === 'events' || spec.op === 'probe';
}
