// Times rules of each kind on a capture, and on ten times as much, whole and in live batches.
import { createMemorySink, createTracer } from 'callweave';
import { both, calls, checkRules, createMonitor, events, loadBlocks } from 'callweave/analyzer';
import { median, printTable } from './figures.js';

const LARGER = 10;
/** Ten would be linear, and a hundred quadratic. A sort and a larger heap take the rest. */
const MAX_GROWTH = 20;
const ROUNDS = 3;
const ORDERS_IN_BATCH = 100;

const [placed, paid, refunded] = ['placed', 'paid', 'refunded'].map((name) => events(name));
const unpaid = placed.until(paid, { by: 'order' });
const RULES = {
  calls: {
    fanOut: calls('order').callsAtMost(1, 'charge'),
    budget: calls('charge').latency({ p50: '1s' }),
  },
  // With no key and no window, every earlier event is a candidate.
  patterns: {
    keyed: placed.notFollowedBy(paid, { by: 'order' }).never(),
    unkeyed: placed.andThen(paid, { without: refunded }).count({ min: 1 }),
    race: both(placed, paid, { concurrent: true }).never(),
  },
  intervals: {
    includes: calls('order').intervals().includes(unpaid),
    overlap: unpaid.difference(paid.since(placed)).never(),
  },
};

/** Each order is two calls and two events, on real tracers. Returns the blocks in batches. */
function record(orders) {
  const sink = createMemorySink(Infinity);
  const [shop, bank] = ['shop', 'bank'].map((service) =>
    createTracer({ service, sink, signals: false, cpu: false }),
  );
  const [place, pay] = [shop.event('placed'), bank.event('paid')];
  const batches = [];
  for (let order = 1; order <= orders; order++) {
    shop.trace('order', () => {
      place.record({ order });
      const stub = shop.startStub('bench', 'charge');
      const { traceparent, tracestate } = stub;
      const skeleton = bank.startSkeleton('bench', 'charge', { traceparent, tracestate });
      skeleton.run(() => pay.record({ order }));
      skeleton.end({ status: 'ok' });
      stub.end({ status: 'ok' }, skeleton.replyClock());
    });
    if (order % ORDERS_IN_BATCH > 0 && order < orders) continue;
    for (const tracer of [shop, bank]) tracer.flush();
    batches.push(sink.blocks.splice(0));
  }
  for (const tracer of [shop, bank]) tracer.close();
  return batches;
}

function cpuMs(work) {
  const start = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000;
}

function expectNoFinding(results) {
  const odd = results.find((one) => one.checked === 0 || one.violations + one.possibleViolations);
  if (odd) throw new Error(`the rule ${odd.name} gave ${JSON.stringify(odd)}`);
}

function timeWhole(batches, rules) {
  const graph = loadBlocks(batches.flat());
  return cpuMs(() => expectNoFinding(checkRules(graph, rules)));
}

function timeLive(batches) {
  const monitor = createMonitor(Object.assign({}, ...Object.values(RULES)), { window: '1s' });
  let ms = 0;
  for (const blocks of batches) {
    const graph = loadBlocks(blocks);
    ms += cpuMs(() => {
      monitor.advance(graph.correctedStartUs(0) - 1000);
      monitor.add(graph);
    });
  }
  return ms + cpuMs(() => expectNoFinding(monitor.finish()));
}

/** `calls` is the size of the smaller capture, which has as many events. */
export async function benchRules({ calls: size = 20_000 } = {}) {
  const sizes = [size, LARGER * size];
  const captures = sizes.map((count) => record(Math.ceil(count / 2)));
  const kinds = Object.entries(RULES).map(([name, rules]) => [name, (b) => timeWhole(b, rules)]);
  kinds.push(['all, live', timeLive]);

  const [rows, checks] = [[], []];
  for (const [name, time] of kinds) {
    // The first run is not counted: it pays for the compiler, which would flatter the ratio.
    time(captures[0]);
    const rounds = Array.from({ length: ROUNDS }, () => captures.map(time));
    const [few, many] = [0, 1].map((i) => median(rounds.map((round) => round[i])));
    const growth = (many / few).toFixed(1);
    rows.push({
      Rules: name,
      [`CPU ms, ${sizes[0]} calls and events each`]: few.toFixed(0),
      [`CPU ms, ${sizes[1]}`]: many.toFixed(0),
      Growth: growth,
    });
    checks.push({
      name: `${name}: ${growth} times the CPU on ${LARGER} times the records (at most ${MAX_GROWTH})`,
      passed: many / few <= MAX_GROWTH,
    });
  }
  printTable(rows);
  return { rows, checks };
}
