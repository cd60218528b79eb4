import { EventEmitter, once } from 'node:events';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { traceEmitter } from '@callweave/messaging';
import { expect, test } from 'vitest';
import { burn, capture } from '../support/capture.js';

function setUp(emitter = new EventEmitter(), options) {
  const records = capture();
  const shop = records.tracer('shop');
  return { ...records, shop, emitter: traceEmitter(shop, emitter, options) };
}

test('each listener is a derived call, whose CPU counts for the emitter', async () => {
  const early = new EventEmitter().on('sold', () => burn(15));
  const { shop, emitter, settled } = setUp(early);
  traceEmitter(shop, emitter).on('sold', async () => {
    await nextTurn();
    shop.trace('mail', () => burn(15));
  });
  expect(shop.trace('order', () => emitter.emit('sold'))).toBe(true);

  const calls = await settled(4);
  const [order, mail] = ['order', 'mail'].map((name) => calls.find((call) => call.name === name));
  const listeners = calls.filter(({ name }) => name === 'sold');
  for (const call of listeners) {
    expect(call).toMatchObject({ transport: 'event', parent: order.id, derivedFrom: order.id });
    expect(call.inclusiveCpuUs).toBeGreaterThan(2000);
  }
  expect(listeners.map(({ id }) => id)).toContain(mail.transaction);
  expect(order.inclusiveCpuUs).toBe(calls.reduce((sum, call) => sum + call.exclusiveCpuUs, 0));
});

test('listeners come and go exactly as they do untraced', () => {
  class Logged extends EventEmitter {
    #late = () => this.log.push('late');
    log = [];
    emit(event, ...args) {
      if (event === 'b') this.once('b', this.#late);
      return super.emit(event, ...args);
    }
  }
  function exercise(emitter) {
    const { log } = emitter;
    const [first, second, third] = ['first', 'second', 'third'].map(
      (name) =>
        function (...args) {
          log.push([name, this === emitter, args, emitter.listenerCount('a')]);
          emitter.removeListener('a', third);
        },
    );
    emitter.on('removeListener', (event, fn) => log.push(['removed', event, fn === first]));
    emitter.once('a', first).removeListener('a', first);
    log.push(emitter.emit('a'), emitter.eventNames());
    emitter.once('a', first).on('a', second).on('a', third).prependOnceListener('a', second);
    log.push(
      emitter.emit('a', 1, 2),
      emitter.listeners('a').map((fn) => fn === second),
    );
    log.push(emitter.emit('a'), emitter.off('a', second).listenerCount('a'));
    emitter.on('b', first);
    log.push(
      emitter.emit('b'),
      emitter.rawListeners('b').map((fn) => fn === first),
    );
    expect(() => emitter.emit('error', new Error('jam'))).toThrow('jam');
    return log;
  }
  const { emitter, calls } = setUp(new Logged());
  expect(exercise(emitter)).toEqual(exercise(new Logged()));
  expect(
    calls()
      .map(({ name }) => name)
      .sort()
      .join(''),
  ).toBe('aaaaab');
});

test('a throw reaches the emitter, and a rejection reaches captureRejections', async () => {
  const options = { events: ['throws', 'rejects'] };
  const { emitter, settled } = setUp(new EventEmitter({ captureRejections: true }), options);
  const error = new RangeError('jam');
  emitter.on('throws', () => {
    throw error;
  });
  emitter.on('rejects', () => Promise.reject(error));
  expect(() => emitter.emit('throws')).toThrow(error);
  emitter.emit('rejects');
  expect(await once(emitter, 'error')).toEqual([error]);
  expect(await settled(2)).toMatchObject([{ status: 'error' }, { status: 'error' }]);
});

test('a symbol names its call by its description', async () => {
  const { emitter, settled } = setUp();
  const event = Symbol('ready');
  emitter.on(event, () => {}).emit(event);
  expect(await settled(1)).toMatchObject([{ name: 'ready' }]);
});
