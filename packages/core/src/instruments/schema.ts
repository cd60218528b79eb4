import type { EventContent, Schema } from '@callweave/records/internal';
import { clip } from '../half.js';

export const MAX_FIELDS = 64;
const FIELD_TYPE = /^(string|number|boolean)\??$/;

/** Checks a schema, and puts it in words that do not depend on the order of its fields. */
export function describeSchema(name: string, schema: Schema): string {
  const entries = Object.entries(schema ?? {}).sort(([a], [b]) => (a < b ? -1 : 1));
  if (typeof schema !== 'object' || schema === null || entries.length > MAX_FIELDS) {
    throw new TypeError(`The event ${name} needs a schema of up to ${MAX_FIELDS} fields.`);
  }
  for (const [key, type] of entries) {
    if (clip(key) !== key)
      throw new TypeError(`The event ${name} has a field whose name is too long: ${clip(key)}`);
    if (typeof type === 'string' && FIELD_TYPE.test(type)) continue;
    throw new TypeError(
      `The field ${key} of the event ${name} needs the type 'string', 'number' or 'boolean', with a ? if it is optional.`,
    );
  }
  return `the schema { ${entries.map(([key, type]) => `${key}: ${type}`).join(', ')} }`;
}

/** Returns a function that names the first way in which an event breaks the schema. */
export function createCheck(schema: Schema): (event: EventContent) => string | undefined {
  const types = new Map(Object.entries(schema).map(([key, type]) => [key, type.replace('?', '')]));
  const required = Object.keys(schema).filter((key) => !schema[key]!.endsWith('?'));
  return ({ fields, mark }) => {
    for (const [key, value] of fields) {
      const type = types.get(key);
      if (type === undefined) return `has no field ${key} in its schema`;
      if (typeof value !== type) return `needs a ${type} for ${key}, and got a ${typeof value}`;
    }
    if (mark === 'middle' || mark === 'end') return undefined;
    const missing = required.find((name) => !fields.some(([key]) => key === name));
    return missing === undefined ? undefined : `needs the field ${missing}`;
  };
}
