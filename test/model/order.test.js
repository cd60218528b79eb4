import { join } from 'node:path';
import {
  GraphLoader,
  causalOrder,
  eventsOf,
  findEvent,
  loadBlocks,
} from '@callweave/analyzer/internal';
import { describe, expect, test } from 'vitest';
import { command, json, text } from '../support/command.js';
import { tempDir } from '../support/processes.js';
import { saveBlocks } from '../support/script.js';
import { Execution, locator } from './execution.js';

const CAUSED = { relation: 'before', caused: true };
const MERELY_BEFORE = { relation: 'before', caused: false };
const CONCURRENT = { relation: 'concurrent', caused: false };
const UNKNOWN = { relation: 'unknown', caused: false };

function start(...services) {
  const run = new Execution();
  return [run, ...services.map((service) => run.addActor(service))];
}

function analyze(blocks) {
  const graph = loadBlocks(blocks);
  const [find, order] = [locator(graph), causalOrder(graph)];
  return { graph, find, order, compare: (a, b) => order.compare(find(a), find(b)) };
}

/** Actor 1 calls actor 2, which calls actor 3 twice. */
function threeActors() {
  const [run, one, two, three] = start('one', 'two', 'three');
  let first, second;
  const outer = run.call(one, two, (handler) => {
    [first, second] = [run.call(handler, three), run.call(handler, three)];
  });
  return { run, outer, first, second, ...analyze(run.finish()) };
}

test('the twelve probes of three actors have their clocks', () => {
  const { run, order, find } = threeActors();
  const clocks = run.events.map((event) => {
    const { ticks, complete } = order.clock(find(event));
    expect(complete).toBe(true);
    return run.actors.map(({ tracer }) => ticks.get(tracer.actor) ?? 0).join('');
  });
  expect(clocks.join(' ')).toBe('100 110 120 121 122 132 142 143 144 154 164 264');
});

describe('caused', () => {
  test('follows requests down and replies up, but not from one sibling to the next', () => {
    const { outer, first, second, compare } = threeActors();
    expect(compare(outer[1], second[3])).toEqual(CAUSED);
    expect(compare(first[2], outer[4])).toEqual(CAUSED);
    expect(compare(first[3], first[4])).toEqual(CAUSED);
    expect(compare(first[4], second[1])).toEqual(MERELY_BEFORE);
    expect(compare(second[2], outer[2])).toEqual({ relation: 'after', caused: true });
    expect(compare(second[2], first[2])).toEqual({ relation: 'after', caused: false });
    expect(compare(first[2], first[2])).toEqual(CONCURRENT);
  });

  test('a message causes each of its deliveries, and they lead back to nothing', () => {
    const [run, client, shop, mail, audit] = start('client', 'shop', 'mail', 'audit');
    let sent, replies;
    const outer = run.call(client, shop, (handler) => {
      const message = run.send(handler, { oneWay: true });
      sent = message.sent;
      replies = [mail, audit].map((actor) => run.reply(run.receive(actor, message)));
    });
    const { graph, compare } = analyze(run.finish());
    for (const { ended } of replies) {
      expect(compare(sent, ended)).toEqual(CAUSED);
      expect(compare(outer[1], ended)).toEqual(CAUSED);
      expect(compare(ended, outer[4])).toEqual(CONCURRENT);
    }
    expect(compare(replies[0].begun, replies[1].ended)).toEqual(CONCURRENT);
    expect(compare(sent, outer[3])).toEqual(MERELY_BEFORE);
    expect([...eventsOf(graph)]).toHaveLength(9);
  });

  test('a reply that its caller gave up on causes nothing', () => {
    const [run, client, server] = start('client', 'server');
    const message = run.send(client);
    const { ended } = run.reply(run.receive(server, message));
    const gaveUp = run.giveUp(message);
    expect(analyze(run.finish()).compare(ended, gaveUp)).toEqual(CONCURRENT);
  });
});

describe('lost records', () => {
  /** News passes from the first actor through `relays` others to the last. */
  function relay(relays) {
    const run = new Execution();
    const bystander = run.send(run.addActor()).sent;
    let holder = run.addActor();
    for (let i = 0; i <= relays; i++) {
      holder = run.receive(run.addActor(), run.send(holder, { oneWay: true }));
    }
    const blocks = run.finish();
    // One that the last header leaves out, if there is any.
    const header = run.headers.at(-1);
    const senders = run.events.filter(({ probe }) => probe === 1).slice(1);
    const first = senders.find(({ actor }) => !header.includes(actor.tracer.actor)) ?? senders[0];
    const ends = analyze([blocks[0], blocks[run.actors.indexOf(first.actor)], blocks.at(-1)]);
    return { bystander, first, last: holder.begun, all: analyze(blocks), ends };
  }

  test('a whole header answers for the actors that left none', () => {
    const { bystander, first, last, ends } = relay(3);
    expect(ends.compare(first, last).relation).toBe('before');
    expect(ends.compare(bystander, last)).toEqual(CONCURRENT);
  });

  test('a partial header is completed from the records, and without them gives unknown', () => {
    const { bystander, first, last, all, ends } = relay(100);
    expect(all.compare(first, last)).toEqual(CAUSED);
    expect(all.compare(bystander, last)).toEqual(CONCURRENT);
    expect(all.order.clock(all.find(last)).ticks.size).toBe(102);
    expect(ends.compare(first, last)).toEqual(UNKNOWN);
    expect(ends.order.happenedBefore(ends.find(first), ends.find(last))).toBeNull();
    expect(ends.order.clock(ends.find(last)).complete).toBe(false);
  });
});

