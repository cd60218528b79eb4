import { setImmediate as nextTurn } from 'node:timers/promises';
import { traceKafka } from '@callweave/messaging';
import { Kafka, Partitioners, logLevel } from 'kafkajs';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { burn, capture } from '../support/capture.js';
import { describeWithServer } from '../support/servers.js';
import { allNamed, asText, named, zeroCode } from './broker-support.js';
import { conformance, newTopic } from './conformance.js';

describeWithServer('kafka', 'Kafka', (server) => {
  const retry = { initialRetryTime: 20, retries: 12 };
  function newKafka(tracer) {
    const kafka = new Kafka({ brokers: server.brokers, logLevel: logLevel.NOTHING, retry });
    return tracer ? traceKafka(tracer, kafka) : kafka;
  }

  let admin;
  beforeAll(() => (admin = newKafka().admin()).connect());
  afterAll(() => admin?.disconnect());
  const prepare = (topic) => admin.createTopics({ topics: [{ topic }] });

  async function open(client) {
    onTestFinished(() => client.disconnect());
    await client.connect();
    return client;
  }
  const producerOf = (tracer, options) =>
    open(
      newKafka(tracer).producer({ createPartitioner: Partitioners.DefaultPartitioner, ...options }),
    );
  async function consume(tracer, topics, handlers, onError) {
    const consumer = await open(
      newKafka(tracer).consumer({ groupId: newTopic(), maxWaitTimeInMs: 20, retry }),
    );
    consumer.on(consumer.events.CRASH, ({ payload }) => onError?.(payload.error.cause));
    await consumer.subscribe({ topics, fromBeginning: true });
    await consumer.run(handlers);
  }

  async function setUp() {
    const records = capture();
    const topic = newTopic();
    await prepare(topic);
    return { ...records, topic, shop: records.tracer('shop'), mailer: records.tracer('mailer') };
  }

  describe('conformance', () => {
    async function connect(tracer) {
      const producer = await producerOf(tracer);
      return {
        publish: (topic, value, headers) =>
          producer.send({ topic, messages: [{ value, headers }] }),
        subscribe: (topic, handler, onError) => {
          const eachMessage = ({ message }) => handler(`${message.value}`, asText(message.headers));
          return consume(tracer, [topic], { eachMessage }, onError);
        },
        close() {},
      };
    }
    conformance({ transport: 'kafka', connect, prepare });
  });

  test('each message of a sendBatch is a call, and the batch is not changed', async () => {
    const { shop, mailer, topic, settled } = await setUp();
    const other = newTopic();
    await prepare(other);
    const frozen = (topic, ...messages) =>
      Object.freeze({ topic, messages: Object.freeze(messages.map(Object.freeze)) });
    const topicMessages = Object.freeze([
      frozen(topic, { key: 'a', value: 'one' }, { key: 'b', value: null }),
      frozen(other, { value: 'three', headers: Object.freeze({ tags: ['x', 'y'] }) }),
    ]);
    const producer = await producerOf(shop);
    await shop.trace('order', () => producer.sendBatch(Object.freeze({ topicMessages })));
    const seen = [];
    await consume(mailer, [topic, other], { eachMessage: ({ message }) => seen.push(message) });
    await expect.poll(() => seen.length).toBe(3);

    const calls = await settled(4);
    const parent = named(calls, 'order').id;
    expect([...allNamed(calls, topic), named(calls, other)]).toMatchObject([
      { parent, requestBytes: 3, attributes: { 'message.partition': 0, 'message.offset': '0' } },
      { parent, requestBytes: 0, attributes: { 'message.offset': '1' } },
      { parent, requestBytes: 5, service: 'mailer' },
    ]);
    expect(seen.map(({ headers }) => String(headers.tags))).toContain('x,y');
  });

  test("eachBatch links each message to its producer, and counts the batch's CPU once", async () => {
    const { mailer, topic, tracer, settled } = await setUp();
    for (const service of ['a', 'b', 'c']) {
      const sender = tracer(service);
      const producer = await producerOf(sender);
      await sender.trace(service, () => producer.send({ topic, messages: [{ value: service }] }));
    }
    const sizes = [];
    let wallUs;
    await consume(mailer, [topic], {
      async eachBatch({ batch }) {
        const startMs = performance.now();
        await nextTurn();
        burn(60);
        wallUs = (performance.now() - startMs) * 1000;
        sizes.push(batch.messages.length);
      },
    });
    await expect.poll(() => sizes).toEqual([3]);

    const calls = await settled(6);
    const messages = allNamed(calls, topic);
    expect(messages.map(({ parent }) => parent)).toEqual(
      ['a', 'b', 'c'].map((name) => named(calls, name).id),
    );
    const shares = messages.map(({ exclusiveCpuUs }) => exclusiveCpuUs);
    expect(Math.max(...shares) - Math.min(...shares)).toBeLessThanOrEqual(1);
    expect(shares[0]).toBeGreaterThan(3000);
    // Counted for each message, the three would come to thrice the time that passed.
    expect(shares[0] * 3).toBeLessThan(wallUs * 1.5);
  });

  test('a batch that fails is delivered again, as new calls from the same sends', async () => {
    const { shop, mailer, topic, settled } = await setUp();
    const producer = await producerOf(shop);
    const messages = [{ value: 'one' }, { value: 'two' }];
    await shop.trace('order', () => producer.send({ topic, messages }));
    let attempts = 0;
    await consume(mailer, [topic], {
      async eachBatch() {
        if (attempts++ === 0) throw new Error('out of paper');
      },
    });
    const calls = await settled(5);
    const outcomes = allNamed(calls, topic).map(
      ({ attributes, status, parent }) => `${attributes['message.offset']} ${status} ${parent}`,
    );
    const { id } = named(calls, 'order');
    expect(outcomes.sort()).toEqual([`0 error ${id}`, `0 ok ${id}`, `1 error ${id}`, `1 ok ${id}`]);
  });

  test('the messages that a failed batch had resolved have succeeded', async () => {
    const { shop, mailer, topic, settled } = await setUp();
    await (await producerOf(shop)).send({ topic, messages: [{ value: 'one' }, { value: 'two' }] });
    await consume(mailer, [topic], {
      async eachBatch({ batch: { messages }, resolveOffset }) {
        resolveOffset(messages[0].offset);
        if (messages.length > 1) throw new Error('out of paper');
      },
    });
    const outcomes = (await settled(3)).map(
      (call) => `${call.attributes['message.offset']} ${call.status}`,
    );
    expect(outcomes.sort()).toEqual(['0 ok', '1 error', '1 ok']);
  });

  test("an aborted transaction's sends are cancelled, and a committed one's arrive", async () => {
    const { shop, mailer, topic, settled } = await setUp();
    const producer = await producerOf(shop, { transactionalId: topic, retry });
    for (const end of ['abort', 'commit']) {
      await shop.trace(end, async () => {
        const transaction = await producer.transaction();
        await transaction.send({ topic, messages: [{ value: end }] });
        await transaction.sendBatch({ topicMessages: [{ topic, messages: [{ value: end }] }] });
        await transaction[end]();
      });
    }
    const seen = [];
    await consume(mailer, [topic], { eachMessage: ({ message }) => seen.push(`${message.value}`) });
    await expect.poll(() => seen).toEqual(['commit', 'commit']);

    const calls = await settled(6);
    const aborted = { parent: named(calls, 'abort').id, status: 'cancelled', service: null };
    const committed = { parent: named(calls, 'commit').id, status: 'ok', service: 'mailer' };
    expect(allNamed(calls, topic)).toMatchObject([aborted, aborted, committed, committed]);
  });

  test('a refused send is an error, and malformed input fails as it does untraced', async () => {
    const { shop, topic, settled } = await setUp();
    const [traced, untraced] = [await producerOf(shop), await producerOf()];
    const failure = (producer, record) => producer.send(record).catch(String);
    for (const record of [undefined, { topic }, { topic, messages: [{ key: 'k' }] }]) {
      expect(await failure(traced, record)).toBe(await failure(untraced, record));
    }
    await traced.disconnect();
    expect(await failure(traced, { topic, messages: [{ value: '' }] })).toMatch(/disconnected/);
    expect(await settled(1)).toMatchObject([
      { status: 'error', attributes: { 'error.type': 'KafkaJSError' } },
    ]);
  });

  test("an untraced producer's message waits from its own timestamp", async () => {
    const { mailer, topic, settled } = await setUp();
    const messages = [{ value: 'old', timestamp: String(Date.now() - 3_600_000) }];
    await (await producerOf()).send({ topic, messages });
    await consume(mailer, [topic], { eachMessage() {} });
    const [{ queueUs, queueInferred }] = await settled(1);
    expect([Math.round(queueUs / 600e6), queueInferred]).toEqual([6, true]);
  });

  test('the call that starts a consumer does not pay for its fetch loop', async () => {
    const { mailer, topic, settled } = await setUp();
    const consumer = await open(newKafka().consumer({ groupId: topic, maxWaitTimeInMs: 5 }));
    traceKafka(mailer, consumer);
    await consumer.subscribe({ topic });
    await mailer.trace('start', () => consumer.run({ eachMessage() {} }));
    const positions = [];
    consumer.on(consumer.events.FETCH, () => positions.push(mailer.current()));
    await expect.poll(() => positions.length).toBeGreaterThan(0);
    expect(positions[0]).toBeUndefined();
    await settled(1);
  });

  zeroCode('kafkajs', server, (topic) => [
    [topic, 'order', [1, 2, 3]],
    ['write', topic, [2, 3]],
  ]);
});

test('traceKafka names what it needs', () => {
  expect(() => traceKafka(capture().tracer('shop'), {})).toThrow('needs a Kafka, a producer or');
  expect(() => traceKafka({}, {})).toThrow('must be a tracer');
});
