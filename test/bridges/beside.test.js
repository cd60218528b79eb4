import { causalOrder } from '@callweave/analyzer';
import { beforeAll, describe, expect, test } from 'vitest';
import { follow } from './apps/hops.cjs';
import { createFleet, outline, traceIdOf } from './fleet.js';

const CLIENTS = ['http', 'fetch', 'grpc'];
/** These two run both tools, in either order. The other relays run one each. */
const BOTH = { early: ['callweave', 'sdk'], late: ['sdk', 'callweave'] };

const fleet = createFleet();
/** The headers that each hop of each journey received. */
const seen = {};
let records, spans, everything, ourViewOfTheirs;

beforeAll(async () => {
  const tools = { ...BOTH, ours: ['callweave'], back: ['callweave'], theirs: ['sdk'] };
  const relays = {};
  await Promise.all(
    Object.keys(tools).map(async (name) => (relays[name] = await fleet.start(name, tools[name]))),
  );
  const route = (by, ...names) => names.map((name) => ({ by, ports: relays[name].ports }));
  const job = async (name, hops, span, baggage) =>
    (await relays[name].work({ routes: [hops], span, baggage }))[0];

  for (const name of Object.keys(BOTH)) {
    for (const by of CLIENTS) {
      seen[`${name} ${by}`] = {
        serverRoot: await follow(route(by, name, 'ours')),
        again: await follow(route(by, name, 'theirs')),
        clientRoot: await job(name, route(by, 'ours')),
        inSpan: await job(name, route(by, 'theirs'), 'job'),
        unsampled: await job(name, route(by, 'theirs'), 'unsampled'),
        fromOurs: await job('ours', route(by, name, 'ours')),
        fromTheirs: await job('theirs', route(by, name, 'theirs')),
        laden: await job('theirs', route(by, name, 'ours'), 'job', { tier: { value: 'gold' } }),
        fromItself: await job(name, route(by, name)),
      };
    }
    const routes = [...CLIENTS, ...CLIENTS].sort().map((by) => route(by, 'theirs'));
    seen[name] = await relays[name].work({ routes, span: 'fan out' });
  }
  for (const by of CLIENTS) seen[by] = await job('ours', route(by, 'theirs', 'back'));
  await fleet.stop();

  const ours = ['early.records', 'late.records', 'ours.records', 'back.records'];
  const theirs = ['early.otlp', 'late.otlp', 'theirs.otlp'];
  records = await fleet.load(...ours);
  spans = await fleet.load(...theirs);
  ourViewOfTheirs = await fleet.load(...ours, 'theirs.otlp');
  everything = await fleet.load(...theirs, ...ours);
}, 60_000);

const chainOf = (view, hops) => view.chain(traceIdOf(hops.at(-1)));
const outlineOf = (view, hops) => outline(chainOf(view, hops));

