import {
  InputError,
  checkFilter,
  loadBlocks,
  selectCalls,
  selectChains,
  summaryGraph,
  top,
  transactionsOf,
  whatIf,
} from '@callweave/analyzer/internal';
import { describe, expect, test } from 'vitest';
import { capture } from '../support/capture.js';
import { ORIGIN_US, script } from '../support/script.js';

const traffic = { requestMessages: 1, requestBytes: 400, replyMessages: 1, replyBytes: 300 };
const graph = loadBlocks(
  script(
    {
      name: 'home',
      service: 'web',
      at: 0,
      until: 1_000_000,
      cpuUs: 100,
      calls: [
        { name: 'query', service: 'db', cpuUs: 700, code: 200, traffic },
        { name: 'fetch', untraced: true, peer: 'cdn:80', status: 'open' },
      ],
    },
    {
      name: 'pay',
      service: 'web',
      at: 10_000_000,
      until: 12_000_000,
      cpuUs: 20,
      calls: [
        { name: 'charge', service: 'bank', cpuUs: 3, status: 'error', code: 503 },
        { name: 'mail', service: 'post', cpuUs: 50, oneWay: true },
      ],
    },
  ),
);

function names(filter, from = graph) {
  const selection = selectCalls(from, filter);
  expect(selection.warnings).toEqual([]);
  const calls = [...from.calls()].filter((_, call) => selection.includes(call));
  expect(selection.size).toBe(calls.length);
  return calls.map(({ name }) => name).join(' ');
}

describe('where', () => {
  test.each([
    ['status == "error"', 'charge'],
    ['status in ["error", "open"]', 'fetch charge'],
    ['code == 503', 'charge'],
    ['code == 503.0', 'charge'],
    ['503 == code', 'charge'],
    ['code != 503', 'home query fetch pay mail'],
    ['code in [200, 404]', 'query'],
    ['code >= 500 || name == "home"', 'home charge'],
    ['code % 100 == 3', 'charge'],
    ['int(code / 100) == 5', 'charge'],
    ['durationUs > 1000000', 'pay'],
    ['durationUs >= 1e6', 'home pay'],
    ['durationUs < 10', 'charge'],
    ['!(durationUs < 10)', 'home query fetch pay mail'],
    ['-durationUs > -10', 'charge'],
    ['durationUs / 1000 == 2000', 'pay'],
    ['durationUs == null', 'fetch'],
    ['replyBytes / requestBytes > 0.5', 'query'],
    ['inclusiveCpuUs - exclusiveCpuUs > 100', 'home'],
    ['service == null', 'fetch'],
    ['service != "web"', 'query fetch charge mail'],
    ['service in ["db", null]', 'query fetch'],
    ['service.startsWith("b") || peer.contains("cdn")', 'fetch charge'],
    ['!service.matches("^(web|db)$")', 'fetch charge mail'],
    ['service.upperAscii().endsWith("B")', 'home query pay'],
    ['size(service) == 2', 'query'],
    ['parent == null', 'home pay'],
    ['derivedFrom != null', 'fetch mail'],
    ['!(3 in probes)', 'fetch'],
    ['probes == [2, 3]', 'home pay'],
    ['probes.exists(p, p == 4) && !gap', 'query charge'],
  ])('%s', (where, expected) => {
    expect(names({ where })).toBe(expected);
  });

  test('every field of a call is there, with its value', () => {
    for (const [number, call] of [...graph.calls()].entries()) {
      for (const [field, value] of Object.entries(call)) {
        const { includes } = selectCalls(graph, { where: `${field} == ${JSON.stringify(value)}` });
        expect(includes(number), `${field} of ${call.name}`).toBe(true);
      }
    }
  });

  test.each([
    ['duration > 5', 'no field "duration". Did you mean "durationUs"?'],
    ['servcie == "db"', 'Did you mean "service"?'],
    ['exclusive_cpu_us > 1', 'Did you mean "exclusiveCpuUs"?'],
    ['false && nmae == "x"', 'Did you mean "name"?'],
    ['service == web', 'put it in quotes: "web"'],
    ['zzzzzzz', 'The fields are id, chain,'],
    ['status == "failed"', 'one of ok, error, cancelled, open'],
    ['name = "x"', 'To compare, write =='],
    ['name > 5', 'string > int, at character 1'],
    ['code == "500"', 'double == string'],
    ['durationUs', 'not true or false'],
    ['name.matches("(")', 'Invalid regular expression'],
    ['(name == "x"', 'at character 13'],
    [' ', 'empty'],
  ])('%s is refused', (where, message) => {
    expect(() => checkFilter({ where })).toThrow(InputError);
    expect(() => selectCalls(graph, { where })).toThrow(message);
  });

  describe('attributes', () => {
    function withAttributes() {
      const { tracer, graph } = capture();
      const app = tracer('app');
      const given = { a: { tier: 'gold', 'cart.size': 3 }, b: { 'cart.size': 'big' }, c: {} };
      for (const [name, attributes] of Object.entries(given)) {
        app.trace(name, () => app.setAttributes(attributes));
      }
      return graph();
    }

    test.each([
      ['attributes.tier == "gold"', 'a'],
      ['attributes.tier != "gold"', 'b c'],
      ['attributes.tier == null && attributes.other == null', 'b c'],
      ['attributes.tier.startsWith("g")', 'a'],
      ['attributes["cart.size"] == 3', 'a'],
      ['has(attributes.tier)', 'a'],
      ['!("cart.size" in attributes)', 'c'],
      ['attributes.constructor != null', ''],
    ])('%s', (where, expected) => {
      expect(names({ where }, withAttributes())).toBe(expected);
    });

    test('one of another type leaves its call out, with a warning', () => {
      const selection = selectCalls(withAttributes(), { where: 'attributes["cart.size"] > 2' });
      expect(selection.size).toBe(1);
      expect(selection.warnings).toEqual([expect.stringMatching(/failed on 1 of the calls/)]);
    });
  });
});

