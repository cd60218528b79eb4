// Looks into the app's objects without running any of its code: no getter, trap, iterator or toJSON.
import { EventEmitter } from 'node:events';
import { types } from 'node:util';

export type Entry = readonly [key: string | undefined, value: unknown];

const GETTER = '[Getter]';
const TYPED_ARRAY = Reflect.getPrototypeOf(Uint8Array.prototype)!;

/** The text that stands for an object whose insides are not shown. Undefined for all others. */
export function labelOf(value: object): string | undefined {
  if (types.isProxy(value)) return '[Proxy]';
  if (typeof value === 'function') return '[Function]';
  if (types.isTypedArray(value)) return `[${className(value)} of ${byteLengthOf(value)} bytes]`;
  if (types.isDate(value)) {
    const valid = !Number.isNaN(Date.prototype.getTime.call(value));
    return valid ? Date.prototype.toISOString.call(value) : 'Invalid Date';
  }
  const levels = [...levelsOf(value)];
  if (levels.includes(URL.prototype)) return hrefOf(value);
  const opaque =
    levels.includes(EventEmitter.prototype) ||
    types.isPromise(value) ||
    types.isAnyArrayBuffer(value) ||
    types.isBoxedPrimitive(value) ||
    types.isGeneratorObject(value) ||
    types.isModuleNamespaceObject(value) ||
    types.isRegExp(value);
  return opaque ? `[${className(value)}]` : undefined;
}

export function byteLengthOf(bytes: NodeJS.TypedArray): number {
  return Reflect.get(TYPED_ARRAY, 'byteLength', bytes) as number;
}

export function isList(value: object): boolean {
  return Array.isArray(value) || types.isSet(value);
}

/** Lazy, so that a huge collection costs only what is shown. A list's entries have no keys. */
export function* entriesOf(value: object): Generator<Entry> {
  if (Array.isArray(value)) {
    for (let at = 0; at < value.length; at++) yield [undefined, ownValue(value, at)];
  } else if (types.isSet(value)) {
    for (const item of Set.prototype.values.call(value)) yield [undefined, item];
  } else if (types.isMap(value)) {
    for (const [key, item] of Map.prototype.entries.call(value) as Iterable<[string, unknown]>) {
      yield [Object(key) === key ? '[Object]' : String(key), item];
    }
  } else {
    // An error's stack is left out, because making it runs the app's `prepareStackTrace`.
    const keys = new Set(Object.keys(value));
    if (types.isNativeError(value)) {
      yield ['name', className(value)];
      keys.delete('name');
      keys.delete('stack');
      for (const key of ['message', 'code', 'cause', 'errors']) {
        if (Object.hasOwn(value, key)) yield [key, ownValue(value, key)];
        keys.delete(key);
      }
    }
    for (const key of keys) yield [key, ownValue(value, key)];
  }
}

export function ownValue(object: object, key: PropertyKey): unknown {
  const descriptor = Reflect.getOwnPropertyDescriptor(object, key);
  return descriptor && !('value' in descriptor) ? GETTER : descriptor?.value;
}

function* levelsOf(object: object): Generator<object> {
  let level = Reflect.getPrototypeOf(object);
  for (; level !== null && !types.isProxy(level); level = Reflect.getPrototypeOf(level))
    yield level;
}

function className(object: object): string {
  for (const level of levelsOf(object)) {
    const owner = ownValue(level, 'constructor');
    const name = typeof owner === 'function' && !types.isProxy(owner) && ownValue(owner, 'name');
    if (typeof name === 'string' && name !== '') return name;
  }
  return 'Object';
}

function hrefOf(url: object): string {
  try {
    return Reflect.get(URL.prototype, 'href', url);
  } catch {
    // It only inherits from URL.
    return '[URL]';
  }
}
