// Checks for the fields of other tools' spans. Absent and null mean the same in all the formats.

export type JsonObject = Record<string, unknown>;

/** Well-formed JSON or protobuf that is not what its format says. */
export class ShapeError extends Error {
  /** The innermost list item that holds the fault, by which it can be found in the text. */
  item: object | undefined = undefined;
}

const HEX = /^[\da-f]+$/i;
const BASE64 = /^(?:[\w+/-]{11}=?|[\w+/-]{22}(?:==)?)$/;
const ZEROS = /^0*$/;
const DECIMAL = /^\d+(?:\.\d*)?(?:e\+?\d+)?$/i;
/** OTLP's own limit, in the year 2554. */
const MAX_NS = 2n ** 64n;
const NO_ITEMS: readonly JsonObject[] = [];

export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function isAbsent(value: unknown): value is null | undefined | '' {
  return value === undefined || value === null || value === '';
}

export function wrong(field: string, value: unknown, expected: string): ShapeError {
  if (value === undefined || value === null) return new ShapeError(`${field} is missing`);
  const text = JSON.stringify(value instanceof Buffer ? value.toString('hex') : value);
  const shown = text.length > 48 ? `${text.slice(0, 48)}…` : text;
  return new ShapeError(`${field} is ${shown}, which is not ${expected}`);
}

export function objectOf(value: unknown, field: string): JsonObject {
  if (isObject(value)) return value;
  if (isAbsent(value)) return {};
  throw wrong(field, value, 'an object');
}

export function itemsOf(value: unknown, field: string): readonly JsonObject[] {
  if (isAbsent(value)) return NO_ITEMS;
  if (!Array.isArray(value)) throw wrong(field, value, 'a list');
  for (const item of value) {
    if (!isObject(item)) throw wrong(`an item of ${field}`, item ?? 'null', 'an object');
  }
  return value as JsonObject[];
}

/** Reads each item, and marks a fault with the item that it is in. */
export function eachItem(value: unknown, field: string, read: (item: JsonObject) => void): void {
  for (const item of itemsOf(value, field)) {
    try {
      read(item);
    } catch (error) {
      if (error instanceof ShapeError) error.item ??= item;
      throw error;
    }
  }
}

export function textOf(value: unknown, field: string): string | undefined {
  if (isAbsent(value)) return undefined;
  if (typeof value === 'string') return value;
  if (typeof value === 'number') return String(value);
  throw wrong(field, value, 'text');
}

/** 32 lower-case hex digits. A 64-bit id gets zeros in front, as in W3C trace context. */
export function traceIdOf(value: unknown, field: string): string {
  return idOf(value, field, 32);
}

export function spanIdOf(value: unknown, field: string): string {
  const id = idOf(value, field, 16);
  if (ZEROS.test(id)) throw wrong(field, value, 'a valid id');
  return id;
}

/** Exporters write "no parent" as nothing, as an empty id, or as zeros. */
export function parentIdOf(value: unknown, field: string): string | undefined {
  if (isAbsent(value) || (value as { length?: number }).length === 0) return undefined;
  const id = idOf(value, field, 16);
  return ZEROS.test(id) ? undefined : id;
}

function idOf(value: unknown, field: string, digits: number): string {
  let hex = '';
  if (value instanceof Buffer) hex = value.length % 8 === 0 ? value.toString('hex') : '';
  else if (typeof value !== 'string') hex = '';
  else if (HEX.test(value)) hex = value.toLowerCase();
  else if (BASE64.test(value)) hex = Buffer.from(value, 'base64').toString('hex');
  if (hex !== '' && hex.length <= digits) return hex.padStart(digits, '0');
  throw wrong(field, value, `an id of up to ${digits / 2} bytes in hex or base64`);
}

/** A time or duration, given as a number or as digits, in nanoseconds. */
export function nsOf(value: unknown, field: string, unit: 'ns' | 'µs'): bigint | undefined {
  if (isAbsent(value)) return undefined;
  const scale = unit === 'ns' ? 1n : 1000n;
  let ns = MAX_NS;
  if (typeof value === 'string' && /^\d{1,20}$/.test(value)) ns = BigInt(value) * scale;
  else if (isLong(value))
    ns = ((BigInt(value.high >>> 0) << 32n) | BigInt(value.low >>> 0)) * scale;
  else {
    const number = typeof value === 'string' && DECIMAL.test(value) ? Number(value) : value;
    if (typeof number === 'number' && number >= 0 && number < Infinity) {
      ns = BigInt(Math.trunc(number)) * scale + BigInt(Math.round((number % 1) * Number(scale)));
    }
  }
  if (ns < MAX_NS) return ns;
  throw wrong(field, value, `a number of ${unit === 'ns' ? 'nanoseconds' : 'microseconds'}`);
}

/** A 64-bit integer. One that a number cannot hold stays as its digits. */
export function integerOf(value: unknown, field: string): number | string {
  const digits = isLong(value)
    ? String((BigInt(value.high | 0) << 32n) | BigInt(value.low >>> 0))
    : textOf(value, field);
  if (digits === undefined) return '';
  const number = Number(digits);
  return Number.isSafeInteger(number) ? number : digits;
}

/** What protobufjs decodes to, and what old versions of the JavaScript SDK left in their JSON. */
function isLong(value: unknown): value is { low: number; high: number } {
  return isObject(value) && typeof value.low === 'number' && typeof value.high === 'number';
}