test('the header stays within its limit after 1,000 restarts of a peer', () => {
  const [run, client, bystander] = start('client', 'bystander');
  const calls = [];
  for (let i = 0; i < 1000; i++) {
    const peer = run.addActor('peer');
    calls.push(run.call(client, peer));
    peer.tracer.close();
  }
  const aside = run.send(bystander).sent;
  const longest = Math.max(...run.headers.map((header) => header.length));
  expect(longest).toBeGreaterThan(230);
  expect(longest).toBeLessThanOrEqual(256);
  const { compare, order, find } = analyze(run.finish());
  expect(compare(calls[0][3], calls[999][2])).toEqual(MERELY_BEFORE);
  expect(compare(aside, calls[999][2])).toEqual(CONCURRENT);
  expect(order.clock(find(calls[999][4])).ticks.size).toBe(1001);
});

test('a header that tells of the future leaves no two events each before the other', () => {
  const [run, client, server] = start('client', 'server');
  const message = run.send(client);
  const tracestate = message.stub.tracestate.replace(/:1$/, ':3');
  run.takeReply(run.reply(run.receive(server, message, { tracestate })));
  run.call(client, server);
  const { graph, order } = analyze(run.finish());
  const events = [...eventsOf(graph)];
  expect(events).toHaveLength(8);
  for (const a of events) {
    const both = events.filter((b) => order.happenedBefore(a, b) && order.happenedBefore(b, a));
    expect(both).toEqual([]);
  }
});

test("other tools' spans are ordered by the call graph alone", () => {
  const loader = new GraphLoader();
  const actor = loader.addActor({ service: 'web' });
  const span = { actor, role: 'local', chain: 'c' };
  loader.addHalf({ ...span, id: '1', startNs: 0n, endNs: 9000n });
  loader.addHalf({ ...span, id: '10', link: '1', startNs: 1000n, endNs: 2000n });
  loader.addHalf({ ...span, id: '11', link: '1', startNs: 3000n, endNs: 4000n });
  const graph = loader.finish();
  const compare = (...names) =>
    causalOrder(graph).compare(...names.map((n) => findEvent(graph, n)));
  expect(compare('1:2', '11:3')).toEqual(CAUSED);
  expect(compare('10:3', '1:3')).toEqual(CAUSED);
  expect(compare('10:3', '11:2')).toEqual(UNKNOWN);
  expect(causalOrder(graph).clock(findEvent(graph, '1:2'))).toBeNull();
});

describe('the command', () => {
  function saved() {
    const { run, graph, find, ...calls } = threeActors();
    const name = (event) => `${graph.id(find(event).call).slice(0, 8)}:${event.probe}`;
    return { ...calls, run, name, file: saveBlocks(join(tempDir(), 'records'), run.blocks) };
  }

  test('compares two events, with the input before or after them', async () => {
    const { file, name, outer, first, second } = saved();
    expect(await json('order', file, '--events', name(outer[1]), name(first[2]))).toEqual(CAUSED);
    const printed = await text('order', '--events', name(second[1]), name(first[3]), file);
    expect(printed).toMatch(/^after: B happened before A, but did not cause it\n/);
    expect(printed).toMatch(new RegExp(`B +${name(first[3])} +\\w+ +three +ends`));
  });

  test('lists possible causes and effects, the nearest first', async () => {
    const { file, name, run, outer, second } = saved();
    const list = async (...args) =>
      (await json('order', file, ...args)).map((row) => `${row.call.slice(0, 8)}:${row.probe}`);
    const from = name(second[2]);
    expect(await list('--causes', from)).toEqual(run.events.slice(0, 7).reverse().map(name));
    expect(await list('--effects', from)).toEqual(run.events.slice(8).map(name));
    expect(await list('--causes', from, '--caused')).toEqual(
      [second[1], outer[2], outer[1]].map(name),
    );
    expect(await list('--effects', from, '--where', 'service == "two"', '-n', '1')).toEqual([
      name(outer[3]),
    ]);
    expect(await text('order', file, '--causes', from, '-n', '2')).toContain('2 of 7 events');
    expect(await text('order', file, '--causes', name(outer[1]))).toContain('None is known.');
  });

  test.each([
    [[], 'give two events'],
    [['--events', 'ab:1'], 'give two events'],
    [['--events', 'ab:1', 'ab:2', 'ab:3'], 'give two events'],
    [['--events', 'ab:1', 'ab:5'], '"ab:5" is not an event'],
    [['--causes', '0123456789abcdef:1'], 'no call id begins with "0123456789abcdef"'],
    [['--events', 'ab:1', 'ab:2', '--causes', 'ab:1'], 'cannot be used with'],
  ])('%j is bad usage', async (args, message) => {
    const { code, stdout, stderr } = await command(['order', saved().file, ...args]);
    expect({ code, stdout }).toEqual({ code: 2, stdout: '' });
    expect(stderr).toContain(message);
  });

  test('an id must name one call, and a probe that it has', () => {
    const loader = new GraphLoader();
    const span = { actor: loader.addActor({ service: 'web' }), role: 'local', chain: 'c' };
    for (const id of ['ab01', 'ab02']) loader.addHalf({ ...span, id, startNs: 1n });
    expect(() => findEvent(loader.finish(), 'ab:2')).toThrow('names more than one call');
    expect(() => findEvent(loader.finish(), 'AB01:1')).toThrow('has no probe 1 (its probes: 2)');
  });
});
