import { types } from 'node:util';
import { byteLengthOf } from './inert.js';

/** A longer body is not parsed, and its start shows as text. */
const MAX_PARSED = 64 * 1024;

/** A body that is JSON becomes its value, and other UTF-8 becomes text. All else stays as it is. */
export function decodeBody(body: unknown): unknown {
  const text = types.isUint8Array(body) ? textOf(body) : body;
  if (typeof text !== 'string') return body;
  if (text.length > MAX_PARSED || !/^\s*[[{]/.test(text)) return text;
  try {
    return JSON.parse(text.trimStart());
  } catch {
    return text;
  }
}

function textOf(bytes: Uint8Array): string | undefined {
  const length = Math.min(byteLengthOf(bytes), MAX_PARSED);
  try {
    const head = Buffer.copyBytesFrom(bytes, 0, length);
    // As a stream, so that a character across the cut is no error.
    const text = new TextDecoder('utf-8', { fatal: true }).decode(head, { stream: true });
    return text.includes('\0') ? undefined : text;
  } catch {
    return undefined;
  }
}
