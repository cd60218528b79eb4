import { gunzipSync } from 'node:zlib';
import { loadBlocks, selectCalls } from '@callweave/analyzer';
import { JSDOM } from 'jsdom';
import { Profile } from 'pprof-format';
import { beforeAll, describe, expect, test, vi } from 'vitest';
import { script } from '../support/script.js';
import { ODD_NAMES, bytesOf, deepChain, odd, shop, textOf } from './fixtures.js';

describe('chrome', () => {
  const eventsOf = async (graph) => JSON.parse(await textOf(graph, 'chrome')).traceEvents;

  test('an arrow joins each slice to a cause on another track', async () => {
    const events = await eventsOf(shop);
    const slices = events.filter(({ ph }) => ph === 'X');
    const under = ({ tid, ts }) =>
      slices.findLast((s) => s.tid === tid && s.ts <= ts && ts <= s.ts + s.dur);
    const label = (event) => `${under(event).args.kind} ${under(event).name}`;
    const arrows = events
      .filter(({ ph }) => ph === 's')
      .map((from) =>
        [from, events.find(({ ph, id }) => ph === 'f' && id === from.id)].map(label).join(' > '),
      );
    expect(arrows.sort()).toEqual([
      'client audit > server audit',
      'client charge > server charge',
      'internal checkout > client GET /logo',
      'producer mail > consumer mail',
    ]);
    expect(slices.find(({ name }) => name === 'sign')).toMatchObject({
      ts: 200,
      dur: 400,
      args: { attributes: { 'callweave.cpu.exclusive_us': 400 } },
    });
  });

  test('calls that overlap on one event loop never cross on a track', async () => {
    const roots = Array.from({ length: 40 }, (_, n) => ({
      name: 'request',
      at: n * 10,
      until: n * 10 + 95,
      calls: [1, 2, 3].map((k) => ({ name: 'part', at: n * 10 + k * 20, until: n * 10 + k * 45 })),
    }));
    const slices = (await eventsOf(loadBlocks(script(...roots)))).filter(({ ph }) => ph === 'X');
    const crosses = (a, b) =>
      a.tid === b.tid && a.ts < b.ts && b.ts < a.ts + a.dur && a.ts + a.dur < b.ts + b.dur;
    expect(slices).toHaveLength(160);
    expect(slices.filter((a) => slices.some((b) => crosses(a, b)))).toEqual([]);
  });
});

describe('stacks', () => {
  test('folded lines weigh each path by its exclusive CPU', async () => {
    expect((await textOf(shop, 'folded')).split('\n')).toEqual([
      'web: checkout 100',
      'web: checkout;bank: charge 200',
      'web: checkout;bank: charge;bank: sign 400',
      'web: checkout;post: mail 300',
      'web: refund 50',
      '',
    ]);
  });

  test('a selected call keeps its callers', async () => {
    const selection = selectCalls(shop, { where: 'name == "sign"' });
    expect(await textOf(shop, 'folded', { selection })).toBe(
      'web: checkout;bank: charge;bank: sign 400\n',
    );
  });

  test('a name adds no frame, line or weight', async () => {
    const lines = (await textOf(odd, 'folded')).trimEnd().split('\n').slice(1);
    expect(lines).toHaveLength(ODD_NAMES.length);
    for (const line of lines) expect(line).toMatch(/^app: root;[^;]+(?<! \d+) 10$/);
  });

  test('pprof holds the same stacks in ns', async () => {
    const profile = Profile.decode(gunzipSync(await bytesOf(shop, 'pprof')));
    const text = (index) => profile.stringTable.strings[Number(index)];
    const byId = (list, id) => list.find((item) => item.id === id);
    const nameAt = (id) =>
      text(byId(profile.function, byId(profile.location, id).line[0].functionId).name);
    expect(profile.sampleType.map(({ type, unit }) => `${text(type)}/${text(unit)}`)).toEqual([
      'calls/count',
      'cpu/nanoseconds',
    ]);
    expect(
      profile.sample.map(({ locationId, value }) => [locationId.map(nameAt), value]),
    ).toContainEqual([
      ['bank: sign', 'bank: charge', 'web: checkout'],
      [1, 400_000],
    ]);
    expect(profile.sample.reduce((sum, { value }) => sum + Number(value[1]), 0)).toBe(1_050_000);
  });

  test('a very deep stack is cut, and loses no CPU', async () => {
    const onWarning = vi.fn();
    const lines = (await textOf(deepChain(1000), 'folded', { onWarning })).trimEnd().split('\n');
    expect(lines.reduce((sum, line) => sum + Number(line.split(' ').at(-1)), 0)).toBe(1000);
    expect(lines.at(-1)).toMatch(/;\(deeper calls\);app: f 744$/);
    expect(onWarning.mock.calls).toEqual([[expect.stringMatching(/^744 calls/)]]);
  });

  test.each(['pprof', 'folded'])('%s refuses calls whose CPU was not measured', async (format) => {
    const graph = loadBlocks(script({ name: 'a', cpuUs: null }));
    await expect(bytesOf(graph, format)).rejects.toThrow(/none of these calls has a CPU figure/);
  });
});

describe('mermaid', () => {
  let mermaid;
  let window;
  beforeAll(async () => {
    ({ window } = new JSDOM('<body></body>'));
    // jsdom lays nothing out.
    window.SVGElement.prototype.getBBox = () => ({ x: 0, y: 0, width: 40, height: 10 });
    vi.stubGlobal('window', window);
    for (const name of ['document', 'CSSStyleSheet']) vi.stubGlobal(name, window[name]);
    mermaid = (await import('mermaid')).default;
    return () => vi.unstubAllGlobals();
  });

  async function draw(graph) {
    const { svg } = await mermaid.render('diagram', await textOf(graph, 'mermaid'));
    const page = new window.DOMParser().parseFromString(svg, 'text/html');
    return (selector) => Array.from(page.querySelectorAll(selector), (node) => node.textContent);
  }

  test('draws calls and replies in their order', async () => {
    const texts = await draw(shop);
    expect(new Set(texts('text.actor'))).toEqual(
      new Set(['web', 'bank', '(untraced cdn:80)', 'post']),
    );
    expect(texts('.messageText').map((text) => text.replace(/,.*/, ')'))).toEqual([
      'checkout (ok)',
      'charge',
      'sign (ok)',
      'GET /logo',
      'charge (ok)',
      'GET /logo (error)',
      'mail (ok)',
      'refund (ok)',
      'audit (open)',
    ]);
  });

  test('draws odd names as they are', async () => {
    const texts = await draw(odd);
    const names = ODD_NAMES.map((name) => name.replace('\r\n', '\\u000d\\u000a'));
    expect(texts('.messageText').filter((_, at) => at % 2 === 1)).toEqual(names);
    expect(new Set(texts('text.actor'))).toEqual(new Set(['app', ...names]));
  });
});
