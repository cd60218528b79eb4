import { instance } from '@viz-js/viz';
import { JSDOM } from 'jsdom';
import { afterAll, expect, test, vi } from 'vitest';
import { scriptFile, text } from '../support/command.js';

const NAMES = [
  'say "hi" \\',
  '\\N \\G \\l',
  '"]; n0 -> n0 [label="',
  '"] --> evil["',
  '<b>bold</b> <img src=x onerror=alert(1)>',
  '&amp; &#65; #quot; #35;',
  '`code` **strong** _x_ $$x^2$$',
  '%%{init: {"theme": "dark"}}%%',
  'end',
  'a|b {c} fa:fa-car',
  'café 日本語 🎉',
];

function diagram(format) {
  const calls = NAMES.map((name) => ({ name, service: 'db', cpuUs: null }));
  return text('graph', scriptFile({ name: 'a\nb', cpuUs: null, calls }), '--format', format);
}
const EXPECTED = [['app', 'a\\u000ab'], ...NAMES.map((name) => ['db', name])];

afterAll(() => vi.unstubAllGlobals());

test('Graphviz draws every name as the text that it is', async () => {
  const svg = (await instance()).renderString(await diagram('dot'), { format: 'svg' });
  const { document } = new JSDOM(svg, { contentType: 'image/svg+xml' }).window;
  const labels = [...document.querySelectorAll('.node')].map((node) =>
    [...node.querySelectorAll('text')].map(({ textContent }) => textContent),
  );
  expect(labels).toEqual(EXPECTED);
  expect(document.querySelectorAll('.edge')).toHaveLength(NAMES.length);
});

test('so does Mermaid', async () => {
  const { window } = new JSDOM('<body></body>', { pretendToBeVisual: true });
  // There is no layout here, so every text gets one size.
  window.SVGElement.prototype.getBBox = () => ({ x: 0, y: 0, width: 50, height: 20 });
  for (const name of ['window', 'document', 'CSSStyleSheet']) vi.stubGlobal(name, window[name]);
  const { default: mermaid } = await import('mermaid');

  const { svg } = await mermaid.render('graph', await diagram('mermaid'));
  const drawn = JSDOM.fragment(svg);
  const labels = [...drawn.querySelectorAll('.nodeLabel p')].map(({ childNodes }) =>
    [...childNodes]
      .filter(({ nodeName }) => nodeName !== 'BR')
      .map((node) => node.nodeValue?.replaceAll('\u2060', '')),
  );
  expect(labels).toEqual(EXPECTED);
  expect(drawn.querySelectorAll('.flowchart-link')).toHaveLength(NAMES.length);
});
