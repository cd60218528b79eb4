import { once } from 'node:events';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { promisify } from 'node:util';
import { traceAmqp } from '@callweave/messaging';
import promises2 from 'amqplib';
import callbacks2 from 'amqplib/callback_api';
import promises0 from 'oldest-amqplib';
import callbacks0 from 'oldest-amqplib/callback_api.js';
import { describe, expect, onTestFinished, test } from 'vitest';
import { capture } from '../support/capture.js';
import { describeWithServer } from '../support/servers.js';
import { allNamed, named, zeroCode } from './broker-support.js';
import { conformance, newTopic } from './conformance.js';

const DIRECT = 'amq.rabbitmq.reply-to';
const SOCKET = { noDelay: true };
const bytes = (text = 'hello') => Buffer.from(text);

describeWithServer('rabbitmq', 'RabbitMQ', (server) => {
  /** A confirm channel, and `ask`, which calls one of its methods and returns a promise. */
  async function open(library, tracer, method = 'createConfirmChannel') {
    const usesCallbacks = library === callbacks0 || library === callbacks2;
    const call = (target, key, ...args) =>
      usesCallbacks ? promisify(target[key]).apply(target, args) : target[key](...args);
    const connection = await call(library, 'connect', server.url, SOCKET);
    onTestFinished(() => call(connection, 'close'));
    const channel = await call(tracer ? traceAmqp(tracer, connection) : connection, method);
    return { channel, ask: (...args) => call(channel, ...args) };
  }

  describe.each([
    ['promises in amqplib 2', promises2],
    ['callbacks in amqplib 0.10', callbacks0],
  ])('conformance with %s', (_, library) => {
    async function connect(tracer) {
      const { channel, ask } = await open(library, tracer);
      const publish = promisify(channel.publish).bind(channel);
      return {
        publish: (topic, text, headers) => publish('amq.direct', topic, bytes(text), { headers }),
        async subscribe(topic, handler, onError) {
          const { queue } = await ask('assertQueue', '', { exclusive: true });
          await ask('bindQueue', queue, 'amq.direct', topic, {});
          channel.on('error', onError ?? (() => {}));
          const handle = ({ content, properties }) => handler(String(content), properties.headers);
          await ask('consume', queue, handle, { noAck: true });
        },
        close() {},
      };
    }
    conformance({ transport: 'amqp', connect, nameOf: (topic) => `amq.direct/${topic}` });
  });

  async function setUp(library, method) {
    const records = capture();
    const [shop, mailer] = [records.tracer('shop'), records.tracer('mailer')];
    const [client, worker] = [await open(library, shop, method), await open(library, mailer)];
    const queue = newTopic();
    await worker.ask('assertQueue', queue, {});
    const [sender, channel] = [client.channel, worker.channel];
    const send = (text, options) =>
      shop.trace(text, () => sender.sendToQueue(queue, bytes(text), options));
    return { ...records, shop, mailer, worker, sender, channel, queue, send };
  }

  describe.each([
    ['2', promises2, callbacks2],
    ['0.10', promises0, callbacks0],
  ])('amqplib %s', (_, promises, callbacks) => {
    test('a call lasts until its ack, and each redelivery is a call of its own', async () => {
      const { channel, queue, send, calls, settled } = await setUp(promises, 'createChannel');
      const held = [];
      await channel.consume(queue, (message) => void held.push(message));
      send('order');
      for (const [index, settle] of ['nack', 'reject', 'ack'].entries()) {
        await expect.poll(() => held.length).toBe(index + 1);
        expect(calls().filter(({ status }) => status === 'open')).toHaveLength(1);
        channel[settle](held[index]);
      }
      const all = await settled(4);
      const parent = named(all, 'order').id;
      expect(allNamed(all, queue).sort((a, b) => a.queueUs - b.queueUs)).toMatchObject([
        { parent, status: 'error', attributes: { 'error.type': 'nack' } },
        { parent, attributes: { 'error.type': 'reject', 'message.redelivered': true } },
        { parent, status: 'ok', peer: `127.0.0.1:${server.port}` },
      ]);
    });

    test('one ack may end several calls, and a closed channel cancels the rest', async () => {
      const { channel, queue, send, settled } = await setUp(promises);
      const held = [];
      await channel.consume(queue, (message) => void held.push(message));
      for (const text of ['one', 'two', 'three']) send(text);
      await expect.poll(() => held.length).toBe(3);
      channel.ack(held[1], true);
      await channel.close();
      const statuses = allNamed(await settled(6), queue).map(({ status }) => status);
      expect(statuses).toEqual(['ok', 'ok', 'cancelled']);
    });

    test('work that a handler awaits after an early ack stays in its transaction', async () => {
      const { mailer, channel, queue, send, settled } = await setUp(promises);
      await channel.consume(queue, async (message) => {
        channel.ack(message);
        await nextTurn();
        mailer.trace('write', () => {});
      });
      send('order');
      const calls = await settled(3);
      expect(named(calls, 'write').transaction).toBe(named(calls, queue).id);
    });

    test('the null of a cancelled consumer is passed through', async () => {
      const { channel, queue, calls } = await setUp(promises);
      const seen = [];
      await channel.consume(queue, (message) => seen.push(message));
      await channel.deleteQueue(queue);
      await expect.poll(() => seen).toEqual([null]);
      expect(calls()).toEqual([]);
    });

    test('a message that the broker refuses or returns is an error', async () => {
      const { shop, sender, settled } = await setUp(promises);
      const full = { exclusive: true, maxLength: 0, arguments: { 'x-overflow': 'reject-publish' } };
      const { queue } = await sender.assertQueue('', full);
      const confirmed = await shop.trace('order', () => {
        sender.sendToQueue('nowhere', bytes(), { mandatory: true });
        expect(() => sender.sendToQueue('typo', 'text')).toThrow('content is not a buffer');
        return new Promise((resolve) => {
          const see = (error) => resolve([error?.message, shop.current().call]);
          // After a throw, amqplib 0.10 is one confirmation behind.
          for (const callback of [see, undefined]) sender.sendToQueue(queue, bytes(), {}, callback);
        });
      });
      await sender.close();
      const calls = await settled(5);
      expect(confirmed).toEqual(['message nacked', named(calls, 'order').id]);
      expect(named(calls, 'nowhere').attributes).toEqual({ 'error.type': 'returned' });
      expect(named(calls, 'typo').attributes).toEqual({ 'error.type': 'TypeError' });
      expect(named(calls, 'amq.gen-*').status).toBe('error');
    });

    test('inherited options and headers are sent, and a timestamp gives the wait', async () => {
      const { channel, queue, send, settled } = await setUp(promises);
      const seen = [];
      await channel.consume(queue, ({ properties }) => seen.push(properties), { noAck: true });
      send('order', Object.create({ type: 'mail', headers: Object.create({ colour: 'red' }) }));
      await expect.poll(() => seen).toMatchObject([{ type: 'mail', headers: { colour: 'red' } }]);
      const stranger = (await open(promises)).channel;
      const hourAgoMs = Date.now() - 3_600_000;
      for (const timestamp of [hourAgoMs, Math.round(hourAgoMs / 1000)]) {
        stranger.sendToQueue(queue, bytes(), { timestamp });
      }
      const strangers = (await settled(4)).filter(({ queueInferred }) => queueInferred);
      expect(strangers.map(({ queueUs }) => Math.round(queueUs / 600e6))).toEqual([6, 6]);
    });

    test('our headers never take a message past the smallest frame', async () => {
      const { shop, channel, queue, send, settled } = await setUp(promises);
      const seen = [];
      await channel.consume(queue, ({ properties }) => seen.push(properties.headers), {
        noAck: true,
      });
      shop.trace('order', () => {
        shop.setBaggage('small=1');
        send('whole');
        shop.setBaggage(`large=${'x'.repeat(4000)}`);
        send('without baggage', { headers: { baggage: 'own=1' } });
        send('bare', { headers: { note: 'x'.repeat(4000) } });
      });
      await expect.poll(() => seen.length).toBe(3);
      expect(seen.map(({ traceparent, baggage }) => [Boolean(traceparent), baggage])).toEqual([
        [true, 'small=1'],
        [true, 'own=1'],
        [false, undefined],
      ]);
      // The bare one's halves are not joined.
      await settled(8);
    });

    test('after an awaited get, code runs in the message until it acks', async () => {
      const { mailer, sender, channel, queue, send, settled } = await setUp(promises);
      for (const text of ['one', 'two', 'three']) send(text);
      await sender.waitForConfirms();
      await mailer.trace('poll', async () => {
        const unread = await channel.get(queue, { noAck: true });
        mailer.trace(`skip ${unread.content}`, () => {});
        for (let message; (message = await channel.get(queue));) {
          const text = String(message.content);
          await nextTurn();
          mailer.trace(`write ${text}`, () => {});
          channel.ack(message);
          mailer.trace(`after ${text}`, () => {});
          expect(Object.getOwnPropertyDescriptor(message, 'fields')).toHaveProperty('value');
        }
      });
      const calls = await settled(12);
      const poll = named(calls, 'poll').id;
      expect(named(calls, 'skip one').parent).toBe(poll);
      for (const text of ['two', 'three']) {
        const message = calls.find(({ parent }) => parent === named(calls, text).id);
        expect(named(calls, `write ${text}`).parent).toBe(message.id);
        expect(named(calls, `after ${text}`).parent).toBe(poll);
      }
    });

    test("get's callback runs in the message, and other callbacks in their caller", async () => {
      const { mailer, sender, worker, channel, queue, send, settled } = await setUp(callbacks);
      send('order');
      await new Promise((resolve) => sender.waitForConfirms(resolve));
      const where = (method, ...args) =>
        new Promise((resolve) => channel[method](...args, () => resolve(mailer.current().call)));
      const places = await mailer.trace('poll', async () => [
        await where('checkQueue', queue),
        await where('get', queue, {}),
        await where('get', queue, {}),
      ]);
      channel.ackAll();
      expect(await worker.ask('get', queue, {})).toBe(false);
      const calls = await settled(3);
      expect(places).toEqual(['poll', queue, 'poll'].map((name) => named(calls, name).id));
    });

    test.each(['a queue', DIRECT])('replyTo with %s is a call of four probes', async (kind) => {
      const { shop, mailer, sender, channel, queue, settled } = await setUp(promises);
      const requests = [];
      await channel.consume(queue, (request) => {
        if (requests.unshift(request) < 2) return;
        // The first is answered last, and from the other's context.
        for (const each of requests) {
          const { replyTo, correlationId } = each.properties;
          channel.sendToQueue(replyTo, Buffer.concat([each.content, bytes('!')]), {
            correlationId,
          });
          channel.ack(each);
        }
      });
      const replyTo =
        kind === DIRECT ? DIRECT : (await sender.assertQueue('', { exclusive: true })).queue;
      const waiting = {};
      const onReply = ({ properties }) => waiting[properties.correlationId](shop.current());
      await sender.consume(replyTo, onReply, { noAck: true });
      const ask = (text) =>
        shop.trace(text, () => {
          sender.sendToQueue(queue, bytes(text), { replyTo, correlationId: text });
          return new Promise((resolve) => (waiting[text] = resolve));
        });
      const positions = await Promise.all(['one', 'three'].map(ask));

      const calls = await settled(4);
      for (const [index, text] of ['one', 'three'].entries()) {
        const { id } = named(calls, text);
        expect(positions[index].call).toBe(id);
        expect(calls.find(({ parent }) => parent === id)).toMatchObject({
          probes: [1, 2, 3, 4],
          transaction: id,
          status: 'ok',
          replyBytes: text.length + 1,
        });
      }
      // Two receipts, and then two replies.
      expect(positions.map(({ clock }) => clock[mailer.actor])).toEqual([4, 3]);
    });
  });

  test('a request that is handed on ends there, and its reply still ends the first', async () => {
    const { shop, tracer, sender, channel, queue, settled } = await setUp(promises2);
    const last = (await open(promises2, tracer('printer'))).channel;
    await last.assertQueue(`${queue}-next`, { exclusive: true });
    const consume = (on, from, to) =>
      on.consume(from, (message) => void on.sendToQueue(...to(message)), { noAck: true });
    await consume(channel, queue, (m) => [`${queue}-next`, m.content, m.properties]);
    await consume(last, `${queue}-next`, (m) => [m.properties.replyTo, bytes('')]);
    await sender.consume(DIRECT, () => {}, { noAck: true });
    shop.trace('order', () => sender.sendToQueue(queue, bytes(), { replyTo: DIRECT }));
    const calls = await settled(3);
    expect(named(calls, queue)).toMatchObject({ probes: [1, 2, 3, 4], replyBytes: 0 });
    expect(named(calls, `${queue}-next`)).toMatchObject({ service: 'printer', status: 'ok' });
  });

  test('a message that needs a larger frame anyway is traced up to that', async () => {
    const { sender, channel, queue, send, settled } = await setUp(promises2);
    let isDelivered = false;
    await channel.consume(queue, () => (isDelivered = true), { noAck: true });
    send('order', { headers: { note: 'x'.repeat(20_000) } });
    await sender.waitForConfirms();
    await expect.poll(() => isDelivered).toBe(true);
    expect(named(await settled(2), queue)).toMatchObject({ caller: 'shop', service: 'mailer' });
  });

  test('a request is cancelled when the channel for its reply closes', async () => {
    const { sender, queue, settled } = await setUp(promises2);
    await sender.consume(DIRECT, () => {}, { noAck: true });
    sender.sendToQueue(queue, bytes(), { replyTo: DIRECT });
    await sender.waitForConfirms();
    await sender.close();
    expect(await settled(1)).toMatchObject([{ status: 'cancelled', probes: [1, 4] }]);
  });

  test('a connection that recovers by itself is traced after it does', async () => {
    const { tracer, settled } = capture();
    let socket;
    const setup = async (model) => void (socket = model.connection.stream);
    const recovery = { initialDelay: 1, setup };
    const connection = traceAmqp(
      tracer('shop'),
      await promises2.connect(server.url, { ...SOCKET, recovery }),
    );
    onTestFinished(() => connection.close());
    const recovered = new Promise((resolve) => connection.on('connect', resolve));
    connection.on('error', () => {});
    socket.destroy(new Error('the cable is cut'));
    await Promise.all([recovered, once(connection, 'disconnect').catch(() => {})]);
    (await connection.createChannel()).sendToQueue('again', bytes());
    expect(await settled(1)).toMatchObject([{ name: 'again', status: 'ok' }]);
  });

  zeroCode('amqplib', server, (topic) => [
    [topic, 'order', [1, 2, 3, 4]],
    ['write', topic, [2, 3]],
  ]);
});

test('traceAmqp names what it needs', () => {
  expect(() => traceAmqp(capture().tracer('shop'), Promise.resolve())).toThrow('await it');
});
