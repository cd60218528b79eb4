import { EventEmitter, once } from 'node:events';
import { Agent, createServer, get } from 'node:http';
import { json } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { traceNamespace } from '@callweave/bridges';
import { createRequestListener } from '@callweave/http';
import cls from 'cls-hooked';
import { expect, onTestFinished, test } from 'vitest';
import { capture } from '../support/capture.js';

function setUp(options, tracerOptions) {
  const records = capture();
  const tracer = records.tracer('shop', tracerOptions);
  const session = traceNamespace(tracer, cls.createNamespace('session'), options);
  onTestFinished(() => cls.destroyNamespace('session'));
  return { records, tracer, session };
}

/** Returns a function that asks the server, over at most `maxSockets` connections. */
async function serve(tracer, handle, maxSockets = 1) {
  const listener = async (request, response) => response.end(JSON.stringify(await handle(request)));
  const server = createServer(createRequestListener(tracer, listener)).listen(0, '127.0.0.1');
  const agent = new Agent({ keepAlive: true, maxSockets });
  onTestFinished(() => void server.close().closeAllConnections());
  await once(server, 'listening');
  const origin = `http://127.0.0.1:${server.address().port}`;
  return async (path) => json((await once(get(origin + path, { agent }), 'response'))[0]);
}

test('the namespace holds the ids of the running call, and is inactive outside one', async () => {
  const { records, tracer, session } = setUp();
  const ids = () => ({ chain: session.get('chainId'), id: session.active.callId });
  const seen = await tracer.trace('outer', async () => {
    const inner = await tracer.trace('inner', () => sleep(1).then(ids));
    return [ids(), inner];
  });
  expect(await records.settled(2)).toMatchObject(seen);
  expect(seen[0].id).not.toBe(seen[1].id);
  expect(session.active).toBeNull();
  expect(() => session.set('user', 'ada')).toThrow('No context available');
});

test("the app's values pass into a call, and what the call sets stays", async () => {
  const { tracer, session } = setUp();
  await session.runPromise(async () => {
    session.set('user', 'ada');
    await tracer.trace('pay', async () => {
      await sleep(1);
      session.set('paid', session.get('user'));
    });
    expect([session.get('paid'), session.get('callId')]).toEqual(['ada', undefined]);
  });
});

test("the app's own run nests within a call as it always did", async () => {
  const { tracer, session } = setUp();
  await tracer.trace('outer', async () => {
    session.set('user', 'ada');
    const inner = session.runAndReturn(async () => {
      session.set('user', `${session.get('user')}!`);
      await sleep(1);
      return [session.get('user'), session.get('callId')];
    });
    expect(await inner).toEqual(['ada!', tracer.current().call]);
    expect(session.get('user')).toBe('ada');
  });
});

test.each([1, 4])('requests on %i sockets each have a context of their own', async (sockets) => {
  const { records, tracer, session } = setUp();
  async function handle({ url }) {
    const before = session.get('url') ?? null;
    session.set('url', url);
    await sleep(2);
    return {
      before,
      url: session.get('url'),
      zone: session.get('zone'),
      id: session.get('callId'),
    };
  }
  const ask = await session.runAndReturn(() => {
    session.set('zone', 'north');
    return serve(tracer, handle, sockets);
  });
  const urls = ['/a', '/b', '/c', '/d', '/e', '/f'];
  const replies = await Promise.all(urls.map(ask));
  expect(replies).toMatchObject(urls.map((url) => ({ before: null, url, zone: 'north' })));
  const calls = await records.settled(urls.length);
  expect(replies.map(({ id }) => id).sort()).toEqual(calls.map(({ id }) => id).sort());
});

test("what the app has bound keeps its values in another request's call", async () => {
  const { tracer, session } = setUp();
  const emitter = new EventEmitter();
  session.bindEmitter(emitter);
  const heard = [];
  const hear = () => void heard.push(session.get('url'));
  let bound;
  const ask = await serve(tracer, ({ url }) => {
    session.set('url', url);
    if (bound) {
      bound();
      emitter.emit('done');
      hear();
    }
    emitter.once('done', () => hear());
    bound = session.bind(hear);
    return null;
  });
  await ask('/first');
  await ask('/second');
  expect(heard).toEqual(['/first', '/first', '/second']);
});

test("the tracer's bind brings the namespace along", async () => {
  const { tracer, session } = setUp();
  const callback = tracer.trace('queue', () => {
    session.set('user', 'ada');
    return tracer.bind(() => session.get('user'));
  });
  const users = tracer.trace('drain', () => {
    session.set('user', 'grace');
    return [callback(), session.get('user')];
  });
  expect(users).toEqual(['ada', 'grace']);
});

test('the keys can be chosen, and a value that the app gives them wins', () => {
  const { tracer, session } = setUp({ chainKey: 'requestId', callKey: 'step' }, { sample: 0 });
  tracer.trace('job', () => {
    expect([session.get('requestId'), session.get('step')]).toEqual([tracer.current().chain, null]);
    session.set('requestId', 'mine');
    expect(session.get('requestId')).toBe('mine');
  });
});

test('anything but a namespace is refused', () => {
  expect(() => traceNamespace(capture().tracer('shop'), 'session')).toThrow('createNamespace');
});
