import { assertRules, calls, events } from '@callweave/analyzer';
import { describe, expect, test } from 'vitest';
import { capture } from '../support/capture.js';
import { script } from '../support/script.js';
import { judge, verdict } from './history.js';

const query = { name: 'query', service: 'db' };
const page = (...children) => ({ name: 'page', calls: children });
const timed = (name, times) => times.map((cpuUs) => ({ name, cpuUs }));
const names = ({ counterexamples }) => counterexamples[0].calls.map(({ name }) => name);

test('never shows the call, the calls above it and its chain', () => {
  const blocks = script(page(query), page({ ...query, status: 'error' }));
  for (const failed of [{ status: 'error' }, 'status == "error"', (c) => c.status === 'error']) {
    const result = judge(blocks, calls('que*').where(failed).never());
    expect(result).toMatchObject({ verdict: 'violated', checked: 2, violations: 1 });
    expect(names(result)).toEqual(['page', 'query']);
    expect(result.counterexamples[0].chains).toEqual([expect.stringMatching(/^[\da-f]{32}$/)]);
  }
  expect(verdict(blocks, calls({ status: ['open', 'cancelled'] }).never())).toBe('passed');
});

test('always and count', () => {
  const blocks = script(page(query, query));
  expect(verdict(blocks, calls('query').always({ caller: 'app' }))).toBe('passed');
  expect(judge(blocks, calls().always('service == "db"')).violations).toBe(1);
  const counted = (bounds) => verdict(blocks, calls('query').count(bounds));
  expect([{ min: 2, max: 2 }, { min: 3 }, { max: 1 }].map(counted)).toEqual([
    'passed',
    'violated',
    'violated',
  ]);
});

test('a percentile is that of nearest rank', () => {
  const blocks = script(...timed('f', [1, 2, 3, 4, 5, 6, 7, 8, 9, 10]));
  const within = (budget) => judge(blocks, calls('f').latency(budget));
  expect(within({ p50: '5us', p90: '9us', max: '10us' }).verdict).toBe('passed');
  expect(within({ p91: '9us' }).verdict).toBe('violated');
  expect(within({ p50: '4us' }).counterexamples).toMatchObject([
    {
      message: '6 of 10 calls took over 4us, and p50 allows 5',
      calls: [10, 9, 8, 7, 6, 5].map((durationUs) => ({ durationUs })),
    },
  ]);
});

test('a call that never ends does not pass a budget', () => {
  const blocks = script(...timed('f', [1, 1]), { name: 'f', status: 'open' });
  expect(verdict(blocks, calls('f').latency({ p50: '1ms' }))).toBe('passed');
  expect(judge(blocks, calls('f').latency({ max: '1ms' }))).toMatchObject({
    verdict: 'inconclusive',
    notes: ['durationUs is not measured for 1 of 3 calls'],
  });
});

test('the CPU budget counts all that a call caused', () => {
  const blocks = script({ ...page({ ...query, cpuUs: 700, oneWay: true }), cpuUs: 300 });
  expect(verdict(blocks, calls('page').inclusiveCpu({ max: '1ms' }))).toBe('passed');
  expect(verdict(blocks, calls('page').inclusiveCpu({ max: '999us' }))).toBe('violated');
});

test('A never calls B, at any depth or directly', () => {
  const blocks = script(page({ name: 'helper', calls: [query] }), query);
  expect(names(judge(blocks, calls('page').neverCalls('query')))).toEqual([
    'page',
    'helper',
    'query',
  ]);
  expect(verdict(blocks, calls('page').neverCalls('query', { directly: true }))).toBe('passed');
  expect(verdict(blocks, calls('query').neverCalls('query'))).toBe('passed');
});

test('at most N calls to B for each A', () => {
  const blocks = script(page(query, query), page(query, { name: 'row', calls: [query, query] }));
  expect(judge(blocks, calls('page').callsAtMost(2, calls({ service: 'db' })))).toMatchObject({
    violations: 1,
    counterexamples: [{ message: 'page calls query 3 times, and the most allowed is 2' }],
  });
  expect(verdict(blocks, calls('page').callsAtMost(3, 'query'))).toBe('passed');
});

