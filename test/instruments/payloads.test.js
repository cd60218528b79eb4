import { expect, test } from 'vitest';
import { capture } from '../support/capture.js';
import { payloadsIn } from './payloads.js';

function setUp(options) {
  const { tracer, calls } = capture();
  const app = tracer('app', options);
  const payloads = (name) => payloadsIn(calls().findLast((call) => call.name === name).attributes);
  let runs = 0;
  const isCaptured = (prefix) => {
    const name = `${prefix} ${runs++}`;
    app.trace(name, () => 1);
    return 'result' in payloads(name);
  };
  return { app, payloads, isCaptured };
}

test('nothing is captured unless it is asked for', () => {
  const { app, payloads } = setUp();
  expect(() => app.wrap('parse', JSON.parse)('{')).toThrow();
  expect(payloads('parse')).toEqual({});
});

test('arguments are captured as they came, and the result as it left', async () => {
  const { app, payloads } = setUp({ payloads: true });
  const items = ['card'];
  const add = app.wrap('add', async (list, item) => (list.push(item), list));
  expect(await add(items, 'poster')).toBe(items);
  expect(payloads('add')).toEqual({ arguments: [['card'], 'poster'], result: ['card', 'poster'] });
});

test('an error is captured with its cause', async () => {
  const { app, payloads } = setUp({ payloads: 'pay' });
  const error = new TypeError('refused', { cause: 'password=hush' });
  await expect(app.trace('pay', () => Promise.reject(error))).rejects.toBe(error);
  expect(payloads('pay')).toEqual({
    error: { name: 'TypeError', message: 'refused', cause: 'password=[redacted]' },
  });
});

test("a bare secret is told by its parameter's name, or by its call's", () => {
  const { app, payloads } = setUp({ payloads: true });
  const accounts = {
    login(user = String(1, ','), /* a, b */ password, { remember }) {
      return Boolean(user && password && remember);
    },
    issueToken: (hours) => 'hush'.repeat(hours),
  };
  app.wrapObject(accounts, { name: 'Accounts' });
  accounts.login('u1', 'hush', { remember: true });
  accounts.issueToken(2);
  expect(payloads('Accounts.login').arguments).toEqual(['u1', '[redacted]', { remember: true }]);
  expect(payloads('Accounts.issueToken')).toEqual({ arguments: [2], result: '[redacted]' });
});

test('the limit and the redaction can be set', () => {
  const { app, payloads } = setUp({ payloads: true, redact: false, payloadChars: 64 });
  app.trace('read', () => ({ token: 'x'.repeat(100) }));
  expect(payloads('read').result.token).toMatch(/^x{30,50}…$/);
});

test('the latest switch that matches a name decides', () => {
  const { app, isCaptured } = setUp();
  app.switchPayloads('cart.*', true);
  app.switchPayloads('cart.pay*', false);
  expect(['cart.add', 'cart.pay', 'other'].map(isCaptured)).toEqual([true, false, false]);
  app.switchPayloads('*', false);
  expect(isCaptured('cart.add')).toBe(false);
});

test('a remote switch reaches only as far as the service allows', () => {
  const remote = { remote: true };
  const closed = setUp();
  expect(closed.app.switchPayloads('*', true, remote)).toBe(false);
  expect(closed.isCaptured('cart.add')).toBe(false);

  const { app, isCaptured } = setUp({ allowPayloads: 'cart.*' });
  expect(isCaptured('cart.add')).toBe(false);
  app.switchPayloads('own*', true);
  expect(app.switchPayloads('*', true, remote)).toBe(true);
  expect(['cart.add', 'login', 'own'].map(isCaptured)).toEqual([true, false, true]);
  app.switchPayloads('*', false, remote);
  expect(['cart.add', 'own'].map(isCaptured)).toEqual([false, false]);
});
