import type { Ending, Traffic } from '@callweave/core';

export const NOT_MEASURED = -1;

/** A 4xx is the callee working as it should, so only a 5xx is an error. */
export function statusOfCode(code: number): Ending['status'] {
  return code >= 500 ? 'error' : 'ok';
}

export function statusOfFailure(error: unknown): Ending['status'] {
  if (!error) return 'cancelled';
  const { name, cause } = error as Error;
  // `node:http` reports the end of an `AbortSignal.timeout` as an abort that it caused.
  const timedOut = (cause as Error | undefined)?.name === 'TimeoutError';
  return name === 'AbortError' && !timedOut ? 'cancelled' : 'error';
}

/** Such a reply has no body, whatever its `Content-Length` says or its handler wrote. */
export function isBodiless(method: string | undefined, code: number | undefined): boolean {
  return method === 'HEAD' || code === 204 || code === 304;
}

export function bodyTraffic(requestBytes: number, replyBytes: number): Traffic {
  return { requestMessages: NOT_MEASURED, requestBytes, replyMessages: NOT_MEASURED, replyBytes };
}

export function contentLength(value: unknown): number {
  const length = Number(value ?? NaN);
  return Number.isSafeInteger(length) && length >= 0 ? length : NOT_MEASURED;
}

/** The size of what `write`, `end` or `push` was given. */
export function chunkBytes([chunk, encoding]: unknown[]): number {
  if (typeof chunk !== 'string') return chunk instanceof Uint8Array ? chunk.byteLength : 0;
  const known = typeof encoding === 'string' && Buffer.isEncoding(encoding);
  return Buffer.byteLength(chunk, known ? encoding : 'utf8');
}