test('no overlap, in all or for each key', () => {
  const job = (instance, at, until) => ({ name: 'job', instance, at, until });
  const blocks = script(job('p', 0, 5), job('p', 5, 9), job('q', 8, 12));
  expect(verdict(blocks, calls('job').neverOverlap({ by: 'instance' }))).toBe('passed');
  expect(judge(blocks, calls('job').neverOverlap()).violations).toBe(1);
});

test('every send is consumed', () => {
  const mail = { name: 'mail', service: 'mailer', oneWay: true, networkUs: 10, cpuUs: 50 };
  const consumed = (send, options) => verdict(script(page(send)), calls('mail').consumed(options));
  expect(consumed(mail)).toBe('passed');
  expect(consumed(mail, { within: '9us' })).toBe('violated');
  expect(consumed({ ...mail, untraced: true })).toBe('violated');
  expect(consumed({ ...mail, untraced: true }, { within: '1s' })).toBe('inconclusive');
  expect(consumed({ ...mail, untraced: true, status: 'error' })).toBe('unmatched');
});

test('a rule that matched nothing says so, and suggests a name', () => {
  const notes = ['no call has name "qurey". Did you mean "query"?'];
  const blocks = script(page(query));
  expect(judge(blocks, calls('qurey').latency({ max: '1s' }))).toMatchObject({
    verdict: 'unmatched',
    notes,
  });
  expect(judge(blocks, calls('page').neverCalls('qurey'))).toMatchObject({ notes });
});

describe('with lost records', () => {
  // The block that is left out holds the end of the first query in the database.
  const blocks = script(page(query, query)).toSpliced(3, 1);

  test.each([
    ['inconclusive', calls({ status: 'error' }).never()],
    ['inconclusive', calls('query').always('3 in probes')],
    ['inconclusive', calls('page').callsAtMost(2, 'query')],
    ['inconclusive', calls('query').count({ min: 3 })],
    ['inconclusive', calls('query').latency({ p50: '0us' })],
    ['inconclusive', calls('query').neverOverlap()],
    ['inconclusive', calls({ service: 'app' }).inclusiveCpu({ max: '1s' })],
    ['violated', calls('query').never()],
    ['violated', calls('page').callsAtMost(1, 'query')],
    ['violated', calls('query').count({ max: 1 })],
    ['passed', calls('query').count({ min: 2 })],
    ['passed', calls({ service: 'app', status: 'error' }).never()],
  ])('%s %#', (expected, rule) => {
    expect(verdict(blocks, rule)).toBe(expected);
  });
});

describe('in a test, on real tracers', () => {
  function checkout({ tracer }, lookups) {
    const [shop, stock] = [tracer('shop'), tracer('stock')];
    shop.trace('checkout', () => {
      shop.event('ordered').record({ id: 7 });
      for (let i = 0; i < lookups; i++) {
        const stub = shop.startStub('test', 'lookup');
        const { traceparent, tracestate } = stub;
        const skeleton = stock.startSkeleton('test', 'lookup', { traceparent, tracestate });
        skeleton.run(() => stock.event('reserved').record({ id: 7 }));
        skeleton.end({ status: 'ok' });
        stub.end({ status: 'ok' }, skeleton.replyClock());
      }
    });
    return [shop, stock];
  }
  const rules = {
    'one lookup': calls('checkout').callsAtMost(1, 'lookup'),
    reserved: events('ordered').notFollowedBy(events('reserved'), { by: 'id' }).never(),
  };

  test('assertRules passes, or throws the counterexample', () => {
    const traced = capture();
    expect(() => assertRules(traced.sink, rules)).toThrow(/empty.*flush/);
    checkout(traced, 1);
    assertRules(traced.graph(), rules);
    for (const tracer of checkout(traced, 2)) tracer.flush();
    expect(() => assertRules(traced.sink, rules)).toThrow(
      /^VIOLATED: one lookup .*\n {2}checkout calls lookup 2 times.*\n {4}chain \w{32}\n/,
    );
  });

  test('an actor whose records are all missing makes a rule inconclusive', () => {
    const traced = capture();
    checkout(traced, 1)[0].flush();
    expect(() => assertRules(traced.sink, rules)).toThrow(
      /INCONCLUSIVE: reserved.*\n.*none of its records is here/,
    );
  });
});
