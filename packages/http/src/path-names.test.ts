import { expect, test } from 'vitest';
import { PathNames } from './path-names.js';

test.each([
  ['/users/42?token=secret#top', '/users/:id'],
  ['/v2/line-items/3f2b8c1e-77aa-4a0e-9a53-0c5b1f6d2e11', '/v2/line-items/:id'],
  ['/users/someone@example.com', '/users/:id'],
  ['http://name:password@example.com/a', '/a'],
  ['/a/b/c/d/e/f/g/h/i/j', '/a/b/c/d/e/f/g/h/*'],
])('%s is named %s', (target, template) => {
  expect(new PathNames().name('GET', target)).toBe(`GET ${template}`);
});

test('there is a limit to the names', () => {
  const names = new PathNames();
  const word = (n: number) => String(n).replace(/\d/g, (digit) => 'abcdefghij'[Number(digit)]!);
  const all = Array.from({ length: 2000 }, (_, n) => names.name('GET', `/${word(n)}`));
  expect(new Set(all).size).toBe(501);
  expect([all.at(-1), names.name('GET', '/a')]).toEqual(['GET (other)', 'GET /a']);
});
