import type { Instrumentation } from '@callweave/core';
import { createBus } from './bus.js';
import { buses, receiveAsEmitter, send, type PortOptions } from './channel.js';
import { expectMethods, intercept, type Method } from './intercept.js';

/**
 * Traces the IPC channel of a child process, or of `process` in the child, in place.
 * Messages travel in an envelope, so the other end must be traced too. Returns `end`.
 */
export function traceIpc<P extends object>(
  tracer: Instrumentation,
  end: P,
  options: PortOptions = {},
): P {
  expectMethods(end, ['emit', 'kill'], 'traceIpc needs a child process, or process itself');
  // A script that is sometimes forked and sometimes run alone has no channel then.
  if (typeof (end as { send?: unknown }).send !== 'function') return end;
  if (!buses.fill(end, createBus(tracer, 'ipc', options))) return end;
  intercept(end, 'send', (self, original, args) => {
    const sent = isAppMessage(args[0]) ? send(buses.of(self), args[0]) : undefined;
    if (sent === undefined) return original.apply(self, args);
    const { sending, parcel } = sent;
    // Without a callback Node emits a failure as an `error` event, so none is added.
    const at = args.findIndex((arg) => typeof arg === 'function');
    const sendArgs = args.with(0, parcel);
    if (at > 0) sendArgs[at] = sending.callback(args[at] as Method);
    const open = (self as { connected?: boolean }).connected;
    const result = sending.run(() => original.apply(self, sendArgs));
    if (at < 0) sending.end(open ? undefined : { code: 'ERR_IPC_CHANNEL_CLOSED' });
    return result;
  });
  receiveAsEmitter(end);
  return end;
}

/** Not one that `send` refuses, and not Node's own, such as those of `cluster` and `--watch`. */
function isAppMessage(message: unknown): boolean {
  if (typeof message !== 'object') return ['string', 'number', 'boolean'].includes(typeof message);
  if (message === null) return true;
  const { cmd } = message as { cmd?: unknown };
  if (typeof cmd === 'string' && cmd.startsWith('NODE_')) return false;
  return !('watch:require' in message || 'watch:import' in message);
}
