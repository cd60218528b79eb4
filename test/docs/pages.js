import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../support/processes.js';

export const PAGES = readdirSync(join(ROOT, 'docs'))
  .filter((file) => file.endsWith('.md'))
  .map((file) => `docs/${file}`);

/** The manual's fenced blocks in these languages. `line` is that of the first line of `code`. */
export function blocksIn(...languages) {
  return ['README.md', ...PAGES].flatMap((page) => {
    const text = readFileSync(join(ROOT, page), 'utf8');
    return [...text.matchAll(/^ *```(\w*)\r?\n(.*?)^ *```/gms)]
      .filter(([, language]) => languages.includes(language))
      .map(({ 2: code, index }) => {
        return { page, line: text.slice(0, index).split('\n').length + 1, code };
      });
  });
}
