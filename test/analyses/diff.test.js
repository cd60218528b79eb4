import { departuresOf, diff, loadBlocks, regressionsOf } from '@callweave/analyzer';
import { describe, expect, test } from 'vitest';
import { command, json, scriptFile, text } from '../support/command.js';
import { script } from '../support/script.js';
import { spanGraph } from '../support/spans.js';

const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));
const graphOf = (roots) => loadBlocks(script(...roots));
const states = (rows) =>
  Object.fromEntries(rows.map((r) => [(r.caller ? `${r.caller.name}>` : '') + r.name, r.state]));

const pages = (count, { queryUs = 1000, queries = 1, extra = 'old', status } = {}) =>
  times(count, () => ({
    name: 'page',
    cpuUs: 100_000,
    calls: [
      ...times(queries, () => ({ name: 'query', service: 'db', cpuUs: queryUs, status })),
      { name: extra, cpuUs: 10 },
    ],
  }));

describe('two captures', () => {
  const before = graphOf(pages(20));
  const rises = (roots, thresholds) =>
    regressionsOf(diff(before, graphOf(roots)), thresholds).map(
      ({ row, figure, verdict }) => `${row.caller ? 'edge' : row.name} ${figure} ${verdict}`,
    );

  test('new, gone, changed and same, by function and by edge', () => {
    const after = graphOf(pages(20, { queryUs: 1500, extra: 'fresh' }));
    const { functions, edges } = diff(before, after);
    expect(states(functions)).toEqual({
      query: 'changed',
      fresh: 'new',
      old: 'gone',
      page: 'same',
    });
    expect(states(edges)).toEqual({
      'page>query': 'changed',
      'page>fresh': 'new',
      'page>old': 'gone',
    });
    const moved = { before: 1000, after: 1500, change: 0.5, verdict: 'changed' };
    expect(functions[0]).toMatchObject({ latencyUs: moved, exclusiveCpuUs: moved });
  });

  test('more load changes the count, and is no regression', () => {
    expect(diff(before, graphOf(pages(100))).functions[0].count).toMatchObject({
      change: 4,
      verdict: 'changed',
    });
    expect(rises(pages(100), { count: 0.1, cpu: 0.1, latency: 0.1, errors: 0.1 })).toEqual([]);
  });

  test('more calls for each caller are one, and so are more errors', () => {
    expect(rises(pages(20, { queries: 3 }), { count: 1 })).toEqual(['edge fanOut changed']);
    expect(rises(pages(20, { queries: 3 }), { count: 2 })).toEqual([]);
    expect(rises(pages(20, { status: 'error' }), { errors: 1 })).toEqual([
      'query errorRate changed',
      'edge errorRate changed',
    ]);
  });

  test('a few calls prove nothing', () => {
    expect(rises(pages(2, { queryUs: 5000 }), { latency: 0.5 })).toEqual([
      'query latencyUs too-few',
      'edge latencyUs too-few',
    ]);
  });

  test('the port of an untraced callee may differ', () => {
    const to = (peer) => graphOf([{ name: 'job', calls: [{ name: 'GET', untraced: true, peer }] }]);
    expect(states(diff(to('api:4001'), to('api:4002')).functions).GET).toBe('same');
  });

  test('in 200 functions with wide scatter, few false alarms and few misses', () => {
    let seed = 1;
    const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
    const run = (factor) =>
      spanGraph(
        times(200 * 60, (i) => ({
          id: i + 1,
          chain: i + 1,
          name: `f${i % 200}`,
          at: i * 100_000,
          until: i * 100_000 + Math.round(factor * 1000 * Math.exp(2 * random())),
        })),
      );
    const changed = (factor) =>
      diff(run(1), run(factor)).functions.filter(({ state }) => state === 'changed').length;
    expect(changed(1)).toBeLessThanOrEqual(6);
    expect(changed(2)).toBeGreaterThanOrEqual(180);
  });
});

describe('the threshold', () => {
  test.each([
    [[], 0],
    [['--threshold', '20%'], 1],
    [['--threshold', 'cpu=49%'], 1],
    [['--threshold', 'cpu=50%'], 0],
    [['--threshold', 'count=1%'], 0],
    [['--threshold', '20%', '--where', 'name == "page"'], 0],
    [['--threshold', '20%', '--min-calls', '11'], 0],
    [['--threshold', '0.2'], 2],
    [['--threshold', 'memory=5%'], 2],
  ])('%j exits with %i', async (flags, code) => {
    const files = [pages(10), pages(10, { queryUs: 1500 })].map((roots) => scriptFile(...roots));
    expect((await command(['diff', ...files, ...flags])).code).toBe(code);
  });

  test('names what rose, and lets an improvement pass', async () => {
    const files = [pages(10), pages(10, { queryUs: 1050 })].map((roots) => scriptFile(...roots));
    const flags = ['--threshold', 'latency=2%'];
    const { stdout, stderr } = await command(['diff', ...files, ...flags, '--json']);
    expect(stderr).toContain('db query: P50 1.00 ms → 1.05 ms (+5%); the threshold is 2%');
    expect(JSON.parse(stdout).regressions[0]).toMatchObject({ name: 'query', change: 0.05 });
    expect((await json('diff', ...files.reverse(), ...flags)).regressions).toEqual([]);
  });
});

describe('a failed chain', () => {
  const order = (status, ...calls) => ({ name: 'order', status, calls });
  const [stock, pay, mail] = ['stock', 'pay', 'mail'].map((name) => ({ name, service: name }));
  const good = times(10, () => order('ok', stock, pay, mail));
  const bank = { name: 'bank', service: 'bank', status: 'error', code: 503 };
  const bad = order('error', stock, stock, { ...pay, status: 'error', calls: [bank] });
  const brief = ({ departures }) => departures.map(({ kind, name }) => `${kind} ${name}`);

  test('departs from the successful chains of its own root', () => {
    const patterns = departuresOf(graphOf([...good, { name: 'other' }, bad, bad]));
    expect(patterns).toMatchObject([{ root: { name: 'order' }, successful: 10 }]);
    expect(patterns[0].chains).toHaveLength(2);
    expect(brief(patterns[0])).toEqual([
      'count stock',
      'extra bank',
      'failed bank',
      'missing mail',
    ]);
  });

  test('borrows them from the baseline where there are none', () => {
    const [alone] = departuresOf(graphOf([bad]));
    expect([alone.successful, brief(alone)]).toEqual([0, ['failed bank']]);
    const [lent] = departuresOf(graphOf([bad]), { baseline: graphOf(good) });
    expect(brief(lent)).toContain('missing mail');
  });

  test('is not one whose caller dealt with the failure', () => {
    expect(departuresOf(graphOf([order('ok', bank, { ...bank, status: 'ok' })]))).toEqual([]);
  });

  test('in words', async () => {
    const lines = (await text('diff', '--failed', scriptFile(...good, bad))).split('\n');
    expect(lines[0]).toMatch(/^app order: 1 failed chain \(\w+\), against 10 successful$/);
    expect(lines.slice(1, -1)).toEqual([
      'CALLER     CALLEE       DEPARTURE                 ALSO IN SUCCESSFUL',
      'app order  stock stock  is called 2 times, not 1             0 of 10',
      'pay pay    bank bank    is called                            0 of 10',
      'pay pay    bank bank    fails with 503                       0 of 10',
      'app order  mail mail    is not called                        0 of 10',
    ]);
  });
});
