import {
  REPLY_CLOCK_HEADER,
  type AttributeValue,
  type Instrumentation,
  type Skeleton,
} from '@callweave/core';
import { replaceOurHeaders, untouched } from './headers.js';
import { NOT_MEASURED, endingOf, type MessageHeaders, type Payload } from './message.js';

/** The call that handles one message. Only its first end counts. */
export interface Delivery {
  /** False when the tracer is off or has failed. The other members are then harmless. */
  readonly traced: boolean;
  readonly ended: boolean;
  /** Runs `fn` within the call, and does not end it. */
  run<R>(fn: () => R): R;
  setAttribute(key: string, value: AttributeValue): void;
  /** The message is dealt with, or failed with `error`. */
  end(error?: unknown): void;
  /** Ends the call, and returns the headers to send with `reply`. Do not trace that send. */
  reply(reply: Payload, error?: unknown): MessageHeaders | undefined;
  /** The message was taken away, as when its channel closes. */
  cancel(): void;
}

export class SkeletonDelivery implements Delivery {
  readonly skeleton: Skeleton | undefined;
  readonly #tracer: Instrumentation;
  readonly #bytes: number;

  constructor(tracer: Instrumentation, skeleton?: Skeleton, bytes = NOT_MEASURED) {
    this.skeleton = skeleton;
    this.#tracer = tracer;
    this.#bytes = bytes;
  }

  get traced(): boolean {
    return this.skeleton !== undefined;
  }

  get ended(): boolean {
    return this.skeleton?.ended ?? true;
  }

  run<R>(fn: () => R): R {
    return this.skeleton ? this.skeleton.run(fn) : fn();
  }

  setAttribute(key: string, value: AttributeValue): void {
    this.skeleton?.setAttribute(key, value);
  }

  end(error?: unknown): void {
    this.skeleton?.end(endingOf(error, this.#bytes));
  }

  reply(reply: Payload, error?: unknown): MessageHeaders | undefined {
    const skeleton = this.skeleton;
    skeleton?.end(endingOf(error, this.#bytes, reply));
    const headers = this.#tracer.guard(() => {
      if (!skeleton?.wantsReplyClock) return undefined;
      return replaceOurHeaders(reply.headers, { [REPLY_CLOCK_HEADER]: skeleton.replyClock() });
    });
    return headers ?? untouched(reply.headers);
  }

  cancel(): void {
    this.skeleton?.end({ ...endingOf(undefined, this.#bytes), status: 'cancelled' });
  }
}
