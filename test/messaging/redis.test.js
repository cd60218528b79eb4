import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import { inspect } from 'node:util';
import { traceRedis } from '@callweave/messaging';
import Redis6 from 'ioredis';
import Redis5 from 'oldest-ioredis5';
import { describe, expect, onTestFinished, test } from 'vitest';
import { burn, capture } from '../support/capture.js';
import { describeWithServer } from '../support/servers.js';
import { conformance, forgeEnvelope, newTopic } from './conformance.js';

const toObject = (fields) =>
  Object.fromEntries(fields.flatMap((name, i) => (i % 2 ? [] : [[name, fields[i + 1]]])));
const named = (calls, name) => calls.find((call) => call.name === name);

describeWithServer('redis', 'Redis', (server) => {
  describe.each([
    [6, Redis6],
    [5, Redis5],
  ])('ioredis %i', (version, Redis) => {
    function open(tracer, options, settings) {
      const client = new Redis(server.url, settings);
      onTestFinished(() => client.disconnect());
      return tracer ? traceRedis(tracer, client, options) : client;
    }

    describe('pub/sub with envelopes', () =>
      conformance({
        transport: 'redis',
        ownHeaders: false,
        connect(tracer) {
          const client = open(tracer, { envelope: true });
          let subscriber;
          return {
            publish: (topic, text, headers) => client.publish(topic, forgeEnvelope(text, headers)),
            subscribe(topic, handler) {
              subscriber = client.duplicate().on('message', (_, text) => handler(text, {}));
              return subscriber.subscribe(topic);
            },
            close: () => subscriber?.disconnect(),
          };
        },
      }));

    describe('streams', () =>
      conformance({
        transport: 'redis',
        seesErrors: false,
        bytesOf: (text) => Buffer.byteLength(`text${text}`),
        connect(tracer) {
          const [writer, reader] = [open(tracer), open(tracer)];
          async function read(topic, handler, onError) {
            for (let last = '0'; ;) {
              const reply = await reader.xread('BLOCK', 0, 'STREAMS', topic, last).catch(() => {});
              if (!reply) return;
              for (const [id, fields] of reply[0][1]) {
                const { text, ...headers } = toObject(fields);
                last = id;
                try {
                  await handler(text, headers);
                } catch (error) {
                  onError(error);
                }
              }
            }
          }
          return {
            publish: (topic, text, headers = {}) =>
              writer.xadd(topic, '*', 'text', text, ...Object.entries(headers).flat()),
            subscribe: (...args) => void read(...args),
            close() {},
          };
        },
      }));

    /** A stream with a group `g`, and one entry from each of the calls `order 0`, `order 1`… */
    async function filled(count, settings) {
      const records = capture();
      const [shop, mailer, topic] = [records.tracer('shop'), records.tracer('mailer'), newTopic()];
      const writer = open(shop, {}, settings);
      await writer.xgroup('CREATE', topic, 'g', '0', 'MKSTREAM');
      const order = (_, i) => shop.trace(`order ${i}`, () => writer.xadd(topic, '*', 'n', i));
      await Promise.all(Array.from({ length: count }, order));
      const reader = open(mailer, {}, settings);
      const read = () => reader.xreadgroup('GROUP', 'g', 'streams', 'STREAMS', topic, '>');
      return { ...records, shop, mailer, topic, writer, reader, read };
    }

    function expectOwnOrders(calls, count) {
      for (let i = 0; i < count; i++) {
        const message = calls.find(({ id }) => id === named(calls, `write ${i}`).parent);
        expect(message.parent).toBe(named(calls, `order ${i}`).id);
      }
    }

    test.each([{}, { enableAutoPipelining: true }])(
      'with %o, each turn of map is its own entry',
      async (settings) => {
        const { mailer, read, settled } = await filled(3, settings);
        const [[, entries]] = await read();
        await Promise.all(
          entries.map(async ([, fields]) => {
            await nextTurn();
            mailer.trace(`write ${fields[1]}`, () => {});
          }),
        );
        expectOwnOrders(await settled(9), 3);
      },
    );

    test('work on a whole reply is shared out, and stops at the next read', async () => {
      const { mailer, read, settled } = await filled(3);
      const texts = (await read())[0][1].map(([, fields]) => fields[1]);
      await nextTurn();
      burn(30);
      expect([texts, await read(), mailer.current()]).toEqual([['0', '1', '2'], null, undefined]);
      const messages = (await settled(6)).filter(({ transport }) => transport === 'redis');
      const total = messages.reduce((sum, call) => sum + call.exclusiveCpuUs, 0);
      expect(total).toBeGreaterThan(5000);
      for (const call of messages) {
        expect(call.attributes['batch.size']).toBe(3);
        expect(call.exclusiveCpuUs / total).toBeCloseTo(1 / 3, 0.7);
      }
    });

    test('a claimed entry is a second call, which any client can acknowledge', async () => {
      const { mailer, topic, reader, read, calls, settled } = await filled(1);
      await read();
      const [, [[id]]] = await reader.xautoclaim(topic, 'g', 'rescuer', 0, '0');
      await nextTurn();
      mailer.trace('write 0', () => {});
      expect(calls().filter(({ probes }) => !probes.includes(3))).toHaveLength(1);
      await open(mailer).xack(topic, 'g', id);
      const all = await settled(4);
      expectOwnOrders(all, 1);
      expect(all.filter(({ parent }) => parent === named(all, 'order 0').id)).toHaveLength(2);
    });

    test('a call that reads a stream keeps its own work', async () => {
      const { mailer, reader, read, settled } = await filled(2);
      await mailer.trace('request', async () => {
        for (const [, fields] of (await read())[0][1]) mailer.trace(`write ${fields[1]}`, () => {});
        mailer.trace('respond', () => {});
      });
      reader.disconnect();
      const calls = await settled(8);
      expectOwnOrders(calls, 2);
      expect(named(calls, 'respond').parent).toBe(named(calls, 'request').id);
    });

    test('a reply prints, clones and compares as it does untraced', async () => {
      const { topic, reader } = await filled(2);
      const read = (client) => client.xread('STREAMS', topic, '0');
      const plain = await read(open());
      expect(inspect(await read(reader), { depth: 9 })).toBe(inspect(plain, { depth: 9 }));
      expect(structuredClone(await read(reader))).toEqual(plain);
      expect(JSON.stringify(await read(reader))).toBe(JSON.stringify(plain));
    });

    test.runIf(version === 6)("RESP3's own reply shape is read too", async () => {
      const { mailer, topic, read, settled } = await filled(2, { replyMapping: 'resp3' });
      for (const [, fields] of (await read())[topic]) mailer.trace(`write ${fields[1]}`, () => {});
      expectOwnOrders(await settled(6), 2);
    });

    test('XADD keeps its options and its errors, in pipelines and transactions too', async () => {
      const { tracer, settled } = capture();
      const [client, topic] = [open(tracer('shop')), newTopic()];
      await client.xadd(topic, 'MAXLEN', '~', 9, 'LIMIT', 5, '1-1', 'a', 'traceparent');
      await client.pipeline().xadd(topic, 'NOMKSTREAM', 'MINID', 0, '2-1', ['b', 2]).exec();
      await client.multi().call('XADD', topic, '3-1', 'c', Buffer.from('3')).exec();
      await expect(client.xadd(topic, '*')).rejects.toThrow('wrong number of arguments');
      const entries = await client.xrange(topic, '-', '+');
      expect(entries.map(([id, [name, value, ours]]) => [id, name, value, ours])).toEqual([
        ['1-1', 'a', 'traceparent', 'traceparent'],
        ['2-1', 'b', '2', 'traceparent'],
        ['3-1', 'c', '3', 'traceparent'],
      ]);
      expect(
        (await settled(4))
          .map(({ status }) => status)
          .sort()
          .join(),
      ).toBe('error,ok,ok,ok');
    });

    test('a send that adds nothing is not ok, though Redis answers with no error', async () => {
      const { tracer, settled } = capture();
      const [client, other, key] = [
        open(tracer('shop'), { name: (name) => name.split(' ')[1] }),
        open(),
        newTopic(),
      ];
      const add = (to, name, ...options) => to.xadd(`${key} ${name}`, ...options, '*', 'n', 1);
      await add(client, 'absent', 'NOMKSTREAM');
      await other.set(`${key} text`, 'no stream');
      await add(add(client.multi().get(key), 'text'), 'added').exec();

      await client.watch(key);
      await other.set(key, 'changed');
      expect(await add(client.multi(), 'watched').exec()).toBeNull();
      await expect(add(client.multi(), 'aborted').call('nonsense').exec()).rejects.toThrow(
        'EXECABORT',
      );
      await client.multi({ pipeline: false });
      await add(client, 'discarded');
      await client.discard();
      await add(client, 'later');

      expect(
        Object.fromEntries((await settled(7)).map(({ name, status }) => [name, status])),
      ).toEqual({
        absent: 'cancelled',
        text: 'error',
        added: 'ok',
        watched: 'cancelled',
        aborted: 'error',
        discarded: 'cancelled',
        later: 'ok',
      });
    });

    test("an untraced sender's entry has its wait inferred from its id", async () => {
      const { tracer, settled } = capture();
      const topic = newTopic();
      await open().xadd(topic, `${Date.now() - 60_000}-0`, 'n', 1);
      (await open(tracer('mailer')).xread('STREAMS', topic, '0'))[0][1].forEach(() => {});
      const [call] = await settled(1);
      expect(call.queueInferred).toBe(true);
      expect(Math.floor((call.queueUs + 1e6) / 60e6)).toBe(1);
    });

    test('by default, a published payload is not changed', async () => {
      const [subscriber, topic, seen] = [open(), newTopic(), []];
      await subscriber.on('message', (_, text) => seen.push(text)).subscribe(topic);
      await open(capture().tracer('shop')).publish(topic, 'hello');
      await expect.poll(() => seen).toEqual(['hello']);
    });

    test('listeners for text and for bytes share one call, with patterns too', async () => {
      const { tracer, settled } = capture();
      const [mailer, topic, seen] = [tracer('mailer'), newTopic(), []];
      const subscriber = open(mailer, { envelope: true });
      subscriber.on('pmessage', (_, __, text) => seen.push(text));
      subscriber.on('pmessageBuffer', async (_, __, bytes) => {
        await sleep(1);
        mailer.trace('write', () => seen.push(bytes));
      });
      await subscriber.psubscribe(`${topic}*`);
      await open(tracer('shop'), { envelope: true }).publish(topic, Buffer.from('é\n'));
      const [message, write] = await settled(2);
      expect(seen).toEqual(['é\n', Buffer.from('é\n')]);
      expect(message).toMatchObject({ name: topic, caller: 'shop', requestBytes: 3 });
      expect(write.transaction).toBe(message.id);
    });
  });
});
