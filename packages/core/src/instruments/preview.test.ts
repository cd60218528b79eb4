import fc from 'fast-check';
import { expect, test } from 'vitest';
import { preview } from './preview.js';
import { Redactor } from './redactor.js';

const redactor = new Redactor('e-mail');
const shown = (value: unknown, chars = 1024): unknown =>
  JSON.parse(preview(value, chars, redactor));

test('any value gives valid JSON within the limit', () => {
  const anything = fc.anything({
    withBigInt: true,
    withMap: true,
    withSet: true,
    withDate: true,
    withTypedArray: true,
    withNullPrototype: true,
    withUnicodeString: true,
  });
  fc.assert(
    fc.property(anything, fc.integer({ min: 64, max: 300 }), (value, chars) => {
      const json = preview(value, chars, redactor);
      JSON.parse(json);
      expect(json.length).toBeLessThanOrEqual(chars);
    }),
    { numRuns: 300 },
  );
});

test("none of the app's code runs", () => {
  let runs = 0;
  const run = (): number => ++runs;
  const traps = new Proxy({}, { get: () => run });
  const proxy = new Proxy({}, traps);
  class Rows extends Map<string, number> {
    override entries(): never {
      throw new Error(`${run()}`);
    }
  }
  const value = {
    get lazy() {
      return run();
    },
    toJSON: run,
    proxy,
    heir: Object.create(proxy) as object,
    list: Object.defineProperty([0], 0, { get: run }),
    rows: new Rows([['a', 1]]),
    bytes: Object.defineProperty(Buffer.alloc(3), 'byteLength', { get: run }),
    error: Object.defineProperty(new RangeError('no'), 'code', { get: run }),
  };
  expect(shown(value)).toEqual({
    lazy: '[Getter]',
    toJSON: '[Function]',
    proxy: '[Proxy]',
    heir: {},
    list: ['[Getter]'],
    rows: { a: 1 },
    bytes: '[Buffer of 3 bytes]',
    error: { name: 'RangeError', message: 'no', code: '[Getter]' },
  });
  expect(runs).toBe(0);
});

test('cycles and huge values are cut short', () => {
  const loop: unknown[] = [];
  loop.push(loop);
  expect(shown(loop)).toEqual(['[Circular]']);
  expect((shown(new Array(2 ** 31), 64) as unknown[]).at(-1)).toBe('…');
  expect(shown('é'.repeat(1e6), 64)).toMatch(/^é{50,}…$/);
});

test.each([
  [{ user: { Password: 'hush' } }],
  [{ 'x-api-key': 'hush', refresh_token: ['hush'], userPin: 'hush', workEmail: 'hush' }],
  [new Map([['Set-Cookie', 'hush']])],
  [['Host', 'a', 'Authorization', 'hush']],
  [{ value: 'hush', name: 'DB_PASSWORD' }],
  [new URL('postgres://app:hush@db/shop')],
  [new Error('GET /a?user=1&access_token=hush failed')],
  ['user%5Bpassword%5D=hush&user[pin]=hush'],
  ['sent Bearer hushhushhush'],
  ['{"secret": {"a": "hush"'],
  ['{"a": "{\\"password\\":\\"hush\\"}'],
  ['{"password": "a \\" hush", "b'],
  ['<password>hush</password>'],
  ['Content-Disposition: form-data; name="password"\r\n\r\nhush\r\n--'],
  ['eyJhbGciOiJub25lIn0.hush.'],
  ['-----BEGIN RSA PRIVATE KEY-----\nhush'],
])('a secret is redacted: %j', (value) => {
  const json = preview(value, 1024, redactor);
  expect(json).toContain('[redacted]');
  expect(json).not.toContain('hush');
});

test('a secret across the cut is redacted', () => {
  expect(shown(`${'x'.repeat(40)} amqp://app:${'hush'.repeat(20)}@mq`, 64)).not.toContain('hush');
});

test('only a number with a valid check digit is taken for a card', () => {
  expect(shown(['4242 4242 4242 4242', '4242424242424241'])).toEqual([
    '[redacted]',
    '4242424242424241',
  ]);
});

test('what only looks a little like a secret stays', () => {
  const value = { author: 'a', shipping: 'b', passenger: 'c', key: 'd', url: 'http://h:80/?q=1' };
  expect(shown(value)).toEqual(value);
});
