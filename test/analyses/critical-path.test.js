import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import {
  chainsOf,
  criticalPath,
  criticalSteps,
  loadBlocks,
  selectCalls,
} from '@callweave/analyzer';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { json } from '../support/command.js';
import { ROOT } from '../support/processes.js';
import { script } from '../support/script.js';
import { spanGraph } from '../support/spans.js';

const graphOf = (...roots) => loadBlocks(script(...roots));
const pathOf = (graph, options) =>
  Object.fromEntries(criticalPath(graph, options).rows.map(({ name, us }) => [name, us]));

const page = {
  name: 'page',
  at: 0,
  until: 100,
  calls: [
    { name: 'auth', at: 5, until: 15 },
    { name: 'quick', at: 20, until: 40 },
    { name: 'slow', service: 'db', at: 21, until: 81, networkUs: 4 },
  ],
};

test('of parallel calls, only the one that ended last is on the path', () => {
  const graph = graphOf(page);
  expect(pathOf(graph)).toEqual({ slow: 60, page: 30, auth: 10 });
  expect(criticalPath(graph).rows[0].networkUs).toBe(8);
  const [chain] = chainsOf(graph);
  expect(
    criticalSteps(graph, chain).map((s) => [s.offsetUs, graph.name(s.call), s.us, s.network]),
  ).toEqual([
    [0, 'page', 5, false],
    [5, 'auth', 10, false],
    [15, 'page', 6, false],
    [21, 'slow', 4, true],
    [25, 'slow', 52, false],
    [77, 'slow', 4, true],
    [81, 'page', 19, false],
  ]);
});

test.each([
  ['a one-way message', { service: 'worker', oneWay: true, until: 90 }],
  ['a spawned task', { oneWay: true, until: 90 }],
  ['a call that outlives its parent', { service: 'db', until: 101 }],
  ['a call that never ends', { service: 'db', status: 'open' }],
])('%s is not on the path', (_, child) => {
  const root = { name: 'root', at: 0, until: 100, calls: [{ name: 'child', at: 10, ...child }] };
  expect(pathOf(graphOf(root))).toEqual({ root: 100 });
});

test('paths are summed over the chosen chains, each of them whole', () => {
  const other = { name: 'job', at: 200, until: 300, calls: [{ name: 'auth', until: 270 }] };
  const graph = graphOf(page, other, { name: 'stuck', status: 'open' });
  expect(criticalPath(graph)).toMatchObject({ totalUs: 200, chains: 2, unfinishedChains: 1 });
  expect(criticalPath(graph).rows[0]).toMatchObject({ name: 'auth', us: 80, chains: 2 });
  const selection = selectCalls(graph, { where: 'name == "job"' });
  expect(pathOf(graph, { selection })).toEqual({ auth: 70, job: 30 });
});

test("a callee's skewed clock changes nothing", () => {
  const withSkew = (skewUs) =>
    spanGraph([
      { id: 1, name: 'root', at: 10_000, until: 10_100 },
      { id: 2, parent: 1, role: 'stub', at: 10_010, until: 10_090 },
      ...[
        { id: 3, parent: 2, role: 'skeleton', name: 'rpc', at: 10_020, until: 10_080 },
        { id: 4, parent: 3, name: 'inner', at: 10_030, until: 10_070 },
      ].map((s) => ({ ...s, service: 'far', at: s.at + skewUs, until: s.until + skewUs })),
    ]);
  for (const skewUs of [0, 5000, -5000]) {
    expect(pathOf(withSkew(skewUs))).toEqual({ root: 20, rpc: 40, inner: 40 });
  }
});

test("whatever the spans, the steps add up to the root's duration", () => {
  const span = fc.tuple(fc.nat(), fc.nat(1200), fc.nat(600));
  fc.assert(
    fc.property(fc.array(span, { maxLength: 30 }), (spans) => {
      const graph = spanGraph([
        { id: 1, name: 'root', at: 100, until: 1100 },
        ...spans.map(([above, at, us], i) => {
          return { id: i + 2, parent: (above % (i + 1)) + 1, name: `f${i}`, at, until: at + us };
        }),
      ]);
      const { rows, totalUs } = criticalPath(graph);
      expect(totalUs).toBe(1000);
      expect(rows.filter(({ us }) => us < 0)).toEqual([]);
    }),
    { numRuns: 150 },
  );
});

const CRISP = join(process.env.CALLWEAVE_TEST_SHARED ?? join(ROOT, '../shared'), 'traces/crisp');

test('the CRISP files give their expected paths', async ({ skip }) => {
  skip(!existsSync(CRISP), `${CRISP} is missing`);
  const files = readdirSync(CRISP).filter((name) => name.endsWith('.json'));
  expect(files).toHaveLength(15);
  for (const file of files) {
    const { testing } = JSON.parse(readFileSync(join(CRISP, file), 'utf8'));
    const rows = await json('critical-path', join(CRISP, file));
    const found = rows.map(({ service, name, us }) => [`[${service}] ${name}`, us]);
    expect(Object.fromEntries(found), file).toEqual(testing.opTimeExclusive ?? testing[0]);
  }
});
