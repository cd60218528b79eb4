import { REPLY_CLOCK_HEADER, type Instrumentation, type Lease, type Stub } from '@callweave/core';
import type {
  InterceptingCall,
  InterceptingListener,
  Interceptor,
  InterceptorOptions,
  Metadata,
  NextCall,
  StatusObject,
} from '@grpc/grpc-js';
import { CodecTap, type Attempt } from './codec-tap.js';
import { withTraceHeaders } from './metadata.js';
import { OK, UNIMPLEMENTED, emptyTraffic, endingOf, methodName } from './status.js';

type InnerCall = ReturnType<NextCall>;
type Method = InterceptorOptions['method_definition'];
type MessageContext = Parameters<InnerCall['sendMessageWithContext']>[0];

const NO_LISTENER: Partial<InterceptingListener> = {};

/** Put it last, so that each attempt of a retrying interceptor is a call of its own. */
export function createClientInterceptor(tracer: Instrumentation): Interceptor {
  const interceptor: Interceptor = (options, nextCall) => {
    const method = options.method_definition;
    const tap = tracer.guard(() => CodecTap.open(method, interceptor));
    if (tap === undefined) return nextCall(options) as InterceptingCall;
    tap.building = true;
    try {
      // grpc-js needs only the interface, so no copy of it has to be loaded here.
      return new TracedCall(tracer, method, tap, nextCall(options)) as unknown as InterceptingCall;
    } finally {
      tap.building = false;
    }
  };
  return interceptor;
}

/** It is also the inner call's listener, which spares each call three closures. */
class TracedCall implements InnerCall, InterceptingListener, Attempt {
  /** Taken now, since an earlier interceptor may call `start` later and from anywhere, or never. */
  readonly scope: Lease;
  readonly #tracer: Instrumentation;
  readonly #method: Method;
  readonly #tap: CodecTap;
  readonly #inner: InnerCall;
  readonly #traffic = emptyTraffic();
  #listener = NO_LISTENER;
  #answered = false;
  #stub: Stub | undefined = undefined;

  constructor(tracer: Instrumentation, method: Method, tap: CodecTap, inner: InnerCall) {
    this.#tracer = tracer;
    this.#method = method;
    this.#tap = tap;
    this.#inner = inner;
    this.scope = tracer.lease();
    tap.attempt = this;
  }

  start(metadata: Metadata, listener = NO_LISTENER): void {
    this.#listener = listener;
    this.scope.apply(this.#start, this, [metadata]);
  }

  #start(metadata: Metadata): void {
    this.#inner.start(this.#tracer.guard(() => this.#begin(metadata)) ?? metadata, this);
  }

  #begin(metadata: Metadata): Metadata | undefined {
    const peer = addressOf(this.#inner.getPeer());
    this.#stub = this.#tracer.startStub('grpc', methodName(this.#method.path), { peer });
    return this.#stub?.propagates ? withTraceHeaders(metadata, this.#stub) : undefined;
  }

  encoded(message: unknown, bytes: number): void {
    this.#stub?.capture('request', message);
    this.#traffic.requestMessages++;
    this.#traffic.requestBytes += bytes;
  }

  onReceiveMetadata(headers: Metadata): void {
    this.#tell(this.#listener.onReceiveMetadata, headers);
  }

  onReceiveMessage(message: unknown): void {
    this.#claimReplies();
    // A unary call with no reply gets null.
    this.#answered = message !== null;
    if (this.#answered) this.#stub?.capture('reply', message);
    this.#tell(this.#listener.onReceiveMessage, message);
  }

  onReceiveStatus(status: StatusObject): void {
    this.#claimReplies();
    this.scope.release();
    this.#tracer.guard(() => this.#end(status));
    this.#tell(this.#listener.onReceiveStatus, status);
  }

  #claimReplies(): void {
    const tap = this.#tap;
    this.#traffic.replyMessages += tap.replyMessages;
    this.#traffic.replyBytes += tap.replyBytes;
    tap.replyMessages = tap.replyBytes = 0;
  }

  #end(status: StatusObject): void {
    const { details, metadata: trailers } = status;
    let code: number = status.code;
    const clock = trailers.get(REPLY_CLOCK_HEADER)[0];
    // Handlers often pass an error on as it is, trailers and all.
    trailers.remove(REPLY_CLOCK_HEADER);
    // grpc-js turns a missing reply into this error, above all interceptors.
    if (code === OK && !this.#answered && !this.#method.responseStream) code = UNIMPLEMENTED;
    if (code !== OK && this.#stub?.capturing) this.#stub.capture('error', { code, details });
    this.#stub?.end(endingOf(code, this.#traffic), clock);
  }

  /** grpc-js calls back in the context of whoever opened the connection. */
  #tell<T>(fn: ((value: T) => void) | undefined, value: T): void {
    if (fn !== undefined) this.#inCaller(fn, this.#listener, [value]);
  }

  #inCaller<A extends unknown[]>(fn: (...args: A) => void, self: unknown, args: A): void {
    (this.#stub?.caller ?? this.scope).apply(fn, self, args);
  }

  sendMessageWithContext(context: MessageContext, message: unknown): void {
    const { callback } = context;
    const bound: MessageContext = callback
      ? { ...context, callback: (error) => this.#inCaller(callback, context, [error]) }
      : context;
    this.#tap.attempt = this;
    this.#inCaller(this.#inner.sendMessageWithContext, this.#inner, [bound, message]);
  }

  sendMessage(message: unknown): void {
    this.#tap.attempt = this;
    this.#inCaller(this.#inner.sendMessage, this.#inner, [message]);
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
