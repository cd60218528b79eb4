// One-way notices from the gateway to the mailer: over IPC, or over the broker at SHOP_BROKER.
import { createTracer } from 'callweave';
import { traceIpc } from 'callweave/messaging';
import { brokerAt } from './brokers.js';

const TOPIC = 'order-placed';

/**
 * IPC has no headers, so both ends ask to be traced. The brokers' clients, like HTTP, gRPC and
 * the worker, are traced from outside.
 */
function overIpc(peer) {
  traceIpc(createTracer(), peer, { name: TOPIC });
  return {
    sender: () => (text) => peer.send(text),
    listen: (handle) => peer.on('message', handle),
  };
}

/** `peer` is this process's end of the IPC channel. */
export function openNotifications(peer) {
  const url = process.env.SHOP_BROKER;
  return url ? brokerAt(url)(url, TOPIC) : overIpc(peer);
}
