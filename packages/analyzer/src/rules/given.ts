// Checks what a rules file passes, since most are JavaScript and no compiler has seen them.
import { inspect } from 'node:util';
import { wildcard } from '@callweave/records/internal';
import { InputError } from '../input-error.js';
import { didYouMean } from '../suggest.js';
import { parseDurationUs } from '../time-range.js';
import { isBuilt, type Built, type Kind } from './spec.js';

const KINDS = {
  calls: 'calls',
  events: 'events',
  intervals: 'intervals',
  rule: 'a finished rule',
} satisfies Record<Kind, string>;

export function shown(value: unknown): string {
  const kind = (Object.keys(KINDS) as Kind[]).find((kind) => isBuilt(value, kind));
  return kind ? KINDS[kind] : inspect(value, { depth: 0, breakLength: Infinity });
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  const isObject = Object.prototype.toString.call(value) === '[object Object]';
  return isObject && !('kind' in (value as object) && 'spec' in (value as object));
}

export function unknownName(what: string, name: string, known: Iterable<string>): InputError {
  const names = [...known];
  const list = names.length > 0 ? `. It has ${names.join(', ')}` : '';
  return new InputError(`${what} "${name}"${didYouMean(name, names) || list}`);
}

export function specOf<K extends Kind>(value: unknown, kind: K, method: string): Built<K>['spec'] {
  if (isBuilt(value, kind)) return value.spec;
  const hint =
    kind === 'events' && isBuilt(value, 'calls') ? '. Add .starts() or .ends() to them' : '';
  throw new InputError(`${method} takes ${KINDS[kind]}, and was given ${shown(value)}${hint}`);
}

export function optionsOf<Name extends string>(
  value: unknown,
  method: string,
  names: readonly Name[],
): Partial<Record<Name, unknown>> {
  if (value === undefined) return {};
  if (!isRecord(value)) {
    throw new InputError(`${method} takes { ${names.join(', ')} }, and was given ${shown(value)}`);
  }
  const unknown = Object.keys(value).find((name) => !names.includes(name as Name));
  if (unknown !== undefined) throw unknownName(`${method} has no option`, unknown, names);
  return value as Partial<Record<Name, unknown>>;
}

export function durationUs(value: unknown, what: string): number {
  const us = typeof value === 'string' ? parseDurationUs(value) : undefined;
  if (us !== undefined) return Math.round(us * 1000) / 1000;
  throw new InputError(`${what} must be a duration such as '250ms', and is ${shown(value)}`);
}

export function wholeNumber(value: unknown, what: string): number {
  if (typeof value === 'number' && Number.isInteger(value) && value >= 0) return value;
  throw new InputError(`${what} must be a whole number, and is ${shown(value)}`);
}

export function flag(value: unknown, what: string): boolean {
  if (value === undefined || typeof value === 'boolean') return value ?? false;
  throw new InputError(`${what} must be true or false, and is ${shown(value)}`);
}

export function boundsOf(
  value: unknown,
  method: string,
  read: (value: unknown, what: string) => number,
): { min: number; max: number } {
  const given = optionsOf(value, method, ['min', 'max']);
  const min = given.min === undefined ? 0 : read(given.min, 'min');
  const max = given.max === undefined ? Infinity : read(given.max, 'max');
  if (min > max) throw new InputError(`the min of ${method} is above its max`);
  return { min, max };
}

/** A test for one value of a `Like`. `type` is what `typeof` must give for it. */
export function valueTest(like: unknown, field: string, type?: string): (v: unknown) => boolean {
  const choices: unknown[] = Array.isArray(like) ? like : [like];
  if (choices.length === 0) throw new InputError(`the list for ${field} is empty`);
  const tests = choices.map((choice): ((value: unknown) => boolean) => {
    const types = type ? [type] : ['string', 'number', 'boolean'];
    if (choice !== null && !types.includes(typeof choice)) {
      throw new InputError(`${field} must be a ${types.join(' or ')}, and is ${shown(choice)}`);
    }
    if (typeof choice !== 'string' || !choice.includes('*')) {
      return (value) => (value ?? null) === choice;
    }
    const fits = wildcard(choice);
    return (value) => typeof value === 'string' && fits(value);
  });
  return tests.length === 1 ? tests[0]! : (value) => tests.some((test) => test(value));
}

/** For a rule's own functions: reading a field that cannot exist is an error, and not undefined. */
export function strictView<T extends object>(object: T, what: string, known?: Set<string>): T {
  return new Proxy(object, {
    get(target, name) {
      const isKnown = typeof name !== 'string' || name in target || known?.has(name);
      if (isKnown || name === 'toJSON' || name === 'then') return target[name as keyof T];
      throw unknownName(`${what} has no field`, name, known ?? Object.keys(target));
    },
  });
}
