// The suite that every bus passes, over real connections.
import { randomBytes } from 'node:crypto';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { createTracer } from '@callweave/core';
import { expect, onTestFinished, test, vi } from 'vitest';
import { burn, capture } from '../support/capture.js';

const CHAIN = '0af7651916cd43dd8448eb211c80319c';
const BAD_HEADERS = [
  { traceparent: 'nonsense', tracestate: 'cw=nonsense' },
  { traceparent: `00-${'0'.repeat(32)}-b7ad6b7169203331-01` },
  { traceparent: `00-${CHAIN}-b7ad6b7169203331-01`.repeat(40) },
  { tracestate: 'cw=b7ad6b7169203331;1c;b7ad6b7169203331:7' },
];

export const newTopic = () => `t${randomBytes(6).toString('hex')}`;

/** What another program would send in the documented format. Without `headers`, the bare text. */
export function forgeEnvelope(text, headers) {
  if (headers === undefined) return text;
  const { traceparent = '', tracestate = '', baggage = '' } = headers;
  return `\x1ecw1\n${traceparent}\n${tracestate}\n${baggage}\n${text}`;
}

/**
 * Declares the tests for one bus. Call it within a `describe`.
 *
 * - `transport`: what its calls say.
 * - `connect(tracer)`: resolves to a client, which is untraced when `tracer` is undefined:
 *   - `publish(topic, text, headers)` resolves once the bus has the message. It passes `headers`,
 *     which may be undefined, to the library as that very object where the library allows.
 *   - `subscribe(topic, handler, onError)` resolves once later messages will arrive. It calls
 *     `handler(text, headers)` with a plain object of strings, and returns the result to the
 *     library. `onError` is for a handler's error that the library reports in a way of its own.
 *   - `close()`.
 * - `prepare(topic)`: optional, for a bus whose topics must be made first.
 * - `nameOf(topic)`: the calls' name, if it is not the topic.
 * - `fanOut: false`: two subscribers do not each get a copy.
 * - `ownHeaders: false`: the app has no headers of its own. An untraced client then forges ours.
 * - `seesErrors: false`: a handler's failure is hidden from the adapter, as in `for await`.
 * - `measures: false`: messages have no size in bytes.
 */
