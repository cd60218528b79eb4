import { once } from 'node:events';
import { promisify } from 'node:util';
import { declareService } from '@callweave/grpc';
import grpc from '@grpc/grpc-js';
import { expect, test } from 'vitest';
import { capture } from '../support/capture.js';
import { probesIn } from '../support/records.js';
import { connectGrpc, serveGrpc, service } from './grpc-service.js';

async function setUp(handlers, { onClient, onServer } = {}) {
  const records = capture();
  const [front, back] = [records.tracer('front'), records.tracer('back')];
  const client = connectGrpc(front, await serveGrpc(back, handlers(back), onServer), onClient);
  return { ...records, front, back, client, unary: promisify(client.Unary).bind(client) };
}

const echo = () => ({ Unary: (call, reply) => reply(null, call.request) });

test('a two-way stream counts messages and bytes, and each event runs in its own call', async () => {
  const { front, client, settled } = await setUp((back) => ({
    Chat(call) {
      call.on('data', (word) =>
        back.trace('heard', () => [word, '!'].forEach((part) => call.write(part))),
      );
      call.on('end', () => call.end());
    },
  }));
  await front.trace('job', () => {
    const call = client.Chat().on('data', () => front.trace('answered', () => {}));
    for (const word of ['a', 'bb', 'ccc']) call.write(word);
    return once(call.end(), 'end');
  });
  const [job, chat, ...rest] = await settled(11);
  expect(chat).toMatchObject({
    requestMessages: 3,
    requestBytes: 6,
    replyMessages: 6,
    replyBytes: 9,
  });
  expect(rest.map(({ name, parent }) => [name, parent])).toEqual([
    ...Array(3).fill(['heard', chat.id]),
    ...Array(6).fill(['answered', job.id]),
  ]);
});

test('a deadline ends each half once, as an error', async () => {
  const { unary, settled, sink } = await setUp(() => ({
    Unary: (call, reply) => call.request === 'connect' && reply(null, ''),
  }));
  await unary('connect');
  await expect(unary('x', { deadline: Date.now() + 300 })).rejects.toMatchObject({ code: 4 });
  expect((await settled(2))[1]).toMatchObject({ status: 'error', code: 4 });
  expect(probesIn(sink.blocks)).toEqual([1, 1, 2, 2, 3, 3, 4, 4]);
});

test.each([
  ['cannot be encoded', (call, reply) => reply(null, 42), 13],
  ['throws', () => JSON.parse('{'), 2],
  ['is not found', (call, reply) => reply({ code: grpc.status.NOT_FOUND }), 5],
])('a reply that %s has its status on both halves', async (_, Unary, code) => {
  const { unary, settled, sink } = await setUp(() => ({ Unary }));
  await expect(unary('x')).rejects.toMatchObject({ code });
  expect(await settled(1)).toMatchObject([{ status: 'error', code }]);
  expect(probesIn(sink.blocks)).toEqual([1, 2, 3, 4]);
});

test("the handler's trailers arrive as they were, and are not changed", async () => {
  const trailers = new grpc.Metadata();
  trailers.set('reason', 'because');
  const { unary } = await setUp(() => ({
    Unary: (call, reply) => reply({ code: 3, metadata: trailers }),
  }));
  const { metadata } = await unary('x').catch((error) => error);
  expect(trailers.getMap()).toEqual({ reason: 'because' });
  expect([metadata.get('reason'), metadata.get('cw-clock')]).toEqual([['because'], []]);
});

test('a retry with the same Metadata is a new call with one traceparent', async () => {
  const { front, unary, settled } = await setUp(() => ({
    Unary: (call, reply) => reply(null, call.metadata.get('traceparent').join()),
  }));
  const metadata = new grpc.Metadata();
  const seen = await front.trace('job', async () => [
    await unary('x', metadata),
    await unary('x', metadata),
  ]);
  expect(seen).toEqual(Array(2).fill(expect.stringMatching(/^00-\w{32}-\w{16}-03$/)));
  expect(seen[0]).not.toBe(seen[1]);
  expect((await settled(3)).map(({ probes }) => probes.length)).toEqual([2, 4, 4]);
});

test('each attempt of a retrying interceptor is a call with its own traffic', async () => {
  const retry = (options, nextCall) => {
    let begun;
    return new grpc.InterceptingCall(nextCall(options), {
      start(metadata, listener, next) {
        begun = metadata;
        const onReceiveStatus = () => {
          const second = nextCall(options);
          second.start(begun, listener);
          second.sendMessage('again');
          second.halfClose();
        };
        next(metadata, { onReceiveMessage() {}, onReceiveStatus });
      },
    });
  };
  const { unary, settled } = await setUp(echo, { onClient: (ours) => [retry, ours] });
  expect(await unary('x')).toBe('again');
  expect(await settled(2)).toMatchObject([
    { requestMessages: 1, requestBytes: 1, replyMessages: 1, replyBytes: 1 },
    { requestMessages: 1, requestBytes: 5, replyMessages: 1, replyBytes: 5 },
  ]);
});

test('a unary call that gets no reply is the error that its caller sees', async () => {
  const mute = (method, call) =>
    new grpc.ServerInterceptingCall(call, {
      sendMessage: () => call.sendStatus({ code: 0, details: '' }),
    });
  const { unary, calls } = await setUp(echo, { onServer: () => [mute] });
  await expect(unary('x')).rejects.toMatchObject({ code: 12 });
  await expect.poll(() => calls()).toMatchObject([{ status: 'error', code: 12, probes: [1, 4] }]);
});

test('interceptors given twice record a call once', async () => {
  const twice = (ours) => [ours, ours];
  const { unary, settled, sink } = await setUp(echo, { onClient: twice, onServer: twice });
  await unary('x');
  await settled(1);
  expect(probesIn(sink.blocks)).toEqual([1, 2, 3, 4]);
});

test('a refusal by another server interceptor is recorded, wherever ours stands', async () => {
  const refuse = (method, call) =>
    new grpc.ServerInterceptingCall(call, {
      start: (next) =>
        next({ onReceiveMetadata: () => call.sendStatus({ code: 16, details: 'who?' }) }),
    });
  const { unary, settled } = await setUp(echo, { onServer: (ours) => [refuse, ours] });
  await expect(unary('x')).rejects.toMatchObject({ code: 16 });
  expect(await settled(1)).toMatchObject([{ code: 16, probes: [1, 2, 3, 4] }]);
});

test('a client interceptor that starts the call later, from elsewhere, keeps its parent', async () => {
  const held = [];
  const hold = (options, nextCall) =>
    new grpc.InterceptingCall(nextCall(options), {
      start: (metadata, listener, next) => held.push(() => next(metadata, listener)),
    });
  const { front, unary, settled } = await setUp(echo, { onClient: (ours) => [hold, ours] });
  const job = front.trace('job', () => unary('x'));
  front.trace('token refresh', () => held.pop()());
  await job;
  expect((await settled(3)).map(({ name }) => name)).toEqual([
    'job',
    'test.Work/Unary',
    'token refresh',
  ]);
});

test('a service can be declared for coverage', async () => {
  const { back, graph } = await setUp(echo);
  declareService(back, service);
  expect(
    graph()
      .declarations()
      .map(({ name }) => name),
  ).toEqual(['Chat', 'Download', 'Unary', 'Upload'].map((method) => `test.Work/${method}`));
});
