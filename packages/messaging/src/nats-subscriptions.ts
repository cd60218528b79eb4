import type { Scope } from '@callweave/core';
import { onResult, withFields, wrapMethod, type BrokerBus } from './broker-client.js';
import type { Delivery } from './delivery.js';
import { Handling } from './handling.js';
import type { Method } from './intercept.js';
import type { IncomingMessage } from './message.js';
import { traceLoops, type OnTurn } from './nats-loops.js';
import {
  destinationOf,
  errorIn,
  incomingPayload,
  isTraceable,
  outgoingPayload,
  withHeaders,
  type Connection,
  type NatsMessage,
} from './nats-message.js';

/** Ten times as long as `request` waits by default. */
const PATIENCE_MS = 10_000;

/**
 * A callback that returns without a reply may still send one. But a logger, or a core subscriber to
 * a stream's subject, sees requests and never answers, and its calls should not all stay open.
 */
class Responder {
  #hasReplied = false;
  #firstRequestMs: number | undefined;

  readonly replied = (): void => void (this.#hasReplied = true);

  /** Call it at each request. */
  mayReply(): boolean {
    if (this.#hasReplied) return true;
    const nowMs = performance.now();
    return nowMs - (this.#firstRequestMs ??= nowMs) < PATIENCE_MS;
  }
}

/** Traces core subscriptions, with a callback or with `for await`. */
export function traceSubscriptions(connection: Connection, bus: BrokerBus): void {
  /** A reply to `publish(subject, data, { reply })` ends that request, and is no call of its own. */
  function takeReply(message: NatsMessage): Scope | undefined {
    const asked = bus.replies.asked.take({ to: message.subject });
    if (!asked) return undefined;
    const payload = incomingPayload(message);
    asked.sending.replied(payload, errorIn(payload.headers));
    return asked.caller;
  }

  function awaitReply(message: NatsMessage, delivery: Delivery, onReply?: () => void): void {
    const { replies } = bus;
    const to = message.reply;
    if (!delivery.traced || !isTraceable(to)) return;
    replies.serve({ to }, delivery, onReply);
    wrapMethod(message, 'respond', (call, [data, options]) => {
      replies.answered({ to }, delivery);
      onReply?.();
      const reply = outgoingPayload(data, options);
      const headers = delivery.reply(reply, errorIn(reply.headers));
      return call(data, withHeaders(connection, data, options, headers));
    });
  }

  // A reply ends the call, after which a cancellation does nothing.
  const watchTurn: OnTurn<NatsMessage> = (message, delivery) => {
    awaitReply(message, delivery);
    return () => isTraceable(message.reply);
  };

  function start(message: NatsMessage, responder: Responder): Handling {
    const described = describe(message);
    const delivery = bus.consumer.start(described);
    awaitReply(message, delivery, responder.replied);
    return new Handling(delivery, { answer: described?.expectsReply && responder.mayReply() });
  }

  // A service's endpoint with no handler subscribes with a callback that only feeds its loop.
  let feedsLoop = false;
  onResult(connection.services, 'add', (service) => {
    wrapMethod(service, '_addEndpoint', (call, args) => {
      if ((args[0] as { handler?: unknown }).handler) return call(...args);
      feedsLoop = true;
      try {
        const requests = call(...args) as object;
        // `respondError` goes straight to the private message inside.
        traceLoops(
          requests,
          bus,
          describe,
          (request: NatsMessage & { msg?: NatsMessage }, delivery) =>
            watchTurn(request.msg ?? request, delivery),
        );
        return requests;
      } finally {
        feedsLoop = false;
      }
    });
  });

  wrapMethod(connection, 'subscribe', (call, args) => {
    if (feedsLoop) return call(...args);
    const [subject, options] = args;
    const callback = (options as { callback?: unknown } | undefined)?.callback;
    let subscription: { closed: Promise<unknown> };
    if (typeof callback === 'function') {
      const responder = new Responder();
      const traced: Method = function (error, received) {
        const message = received as NatsMessage;
        const handler = (): unknown => (callback as Method).call(this, error, message);
        const scope =
          !error && bus.tracer.guard(() => takeReply(message) ?? start(message, responder));
        return scope ? scope.run(handler) : handler();
      };
      subscription = call(subject, withFields(options, { callback: traced })) as never;
    } else {
      subscription = call(...args) as never;
      const describeTurn = (message: NatsMessage) =>
        takeReply(message) ? undefined : describe(message);
      traceLoops(subscription, bus, describeTurn, watchTurn);
    }
    void subscription.closed.then(() => {
      for (let asked; (asked = bus.replies.asked.take({ to: String(subject) }));) {
        asked.sending.cancel();
      }
    });
    return subscription;
  });
}

function describe(message: NatsMessage): IncomingMessage | undefined {
  if (!isTraceable(message.subject)) return undefined;
  return {
    destination: destinationOf(message.subject),
    // A JetStream message's reply subject is for its ack, which the sender does not wait for.
    expectsReply: isTraceable(message.reply),
    ...incomingPayload(message),
  };
}