export function conformance(bus) {
  const { transport, nameOf = (topic) => topic } = bus;
  const { fanOut = true, ownHeaders = true, seesErrors = true, measures = true } = bus;

  async function connect(tracer) {
    const client = await bus.connect(tracer);
    onTestFinished(() => client.close());
    return client;
  }

  async function openTopic() {
    const topic = newTopic();
    await bus.prepare?.(topic);
    return topic;
  }

  /** A producer and a consumer, each an actor with a connection of its own, and one topic. */
  async function setUp(producerOptions) {
    const records = capture();
    const shop = records.tracer('shop', producerOptions);
    const mailer = records.tracer('mailer');
    const topic = await openTopic();
    const [producer, consumer] = [await connect(shop), await connect(mailer)];
    return { ...records, shop, mailer, topic, producer, consumer };
  }

  /** Subscribes, and returns the list that each message is added to once it is handled. */
  async function collect(client, topic, handler = () => {}) {
    const seen = [];
    await client.subscribe(topic, async (text, headers) => {
      seen.push({ text, headers, result: await handler(text, headers) });
    });
    return seen;
  }

  const arrival = (seen, count) => expect.poll(() => seen.length).toBe(count);
  const named = (calls, name) => calls.find((call) => call.name === name);
  const messages = (calls) => calls.filter((call) => call.transport === transport);

  test('a message is a child of its sender, and starts a derived transaction', async () => {
    const { shop, mailer, topic, producer, consumer, settled } = await setUp();
    const seen = await collect(consumer, topic, async () => {
      await nextTurn();
      return mailer.trace('write', () => mailer.current().clock);
    });
    const after = await shop.trace('order', async () => {
      await producer.publish(topic, 'héllo');
      return shop.current().call;
    });
    await arrival(seen, 1);

    const calls = await settled(3);
    const [order, [message]] = [named(calls, 'order'), messages(calls)];
    expect(seen[0].text).toBe('héllo');
    expect(after).toBe(order.id);
    expect(message).toMatchObject({
      name: nameOf(topic),
      chain: order.chain,
      parent: order.id,
      transaction: message.id,
      derivedFrom: order.id,
      caller: 'shop',
      service: 'mailer',
      status: 'ok',
      requestBytes: measures ? (bus.bytesOf?.('héllo') ?? 6) : null,
    });
    expect(named(calls, 'write')).toMatchObject({ parent: message.id, transaction: message.id });
    // The shop's probes so far: the start of `order`, and the send.
    expect(seen[0].result[shop.actor]).toBe(2);
  });

  test('the wait between the send and the handler is reported', async () => {
    const { topic, producer, consumer, settled } = await setUp();
    let handledMs;
    const seen = await collect(consumer, topic, () => (handledMs = performance.now()));
    const sentMs = performance.now();
    await producer.publish(topic, 'hello');
    await arrival(seen, 1);

    const [message] = await settled(1);
    expect(message).toMatchObject({ oneWay: true, queueInferred: false });
    expect(message.queueUs).toBeGreaterThan(0);
    expect(message.queueUs).toBeLessThanOrEqual((handledMs - sentMs) * 1000);
  });

  test.runIf(fanOut)('one send to two subscribers is two calls', async () => {
    const { shop, topic, producer, consumer, tracer, settled } = await setUp();
    const first = await collect(consumer, topic);
    const second = await collect(await connect(tracer('auditor')), topic);
    await shop.trace('order', () => producer.publish(topic, 'hello'));
    await Promise.all([arrival(first, 1), arrival(second, 1)]);

    const calls = await settled(3);
    const { id } = named(calls, 'order');
    expect(
      messages(calls)
        .map(({ service }) => service)
        .sort(),
    ).toEqual(['auditor', 'mailer']);
    for (const call of messages(calls)) {
      expect(call).toMatchObject({ parent: id, derivedFrom: id, transaction: call.id });
    }
  });

  test('interleaved messages keep their own chains, and none joins the subscriber', async () => {
    const { shop, mailer, topic, producer, consumer, settled } = await setUp();
    const seen = await mailer.trace('subscribe', () =>
      collect(consumer, topic, async (text) => {
        for (let turn = Number(text) % 4; turn > 0; turn--) await nextTurn();
        mailer.trace(`write ${text}`, () => {});
      }),
    );
    const numbers = Array.from({ length: 12 }, (_, number) => String(number));
    const order = (text) => shop.trace(`order ${text}`, () => producer.publish(topic, text));
    await Promise.all(numbers.map(order));
    await arrival(seen, 12);

    const calls = await settled(1 + 3 * 12);
    for (const text of numbers) {
      const message = calls.find(({ id }) => id === named(calls, `write ${text}`).parent);
      expect(message).toMatchObject({ transport, parent: named(calls, `order ${text}`).id });
    }
    expect(new Set(calls.map(({ chain }) => chain)).size).toBe(13);
    expect(mailer.current()).toBeUndefined();
  });

  test('a message with no headers or bad ones starts a chain, and arrives untouched', async () => {
    const { shop, topic, producer, consumer, settled } = await setUp();
    const stranger = await connect(undefined);
    const seen = await collect(consumer, topic);
    await shop.trace('order', () => producer.publish(topic, 'traced'));
    await arrival(seen, 1);
    const sent = [undefined, ...BAD_HEADERS];
    for (const [index, headers] of sent.entries()) {
      await stranger.publish(topic, `stranger ${index}`, headers);
    }
    await arrival(seen, 1 + sent.length);

    for (const [index, headers] of sent.entries()) {
      const message = seen.find(({ text }) => text === `stranger ${index}`);
      expect(message).toBeDefined();
      if (ownHeaders) expect({ ...message.headers }).toEqual(headers ?? {});
    }
    const calls = await settled(2 + sent.length);
    const roots = messages(calls).filter(({ caller }) => caller === null);
    expect(roots).toHaveLength(sent.length);
    for (const root of roots) {
      expect(root).toMatchObject({ parent: null, missingParent: null, probes: [2, 3] });
    }
    expect(new Set(calls.map(({ chain }) => chain)).size).toBe(1 + sent.length);
  });

  test("another tracer's chain is continued", async () => {
    const { topic, consumer, settled } = await setUp();
    const seen = await collect(consumer, topic);
    const traceparent = `00-${CHAIN}-b7ad6b7169203331-01`;
    await (await connect(undefined)).publish(topic, 'hello', { traceparent });
    await arrival(seen, 1);
    expect(await settled(1)).toMatchObject([{ chain: CHAIN, missingParent: 'b7ad6b7169203331' }]);
  });

  test.each([1, 0])('baggage is passed on, at a sampling rate of %i', async (sample) => {
    const { shop, mailer, topic, producer, consumer } = await setUp({ sample });
    const seen = await collect(consumer, topic, () => mailer.baggage());
    await shop.trace('order', () => {
      shop.setBaggage('tenant=7,plan=free');
      return producer.publish(topic, 'hello');
    });
    await arrival(seen, 1);
    await (await connect(undefined)).publish(topic, 'hello', { baggage: 'alone = 1' });
    await arrival(seen, 2);
    expect(seen).toMatchObject([
      { text: 'hello', result: 'tenant=7,plan=free' },
      { text: 'hello', result: 'alone=1' },
    ]);
  });

  test.runIf(ownHeaders)("the caller's own baggage arrives", async () => {
    const { shop, topic, producer, consumer } = await setUp();
    const seen = await collect(consumer, topic);
    await shop.trace('order', () => {
      shop.setBaggage('tenant=7,plan=free');
      return producer.publish(topic, 'hello', Object.freeze({ baggage: 'plan=paid' }));
    });
    await arrival(seen, 1);
    // The fields of a Redis stream are the app's data too.
    const merged = transport === 'redis' ? 'plan=paid' : 'plan=paid,tenant=7';
    expect(seen[0].headers.baggage).toBe(merged);
  });

  test("a later version, odd case and other vendors' entries get through a relay", async () => {
    const { topic, consumer, tracer } = await setUp();
    const [onward, archive] = [await openTopic(), tracer('archive')];
    const last = await collect(await connect(archive), onward, () => archive.startStub('x', 'x'));
    await collect(consumer, topic, (text) => consumer.publish(onward, text));
    const names = ownHeaders ? ['TraceParent', 'TRACESTATE'] : ['traceparent', 'tracestate'];
    await (
      await connect(undefined)
    ).publish(topic, 'hello', {
      [names[0]]: `cc-${CHAIN}-b7ad6b7169203331-0f-more`,
      [names[1]]: 'a=1 ,, b@c=2',
    });
    await arrival(last, 1);
    expect(last[0].result.traceparent).toMatch(new RegExp(`^00-${CHAIN}-\\w{16}-03$`));
    expect(last[0].result.tracestate).toMatch(/^cw=[^,]+,a=1,b@c=2$/);
  });

  test('a re-published message has its headers replaced, not grown', async () => {
    const { shop, topic, producer, consumer, tracer, settled } = await setUp();
    const onward = await openTopic();
    const last = await collect(await connect(tracer('archive')), onward);
    const first = await collect(consumer, topic, (text, headers) =>
      consumer.publish(onward, text, ownHeaders ? headers : undefined),
    );
    await shop.trace('order', () => producer.publish(topic, 'hello'));
    await Promise.all([arrival(first, 1), arrival(last, 1)]);

    const calls = await settled(3);
    const { id } = named(calls, nameOf(topic));
    expect(named(calls, nameOf(onward))).toMatchObject({ parent: id, derivedFrom: id });
    expect(last[0].text).toBe('hello');
    if (!ownHeaders) return;
    const { traceparent, tracestate, ...others } = last[0].headers;
    expect(others).toEqual({});
    expect(traceparent).toMatch(/^00-\w{32}-\w{16}-\w\w$/);
    expect(traceparent).not.toBe(first[0].headers.traceparent);
    expect(tracestate).toMatch(/^cw=[^,]+$/);
  });

  test.runIf(ownHeaders)("the caller's headers arrive, and are not changed", async () => {
    const { topic, producer, consumer, settled } = await setUp();
    const seen = await collect(consumer, topic);
    const headers = { colour: 'red', Traceparent: 'stale' };
    await producer.publish(topic, 'one', headers);
    await producer.publish(topic, 'two', headers);
    await arrival(seen, 2);

    expect(headers).toEqual({ colour: 'red', Traceparent: 'stale' });
    for (const message of seen) {
      expect(Object.keys(message.headers).sort()).toEqual(['colour', 'traceparent', 'tracestate']);
      expect(message.headers.colour).toBe('red');
    }
    expect(await settled(2)).toMatchObject([{ caller: 'shop' }, { caller: 'shop' }]);
  });

  const throwing = (error) => {
    throw error;
  };
  test.each([
    ['throws', throwing],
    ['rejects', (error) => nextTurn().then(() => throwing(error))],
  ])('a handler that %s fails as it does untraced', async (_, fail) => {
    const records = capture();
    const producer = await connect(undefined);
    let report;
    divertProcessErrors((way, error) => report(way, error));

    async function firstSymptom(tracer) {
      const topic = await openTopic();
      const error = new RangeError('out of paper');
      const symptoms = [];
      report = (way, cause) => symptoms.push({ way, same: cause === error });
      let attempts = 0;
      const handler = () => (attempts++ === 0 ? fail(error) : void report('redelivered'));
      const onError = (cause) => report('library', cause);
      await (await connect(tracer)).subscribe(topic, handler, onError);
      await producer.publish(topic, 'hello');
      await expect.poll(() => symptoms.length).toBeGreaterThan(0);
      return symptoms[0];
    }

    const untraced = await firstSymptom(undefined);
    expect(await firstSymptom(records.tracer('mailer'))).toEqual(untraced);
    const failure = { status: 'error', attributes: { 'error.type': 'RangeError' } };
    const earliest = () => records.calls().sort((a, b) => a.startUs - b.startUs)[0];
    await expect.poll(earliest).toMatchObject(seesErrors ? failure : { probes: [2, 3] });
  });

  test('a chain that is not sampled is passed on, and recorded nowhere', async () => {
    const { shop, mailer, topic, producer, consumer, calls } = await setUp({ sample: 0 });
    const seen = await collect(consumer, topic, () =>
      mailer.trace('write', () => mailer.current()),
    );
    const chain = await shop.trace('order', async () => {
      await producer.publish(topic, 'hello');
      return shop.current().chain;
    });
    await arrival(seen, 1);
    expect(seen[0]).toMatchObject({ text: 'hello', result: { chain, call: null } });
    expect(calls()).toEqual([]);
  });

  test('a tracer that is off adds nothing', async () => {
    const records = capture();
    const client = await connect(records.tracer('shop', { enabled: false }));
    const topic = await openTopic();
    const seen = await collect(client, topic);
    await client.publish(topic, 'hello');
    await arrival(seen, 1);
    expect([seen[0].text, { ...seen[0].headers }]).toEqual(['hello', {}]);
    expect(records.calls()).toEqual([]);
  });

  test.each(['startStub', 'startSkeleton', 'sink'])('messages flow when %s fails', async (part) => {
    const warnings = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
    const sink = { write: () => part === 'sink' && throwing(new Error('the disk is full')) };
    const tracer = createTracer({ service: 'shop', sink, signals: false });
    if (part !== 'sink') tracer[part] = () => tracer.guard(() => throwing(new Error('a bug')));
    onTestFinished(() => {
      tracer.close();
      warnings.mockRestore();
    });
    const client = await connect(tracer);
    const topic = await openTopic();
    const seen = await collect(client, topic);
    for (const [index, text] of ['one', 'two'].entries()) {
      await client.publish(topic, text);
      await arrival(seen, index + 1);
      tracer.flush();
    }
    expect(seen.map(({ text }) => text)).toEqual(['one', 'two']);
    expect(warnings.mock.calls.join()).toContain('Records were lost');
  });

  test("the handler's CPU reaches the inclusive figure of the call that caused it", async () => {
    const { shop, topic, producer, consumer, settled } = await setUp();
    const seen = await collect(consumer, topic, async () => {
      await nextTurn();
      burn(30);
    });
    await shop.trace('order', () => producer.publish(topic, 'hello'));
    await arrival(seen, 1);

    const calls = await settled(2);
    const [order, [message]] = [named(calls, 'order'), messages(calls)];
    // `burn` counts the compiler's and the collector's threads too, so it may stop early.
    expect(message.exclusiveCpuUs).toBeGreaterThan(5000);
    expect(order.inclusiveCpuUs).toBe(order.exclusiveCpuUs + message.exclusiveCpuUs);
  });
}

/** Takes the process's last-resort events from the test runner, for the running test. */
export function divertProcessErrors(report) {
  for (const event of ['uncaughtException', 'unhandledRejection']) {
    const listeners = process.rawListeners(event);
    process.removeAllListeners(event).on(event, (error) => report(event, error));
    onTestFinished(() => {
      process.removeAllListeners(event);
      for (const listener of listeners) process.on(event, listener);
    });
  }
}