describe('time range', () => {
  const [FIRST, SECOND] = ['home query fetch', 'pay charge mail'];

  test.each([
    [{ since: '+10s' }, SECOND],
    [{ until: '+10s' }, FIRST],
    [{ since: '+1us', until: '+0m10s1us' }, 'fetch pay charge'],
    [{ since: '2s' }, SECOND],
    [{ until: '-2s' }, FIRST],
    [{ since: '2023-11-14T22:13:30Z' }, SECOND],
    [{ since: '2023-11-14 23:13:30.000001+01:00' }, 'mail'],
    [{ until: '2023-11-13' }, ''],
    [{ since: '1700000010' }, SECOND],
    [{ since: '1700000010000' }, SECOND],
    [{ since: '1700000010000001' }, 'mail'],
    [{ since: '1700000010000000000' }, SECOND],
    [{ since: ORIGIN_US + 10_000_001 }, 'mail'],
    [{ until: new Date(1_700_000_005_000) }, FIRST],
  ])('%o', (filter, expected) => {
    expect(names(filter)).toBe(expected);
  });

  test.each(['yesterday', '5', '', '2023-02-30', '2023-11-14T25:00'])(
    '"%s" is refused',
    (since) => {
      expect(() => checkFilter({ since })).toThrow('is not a time');
    },
  );

  test('a range that ends before it begins is refused', () => {
    expect(() => selectCalls(graph, { since: '1s', until: '2s' })).toThrow('ends before it begins');
  });
});

describe('chains', () => {
  test('are chosen by the start of their id, with or without its zeros', () => {
    const id = graph.chain(3);
    expect(names({ chain: id.slice(0, 8).toUpperCase() })).toBe('pay charge mail');
    expect(names({ chain: id.replace(/^0+/, '') })).toBe('pay charge mail');
    expect(names({ chain: [id, graph.chain(0)], where: 'parent == null' })).toBe('home pay');
    expect(() => names({ chain: [id, 'ffff'] })).toThrow('no chain id begins with "ffff"');
    expect(() => names({ chain: '' })).toThrow('no chain id');
  });
});

describe('a filter leaves inclusive figures true', () => {
  const selection = selectCalls(graph, { where: 'name == "pay"' });

  test('in top and what-if', () => {
    expect(top(graph, { selection })).toMatchObject({
      rows: [{ name: 'pay', count: 1, exclusiveCpuUs: 20, inclusiveCpuUs: 73 }],
      totalCpuUs: 73,
    });
    expect(whatIf(graph, [{ pattern: 'mail', factor: 0 }], { selection })).toMatchObject({
      rows: [{ name: 'pay', beforeUs: 73, afterUs: 23 }],
      total: { beforeUs: 73, afterUs: 23 },
    });
  });

  test('in chains and transactions', () => {
    const { chains, total } = selectChains(graph, { selection });
    expect([total, chains[0].inclusiveCpuUs]).toEqual([1, 73]);
    expect(transactionsOf(graph, undefined, selection)).toMatchObject([
      { name: 'pay', calls: 2, exclusiveCpuUs: 23, inclusiveCpuUs: 73 },
    ]);
  });

  test('in the graph, which still says who made the selected calls', () => {
    const failed = selectCalls(graph, { where: 'status == "error"' });
    expect(summaryGraph(graph, { selection: failed })).toMatchObject({
      nodes: [
        { id: 0, name: 'charge', count: 1 },
        { id: 1, name: 'pay', count: 0, inclusiveCpuUs: null },
      ],
      edges: [{ from: 1, to: 0, count: 1, inclusiveCpuUs: 3 }],
    });
  });
});
