import { setImmediate as nextTurn } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { both, calls, checkRules, createMonitor, events, loadBlocks } from '@callweave/analyzer';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ORIGIN_US, script } from '../support/script.js';
import { arbitrarySteps } from './arbitrary.js';
import { history, parse } from './history.js';

const [a, b, c, d] = ['a', 'b', 'c', 'd'].map((name) => events(name));
const [ab, dc] = [a.until(b, { by: 'key' }), d.since(c, { by: 'key' })];

const RULES = {
  without: a.andThen(b, { without: c, by: 'key' }).never(),
  race: both(a, b, { concurrent: true, within: '9us' }).never(),
  timeout: a.notFollowedBy(b, { within: '7us' }).emit('timeout').never(),
  derived: events('timeout').andThen(c).never(),
  unprepared: d.notPrecededBy(c).never(),
  count: a.count({ min: 1, max: 2 }),
  overlap: ab.neverOverlap(),
  includes: ab.includes(dc.shift('-3us')),
  before: ab.before(dc, { max: '12us' }),
  covered: ab.always(dc.union(c.while(({ fields }) => fields.value > 1, { by: 'key' }))),
  eventually: ab.difference(dc).eventually(d),
  intervals: dc.count({ max: 1 }),
};

/** Notes differ, since only a whole capture can suggest a name. */
function outcome(results) {
  return results.map((result) => ({
    ...result,
    notes: undefined,
    counterexamples: result.counterexamples.map((one) => JSON.stringify(one)).sort(),
  }));
}

test('events in batches, out of order, give the result of the whole capture', () => {
  const options = { window: '25us', limit: Infinity };
  const broken = new Set();
  const agrees = (steps, size) => {
    const blocks = history(steps);
    const findings = [];
    const monitor = createMonitor(RULES, { ...options, onFinding: (one) => findings.push(one) });
    for (let first = 0; first < steps.length; first += size) {
      // Each graph holds only the blocks of its own batch.
      const graph = loadBlocks(blocks.slice(first, first + size));
      for (const odd of [1, 0]) monitor.add(graph, { events: ({ index }) => index % 2 === odd });
      if (first + size < steps.length) monitor.advance(ORIGIN_US + steps[first + size].at);
    }
    const whole = checkRules(loadBlocks(blocks), RULES, options);
    expect(outcome(monitor.finish())).toEqual(outcome(whole));
    expect(findings).toHaveLength(whole.flatMap((result) => result.counterexamples).length);
    for (const { name, violations } of whole) if (violations > 0) broken.add(name);
  };
  const sizes = fc.integer({ min: 1, max: 8 });
  fc.assert(fc.property(arbitrarySteps(['a', 'b', 'c', 'd'], 40), sizes, agrees), {
    seed: 8,
    numRuns: 120,
  });
  expect([...broken].sort()).toEqual(Object.keys(RULES).sort());
});

test('chains in batches give the result of the whole capture', () => {
  const pages = Array.from({ length: 30 }, (_, i) => ({
    name: 'page',
    at: 40 * i,
    cpuUs: 1 + ((i * 17) % 60),
    status: i % 7 === 0 ? 'error' : 'ok',
    calls: [
      ...Array(i % 4).fill({ name: 'query', service: 'db' }),
      { name: 'mail', service: 'mailer', oneWay: true, untraced: i % 9 === 0 },
    ],
  }));
  const rules = {
    never: calls({ status: 'error' }).never(),
    fanOut: calls('page').callsAtMost(2, 'query'),
    latency: calls('page').latency({ p50: '25us' }),
    cpu: calls('page').inclusiveCpu({ max: '50us' }),
    count: calls('query').count({ max: 6 }),
    overlap: calls('page').neverOverlap(),
    consumed: calls().consumed(),
  };
  const graph = loadBlocks(script(...pages));
  const options = { window: '200us', limit: Infinity };
  const monitor = createMonitor(rules, options);
  for (let root = 0; root < graph.size; root = graph.subtreeEnd(root)) {
    monitor.advance(graph.startUs(root));
    monitor.add(graph, { calls: (call) => graph.sameChain(call, root) });
  }
  const whole = checkRules(graph, rules, options);
  expect(outcome(monitor.finish())).toEqual(outcome(whole));
  expect(whole.filter(({ verdict }) => verdict !== 'violated')).toEqual([]);
});

