import type { Scope } from '@callweave/core';
import type { Interceptor, InterceptorOptions } from '@grpc/grpc-js';

/** Shared by all copies of this package, so that a call is recorded once. */
const TAP = Symbol.for('callweave.grpc.tap');

type Method = InterceptorOptions['method_definition'] & { [TAP]?: CodecTap };

/** One try at a call. An interceptor that retries makes several, with the same definition. */
export interface Attempt {
  readonly scope: Scope;
  encoded(message: unknown, bytes: number): void;
}

/**
 * Sees a client call's messages as bytes. grpc-js makes a method's definition anew for each call,
 * and encodes with it below all interceptors.
 */
export class CodecTap {
  /** The attempt that sent last. */
  attempt: Attempt | undefined = undefined;
  /** Decoded, and not yet claimed by the attempt that the reply reaches. */
  replyMessages = 0;
  replyBytes = 0;
  /** The interceptors below are being set up. */
  building = false;
  readonly #owner: Interceptor;

  private constructor(method: Method, owner: Interceptor) {
    this.#owner = owner;
    const { requestSerialize, responseDeserialize } = method;
    method.requestSerialize = (message) => {
      const bytes = requestSerialize(message);
      this.attempt?.encoded(message, bytes.length);
      return bytes;
    };
    method.responseDeserialize = (bytes): unknown => {
      this.replyMessages++;
      this.replyBytes += bytes.length;
      if (this.attempt === undefined) return responseDeserialize.call(method, bytes);
      return this.attempt.scope.apply(responseDeserialize, method, [bytes]);
    };
  }

  /** Undefined when an interceptor of ours further up already traces the call. */
  static open(method: Method, owner: Interceptor): CodecTap | undefined {
    const tap = method[TAP];
    if (tap === undefined) return (method[TAP] = new CodecTap(method, owner));
    return #owner in tap && tap.#owner === owner && !tap.building ? tap : undefined;
  }
}
