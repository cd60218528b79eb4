import { causalOrder, eventsOf, loadBlocks } from '@callweave/analyzer';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Execution, happenedBefore, locator, trueRelation } from './execution.js';

const SEED = 20_260_101;
const RUNS = 60;

/** A header holds about eleven actors, and a tracer remembers 64. */
const plans = fc.record({
  actors: fc.constantFrom(2, 3, 8, 16, 24, 80),
  moves: fc.array(fc.tuple(fc.nat(99), fc.nat(9999), fc.nat(9999)), {
    minLength: 20,
    maxLength: 250,
    size: 'max',
  }),
  /** One message goes round all the actors after this many moves, which fills their clocks. */
  tourAt: fc.nat(120),
  /** For each block in turn: where it is sorted to, and how readily it is lost. */
  fates: fc.array(fc.tuple(fc.nat(999), fc.nat(99)), { minLength: 97, maxLength: 97 }),
});

/** With `bare`, some requests lose their clock and some replies carry an early one. */
function play({ actors, moves, tourAt }, { bare = false } = {}) {
  const run = new Execution();
  for (let i = 0; i < actors; i++) run.addActor();
  const [flying, running, replies] = [[], [], []];
  const pick = (list, n) => list[n % list.length];
  const take = (list, n) => list.splice(n % list.length, 1)[0];

  function tour(first) {
    let holder = pick(run.actors, first);
    for (const actor of run.actors) holder = run.receive(actor, run.send(holder, { oneWay: true }));
  }
  for (const [step, [kind, x, y]] of moves.entries()) {
    if (step === tourAt) tour(x);
    if (kind < 30 && flying.length > 0) {
      const message = take(flying, x);
      if (message.oneWay && y % 3 === 0) flying.push(message);
      const dropped = bare && x % 4 === 0 ? { tracestate: '' } : {};
      const delivery = run.receive(pick(run.actors, y), message, dropped);
      running.push({ ...delivery, early: delivery.skeleton.replyClock() });
    } else if (kind < 48 && running.length > 0) {
      const delivery = take(running, x);
      const reply = run.reply(delivery, bare && y % 2 === 0 ? { clock: delivery.early } : {});
      if (!delivery.message.oneWay) replies.push(reply);
    } else if (kind < 64 && replies.length > 0) {
      const reply = take(replies, x);
      if (y % 8 === 0) run.giveUp(reply.message);
      else run.takeReply(reply);
    } else {
      const from = y % 4 > 0 && running.length > 0 ? pick(running, x) : pick(run.actors, x);
      flying.push(run.send(from, { oneWay: kind % 3 === 0 }));
    }
    if (y % 2 === 0) run.events.at(-1).actor.tracer.flush();
  }
  run.finish();
  return run;
}

function load(run, { fates }, lostPercent) {
  const blocks = run.blocks
    .map((block, i) => ({ block, fate: fates[i % fates.length] }))
    .filter(({ fate }) => fate[1] >= lostPercent)
    .sort((a, b) => a.fate[0] - b.fate[0]);
  const graph = loadBlocks(blocks.map(({ block }) => block));
  const find = locator(graph);
  const seen = run.events.map((truth) => ({ truth, event: find(truth) }));
  return { graph, order: causalOrder(graph), seen: seen.filter(({ event }) => event) };
}

/** Throws at a wrong answer, and counts the others. */
function compareAll({ order, seen }, counts) {
  for (const [i, a] of seen.entries()) {
    for (let j = i % 3; j < seen.length; j += 3) {
      const b = seen[j];
      const { relation } = order.compare(a.event, b.event);
      counts[relation] = (counts[relation] ?? 0) + 1;
      if (relation === 'unknown' || relation === trueRelation(a.truth, b.truth)) continue;
      throw new Error(`events ${a.truth.index} and ${b.truth.index} are not ${relation}`);
    }
  }
}

test.each([
  ['in headers', false],
  ['dropped or sent early', true],
])('with nothing lost and clocks %s, every answer is right and none is unknown', (_, bare) => {
  const counts = {};
  let partialHeaders = 0;
  const property = fc.property(plans, (plan) => {
    const run = play(plan, { bare });
    const loaded = load(run, plan, 0);
    expect(loaded.seen).toHaveLength(run.events.length);
    expect([...eventsOf(loaded.graph)]).toHaveLength(run.events.length);
    compareAll(loaded, counts);
    expect(counts.unknown).toBeUndefined();
    partialHeaders += run.headers.filter((header) => header.includes('1p;')).length;

    const { truth, event } = loaded.seen.at(-1);
    const past = run.events.filter((other) => happenedBefore(other, truth));
    expect([...loaded.order.causes(event)]).toHaveLength(past.length);
    const heardOf = new Set([truth, ...past].map(({ actor }) => actor.tracer.actor));
    expect(new Set(loaded.order.clock(event).ticks.keys())).toEqual(heardOf);
  });
  fc.assert(property, { seed: SEED, numRuns: RUNS });
  expect(partialHeaders).toBeGreaterThan(100);
  expect(Object.keys(counts).sort()).toEqual(['after', 'before', 'concurrent']);
});

test('with records lost, every answer is right or unknown', () => {
  const counts = {};
  const property = fc.property(plans, fc.constantFrom(3, 15, 50), (plan, lostPercent) => {
    compareAll(load(play(plan), plan, lostPercent), counts);
  });
  fc.assert(property, { seed: SEED, numRuns: 2 * RUNS });
  expect(Object.keys(counts).sort()).toEqual(['after', 'before', 'concurrent', 'unknown']);
});
