// A function that the app gives to the tracer may throw. The app's own work goes on all the same.
import { EventEmitter, once } from 'node:events';
import { createServer } from 'node:http';
import { MessageChannel } from 'node:worker_threads';
import {
  createConsumer,
  createProducer,
  traceEmitter,
  traceMqtt,
  tracePort,
  traceRedis,
} from '@callweave/messaging';
import Redis from 'ioredis';
import mqtt from 'mqtt';
import { expect, onTestFinished, test } from 'vitest';
import { capture } from '../support/capture.js';
import { describeWithServer } from '../support/servers.js';
import { listen } from '../support/sockets.js';
import { watchWarnings } from '../support/warnings.js';

function broken() {
  throw new Error('a bug in the hook');
}
const rejecting = async () => broken();
const MESSAGE = { destination: 'orders', body: 'hello' };

/** `use` must give 'hello', at the cost of one warning and `lost` counted records. */
function survives(hook, lost, use) {
  test(`${hook} throws`, async () => {
    const [run, warnings] = [capture(), watchWarnings()];
    const tracer = run.tracer('shop');
    expect(await tracer.trace('order', () => use(tracer))).toBe('hello');
    await expect.poll(() => warnings).toEqual([expect.stringMatching(/^Records were lost: /)]);
    const graph = run.graph();
    expect(graph.actors[0].lostRecords).toBe(lost);
    expect([...graph.calls()].filter(({ status }) => status !== 'ok')).toEqual([]);
  });
}

survives("an event's condition", 1, (tracer) => {
  tracer.event('paid', { when: broken }).record();
  return 'hello';
});

survives("an attribute's toString", 1, (tracer) => {
  tracer.setAttribute('user', { toString: broken });
  return 'hello';
});

survives("a getter of a call's error", 1, (tracer) => {
  const error = Object.defineProperty({}, 'code', { get: broken });
  tracer.startStub('sql', 'select').end({ status: 'ok', error });
  return 'hello';
});

survives('a late name', 0, (tracer) => {
  const skeleton = tracer.startSkeleton('rpc', 'first name', {});
  skeleton.nameLater(broken);
  skeleton.end({ status: 'ok' });
  return 'hello';
});

survives("an emitter's name", 2, async (tracer) => {
  const emitter = traceEmitter(tracer, new EventEmitter(), { name: broken });
  const heard = once(emitter, 'orders');
  emitter.emit('orders', 'hello');
  return (await heard)[0];
});

survives("a port's name", 2, async (tracer) => {
  const [near, far] = Object.values(new MessageChannel()).map((port) =>
    tracePort(tracer, port, { name: broken }),
  );
  onTestFinished(() => near.close());
  near.postMessage('hello');
  return (await once(far, 'message'))[0];
});

survives("a producer's describeReply", 1, (tracer) =>
  createProducer(tracer, { transport: 'sqs' }).request(MESSAGE, async () => 'hello', broken),
);

for (const [hook, ...hooks] of [
  ['describe', broken],
  ['onTurn', () => MESSAGE, broken],
]) {
  survives(`a consumer's ${hook}`, 1, async (tracer) => {
    async function* source() {
      yield 'hello';
    }
    let text = '';
    for await (const body of createConsumer(tracer, { transport: 'sqs' }).iterate(
      source(),
      ...hooks,
    ))
      text += body;
    return text;
  });
}

/** A name is asked for by the sender and by the receiver. */
const BUS_HOOKS = Object.entries({ name: 2, envelope: 1 });

describeWithServer('mosquitto', 'MQTT', (server) => {
  for (const [hook, lost] of BUS_HOOKS) {
    survives(hook, lost, async (tracer) => {
      const client = await mqtt.connectAsync(server.url, { protocolVersion: 4 });
      onTestFinished(() => client.endAsync(true));
      await traceMqtt(tracer, client, { [hook]: broken }).subscribeAsync(hook);
      const [[, body]] = await Promise.all([
        once(client, 'message'),
        client.publishAsync(hook, 'hello'),
      ]);
      return String(body);
    });
  }
});

describeWithServer('redis', 'Redis', (server) => {
  for (const [hook, lost] of BUS_HOOKS) {
    survives(hook, lost, async (tracer) => {
      const clients = [0, 1].map(() =>
        traceRedis(tracer, new Redis(server.url), { [hook]: broken }),
      );
      onTestFinished(() => clients.forEach((client) => client.disconnect()));
      await Promise.all([clients[0].subscribe(hook), clients[1].ping()]);
      const [[, body]] = await Promise.all([
        once(clients[0], 'message'),
        clients[1].publish(hook, 'hello'),
      ]);
      return body;
    });
  }
});

test.each([
  ['write', 'throws', broken],
  ['write', 'rejects', rejecting],
  ['drain', 'throws', broken],
  ['drain', 'rejects', rejecting],
  ['close', 'throws', broken],
  ['close', 'rejects', rejecting],
])("a sink's %s %s", async (method, _, fault) => {
  const [run, warnings] = [capture(), watchWarnings()];
  const sink = { ...run.sink, [method]: fault };
  const tracer = run.tracer('shop', { sink, cpu: false, runtime: false });
  const order = tracer.wrap('order', (_, response) => response.end('hello'));
  const port = await listen(createServer(order));
  const ask = async () => (await fetch(`http://127.0.0.1:${port}`)).text();
  expect(await ask()).toBe('hello');
  tracer.flush();
  expect(await ask()).toBe('hello');
  sink.write = run.sink.write;
  tracer.close();

  await expect.poll(() => warnings).toEqual([expect.stringContaining('a bug in the hook')]);
  const graph = run.graph();
  if (method === 'write') expect(2 * graph.size + graph.actors[0].lostRecords).toBe(4);
  else expect(graph.size).toBe(2);
});
