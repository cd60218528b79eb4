import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../support/processes.js';
import { PAGES } from './pages.js';

const prose = (path) => readFileSync(path, 'utf8').replace(/^```.*?^```/gms, '');

function anchorsOf(path) {
  return [...prose(path).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );
}

test.each(['README.md', ...PAGES])('every link in %s leads somewhere', (page) => {
  const path = join(ROOT, page);
  const broken = [...prose(path).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)].filter(
    ([, file, anchor]) => {
      const target = file ? join(dirname(path), file) : path;
      return !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor));
    },
  );
  expect(broken.map(([link]) => link)).toEqual([]);
});

test('the README lists every page', () => {
  const readme = prose(join(ROOT, 'README.md'));
  expect(PAGES.filter((page) => !readme.includes(`](${page})`))).toEqual([]);
});
