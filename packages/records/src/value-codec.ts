// The typed values of attributes and of events' fields.
import type { ByteReader } from './byte-reader.js';
import type { ByteWriter } from './byte-writer.js';
import { ValueType } from './format.js';
import type { AttributeValue } from './types.js';

/** The caller reserves nine bytes. */
export function writeValue(out: ByteWriter, value: AttributeValue): void {
  if (typeof value === 'string') {
    out.byte(ValueType.String);
    out.string(value);
  } else if (typeof value === 'number') {
    out.byte(ValueType.Number);
    out.double(value);
  } else {
    out.byte(value ? ValueType.True : ValueType.False);
  }
}

/** Undefined for a later version's type, which gives its length so that it can be skipped. */
export function readValue(input: ByteReader): AttributeValue | undefined {
  const type = input.byte();
  if (type === ValueType.String) return input.string();
  if (type === ValueType.Number) return input.double();
  if (type <= ValueType.True) return type === ValueType.True;
  input.skip(input.varint());
  return undefined;
}
