import { once } from 'node:events';
import { connect as connectSocket } from 'node:net';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { traceNats } from '@callweave/messaging';
import { connect, consumerOpts, createInbox, headers as newHeaders } from 'nats';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { capture } from '../support/capture.js';
import { describeWithServer } from '../support/servers.js';
import { allNamed, asText, named, zeroCode } from './broker-support.js';
import { conformance, newTopic } from './conformance.js';

function toHeaders(plain) {
  if (!plain) return undefined;
  const headers = newHeaders();
  for (const [name, value] of Object.entries(plain)) headers.append(name, value);
  return headers;
}

const hand = (handler, message) => handler(message.string(), asText(message.headers?.toRecord()));

async function loop(messages, handler) {
  for await (const message of messages) await handler(message);
}

describeWithServer('nats', 'NATS', (server) => {
  async function open(tracer) {
    const connection = await connect({ servers: server.url, reconnect: false });
    onTestFinished(() => connection.close());
    return tracer ? traceNats(tracer, connection) : connection;
  }

  async function setUp() {
    const records = capture();
    const [shop, mailer] = [records.tracer('shop'), records.tracer('mailer')];
    const [client, worker] = [await open(shop), await open(mailer)];
    const topic = newTopic();
    async function serve(handler) {
      worker.subscribe(topic, { callback: (_, message) => handler(message) });
      await worker.flush();
    }
    return { ...records, shop, mailer, client, worker, topic, serve };
  }

  describe.each(['a callback', 'for await'])('conformance with %s', (style) => {
    async function connectCore(tracer) {
      const connection = await open(tracer);
      return {
        async publish(topic, text, headers) {
          connection.publish(topic, text, { headers: toHeaders(headers) });
          await connection.flush();
        },
        async subscribe(topic, handler, onError) {
          if (style === 'for await') {
            loop(connection.subscribe(topic), (message) => hand(handler, message)).catch(onError);
          } else {
            connection.subscribe(topic, { callback: (_, message) => hand(handler, message) });
            // The library logs what a callback throws, and that is all.
            if (onError) vi.spyOn(console, 'log').mockImplementation((_, error) => onError(error));
          }
          await connection.flush();
        },
        close: () => vi.restoreAllMocks(),
      };
    }
    conformance({ transport: 'nats', connect: connectCore, seesErrors: style !== 'for await' });
  });

  test("a loop's last turn does not outlive it, however the loop ends", async () => {
    const { shop, mailer, client, worker, topic, settled } = await setUp();
    async function listen(how) {
      try {
        for await (const message of worker.subscribe(topic, how === 'max' ? { max: 1 } : {})) {
          await nextTurn();
          mailer.trace(`in ${how}`, () => message);
          if (how === 'break') break;
          if (how === 'throw') throw new Error('out of paper');
        }
      } catch {
        await nextTurn();
      }
      mailer.trace(`after ${how}`, () => {});
    }
    const ways = ['max', 'break', 'throw'];
    const loops = ways.map((how) => mailer.trace(how, () => listen(how)));
    await worker.flush();
    shop.trace('order', () => client.publish(topic));
    await Promise.all(loops);

    const calls = await settled(13);
    for (const how of ways) {
      expect(named(calls, `in ${how}`).chain).toBe(named(calls, 'order').chain);
      expect(named(calls, `after ${how}`).parent).toBe(named(calls, how).id);
      const turn = calls.find(({ id }) => id === named(calls, `in ${how}`).parent);
      expect(turn.attributes).toEqual(how === 'max' ? {} : { 'loop.left': true });
    }
  });

  test('a turn that throws before its reply has not succeeded', async () => {
    const { worker, topic, settled } = await setUp();
    const failed = loop(worker.subscribe(topic), (message) => message.json());
    await worker.flush();
    (await open()).publish(topic, 'not JSON', { reply: createInbox() });
    await expect(failed).rejects.toThrow();
    expect(await settled(1)).toMatchObject([{ status: 'cancelled', probes: [2, 3] }]);
  });

  test.each([
    ['respond', {}, (_, message) => message.respond('done')],
    ['respond with noMux', { noMux: true }, (_, message) => message.respond('done')],
    ['publish', {}, (worker, message) => worker.publish(message.reply, 'done')],
  ])('a request that is answered later by %s has four probes', async (_, options, answer) => {
    const { shop, mailer, client, worker, topic, serve, settled } = await setUp();
    await serve((message) => {
      setImmediate(() => answer(worker, message, mailer.trace('write', Date.now)));
    });
    const clock = await shop.trace('order', async () => {
      const reply = await client.request(topic, 'hello', Object.freeze(options));
      expect(reply.string()).toBe('done');
      return shop.current().clock;
    });
    const calls = await settled(3);
    const { id } = named(calls, 'order');
    expect(named(calls, topic)).toMatchObject({
      parent: id,
      probes: [1, 2, 3, 4],
      peer: `127.0.0.1:${server.port}`,
      requestBytes: 5,
      replyBytes: 4,
    });
    expect(named(calls, 'write').transaction).toBe(id);
    expect(clock[mailer.actor]).toBe(4);
  });

  test('an empty reply is a reply, and an untraced caller gets no header in it', async () => {
    const { client, worker, topic, settled } = await setUp();
    void loop(worker.subscribe(topic), (message) => message.respond());
    await worker.flush();
    await client.request(topic);
    expect((await (await open()).request(topic)).headers).toBeUndefined();
    expect(await settled(2)).toMatchObject([
      { probes: [1, 2, 3, 4], status: 'ok', replyBytes: 0 },
      { probes: [2, 3], status: 'ok' },
    ]);
  });

  test('a request with no responder, or with no answer in time, is an error', async () => {
    const { client, topic, serve, settled } = await setUp();
    await serve(async () => {});
    await expect(client.request('nobody')).rejects.toMatchObject({ code: '503' });
    await expect(client.request(topic, '', { timeout: 20 })).rejects.toThrow('TIMEOUT');
    expect((await settled(2)).map(({ status, attributes }) => [status, attributes])).toEqual([
      ['error', { 'error.type': '503' }],
      ['error', { 'error.type': 'TIMEOUT' }],
    ]);
  });

  test('a publish with an inbox of its own is a request until the inbox closes', async () => {
    const { shop, client, topic, serve, settled } = await setUp();
    await serve(async (message) => message.string() === 'answer' && message.respond('done'));
    const reply = createInbox();
    const places = [];
    const inbox = client.subscribe(reply, { callback: () => places.push(shop.current().call) });
    shop.trace('order', () => client.publish(topic, 'answer', { reply }));
    await expect.poll(() => places.length).toBe(1);
    client.publish(topic, 'ignore', { reply });
    inbox.unsubscribe();

    const calls = await settled(3);
    expect(places).toEqual([named(calls, 'order').id]);
    expect(allNamed(calls, topic)).toMatchObject([
      { probes: [1, 2, 3, 4], status: 'ok' },
      { status: 'cancelled' },
    ]);
  });

  test('once a callback has let requests pass for 10 s, its calls end when it returns', async () => {
    const { topic, serve, calls } = await setUp();
    await serve(() => {});
    const stranger = await open();
    const probes = () => calls().map((call) => call.probes.join());
    stranger.publish(topic, '', { reply: createInbox() });
    await expect.poll(probes).toEqual(['2']);
    const now = performance.now.bind(performance);
    const clock = vi.spyOn(performance, 'now').mockImplementation(() => now() + 10_000);
    onTestFinished(() => clock.mockRestore());
    stranger.publish(topic, '', { reply: createInbox() });
    await expect.poll(probes).toEqual(['2', '2,3']);
  });

  test('beyond 10,000 unanswered requests, a warning says that the oldest stays open', async () => {
    const { client, topic } = await setUp();
    const warnings = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
    onTestFinished(() => warnings.mockRestore());
    const ask = (number) => client.publish(topic, '', { reply: `replies.${number}` });
    for (let number = 0; number < 10_000; number++) ask(number);
    expect(warnings).not.toHaveBeenCalled();
    ask(10_000);
    expect(warnings.mock.calls.join()).toContain('more than 10000 requests await a reply');
  });

  test('requestMany is a call to each responder', async () => {
    const { shop, client, topic, serve, settled } = await setUp();
    for (const text of ['a', 'b']) await serve((message) => message.respond(text));
    const seen = [];
    await shop.trace('order', async () => {
      const options = { strategy: 'count', maxMessages: 2, maxWait: 20_000 };
      await loop(await client.requestMany(topic, '', options), (m) => seen.push(m.string()));
    });
    const calls = await settled(3);
    const call = { probes: [1, 2, 3, 4], transaction: named(calls, 'order').id };
    expect([seen.sort(), allNamed(calls, topic)]).toMatchObject([
      ['a', 'b'],
      [call, call],
    ]);
  });

  test("a service's endpoint is a call, and its error reply an error", async () => {
    const { client, worker, topic, settled } = await setUp();
    const service = await worker.services.add({ name: topic, version: '1.0.0' });
    service.addEndpoint(topic, (_, message) => message.respondError(418, 'out of tea'));
    await worker.flush();
    expect((await client.request(topic)).headers.get('Nats-Service-Error')).toBe('out of tea');
    expect(await settled(1)).toMatchObject([
      { probes: [1, 2, 3, 4], status: 'error', attributes: { 'error.type': '418' } },
    ]);
  });

  test("a loop over a service's endpoint runs in each request's call", async () => {
    const { mailer, client, worker, topic, settled } = await setUp();
    const service = await worker.services.add({ name: topic, version: '1.0.0' });
    const requests = service.addGroup('mail').addEndpoint(topic);
    void loop(requests, (request) => request.respond(mailer.trace('write', () => 'done')));
    await worker.flush();
    await client.request(`mail.${topic}`);
    const [request, write] = await settled(2);
    expect(request).toMatchObject({ probes: [1, 2, 3, 4], replyBytes: 4 });
    expect(write.parent).toBe(request.id);
  });

  test("the caller's headers keep their status and repeats, and a full message still fits", async () => {
    const { client, topic, serve } = await setUp();
    const seen = [];
    await serve((message) => seen.push(message));
    const headers = newHeaders(202, 'Taken');
    for (const value of ['x', 'é']) headers.append('Tag', value);
    const before = headers.toString();
    client.publish(topic, '', Object.freeze({ headers }));
    client.publish(topic, new Uint8Array(client.info.max_payload));
    await expect.poll(() => seen.length).toBe(2);
    expect(headers.toString()).toBe(before);
    expect([seen[0].headers.status, seen[0].headers.values('Tag')]).toEqual([
      '202 Taken',
      ['x', 'é'],
    ]);
    expect(seen[1].headers).toBeUndefined();
  });

  test('a message whose headers the library cannot parse starts a chain', async () => {
    const { topic, serve, settled } = await setUp();
    const seen = [];
    await serve((message) => seen.push(message.string()));
    const socket = connectSocket(server.port, server.host);
    onTestFinished(() => socket.destroy());
    await once(socket, 'data');
    const head = 'NATS/1.0\r\nbad name: 1\r\n\r\n';
    socket.write('CONNECT {"headers":true}\r\n');
    socket.write(`HPUB ${topic} ${head.length} ${head.length + 2}\r\n${head}hi\r\n`);
    expect(await settled(1)).toMatchObject([{ name: topic, parent: null, status: 'ok' }]);
    expect(seen).toEqual(['hi']);
  });

  describe('JetStream', () => {
    async function prepare(name) {
      const manager = await (await open()).jetstreamManager();
      await manager.streams.add({ name, subjects: [name], storage: 'memory' });
    }
    async function newConsumer(connection, stream) {
      const manager = await connection.jetstreamManager();
      const config = { durable_name: newTopic(), ack_policy: 'explicit', mem_storage: true };
      await manager.consumers.add(stream, config);
      return connection.jetstream().consumers.get(stream, config.durable_name);
    }

    describe.each(['a callback', 'for await'])('conformance with %s', (style) => {
      async function connectStream(tracer) {
        const connection = await open(tracer);
        let messages;
        return {
          publish: (topic, text, headers) =>
            connection.jetstream().publish(topic, text, { headers: toHeaders(headers) }),
          async subscribe(topic, handler, onError) {
            const consumer = await newConsumer(connection, topic);
            const handle = (message) => (message.ack(), hand(handler, message));
            messages = await consumer.consume(style === 'for await' ? {} : { callback: handle });
            if (style === 'for await') loop(messages, handle).catch(onError);
            else messages.closed().then((error) => error && onError(error));
          },
          close: () => void messages?.stop(),
        };
      }
      const seesErrors = style !== 'for await';
      conformance({ transport: 'nats', connect: connectStream, prepare, seesErrors });
    });

    // The first message may arrive before the server confirms the subscription.
    const first = (subscribe) => async (context, handle) => {
      let done;
      const handled = new Promise((resolve) => (done = resolve));
      await Promise.all([handled, subscribe(context, (message) => done(handle(message)))]);
    };
    const one = () => ({ max_messages: 1 });
    const pushed = () => consumerOpts().deliverTo(createInbox()).ackExplicit().maxMessages(1);
    const WAYS = {
      fetch: async ({ consumer }, handle) => loop(await consumer.fetch(one()), handle),
      next: async ({ consumer }, handle) => handle(await consumer.next()),
      'an ordered fetch': async ({ js, topic }, handle) =>
        loop(await (await js.consumers.get(topic)).fetch(one()), handle),
      "a stream's consumer": async ({ js, topic, name }, handle) =>
        handle(await (await (await js.streams.get(topic)).getConsumer(name)).next()),
      'the older fetch': ({ js, topic, name }, handle) =>
        loop(js.fetch(topic, name, { batch: 1, expires: 20_000 }), handle),
      'the older pull': async ({ js, topic, name }, handle) => handle(await js.pull(topic, name)),
      'a push subscription': async ({ js, topic }, handle) =>
        loop(await js.subscribe(topic, pushed()), handle),
      'a push callback': first(({ js, topic }, handle) =>
        js.subscribe(
          topic,
          pushed().callback((_, message) => handle(message)),
        ),
      ),
      'a pull subscription': async ({ js, topic, name }, handle) => {
        const options = consumerOpts().bind(topic, name).maxMessages(1);
        const subscription = await js.pullSubscribe(topic, options);
        subscription.pull();
        await loop(subscription, handle);
      },
    };

    async function setUpStream() {
      const context = await setUp();
      const { shop, client, worker, topic } = context;
      await prepare(topic);
      await shop.trace('order', () => client.jetstream().publish(topic, 'hello', { msgID: '1' }));
      const consumer = await newConsumer(worker, topic);
      const { name } = await consumer.info(true);
      return { ...context, consumer, name, js: worker.jetstream() };
    }

    test.each(Object.keys(WAYS))('a message from %s is one call', async (way) => {
      const context = await setUpStream();
      const { mailer, topic, settled } = context;
      await WAYS[way](context, (message) => {
        expect(message.headers.get('Nats-Msg-Id')).toBe('1');
        mailer.trace('write', () => {});
        message.ack();
      });
      expect(mailer.current()).toBeUndefined();
      const calls = await settled(3);
      const message = named(calls, topic);
      expect(message).toMatchObject({ derivedFrom: named(calls, 'order').id, status: 'ok' });
      expect(named(calls, 'write').parent).toBe(message.id);
    });

    test.each([
      ['before', 'cancelled'],
      ['after', 'ok'],
    ])('a turn that throws %s its ack is %s', async (when, status) => {
      const { consumer, topic, settled } = await setUpStream();
      const handle = (message) => (when === 'after' && message.ack(), message.json());
      await expect(loop(await consumer.fetch(one()), handle)).rejects.toThrow();
      expect(named(await settled(2), topic)).toMatchObject({
        status,
        attributes: { 'loop.left': true },
      });
    });

    test("an ordered consumer's next is one call", async () => {
      const { js, topic, settled } = await setUpStream();
      await (await js.consumers.get(topic)).next();
      expect(named(await settled(2), topic)).toMatchObject({ service: 'mailer', status: 'ok' });
    });

    test.each(['a callback', 'for await'])('with %s, a nak fails the call', async (style) => {
      const { consumer, topic, settled } = await setUpStream();
      const settle = (message) => (message.redelivered ? message.ack() : message.nak());
      const callback = (message) => void setImmediate(settle, message);
      const messages = await consumer.consume(style === 'for await' ? {} : { callback });
      onTestFinished(() => messages.stop());
      if (style === 'for await') void loop(messages, settle);
      const calls = await settled(3);
      const parent = named(calls, 'order').id;
      expect(allNamed(calls, topic).sort((a, b) => a.queueUs - b.queueUs)).toMatchObject([
        { parent, status: 'error', attributes: { 'error.type': 'nak' } },
        { parent, status: 'ok', attributes: { 'message.redelivered': true } },
      ]);
    });

    test('a duplicate is cancelled, a refusal is an error, and a store is not traced', async () => {
      const { client, topic, settled } = await setUpStream();
      const js = client.jetstream();
      await js.publish(topic, 'hello', { msgID: '1' });
      await expect(js.publish(topic, '', { expect: { lastSequence: 9 } })).rejects.toThrow('last');
      const store = await js.views.kv(newTopic(), { storage: 'memory' });
      await store.put('colour', 'red');
      for await (const key of await store.keys()) expect(key).toBe('colour');
      const statuses = allNamed(await settled(4), topic).map(({ status }) => status);
      expect(statuses).toEqual(['ok', 'cancelled', 'error']);
    });
  });

  zeroCode('nats', server, (topic) => [
    [topic, 'order', [1, 2, 3, 4]],
    [`${topic}.stored`, topic, [1, 2, 3]],
    ['write', `${topic}.stored`, [2, 3]],
  ]);
});

test('traceNats names what it needs', () => {
  expect(() => traceNats(capture().tracer('shop'), Promise.resolve())).toThrow('await it');
});
