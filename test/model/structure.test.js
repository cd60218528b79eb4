import { GraphLoader, causalOrder, loadBlocks, transactionsOf } from '@callweave/analyzer/internal';
import { Outcome, RecordWriter, StartFlag, halfIdHi, halfIdLo } from '@callweave/records/internal';
import { describe, expect, test } from 'vitest';
import { capture } from '../support/capture.js';
import { scriptFile, text } from '../support/command.js';
import { script } from '../support/script.js';

const call = (name, calls = [], more = {}) => ({ name, service: name, calls, ...more });

/** Each transaction as the names of its calls, after one `>` for each time that it is derived. */
function outline(graph) {
  const calls = [...graph.calls()];
  return transactionsOf(graph).map(({ id, depth }) => {
    const names = calls.filter(({ transaction }) => transaction === id).map(({ name }) => name);
    return '>'.repeat(depth) + names.join(' ');
  });
}

describe('transactions', () => {
  test('calls that are awaited, recursion included, are one', () => {
    const root = call('A', [call('B', [call('C', [call('C'), call('D')])])]);
    expect(outline(loadBlocks(script(root)))).toEqual(['A B C C D']);
  });

  test('each one-way message derives one, which is listed under its origin', async () => {
    const oneWay = { oneWay: true };
    const root = call('m1', [
      call('m2', [call('m3', [call('m4')])], oneWay),
      call('m3', [call('m4')], oneWay),
      call('m4', [], oneWay),
    ]);
    const graph = loadBlocks(script(root));
    expect(outline(graph)).toEqual(['m1', '>m2 m3 m4', '>m3 m4', '>m4']);
    const [origin, ...derived] = transactionsOf(graph);
    expect(derived.map(({ derivedFrom }) => derivedFrom)).toEqual(Array(3).fill(origin.id));
    const printed = await text('transactions', scriptFile(root));
    expect(printed).toMatch(/ m1 .*\n.*↳ m2 .*\n.*↳ m3 .*\n.*↳ m4 /);
  });

  test('an awaited Promise.all stays, and what outlives or follows the reply is derived', async () => {
    const { tracer, graph } = capture();
    const app = tracer('app');
    const turn = () => new Promise(setImmediate);
    let left;
    await app.trace('root', async () => {
      await Promise.all(['a', 'b', 'c'].map((name) => app.trace(name, turn)));
      app.spawn('spawned', () => app.spawn('again', () => {}));
      left = [app.trace('running', turn), turn().then(() => app.trace('later', () => {}))];
    });
    await Promise.all(left);
    expect(outline(graph())).toEqual(['root a b c', '>spawned', '>>again', '>running', '>later']);
  });
});

test('a parent cycle is cut at its earliest call, and every call is kept', () => {
  const loader = new GraphLoader();
  const span = { actor: loader.addActor({ service: 'app' }), role: 'local', chain: 'c', cpuUs: 1 };
  for (const [id, link, startNs] of [
    ['b', 'a', 2n],
    ['c', 'b', 3n],
    ['a', 'c', 1n],
    ['d', 'b', 4n],
  ]) {
    loader.addHalf({ ...span, id, link, name: id, startNs });
  }
  const graph = loader.finish();
  const rows = [0, 1, 2, 3].map((one) => [graph.name(one), graph.parent(one)]);
  expect(Object.fromEntries(rows)).toEqual({ a: -1, b: 0, c: 1, d: 1 });
  expect(graph.inclusiveCpuUs(0)).toBe(4);
  expect(graph.warnings).toEqual([expect.stringContaining('their own ancestors')]);
});

describe('a chain of 100,000 calls', () => {
  const SIZE = 100_000;

  /** Local calls that go back and forth between two actors. All begin, and then all end. */
  function chainOf(parentOf) {
    const blocks = [];
    const actors = [1, 2].map((n) => ({
      writer: new RecordWriter({ hi: n << 24, lo: -n * 1000 }),
      info: { service: `s${n}`, host: 'host', pid: n, thread: 0, originUs: 0 },
      chain: { w0: 1, w1: 1, w2: 1, w3: 1, block: 0, slot: 0 },
    }));
    const seal = ({ writer, info }, leastBytes) => {
      if (writer.byteLength < leastBytes) return;
      blocks.push(writer.seal(info, 0, { tick: writer.tick, partial: false, others: [] }));
    };
    const halves = [];
    const flags = StartFlag.Local | StartFlag.Metered;
    for (let i = 0; i < SIZE; i++) {
      const { writer, chain } = actors[i % 2];
      const tick = writer.tick + 1;
      const id = { hi: halfIdHi(writer.actor, tick), lo: halfIdLo(writer.actor, tick) };
      halves.push({ chain, tick, flags, transport: 'local', name: 'f', id });
      writer.start(2, i, halves[i], { link: halves[parentOf(i)]?.id });
      seal(actors[i % 2], 50_000);
    }
    const end = { outcome: Outcome.Ok, flags: 0, code: -1, cpuUs: 2, heapBytes: 0 };
    for (let i = SIZE - 1; i >= 0; i--) {
      const { writer } = actors[i % 2];
      writer.end(3, writer.tick + 1, 2 * SIZE - i, halves[i], end);
      seal(actors[i % 2], 50_000);
    }
    for (const actor of actors) seal(actor, 0);
    return loadBlocks(blocks.reverse());
  }

  test.each([
    ['deep', (i) => i - 1],
    ['wide', (i) => (i === 0 ? -1 : 0)],
  ])('may be that %s', (_, parentOf) => {
    const graph = chainOf(parentOf);
    const last = SIZE - 1;
    expect([graph.size, graph.subtreeEnd(0), graph.warnings]).toEqual([SIZE, SIZE, []]);
    expect([graph.parent(last), graph.timeUs(last, 2)]).toEqual([parentOf(last), last]);
    expect([graph.inclusiveCpuUs(0), graph.transaction(last)]).toEqual([2 * SIZE, 0]);
    const ordering = causalOrder(graph).compare({ call: 0, probe: 2 }, { call: last, probe: 3 });
    expect(ordering).toEqual({ relation: 'before', caused: true });
  });
});
