import { traceMqtt, traceRedis, type EnvelopeOptions } from '@callweave/messaging';
import { whenLoaded, type Installer } from './patch.js';
import { tracePiscina } from './piscina.js';
import { traceWorkers } from './workers.js';

/** `CALLWEAVE_ENVELOPE` is a switch, or the destinations to send envelopes to, where `*` is any text. */
function envelopeOptions(): EnvelopeOptions {
  const setting = process.env.CALLWEAVE_ENVELOPE?.trim() ?? '';
  if (/^(|0|false|off|no)$/i.test(setting)) return {};
  if (/^(1|true|on|yes)$/i.test(setting)) return { envelope: true };
  const patterns = setting.split(',').map((part) => part.trim());
  const sources = patterns.map((pattern) =>
    pattern.replace(/[^\w*]/g, '\\$&').replace(/\*+/g, '.*'),
  );
  const chosen = new RegExp(`^(${sources.join('|')})$`, 's');
  return { envelope: (destination) => chosen.test(destination) };
}

const prototypeOf = (exports: Record<string, unknown>): object =>
  (exports.default as { prototype: object }).prototype;

const traceClients: Installer = (tracer) => {
  const options = envelopeOptions();
  whenLoaded(tracer, 'mqtt/build/lib/client.js', (exports) => {
    traceMqtt(tracer, prototypeOf(exports), options);
  });
  for (const file of ['ioredis/built/Redis.js', 'ioredis/built/cluster/index.js']) {
    whenLoaded(tracer, file, (exports) => traceRedis(tracer, prototypeOf(exports), options));
  }
};

export const installers: Installer[] = [traceClients, tracePiscina, traceWorkers];
