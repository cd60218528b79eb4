// A message's properties travel in one frame, and one that is too large closes the connection.
import type { Channel } from './amqp-message.js';
import { readOurHeaders, replaceOurHeaders } from './headers.js';
import type { MessageHeaders } from './message.js';

/** What every peer takes. It is also amqplib's default in early releases of 0.10. */
const MIN_FRAME_BYTES = 4096;
/** amqplib encodes a table in a buffer of this size, whatever the connection allows. */
const MAX_TABLE_BYTES = 65_536;
/** The frame's own fields, and those of the content header. */
const FRAME_OVERHEAD_BYTES = 32;

/**
 * The fullest headers that fit: `traced`, those without inherited baggage, or the caller's `own`.
 * A consumer's limit is not known here, so a message that every peer takes stays one.
 */
export function headersThatFit(
  { connection }: Channel,
  properties: object,
  own: MessageHeaders | undefined,
  traced: MessageHeaders | undefined,
): MessageHeaders | undefined {
  const otherBytes = FRAME_OVERHEAD_BYTES + tableBytes(properties, 'headers');
  const fits = (headers: unknown, limit: number): boolean =>
    otherBytes + fieldBytes(headers) <= limit;
  if (fits(traced, MIN_FRAME_BYTES)) return traced;
  const limit = fits(own, MIN_FRAME_BYTES)
    ? MIN_FRAME_BYTES
    : Math.min(connection?.frameMax ?? MIN_FRAME_BYTES, MAX_TABLE_BYTES);
  if (fits(traced, limit)) return traced;
  const ours = readOurHeaders(traced);
  delete ours.baggage;
  const lean = replaceOurHeaders(own, ours);
  return fits(lean, limit) ? lean : own;
}

/** An upper bound. A field is a tag, and then eight bytes at most, or a length and the content. */
function fieldBytes(value: unknown): number {
  if (typeof value === 'string' || Buffer.isBuffer(value)) return 5 + Buffer.byteLength(value);
  if (Array.isArray(value)) return value.reduce<number>((sum, item) => sum + fieldBytes(item), 5);
  return typeof value === 'object' && value !== null ? 5 + tableBytes(value) : 9;
}

/** amqplib sends inherited fields too, and no undefined ones. */
function tableBytes(table: object, except?: string): number {
  let bytes = 0;
  for (const key in table) {
    const value: unknown = Reflect.get(table, key);
    if (key !== except && value !== undefined)
      bytes += 1 + Buffer.byteLength(key) + fieldBytes(value);
  }
  return bytes;
}
