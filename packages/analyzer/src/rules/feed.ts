// One part of a pattern, as the part above it sees it, and the tests and keys that read its matches.
import { InputError } from '../input-error.js';
import { usersFunction, type Context } from './context.js';
import { isRecord, shown, strictView, unknownName, valueTest } from './given.js';
import type { Scope } from './losses.js';
import type { Occurrence } from './point.js';
import type { Match } from './spec.js';

export interface Feed {
  /** The part above sets it. */
  hear: (occurrence: Occurrence) => void;
  /** Names it in a message. */
  label: string;
  /** What is wrong with a match, where the pattern itself tells. It follows the label. */
  fault?: string | undefined;
  /** Those that a match can have. Undefined where that is not known. */
  fields: Set<string> | undefined;
  /** Where a lost record could change its matches at all, and where it could undo one. */
  scopes: Scope[];
  undoing: Scope[];
  /** Each match is one event, so no lost record can change its fields. */
  plain: boolean;
  /** Whether it saw nothing to make a match of. */
  isIdle: () => boolean;
}

/** Undefined for a match that has no key. */
export type KeyOf = (occurrence: Occurrence) => string | undefined;

const OWN_KEYS = ['chain', 'call', 'service'];
const ATTRIBUTE = 'attributes.';

/** For a part that reads the fields of matches: with more records, they may pair up otherwise. */
export function undoingFields({ plain, scopes, undoing }: Feed): Scope[] {
  return plain ? undoing : scopes;
}

export function mergeFields(feeds: Feed[]): Set<string> | undefined {
  if (feeds.some(({ fields }) => fields === undefined)) return undefined;
  return new Set(feeds.flatMap(({ fields }) => [...fields!]));
}

/** A match as a rule's own function gets it. */
export function viewOf({ label, fields: known }: Feed, { match }: Occurrence): Match {
  const fields = known ? strictView(match.fields, label, known) : match.fields;
  return strictView({ ...match, fields }, 'a match');
}

function checkField({ label, fields }: Feed, name: string, others: string[] = []): void {
  if (fields === undefined || fields.has(name)) return;
  throw unknownName(`${label} has no field`, name, new Set([...fields, ...others]));
}

export function compileEventTest(
  context: Context,
  feed: Feed,
  test: unknown,
): (occurrence: Occurrence) => boolean {
  if (typeof test === 'function') {
    const passes = usersFunction<[Match]>(context, test, 'a test');
    return (occurrence) => Boolean(passes(viewOf(feed, occurrence)));
  }
  if (!isRecord(test)) {
    throw new InputError(`a test of events is an object or a function, not ${shown(test)}`);
  }
  const tests = Object.entries(test).map(([name, like]) => {
    checkField(feed, name);
    return [name, valueTest(like, name)] as const;
  });
  return ({ match }) => tests.every(([name, passes]) => passes(match.fields[name]));
}

export function compileKey(context: Context, feed: Feed, by: unknown): KeyOf {
  if (by === undefined) return () => '';
  if (typeof by === 'function') {
    const read = usersFunction<[Match]>(context, by, 'by');
    return (occurrence) => keyText(read(viewOf(feed, occurrence)));
  }
  const names = [by].flat();
  if (names.length === 0 || !names.every((name) => typeof name === 'string')) {
    throw new InputError(`by takes a field's name, a list of them or a function, not ${shown(by)}`);
  }
  const readers = names.map((name): ((match: Match) => unknown) => {
    if (OWN_KEYS.includes(name)) return (match) => match[name as keyof Match];
    const isAttribute = name.startsWith(ATTRIBUTE);
    checkField(feed, isAttribute ? 'attributes' : name, OWN_KEYS);
    if (!isAttribute) return ({ fields }) => fields[name];
    const key = name.slice(ATTRIBUTE.length);
    return ({ fields }) => (fields.attributes as unknown as Match['fields'] | undefined)?.[key];
  });
  if (readers.length === 1) return ({ match }) => keyText(readers[0]!(match));
  return ({ match }) => {
    const parts = readers.map((read) => keyText(read(match)));
    return parts.includes(undefined) ? undefined : JSON.stringify(parts);
  };
}

/** One service's 7 is another's "7". */
function keyText(value: unknown): string | undefined {
  if (value === undefined || value === null) return undefined;
  return typeof value === 'string'
    ? value
    : typeof value === 'bigint'
      ? `${value}`
      : JSON.stringify(value);
}
