import { toggle, wildcard, type Instrumentation } from '@callweave/core/internal';
import type { EnvelopeOptions } from '@callweave/messaging';
import { messaging } from './lazy.js';
import { patch, prototypeOf, whenLoaded, type Method } from './patch.js';

export function watchKafka(tracer: Instrumentation): void {
  whenLoaded(tracer, 'kafkajs/src/index.js', (Kafka) => {
    messaging().traceKafka(tracer, prototypeOf(Kafka));
  });
}

export function watchAmqp(tracer: Instrumentation): void {
  const models = { channel_model: 'ChannelModel', callback_model: 'CallbackModel' };
  for (const [file, name] of Object.entries(models)) {
    whenLoaded(tracer, `amqplib/lib/${file}.js`, (exports) => {
      messaging().traceAmqp(tracer, prototypeOf(exports[name]));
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

export function watchNats(tracer: Instrumentation): void {
  whenLoaded(tracer, 'nats/lib/nats-base-client/nats.js', (exports) => {
    patch(exports.NatsConnectionImpl as object, 'connect', (connect) => {
      return function (this: unknown, ...args) {
        const lease = tracer.lease();
        return (lease.apply(connect, this, args) as Promise<object>)
          .finally(() => lease.release())
          .then(
            (connection) =>
              tracer.guard(() => messaging().traceNats(tracer, connection)) ?? connection,
          );
      };
    });
  });
}

export function watchMqttAndRedis(tracer: Instrumentation): void {
  const options = envelopeOptions();
  whenLoaded(tracer, 'mqtt/build/lib/client.js', (exports) => {
    messaging().traceMqtt(tracer, prototypeOf(exports.default), options);
  });
  for (const file of ['ioredis/built/Redis.js', 'ioredis/built/cluster/index.js']) {
    whenLoaded(tracer, file, (exports) => {
      messaging().traceRedis(tracer, prototypeOf(exports.default), options);
    });
  }
}

/** `CALLWEAVE_ENVELOPE` is a switch, or the destinations to send envelopes to, where `*` is any text. */
function envelopeOptions(): EnvelopeOptions {
  const setting = process.env.CALLWEAVE_ENVELOPE?.trim() || 'off';
  const envelope = toggle.parse(setting);
  if (toggle.accepts(envelope)) return { envelope };
  const patterns = setting.split(',').map((pattern) => wildcard(pattern.trim()));
  return { envelope: (destination) => patterns.some((matches) => matches(destination)) };
}
