import { setImmediate as nextTurn } from 'node:timers/promises';
import { traceMqtt } from '@callweave/messaging';
import mqtt from 'mqtt';
import { describe, expect, onTestFinished, test } from 'vitest';
import { capture } from '../support/capture.js';
import { describeWithServer } from '../support/servers.js';
import { conformance, forgeEnvelope, newTopic } from './conformance.js';

describeWithServer('mosquitto', 'MQTT', (server) => {
  async function open(tracer, protocolVersion, options) {
    const client = await mqtt.connectAsync(server.url, { protocolVersion, reconnectPeriod: 0 });
    client.stream.setNoDelay(true);
    onTestFinished(() => client.endAsync(true));
    return tracer ? traceMqtt(tracer, client, options) : client;
  }

  const bus = (version, options) => ({
    transport: 'mqtt',
    ownHeaders: version === 5,
    async connect(tracer) {
      const client = await open(tracer, version, options);
      return {
        publish: (topic, text, userProperties) =>
          version === 5
            ? client.publishAsync(topic, text, { qos: 1, properties: { userProperties } })
            : client.publishAsync(topic, forgeEnvelope(text, userProperties), { qos: 1 }),
        subscribe(topic, handler) {
          client.on('message', (_, payload, { properties }) =>
            handler(String(payload), { ...properties?.userProperties }),
          );
          return client.subscribeAsync(topic, { qos: 1 });
        },
        close() {},
      };
    },
  });
  describe('version 5', () => conformance(bus(5)));
  describe('version 3 with envelopes', () => conformance(bus(4, { envelope: true })));

  async function inbox(client, topic, qos = 0) {
    const payloads = [];
    client.on('message', (_, payload) => payloads.push(payload));
    await client.subscribeAsync(topic, { qos });
    return payloads;
  }
  const BYTES = Buffer.from([0, 255, 10, 30, 10, 128]);

  test('by default, version 3 payloads are not changed, and the chain breaks', async () => {
    const { tracer, settled } = capture();
    const topic = newTopic();
    const plain = await inbox(await open(undefined, 4), topic);
    const traced = await inbox(await open(tracer('mailer'), 4), topic);
    (await open(tracer('shop'), 4)).publish(topic, BYTES);
    await expect.poll(() => [plain, traced]).toEqual([[BYTES], [BYTES]]);
    const calls = await settled(2);
    expect(calls.map(({ probes }) => probes.includes(2)).sort()).toEqual([false, true]);
    expect(calls[0].chain).not.toBe(calls[1].chain);
  });

  test('envelopes keep bytes whole, and go only to the chosen topics', async () => {
    const { tracer } = capture();
    const topic = newTopic();
    const options = { envelope: (destination) => destination.endsWith('/in') };
    const plain = await inbox(await open(undefined, 4), `${topic}/+`);
    const off = tracer('mailer', { enabled: false });
    const opened = await inbox(await open(off, 4, options), `${topic}/+`);
    const shop = await open(tracer('shop'), 4, options);
    shop.publish(`${topic}/in`, BYTES).publish(`${topic}/out`, BYTES);
    await expect.poll(() => [plain.length, opened]).toEqual([2, [BYTES, BYTES]]);
    expect(plain[0].toString('latin1')).toContain('cw1\n00-');
    expect(plain[1]).toEqual(BYTES);
  });

  test('an empty retained message still deletes the one before', async () => {
    const topic = newTopic();
    const shop = await open(capture().tracer('shop'), 4, { envelope: true });
    await shop.publishAsync(topic, 'old', { qos: 1, retain: true });
    await shop.publishAsync(topic, '', { qos: 1, retain: true });
    const payloads = await inbox(await open(undefined, 4), topic);
    await (await open(undefined, 4)).publishAsync(topic, 'new');
    await expect.poll(() => payloads.map(String)).toEqual(['new']);
  });

  test.each([0, 1, 2])('at QoS %i, two listeners share one call', async (qos) => {
    const { tracer, settled, calls } = capture();
    const [topic, mailer] = [newTopic(), tracer('mailer')];
    const name = (destination) => destination.replace(topic, 'orders');
    // Wrapped twice, and recorded once.
    const client = traceMqtt(mailer, await open(mailer, 5), { name });
    let finish;
    client.on('message', () => mailer.trace('quick', () => {}));
    client.once('message', () => new Promise((resolve) => (finish = resolve)));
    await client.subscribeAsync(topic, { qos });
    (await open(tracer('shop'), 5)).publish(topic, 'hello', { qos });
    await expect.poll(() => finish).toBeDefined();
    expect(calls()[0].probes).not.toContain(3);
    finish();
    const [message, quick] = await settled(2);
    expect(message).toMatchObject({ name: 'orders', caller: 'shop', peer: server.url.slice(7) });
    expect(quick.parent).toBe(message.id);
    expect(client.listenerCount('message')).toBe(1);
  });

  test('handleMessage runs in the call, which lasts until its callback', async () => {
    const { tracer, settled } = capture();
    const [topic, mailer] = [newTopic(), tracer('mailer')];
    const client = await open(mailer, 5);
    client.handleMessage = (packet, callback) => {
      void nextTurn()
        .then(() => mailer.trace(`store ${packet.payload}`, () => {}))
        .then(callback);
    };
    await client.subscribeAsync(topic);
    (await open(tracer('shop'), 5)).publish(topic, 'a').publish(topic, 'b');
    const calls = await settled(4);
    const stores = calls.filter(({ name }) => name.startsWith('store'));
    expect(new Set(stores.map(({ parent }) => parent)).size).toBe(2);
    for (const store of stores) expect(store.transaction).toBe(store.parent);
  });

  test('a refused publish is an error, reported as it is untraced', async () => {
    const { tracer, settled } = capture();
    const client = await open(tracer('shop'), 5);
    const errors = [];
    client.on('error', ({ message }) => errors.push(message)).end();
    client.publish('unheard', 'a');
    await expect(client.publishAsync('late', 'b')).rejects.toThrow('client disconnecting');
    expect(errors).toEqual(['client disconnecting']);
    expect((await settled(2)).find(({ name }) => name === 'late').status).toBe('error');
  });
});

test('traceMqtt says what it needs', () => {
  expect(() => traceMqtt(capture().tracer('shop'), Promise.resolve())).toThrow('a client of mqtt');
});
