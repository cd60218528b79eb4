import {
  REPLY_CLOCK_HEADER,
  mergeBaggage,
  type Instrumentation,
  type Lease,
  type Stub,
} from '@callweave/core';
import type {
  InterceptingCall,
  InterceptingListener,
  Interceptor,
  InterceptorOptions,
  Metadata,
  NextCall,
  StatusObject,
} from '@grpc/grpc-js';
import { emptyTraffic, endingOf, methodName } from './status.js';

type InnerCall = ReturnType<NextCall>;
type Method = InterceptorOptions['method_definition'];
type MessageContext = Parameters<InnerCall['sendMessageWithContext']>[0];

/** Marks the options that we pass on, so that a second interceptor of ours stands aside. */
const TRACED = Symbol.for('callweave.grpc.traced');
const MARK = { [TRACED]: true };

/** Put it last, so that each attempt of a retrying interceptor is a call of its own. */
export function createClientInterceptor(tracer: Instrumentation): Interceptor {
  return (options, nextCall) => {
    if (!tracer.enabled || TRACED in options) return nextCall(options) as InterceptingCall;
    // Adding to a spread copy would cost V8 a new shape each time.
    const inner = nextCall(Object.assign({}, options, MARK));
    // grpc-js needs only the interface, so no copy of it has to be loaded here.
    const call = tracer.guard(() => new TracedCall(tracer, options.method_definition, inner));
    return (call ?? inner) as InterceptingCall;
  };
}

class TracedCall implements InnerCall {
  readonly #tracer: Instrumentation;
  readonly #path: string;
  readonly #inner: InnerCall;
  /** Taken now, since an earlier interceptor may call `start` later and from anywhere, or never. */
  readonly #lease: Lease;
  readonly #traffic = emptyTraffic();
  #stub: Stub | undefined = undefined;

  constructor(tracer: Instrumentation, method: Method, inner: InnerCall) {
    this.#tracer = tracer;
    this.#path = method.path;
    this.#inner = inner;
    this.#lease = tracer.lease();

    // grpc-js makes this definition anew for each call, and encodes with it below all interceptors.
    const { requestSerialize, responseDeserialize } = method;
    const traffic = this.#traffic;
    method.requestSerialize = (message) => {
      const bytes = requestSerialize(message);
      this.#stub?.capture('request', message);
      traffic.requestMessages++;
      traffic.requestBytes += bytes.length;
      return bytes;
    };
    method.responseDeserialize = (bytes): unknown => {
      traffic.replyMessages++;
      traffic.replyBytes += bytes.length;
      return this.#inCaller(responseDeserialize, method, bytes);
    };
  }

  start(metadata: Metadata, listener: Partial<InterceptingListener> = {}): void {
    const traced: InterceptingListener = {
      onReceiveMetadata: (headers) => this.#inCaller(listener.onReceiveMetadata, listener, headers),
      onReceiveMessage: (message) => {
        this.#stub?.capture('reply', message);
        this.#inCaller(listener.onReceiveMessage, listener, message);
      },
      onReceiveStatus: (status) => {
        this.#lease.release();
        this.#tracer.guard(() => this.#end(status));
        this.#inCaller(listener.onReceiveStatus, listener, status);
      },
    };
    this.#lease.run(() => {
      this.#inner.start(this.#tracer.guard(() => this.#begin(metadata)) ?? metadata, traced);
    });
  }

  #begin(metadata: Metadata): Metadata | undefined {
    const peer = addressOf(this.#inner.getPeer());
    this.#stub = this.#tracer.startStub('grpc', methodName(this.#path), { peer });
    return this.#stub?.propagates ? withTraceHeaders(metadata, this.#stub) : undefined;
  }

  #end({ code, details, metadata: trailers }: StatusObject): void {
    const clock = trailers.get(REPLY_CLOCK_HEADER)[0];
    // Handlers often pass an error on as it is, trailers and all.
    trailers.remove(REPLY_CLOCK_HEADER);
    const ending = endingOf(code, this.#traffic);
    if (ending.status !== 'ok' && this.#stub?.capturing)
      this.#stub.capture('error', { code, details });
    this.#stub?.end(ending, clock);
  }

  /** grpc-js calls back in the context of whoever opened the connection. */
  #inCaller<T, R>(fn: ((value: T) => R) | undefined, self: unknown, value: T): R | undefined {
    return fn && this.#stub ? this.#stub.caller.apply(fn, self, [value]) : fn?.call(self, value);
  }

  sendMessageWithContext(context: MessageContext, message: unknown): void {
    const callback = (error?: Error | null): void =>
      this.#inCaller(context.callback, context, error);
    const bound = context.callback ? { ...context, callback } : context;
    this.#lease.apply(this.#inner.sendMessageWithContext, this.#inner, [bound, message]);
  }

  sendMessage(message: unknown): void {
    this.#lease.apply(this.#inner.sendMessage, this.#inner, [message]);
  }

  startRead(): void {
    this.#inner.startRead();
  }

  halfClose(): void {
    this.#inner.halfClose();
  }

  cancelWithStatus(...args: Parameters<InnerCall['cancelWithStatus']>): void {
    this.#inner.cancelWithStatus(...args);
  }

  getPeer(): string {
    return this.#inner.getPeer();
  }

  getAuthContext(): ReturnType<InnerCall['getAuthContext']> {
    return this.#inner.getAuthContext();
  }
}

let lastPeer = { target: '', address: '' };

/** The same string as last time is quicker to record than an equal one. */
function addressOf(target: string): string {
  if (target !== lastPeer.target) {
    lastPeer = { target, address: target.replace(/^(dns|ipv4|ipv6):\/*/, '') };
  }
  return lastPeer.address;
}

function withTraceHeaders(
  metadata: Metadata,
  { traceparent, tracestate, baggage }: Stub,
): Metadata {
  const copy = metadata.clone();
  copy.set('traceparent', traceparent);
  if (tracestate) copy.set('tracestate', tracestate);
  else copy.remove('tracestate');
  if (baggage) copy.set('baggage', mergeBaggage(copy.get('baggage').join(), baggage));
  return copy;
}
