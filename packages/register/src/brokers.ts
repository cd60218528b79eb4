import type { Instrumentation } from '@callweave/core';
import { traceAmqp, traceKafka, traceNats } from '@callweave/messaging';
import { patch, whenLoaded, type Installer, type Method } from './patch.js';

interface Class {
  prototype: object;
}

function kafka(tracer: Instrumentation): void {
  whenLoaded(tracer, 'kafkajs/src/index.js', (Kafka) => {
    traceKafka(tracer, Kafka.prototype as object);
  });
}

function amqp(tracer: Instrumentation): void {
  const models = { channel_model: 'ChannelModel', callback_model: 'CallbackModel' };
  for (const [file, name] of Object.entries(models)) {
    whenLoaded(tracer, `amqplib/lib/${file}.js`, (exports) => {
      traceAmqp(tracer, (exports[name] as Class).prototype);
    });
  }
  // A connection that is opened within a call outlives it, and serves others.
  whenLoaded(tracer, 'amqplib/lib/connect.js', (exports) => {
    patch(exports, 'connect', (connect) => (url, options, callback) => {
      const [caller, lease] = [tracer.scope(), tracer.lease()];
      const opened: Method = function (...results) {
        lease.release();
        return caller.apply(callback as Method, this, results);
      };
      return lease.run(() => connect(url, options, opened));
    });
  });
}

function nats(tracer: Instrumentation): void {
  whenLoaded(tracer, 'nats/lib/nats-base-client/nats.js', (exports) => {
    patch(exports.NatsConnectionImpl as object, 'connect', (connect) => {
      return function (this: unknown, ...args) {
        const lease = tracer.lease();
        return (lease.apply(connect, this, args) as Promise<object>)
          .finally(() => lease.release())
          .then((connection) => tracer.guard(() => traceNats(tracer, connection)) ?? connection);
      };
    });
  });
}

export const installers: Installer[] = [kafka, amqp, nats];
