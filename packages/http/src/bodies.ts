// Only a call whose payloads are captured is watched here, so the others pay nothing for it.
import type { ClientRequest, IncomingMessage, ServerResponse } from 'node:http';
import { types } from 'node:util';
import type { Instrumentation, PayloadPart, Skeleton, Stub } from '@callweave/core';
import { intercept } from './intercept.js';

/** Enough to parse most JSON bodies whole, which lets redaction go by their keys. */
const MAX_BYTES = 64 * 1024;

/** A copy of the start of a body, since the app may reuse its buffers. */
class Body {
  readonly #tracer: Instrumentation;
  readonly #half: Stub | Skeleton;
  readonly #part: PayloadPart;
  #chunks: Buffer[] = [];
  #room = MAX_BYTES;

  constructor(tracer: Instrumentation, half: Stub | Skeleton, part: PayloadPart) {
    this.#tracer = tracer;
    this.#half = half;
    this.#part = part;
  }

  add(chunk: unknown, encoding?: unknown): void {
    if (this.#room <= 0) return;
    this.#tracer.guard(() => {
      const known = typeof encoding === 'string' && Buffer.isEncoding(encoding);
      let copy: Buffer;
      if (types.isUint8Array(chunk)) copy = Buffer.copyBytesFrom(chunk, 0, this.#room);
      else if (typeof chunk !== 'string') return;
      else copy = Buffer.from(chunk.slice(0, this.#room), known ? encoding : 'utf8');
      this.#room -= copy.length;
      if (copy.length > 0) this.#chunks.push(copy);
    });
  }

  /** The first time only. */
  capture(): void {
    if (this.#chunks.length > 0) this.#half.capture(this.#part, Buffer.concat(this.#chunks));
    this.#chunks = [];
    this.#room = 0;
  }

  watchWrites(message: ClientRequest | ServerResponse, ended: () => void): void {
    let ending = false;
    for (const key of ['write', 'end']) {
      intercept(message, key, (send, self, args) => {
        // HTTP/2's `end` passes its chunk on to `write`.
        if (!ending) this.add(args[0], args[1]);
        ending ||= key === 'end';
        const result = send.apply(self, args);
        if (key === 'end') ended();
        return result;
      });
    }
  }
}

/** Both bodies wait for the reply's end, because only then is the call's name known. */
export function captureServerBodies(
  tracer: Instrumentation,
  skeleton: Skeleton,
  request: IncomingMessage,
  response: ServerResponse,
): void {
  const [received, sent] = [
    new Body(tracer, skeleton, 'request'),
    new Body(tracer, skeleton, 'reply'),
  ];
  const capture = (): void => [received, sent].forEach((body) => body.capture());
  intercept(request, 'emit', (emit, self, args) => {
    if (args[0] === 'data') received.add(args[1], request.readableEncoding);
    return emit.apply(self, args);
  });
  intercept(response, 'emit', (emit, self, args) => {
    if (args[0] === 'close') capture();
    return emit.apply(self, args);
  });
  sent.watchWrites(response, capture);
}

export function captureClientBodies(
  tracer: Instrumentation,
  stub: Stub,
  request: ClientRequest,
): void {
  const [sent, received] = [new Body(tracer, stub, 'request'), new Body(tracer, stub, 'reply')];
  sent.watchWrites(request, () => sent.capture());
  intercept(request, 'emit', (emit, self, args) => {
    if (args[0] === 'close') [sent, received].forEach((body) => body.capture());
    if (args[0] === 'response') {
      intercept(args[1] as IncomingMessage, 'push', (push, response, pushed) => {
        if (pushed[0] === null) received.capture();
        else received.add(pushed[0]);
        return push.apply(response, pushed);
      });
    }
    return emit.apply(self, args);
  });
}
