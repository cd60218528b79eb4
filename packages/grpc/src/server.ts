import { REPLY_CLOCK_HEADER, type Instrumentation, type Skeleton } from '@callweave/core';
import type {
  Metadata,
  ServerInterceptingCall,
  ServerInterceptingCallInterface,
  ServerInterceptor,
} from '@grpc/grpc-js';
import { readTraceHeaders, setOwnHeader } from './metadata.js';
import { DEADLINE_EXCEEDED, emptyTraffic, endingOf, methodName } from './status.js';

type Call = ServerInterceptingCallInterface;
type Listener = Parameters<Call['start']>[0];
type Status = Parameters<Call['sendStatus']>[0];

const TRACED = Symbol.for('callweave.grpc.traced');

/** grpc-js's own call, below all interceptors. Its private parts are used only where present. */
interface WireCall extends Call {
  [TRACED]?: true;
  nextCall?: WireCall;
  stream?: { destroyed: boolean; closed: boolean };
  handler?: Handler;
}

interface Handler {
  readonly path: string;
  serialize(message: unknown): Buffer;
  deserialize(bytes: Buffer): unknown;
}

/**
 * For grpc-js 1.10 and later. It works on the call nearest the wire wherever it stands in the
 * list, because deadlines and encoding failures send their status from there, past all interceptors.
 */
export function createServerInterceptor(tracer: Instrumentation): ServerInterceptor {
  return (method, call) => {
    tracer.guard(() => {
      let wire = call as WireCall;
      while (wire.nextCall) wire = wire.nextCall;
      if (!wire[TRACED]) new ServerExchange(tracer, method.path, wire).attach();
    });
    return call as ServerInterceptingCall;
  };
}

/** Lets `coverage` miss the methods of a service definition. `register` needs no such call. */
export function declareService(
  tracer: Instrumentation,
  definition: Record<string, { path: string }>,
): void {
  tracer.guard(() => {
    for (const { path } of Object.values(definition)) tracer.declare('grpc', methodName(path));
  });
}

/** It stands in for the call's listener and its handler, which spares each call six closures. */
class ServerExchange implements Listener, Handler {
  readonly path: string;
  readonly #tracer: Instrumentation;
  readonly #call: WireCall;
  readonly #handler: Handler | undefined;
  readonly #traffic = emptyTraffic();
  #listener: Listener | undefined = undefined;
  #skeleton: Skeleton | undefined = undefined;
  #metadataClass: (new () => Metadata) | undefined = undefined;

  constructor(tracer: Instrumentation, path: string, call: WireCall) {
    this.path = path;
    this.#tracer = tracer;
    this.#call = call;
    this.#handler = call.handler;
  }

  attach(): void {
    const call = this.#call;
    const { start, sendMessage, sendStatus } = call;
    call[TRACED] = true;
    call.start = (listener) => {
      this.#listener = listener;
      start.call(call, this);
    };
    call.sendMessage = (message, callback) => {
      this.#traffic.replyMessages++;
      this.#skeleton?.capture('reply', message);
      sendMessage.call(call, message, () => this.#inCall(callback, undefined, []));
    };
    call.sendStatus = (status) => {
      sendStatus.call(call, this.#tracer.guard(() => this.#reply(status)) ?? status);
    };
    if (this.#handler) call.handler = this;
    else this.#traffic.requestBytes = this.#traffic.replyBytes = -1;
  }

  serialize(message: unknown): Buffer {
    const bytes = this.#handler!.serialize(message);
    this.#traffic.replyBytes += bytes.length;
    return bytes;
  }

  deserialize(bytes: Buffer): unknown {
    this.#traffic.requestBytes += bytes.length;
    return this.#inCall(this.#handler!.deserialize, this.#handler, [bytes]);
  }

  // Handlers start in one of the next three, and their stream events come from the others.
  onReceiveMetadata(metadata: Metadata): void {
    this.#skeleton = this.#tracer.guard(() => this.#start(metadata));
    this.#inCall(this.#listener!.onReceiveMetadata, this.#listener, [metadata]);
  }

  onReceiveMessage(message: unknown): void {
    this.#traffic.requestMessages++;
    this.#skeleton?.capture('request', message);
    this.#inCall(this.#listener!.onReceiveMessage, this.#listener, [message]);
  }

  onReceiveHalfClose(): void {
    this.#inCall(this.#listener!.onReceiveHalfClose, this.#listener, []);
  }

  /** This fires after a reply too, when the skeleton has already ended. */
  onCancel(): void {
    this.#endUnanswered();
    this.#inCall(this.#listener!.onCancel, this.#listener, []);
  }

  #inCall<A extends unknown[], R>(fn: (...args: A) => R, self: unknown, args: A): R {
    return this.#skeleton ? this.#skeleton.apply(fn, self, args) : fn.apply(self, args);
  }

  #start(metadata: Metadata): Skeleton | undefined {
    this.#metadataClass = metadata.constructor as new () => Metadata;
    return this.#tracer.startSkeleton('grpc', methodName(this.path), readTraceHeaders(metadata));
  }

  #reply(status: Status): Status {
    const skeleton = this.#skeleton;
    if (skeleton === undefined || skeleton.ended) return status;
    const { stream } = this.#call;
    if (stream?.destroyed || stream?.closed) {
      this.#endUnanswered();
      return status;
    }
    const { code, details } = status;
    const ending = endingOf(code, this.#traffic);
    if (ending.status !== 'ok' && skeleton.capturing) skeleton.capture('error', { code, details });
    skeleton.end(ending);
    if (!skeleton.wantsReplyClock) return status;
    const metadata = status.metadata?.clone() ?? new this.#metadataClass!();
    setOwnHeader(metadata, REPLY_CLOCK_HEADER, skeleton.replyClock());
    return { code, details, metadata };
  }

  #endUnanswered(): void {
    if (this.#skeleton?.ended !== false) return;
    const traffic = this.#traffic;
    const late = Number(this.#call.getDeadline()) <= Date.now();
    this.#skeleton.end(
      late ? endingOf(DEADLINE_EXCEEDED, traffic) : { status: 'cancelled', traffic },
    );
  }
}
