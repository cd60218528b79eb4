import { EventEmitter } from 'node:events';
import { setImmediate as turn, setTimeout as sleep } from 'node:timers/promises';
import { expect, onTestFinished, test, vi } from 'vitest';
import { capture } from '../support/capture.js';
import { watchWarnings } from '../support/warnings.js';

function setUp(options) {
  const records = capture();
  return { ...records, tracer: records.tracer('app', options) };
}

/** Each call as `parent > name`. */
function edges(calls) {
  const names = new Map(calls.map(({ id, name }) => [id, name]));
  return calls.map(({ parent, name }) => `${names.get(parent) ?? ''} > ${name}`).sort();
}

test('results and errors pass through, and set the status', async () => {
  const { tracer, calls } = setUp();
  const failure = Object.assign(new Error('a secret'), { code: 'E_NO' });
  expect(tracer.trace('plain', () => 1)).toBe(1);
  expect(await tracer.trace('async', async () => 2)).toBe(2);
  await expect(tracer.trace('rejects', () => Promise.reject(failure))).rejects.toBe(failure);
  expect(() => tracer.trace('throws', () => JSON.parse('{'))).toThrow(SyntaxError);
  const signal = AbortSignal.abort();
  await expect(tracer.trace('aborted', () => sleep(9, 0, { signal }))).rejects.toThrow();
  expect(
    calls().map(({ name, status, attributes }) => [name, status, attributes['error.type']]),
  ).toEqual([
    ['plain', 'ok', undefined],
    ['async', 'ok', undefined],
    ['rejects', 'error', 'E_NO'],
    ['throws', 'error', 'SyntaxError'],
    ['aborted', 'cancelled', 'ABORT_ERR'],
  ]);
  expect(calls()[0]).toMatchObject({ transport: 'local', probes: [2, 3], service: 'app' });
});

test('a wrapped function keeps its name, arity, receiver and arguments', () => {
  const { tracer } = setUp();
  const add = tracer.wrap('sum', function add(a, b) {
    return this.base + a + b;
  });
  expect([add.name, add.length, add.call({ base: 100 }, 20, 3)]).toEqual(['add', 2, 123]);
});

test('a lazy thenable is not started by being returned', () => {
  const { tracer } = setUp();
  const query = { then: vi.fn() };
  expect(tracer.trace('build', () => query)).toBe(query);
  expect(query.then).not.toHaveBeenCalled();
});

test('every method of an object is traced, inherited and private state included', () => {
  const { tracer, calls } = setUp();
  class Store extends EventEmitter {
    save() {
      return this.emit('saved');
    }
  }
  class Cart extends Store {
    #items = 0;
    get broken() {
      throw new Error('a getter ran');
    }
    add() {
      this.save();
      return ++this.#items;
    }
  }
  const cart = tracer.wrapObject(tracer.wrapObject(new Cart(), { instance: 'cart-7' }));
  expect(cart.add()).toBe(1);
  expect(Object.keys(cart)).toEqual(Object.keys(new Cart()));
  expect(edges(calls())).toEqual([' > Cart.add', 'Cart.add > Cart.save']);
  expect(calls().map(({ instance }) => instance)).toEqual(['cart-7', 'cart-7']);
});

test("a generator's body runs in its own call, whoever pulls on it", async () => {
  const { tracer, calls } = setUp();
  const pages = tracer.trace('pages', async function* () {
    yield tracer.trace('first', () => 1);
    await turn();
    yield tracer.trace('second', () => 2);
  });
  const seen = [];
  await tracer.trace('reader', async () => {
    for await (const page of pages) seen.push(tracer.trace('use', () => page));
  });
  expect(seen).toEqual([1, 2]);
  expect(edges(calls())).toEqual([
    ' > pages',
    ' > reader',
    'pages > first',
    'pages > second',
    'reader > use',
    'reader > use',
  ]);
  expect(calls().map(({ status }) => status)).not.toContain('open');
});

test('bind keeps a callback in a shared pool with its caller', async () => {
  const { tracer, calls } = setUp();
  const queue = [];
  const borrow = (name, keep) =>
    tracer.trace(
      name,
      () =>
        new Promise((done) => queue.push(keep(() => done(tracer.trace(`for ${name}`, () => {}))))),
    );
  const waiting = [borrow('bound', (fn) => tracer.bind(fn)), borrow('loose', (fn) => fn)];
  tracer.trace('releaser', () => queue.forEach((callback) => callback()));
  await Promise.all(waiting);
  expect(edges(calls())).toEqual(
    expect.arrayContaining(['bound > for bound', 'releaser > for loose']),
  );
});

test('detach starts a new chain for each turn of an interval begun in a request', async () => {
  const { tracer, calls } = setUp();
  let turns = 0;
  await tracer.trace(
    'request',
    () =>
      new Promise((done) => {
        const timer = tracer.detach(() =>
          setInterval(
            () => tracer.trace('poll', () => ++turns === 3 && done(clearInterval(timer))),
            1,
          ),
        );
        tracer.detach('named', () => {});
      }),
  );
  expect(calls().map(({ parent }) => parent)).toEqual(Array(5).fill(null));
  expect(new Set(calls().map(({ chain }) => chain)).size).toBe(5);
});

test('current names the chain and call that the reports do', () => {
  const { tracer, calls } = setUp();
  const position = tracer.trace('outer', () => tracer.trace('inner', () => tracer.current()));
  const { chain, id } = calls()[1];
  expect(position).toEqual({ chain, call: id, clock: { [tracer.actor]: 2 }, partial: false });
  expect(tracer.current()).toBeUndefined();
});

test('attributes are bounded, and what is dropped is counted', async () => {
  const warnings = watchWarnings();
  const { tracer, graph, calls } = setUp();
  tracer.setAttribute('outside', 1);
  tracer.trace('job', () => {
    tracer.setAttributes({ long: 'x'.repeat(5000), number: 1.5, flag: false });
    for (let i = 0; i < 70; i++) tracer.setAttribute(`key ${i}`, i);
  });
  const { attributes } = calls()[0];
  expect(attributes).toMatchObject({ long: `${'x'.repeat(1023)}…`, number: 1.5, flag: false });
  expect(Object.keys(attributes)).toHaveLength(64);
  expect(graph().actors[0].lostRecords).toBe(9);
  await turn();
  expect(warnings).toEqual([expect.stringContaining('more than 64 attributes')]);
});

test('sampling keeps or drops whole chains', () => {
  const { tracer, calls } = setUp({ sample: 0.5 });
  for (let i = 0; i < 1000; i++) tracer.trace('root', () => tracer.trace('child', () => {}));
  const count = (edge) => edges(calls()).filter((found) => found === edge).length;
  // Ten standard deviations each way.
  expect(Math.abs(count(' > root') - 500)).toBeLessThan(160);
  expect([count('root > child'), calls().length]).toEqual([count(' > root'), 2 * count(' > root')]);
});

test('a wall clock that steps back changes no duration and no order', () => {
  const { tracer, calls } = setUp();
  vi.useFakeTimers({ toFake: ['Date'] });
  onTestFinished(() => vi.useRealTimers());
  const names = Array.from({ length: 200 }, (_, n) => `step ${n}`);
  tracer.trace('job', () => {
    for (const name of names) tracer.trace(name, () => vi.setSystemTime(Date.now() - 3_600_000));
  });
  expect(calls().map(({ name }) => name)).toEqual(['job', ...names]);
  expect(calls().filter(({ durationUs }) => !(durationUs >= 0))).toEqual([]);
});
