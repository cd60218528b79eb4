import { once } from 'node:events';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { traceIpc, tracePort } from '@callweave/messaging';
import { describe, expect, onTestFinished, test } from 'vitest';
import { capture } from '../support/capture.js';
import { conformance } from './conformance.js';

describe('ports joined by an untraced relay', () => {
  const relays = new Map();
  conformance({
    transport: 'port',
    ownHeaders: false,
    measures: false,
    connect(tracer) {
      const { port1: port, port2: relay } = new MessageChannel();
      relay.on('message', (message) => {
        const { topic } = message.body ?? message;
        for (const [other, wanted] of relays) if (wanted === topic) other.postMessage(message);
      });
      if (tracer) tracePort(tracer, port, { name: ({ topic }) => topic });
      return {
        publish(topic, text, headers) {
          const body = { topic, text };
          port.postMessage(
            headers ? { 'callweave.parcel.1': { name: topic, headers }, body } : body,
          );
        },
        subscribe(topic, handler) {
          relays.set(relay, topic);
          port.on('message', ({ text }) => handler(text, {}));
        },
        close() {
          relays.delete(relay);
          port.close();
        },
      };
    },
  });
});

function channel(receiverOptions) {
  const records = capture();
  const { port1, port2 } = new MessageChannel();
  onTestFinished(() => port1.close());
  const mailer = records.tracer('mailer', receiverOptions);
  tracePort(records.tracer('shop'), port1, { name: 'jobs' });
  return { ...records, mailer, port1, port2: tracePort(mailer, port2) };
}

test('every way to listen sees the bare message, within one call', async () => {
  const { mailer, port1, port2, settled } = channel();
  const seen = [];
  const see = (value) => mailer.trace('see', () => seen.push(value));
  const removed = () => see('removed');
  port2.once('message', removed).off('message', removed).once('message', see);
  port2.addEventListener('message', { handleEvent: ({ data }) => see(data) });
  port2.onmessage = ({ data }) => nextTurn().then(() => see(data));
  const message = new Map([[1n, new Date(0)]]);
  port1.postMessage(message);

  const [call, ...children] = await settled(4);
  expect(seen).toEqual([message, message, message]);
  expect(call).toMatchObject({ name: 'jobs', caller: 'shop', service: 'mailer' });
  for (const child of children) expect(child.transaction).toBe(call.id);
  expect(port2.listenerCount('message')).toBe(2);
});

test('transfers and clone errors are as untraced, and a tracer that is off still unwraps', async () => {
  const { port1, port2, settled } = channel({ enabled: false });
  const buffer = new ArrayBuffer(8);
  port1.postMessage(buffer, [buffer]);
  expect(() => port1.postMessage(() => {})).toThrow('could not be cloned');
  const [received] = await once(port2, 'message');
  expect([buffer.byteLength, received.byteLength]).toEqual([0, 8]);
  expect((await settled(2)).map(({ status }) => status).sort()).toEqual(['error', 'ok']);
});

test('the wrappers say what they need', () => {
  const tracer = capture().tracer('shop');
  expect(() => tracePort(tracer, null)).toThrow('a MessagePort or a Worker');
  expect(() => traceIpc(tracer, {})).toThrow('a child process');
});
