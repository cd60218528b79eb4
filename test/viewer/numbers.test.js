import { loadBlocks, loadFiles } from '@callweave/analyzer';
import { describe, expect, test } from 'vitest';
import { json, scriptFile } from '../support/command.js';
import { script } from '../support/script.js';
import { orders, serve } from './support.js';

/** Recursion, a service that is entered twice on one path, and an open call. */
function tangle() {
  const inB = (cpuUs, calls) => ({ name: 'g', service: 'b', host: 'big', cpuUs, calls });
  const back = { name: 'back', service: 'a', host: 'host', cpuUs: 70, calls: [inB(13)] };
  const again = { name: 'f', cpuUs: 300, calls: [inB(500, [back])] };
  const stuck = { name: 'stuck', service: 'b', status: 'open' };
  return { name: 'f', service: 'a', cpuUs: 1100, calls: [again, stuck] };
}

const labelOf = ({ service, name }) => `${service} ${name ?? ''}`;
const byLabel = (rows, value) => Object.fromEntries(rows.map((row) => [labelOf(row), value(row)]));

describe.each([
  ['all calls', {}],
  ['filtered calls', { where: 'name != "POST /posters" && name != "back"' }],
])('of %s, the figures equal those of', (_, filter) => {
  async function both() {
    const file = scriptFile(...orders(), tangle());
    const flags = filter.where ? ['--where', filter.where] : [];
    const { ask } = await serve(await loadFiles([file]), { filter });
    return { ask, run: (verb, ...args) => json(verb, file, ...args, ...flags) };
  }

  test('top', async () => {
    const { ask, run } = await both();
    const { entries, functions, services } = await ask('overview');
    expect(functions).toMatchObject(await run('top'));
    expect(services).toMatchObject(await run('top', '--by', 'service'));
    const rows = await run('top', '--by', 'entry', '--vector', 'service');
    expect(byLabel(entries, (row) => [row.costUs, Object.fromEntries(row.split)])).toEqual(
      byLabel(rows, (row) => [row.inclusiveCpuUs, row.vectorUs]),
    );
  });

  test.each(['function', 'service'])('graph --by %s', async (by) => {
    const { ask, run } = await both();
    const { nodes, edges } = await run('graph', '--by', by);
    const line = (from, to, { count, errors, durationUs, inclusiveCpuUs }) =>
      [labelOf(from), labelOf(to), count, errors, durationUs, inclusiveCpuUs].join();
    const isKind = ({ name }) => (name === undefined) === (by === 'service');
    const drawn = (await ask('edges')).edges.filter(({ from, to }) => isKind(from) && isKind(to));
    expect(drawn.map((edge) => line(edge.from, edge.to, edge)).sort()).toEqual(
      edges.map((edge) => line(nodes[edge.from], nodes[edge.to], edge)).sort(),
    );
  });

  test.each([
    ['function:b g', { service: 'b', name: 'g' }],
    ['service:renderer', { service: 'renderer' }],
    ['host:big', { host: 'big' }],
  ])('what-if on %s', async (pattern, target) => {
    const { ask, run } = await both();
    const blame = await ask('blame', target);
    for (const [by, list] of Object.entries({ function: blame.functions, entry: blame.entries })) {
      const result = await run('what-if', '--scale', `${pattern}=2`, '--by', by);
      expect(byLabel(list, ({ us }) => us)).toEqual(
        byLabel(result.rows ?? result, (row) => row.differenceUs),
      );
    }
  });

  test('latency and concurrency', async () => {
    const { ask, run } = await both();
    const { methods } = await ask('interfaces');
    const overlap = await run('concurrency');
    expect(byLabel(methods, ({ count, duration }) => [count, duration?.p99Us ?? null])).toEqual(
      byLabel(await run('latency'), (row) => [row.count, row.p99Us]),
    );
    expect(byLabel(methods, ({ peaks }) => peaks.filter(Boolean))).toEqual(
      byLabel(overlap.rows ?? overlap, ({ buckets }) => buckets.map(({ peak }) => peak)),
    );
    for (const { histogram, duration } of methods) {
      expect(histogram.reduce((a, b) => a + b)).toBe(duration?.count ?? 0);
    }
  });

  test('tree and critical-path', async () => {
    const { ask, run } = await both();
    const { chains } = await run('tree', '--sort', 'cpu');
    const { rows } = await ask('chains', { sort: 'cpuUs' });
    expect(rows.map(({ id }) => id)).toEqual(chains.map(({ calls }) => calls[0].chain));
    const criticalUs = {};
    for (const [i, { id }] of rows.entries()) {
      const { bars } = await ask('chain', { chain: id });
      expect(bars.map((bar) => [bar.id, bar.depth, bar.durationUs, bar.cpuUs])).toEqual(
        chains[i].calls.map((call) => [call.id, call.depth, call.durationUs, call.inclusiveCpuUs]),
      );
      for (const bar of bars) {
        for (const [, us] of bar.critical ?? []) {
          criticalUs[labelOf(bar)] = (criticalUs[labelOf(bar)] ?? 0) + us;
        }
      }
    }
    expect(criticalUs).toEqual(byLabel(await run('critical-path'), ({ us }) => us));
  });
});

test('an edge from a service to a function counts re-entered work once', async () => {
  const { ask } = await serve(loadBlocks(script(tangle())));
  const { edges } = await ask('edges');
  expect(edges.find(({ from, to }) => labelOf(from) === 'a ' && to.name === 'g')).toMatchObject({
    count: 2,
    inclusiveCpuUs: 500 + 70 + 13,
  });
});

test('the flame graph charges each caller its own calls, both ways up', async () => {
  const { ask } = await serve(loadBlocks(script(...orders())));
  const lines = async (direction) =>
    (await ask('flame', { direction })).frames
      .map(({ depth, name = 'all', us }) => `${depth} ${name} ${us}`)
      .join(', ');
  expect(await lines('down')).toBe(
    '0 all 17000, 1 POST /posters 11000, 2 Render 9000, 2 mail 1000, 1 POST /cards 6000, 2 Render 3000',
  );
  expect(await lines('up')).toContain('1 Render 12000, 2 POST /posters 9000, 2 POST /cards 3000');
});

test('a * in a route is no wildcard', async () => {
  const routes = ['GET /*', 'GET /a'].map((name) => ({ name, cpuUs: 100 }));
  const { ask } = await serve(loadBlocks(script(...routes)));
  expect(await ask('blame', { service: 'app', name: 'GET /*' })).toMatchObject({ totalUs: 100 });
});

test('without CPU, a cost is time on the critical path', async () => {
  const child = (name, at, until) => ({ name, service: name, cpuUs: null, at, until });
  const calls = [child('slow', 100, 900), child('beside', 200, 500)];
  const { ask } = await serve(loadBlocks(script({ ...child('root', 0, 1000), calls })));
  const { hasCpu, costUs, functions } = await ask('overview');
  expect({ hasCpu, costUs }).toEqual({ hasCpu: false, costUs: 1000 });
  expect(functions.map((row) => [row.name, row.ownUs, row.durationUs, row.inclusiveCpuUs])).toEqual(
    [
      ['root', 200, 1000, null],
      ['slow', 800, 800, null],
      ['beside', 0, 300, null],
    ],
  );
});
