import { REPLY_CLOCK_HEADER, type Instrumentation, type Skeleton } from '@callweave/core';
import type {
  Metadata,
  ServerInterceptingCall,
  ServerInterceptingCallInterface,
  ServerInterceptor,
} from '@grpc/grpc-js';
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
  handler?: { serialize(message: unknown): Buffer; deserialize(bytes: Buffer): unknown };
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
      if (!wire[TRACED]) new ServerExchange(tracer, methodName(method.path), wire).attach();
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

class ServerExchange {
  readonly #tracer: Instrumentation;
  readonly #name: string;
  readonly #call: WireCall;
  readonly #traffic = emptyTraffic();
  #skeleton: Skeleton | undefined = undefined;
  #metadataClass: (new () => Metadata) | undefined = undefined;

  constructor(tracer: Instrumentation, name: string, call: WireCall) {
    this.#tracer = tracer;
    this.#name = name;
    this.#call = call;
  }

  attach(): void {
    const call = this.#call;
    const { start, sendMessage, sendStatus } = call;
    call[TRACED] = true;
    call.start = (listener) => start.call(call, this.#listen(listener));
    call.sendMessage = (message, callback) => {
      this.#traffic.replyMessages++;
      this.#skeleton?.capture('reply', message);
      sendMessage.call(call, message, () => this.#inCall(callback, undefined, []));
    };
    call.sendStatus = (status) => {
      sendStatus.call(call, this.#tracer.guard(() => this.#reply(status)) ?? status);
    };
    this.#countBytes();
  }

  #countBytes(): void {
    const traffic = this.#traffic;
    const { handler } = this.#call;
    if (handler === undefined) {
      traffic.requestBytes = traffic.replyBytes = -1;
      return;
    }
    // The handler is shared by all calls of the method, so this call gets a copy.
    this.#call.handler = {
      ...handler,
      serialize: (message) => {
        const bytes = handler.serialize(message);
        traffic.replyBytes += bytes.length;
        return bytes;
      },
      deserialize: (bytes) => {
        traffic.requestBytes += bytes.length;
        return this.#inCall(handler.deserialize, handler, [bytes]);
      },
    };
  }

  /** Handlers start in one of these callbacks, and their stream events come from the others. */
  #listen(listener: Listener): Listener {
    return {
      onReceiveMetadata: (metadata) => {
        this.#skeleton = this.#tracer.guard(() => this.#start(metadata));
        this.#inCall(listener.onReceiveMetadata, listener, [metadata]);
      },
      onReceiveMessage: (message) => {
        this.#traffic.requestMessages++;
        this.#skeleton?.capture('request', message);
        this.#inCall(listener.onReceiveMessage, listener, [message]);
      },
      onReceiveHalfClose: () => this.#inCall(listener.onReceiveHalfClose, listener, []),
      // This fires after a reply too, when the skeleton has already ended.
      onCancel: () => {
        this.#endUnanswered();
        this.#inCall(listener.onCancel, listener, []);
      },
    };
  }

  #inCall<A extends unknown[], R>(fn: (...args: A) => R, self: unknown, args: A): R {
    return this.#skeleton ? this.#skeleton.apply(fn, self, args) : fn.apply(self, args);
  }

  #start(metadata: Metadata): Skeleton | undefined {
    this.#metadataClass = metadata.constructor as new () => Metadata;
    return this.#tracer.startSkeleton('grpc', this.#name, {
      traceparent: metadata.get('traceparent').join(','),
      baggage: metadata.get('baggage').join(','),
      tracestate: metadata.get('tracestate').join(','),
    });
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
    metadata.set(REPLY_CLOCK_HEADER, skeleton.replyClock());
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
