import type { ByteReader } from './byte-reader.js';
import type { ByteWriter } from './byte-writer.js';
import type { AggregateState, Snapshot } from './instrument-types.js';

/** A type's place here is its byte in a record. */
const TYPES = ['counter', 'gauge', 'timer', 'histogram', 'tally'] as const;

/** Reserves its own room. */
export function writeSnapshot(out: ByteWriter, snapshot: Snapshot): void {
  const doubles = (...values: number[]): void => {
    out.reserve(8 * values.length);
    for (const value of values) out.double(value);
  };
  const varints = (...values: number[]): void => {
    out.reserve(8 * values.length);
    for (const value of values) out.varint(value);
  };
  varints(TYPES.indexOf(snapshot.type), snapshot.rejected);
  if (snapshot.type === 'counter') return doubles(snapshot.total);
  if (snapshot.type === 'tally') {
    doubles(snapshot.total, snapshot.floor);
    varints(snapshot.size, snapshot.entries.length);
    for (const { key, count, error } of snapshot.entries) {
      out.string(key);
      doubles(count, error);
    }
    return;
  }
  varints(snapshot.count);
  doubles(snapshot.min, snapshot.max);
  if (snapshot.type === 'gauge') return doubles(snapshot.last);
  if (snapshot.type === 'timer') return doubles(snapshot.sum, snapshot.squares);
  doubles(snapshot.sum);
  varints(snapshot.bounds.length);
  doubles(...snapshot.bounds);
  varints(...snapshot.counts);
}

/** Undefined for a type that this version does not know. */
export function readSnapshot(input: ByteReader): Snapshot | undefined {
  const type = TYPES[input.varint()];
  if (type === undefined) return undefined;
  const rejected = input.varint();
  return { ...readState(input, type), rejected };
}

function readState(input: ByteReader, type: AggregateState['type']): AggregateState {
  if (type === 'counter') return { type, total: input.double() };
  if (type === 'tally') {
    const head = { type, total: input.double(), floor: input.double(), size: input.varint() };
    const entries = Array.from({ length: input.count(17) }, () => ({
      key: input.string(),
      count: input.double(),
      error: input.double(),
    }));
    return { ...head, entries };
  }
  const extent = { count: input.varint(), min: input.double(), max: input.double() };
  if (type === 'gauge') return { type, ...extent, last: input.double() };
  const sum = input.double();
  if (type === 'timer') return { type, ...extent, sum, squares: input.double() };
  const bounds = Array.from({ length: input.count(9) }, () => input.double());
  const counts = Array.from({ length: bounds.length + 1 }, () => input.varint());
  return { type, ...extent, sum, bounds, counts };
}