test("a, c, b is no match when c's batch comes last, and undecided when it comes too late", () => {
  const [first, between, last] = history(parse('a c b')).map((block) => loadBlocks([block]));
  const rules = { rule: a.andThen(b, { without: c }).never() };
  const monitor = createMonitor(rules);
  for (const graph of [first, last, between]) monitor.add(graph);
  expect(monitor.finish()).toMatchObject([{ verdict: 'passed' }]);

  const hasty = createMonitor(rules);
  hasty.add(first);
  hasty.advance(ORIGIN_US + 25);
  for (const graph of [between, last]) hasty.add(graph);
  expect(hasty.finish()).toMatchObject([{ verdict: 'inconclusive', possibleViolations: 1 }]);
});

test('a time-out is found when its time comes, and a loss weighs only on what is near it', () => {
  const findings = [];
  const monitor = createMonitor(
    { rule: a.notFollowedBy(b, { within: '10us' }).never() },
    { window: '50us', onFinding: ({ verdict }) => findings.push(verdict) },
  );
  const [early, late] = history(parse('a@0 a@500')).map((block) => loadBlocks([block]));
  monitor.lose({ service: 'app', reason: 'app lost a record' });
  monitor.add(early);
  monitor.advance(ORIGIN_US + 10);
  expect(findings).toEqual([]);
  monitor.advance(ORIGIN_US + 11);
  expect(findings).toEqual(['inconclusive']);
  monitor.add(late);
  monitor.advance(ORIGIN_US + 600);
  expect(findings).toEqual(['inconclusive', 'violated']);
});

test('what it holds depends on the window, and not on how long it runs', () => {
  const steps = Array.from({ length: 4000 }, (_, i) => ({
    name: 'abcd'[i % 4],
    fields: { key: i, value: 0 },
  }));
  const blocks = history(steps);
  const monitor = createMonitor(RULES, { window: '400us' });
  const held = [];
  for (let first = 0; first < blocks.length; first += 200) {
    monitor.add(loadBlocks(blocks.slice(first, first + 200)));
    monitor.advance(ORIGIN_US + 10 * (first + 200));
    held.push(monitor.held);
  }
  expect(held[1]).toBeGreaterThan(0);
  expect(new Set(held.slice(1))).toEqual(new Set([held[1]]));
});

test('what does not fit is counted, and the rule is then inconclusive', () => {
  const monitor = createMonitor({ rule: a.andThen(b).never() }, { maxHeld: 5 });
  monitor.add(loadBlocks(history(Array(30).fill({ name: 'a' }))));
  expect(monitor.held).toBe(10);
  const [{ verdict, notes }] = monitor.finish();
  expect([verdict, notes[0]]).toEqual(['inconclusive', expect.stringMatching(/memory: 25$/)]);
});

test("a rule's function that throws costs that rule alone", () => {
  const monitor = createMonitor({ bad: a.where(() => null.x).never(), good: b.never() });
  monitor.add(loadBlocks(history(parse('a b'))));
  expect(monitor.finish()).toMatchObject([
    { verdict: 'inconclusive', notes: [expect.stringContaining('threw TypeError')] },
    { verdict: 'violated' },
  ]);
});

test('it lets go of a graph whose events it still holds', async () => {
  setFlagsFromString('--expose-gc');
  const monitor = createMonitor({
    ...RULES,
    calls: calls().where('oneWay == false').neverOverlap(),
  });
  const added = (graph) => (monitor.add(graph), new WeakRef(graph));
  const graph = added(loadBlocks([...history(parse('a c')), ...script({ name: 'f' })]));
  await nextTurn();
  runInNewContext('gc')();
  expect([monitor.held, graph.deref()]).toEqual([4, undefined]);
});