describe.each(Object.keys(BOTH))('beside an SDK, with Callweave loaded %s', (name) => {
  describe.each(CLIENTS)('by %s', (by) => {
    const journeys = () => seen[`${name} ${by}`];

    test('each request has one traceparent, and each journey a trace id of its own', () => {
      const all = Object.values(journeys());
      for (const hops of all) {
        const traced = hops.filter(({ traceparent }) => traceparent.length > 0);
        for (const { traceparent, tracestate } of traced) {
          expect(traceparent).toEqual([expect.stringMatching(/^00-\w{32}-\w{16}-0\d$/)]);
          expect(tracestate.join().match(/cw=/g)?.length ?? 0).toBeLessThan(2);
        }
        expect(new Set(traced.map(traceIdOf)).size).toBe(1);
      }
      expect(new Set(all.map((hops) => traceIdOf(hops.at(-1)))).size).toBe(all.length);
    });

    test("Callweave's files alone are whole", () => {
      const { serverRoot, clientRoot, fromOurs, fromItself } = journeys();
      expect(outlineOf(records, serverRoot)).toEqual([`? > ${name}`, ` ${name} > ours`]);
      expect(outlineOf(records, clientRoot)).toEqual([`${name} > ours`]);
      expect(outlineOf(records, fromOurs)).toEqual([`ours > ${name}`, ` ${name} > ours`]);
      expect(outlineOf(records, fromItself)).toEqual([`${name} > ${name}`]);
      for (const call of chainOf(records, fromOurs)) {
        expect(call).toMatchObject({ probes: [1, 2, 3, 4], status: 'ok' });
        expect(call.exclusiveCpuUs).toBeGreaterThan(0);
        const at = (probe) => ({ call: records.calls.indexOf(call), probe });
        expect(causalOrder(records.graph).happenedBefore(at(1), at(2))).toBe(true);
        expect(causalOrder(records.graph).happenedBefore(at(3), at(4))).toBe(true);
      }
    });

    test("the SDK's export alone is whole", () => {
      const { serverRoot, again, clientRoot, inSpan, fromTheirs } = journeys();
      expect(outlineOf(spans, serverRoot)).toEqual([`? > ${name}`, ` ${name} > ?`]);
      expect(outlineOf(spans, again)).toEqual([`? > ${name}`, ` ${name} > theirs`]);
      expect(outlineOf(spans, clientRoot)).toEqual([`${name} > ?`]);
      expect(outlineOf(spans, inSpan)).toEqual(['job', ` ${name} > theirs`]);
      expect(outlineOf(spans, fromTheirs)).toEqual([`theirs > ${name}`, ` ${name} > theirs`]);
    });

    test('baggage passes through once', () => {
      expect(journeys().laden.at(-1).baggage).toEqual(['tier=gold']);
    });

    test("the SDK's sampling decision goes downstream", () => {
      const { unsampled } = journeys();
      expect(unsampled[0].traceparent[0]).toMatch(/-00$/);
      expect(chainOf(spans, unsampled)).toEqual([]);
      expect(outlineOf(records, unsampled)).toEqual([`${name} > ?`]);
    });

    test('with both tools as input, each call is there once', () => {
      const { fromTheirs, fromOurs } = journeys();
      for (const view of [ourViewOfTheirs, everything]) {
        expect(outlineOf(view, fromTheirs)).toEqual([`theirs > ${name}`, ` ${name} > theirs`]);
        expect(outlineOf(view, fromOurs)).toEqual([`ours > ${name}`, ` ${name} > ours`]);
      }
      const [, { attributes, exclusiveCpuUs }] = chainOf(everything, fromOurs);
      expect(attributes['server.address']).toBe('127.0.0.1');
      expect(exclusiveCpuUs).toBeGreaterThan(0);
    });
  });

  test('requests that start in one turn are each paired with their own span', () => {
    const sent = Array(6).fill(`${name} > theirs`);
    expect(outlineOf(ourViewOfTheirs, seen[name][0])).toEqual(sent);
    expect(outlineOf(spans, seen[name][0])).toEqual(['fan out', ...sent.map((line) => ` ${line}`)]);
  });

  test("the SDK's own exports are no calls", () => {
    expect(new Set(records.calls.map((call) => call.name))).toEqual(
      new Set(['POST /ask', 'peer.Node/Ask']),
    );
  });
});

describe.each(CLIENTS)('a chain through a service that only the SDK traces, by %s', (by) => {
  test('is one chain with a gap, and the clock crosses it', () => {
    expect(outlineOf(records, seen[by])).toEqual(['ours > ?', ' ? > back (gap)']);
    const [first, last] = chainOf(records, seen[by]).map((call) => records.calls.indexOf(call));
    const { ticks, complete } = causalOrder(records.graph).clock({ call: last, probe: 2 });
    const sent = causalOrder(records.graph).clock({ call: first, probe: 1 }).ticks;
    expect(complete).toBe(true);
    expect(sent.size).toBeGreaterThan(1);
    expect(Object.fromEntries(ticks)).toMatchObject(Object.fromEntries(sent));
  });

  test("has the gap filled by that service's spans", () => {
    expect(outlineOf(ourViewOfTheirs, seen[by])).toEqual(['ours > theirs', ' theirs > back']);
  });
});
