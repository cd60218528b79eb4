import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  causalOrder,
  eventsOf,
  loadBlocks,
  mergeSummaries,
  summarizeInputs,
  top,
} from '@callweave/analyzer/internal';
import { createMemorySink, createTracer } from '@callweave/core';
import { SequenceRuns, partitionBlock } from '@callweave/records/internal';
import { expect, test } from 'vitest';
import { heldTracer } from '../live/support.js';
import { command, text } from '../support/command.js';
import { tempDir } from '../support/processes.js';
import { saveBlocks, script } from '../support/script.js';
import { expectSameReports } from './same-reports.js';

/** A minute of chains that each take 0.6 s, with three in flight at a time. */
const blocks = script(
  ...Array.from({ length: 300 }, (_, n) => ({
    name: `GET /${n % 3}`,
    at: n * 200_000,
    until: n * 200_000 + 600_000 + n,
    cpuUs: 100 + n,
    calls: [
      {
        name: 'pay',
        service: 'billing',
        host: 'b',
        cpuUs: 1000 + 300 * n,
        networkUs: 150_000,
        status: n % 7 ? 'ok' : 'error',
      },
      { name: 'mail', service: 'mailer', oneWay: true, cpuUs: 7 },
      { name: 'GET /map', untraced: true, peer: 'maps:80' },
    ],
  })),
);
const parts = blocks.map((block) => partitionBlock(block, 1)[0]);

async function summaryOf(some, ...flags) {
  const dir = tempDir();
  await text(
    'summarize',
    saveBlocks(join(dir, 'records'), some),
    '--out',
    join(dir, 'a.cwsum'),
    ...flags,
  );
  return join(dir, 'a.cwsum');
}

test('partitions hold whole chains, and together all that the blocks did', () => {
  const sink = createMemorySink();
  const [shop, billing] = ['shop', 'billing'].map((service) => createTracer({ service, sink }));
  for (let n = 0; n < 40; n++) {
    shop.trace('order', () =>
      billing.trace('pay', () => billing.setAttribute('note', 'x'.repeat(9 * n))),
    );
    if (n % 15 === 0) shop.flush();
  }
  for (const tracer of [shop, billing]) tracer.close();
  const split = sink.blocks.map((block) => partitionBlock(block, 3));
  const [original, joined] = [loadBlocks(sink.blocks), loadBlocks([...split, ...split].flat())];
  expect([...joined.calls()]).toEqual([...original.calls()]);
  for (const partition of [0, 1, 2]) {
    const graph = loadBlocks(split.map((three) => three[partition]));
    const own = ({ chain }) => parseInt(chain.slice(24), 16) % 3 === partition;
    expect([...graph.calls()]).toEqual([...original.calls()].filter(own));
    expect(graph.warnings).toEqual([]);
  }

  const events = [...eventsOf(original)].filter((_, i) => i % 5 === 0);
  for (const a of events) {
    for (const b of events) {
      expect([causalOrder(original).happenedBefore(a, b), null]).toContain(
        causalOrder(joined).happenedBefore(a, b),
      );
    }
  }
});

test('summaries that overlap, and cut chains in two, merge into what the records give', async () => {
  const all = saveBlocks(join(tempDir(), 'all'), blocks);
  const third = parts.length / 3;
  const pieces = [
    parts.slice(0, third + 20),
    parts.slice(third, 2 * third),
    parts.slice(2 * third),
  ];
  const [a, b, c] = await Promise.all(pieces.map((some) => summaryOf(some, '--margin', '1s')));
  await expectSameReports([c, a, b], all);

  const ab = join(tempDir(), 'ab.cwsum');
  await text('summarize', a, b, '--out', ab, '--margin', '1s');
  expect(statSync(ab).size).toBeLessThan(0.7 * (statSync(a).size + statSync(b).size));
  await expectSameReports([ab, saveBlocks(join(tempDir(), 'rest'), pieces[2])], all);
});

test('summing in small steps gives what summing at once does', async () => {
  const file = saveBlocks(join(tempDir(), 'parts'), parts);
  const { sums } = await mergeSummaries([file], { stepBytes: 50_000, marginUs: 1e6 });
  expect(sums.top()).toEqual(top(loadBlocks(blocks)));
});

test('what a summary cannot answer is refused', async () => {
  const summary = await summaryOf(parts);
  const cut = join(tempDir(), 'cut');
  writeFileSync(cut, readFileSync(summary).subarray(0, -9));
  for (const [args, cause] of [
    [['top', summary, summary], 'that an earlier input holds too'],
    [['top', summary, '--where', 'true'], '--where does not work on a summary'],
    [['graph', summary, '--by', 'instance'], 'no sums by instance'],
    [['tree', summary], 'only top, graph and latency read'],
    [['top', cut], 'cut short or damaged'],
  ]) {
    expect(await command(args)).toMatchObject({ code: 2, stderr: expect.stringContaining(cause) });
  }
});

test('a merge says which of its inputs are wanting', async () => {
  const summary = await summaryOf(blocks.slice(1).map((block) => partitionBlock(block, 4)[3]));
  const { stderr } = await command(['top', summary]);
  expect(stderr).toContain('only 1 of 4 partitions');
  expect(stderr).toContain('missing blocks: 1');
});

test('runs of sequence numbers join, and count what they had', () => {
  const seen = new SequenceRuns();
  expect([seen.add(5), seen.add(1, 2), seen.add(9), seen.add(5), seen.add(2, 4)]).toEqual([
    0, 0, 0, 1, 1,
  ]);
  expect(seen.runs).toEqual([
    [1, 5],
    [9, 9],
  ]);
  expect([seen.runOf(6), seen.runOf(0), seen.add(0, 20)]).toEqual([undefined, undefined, 6]);
});

test('a service whose shipping lags by more than the margin still merges exactly', async () => {
  const [shop, billing] = ['shop', 'billing'].map(heldTracer);
  const blocksOf = { shop: [], billing: [] };
  for (let n = 0; n < 20; n++) {
    shop.tracer.trace('order', () => {
      const stub = shop.tracer.startStub('grpc', 'pay');
      const skeleton = billing.tracer.startSkeleton('grpc', 'pay', stub);
      skeleton.end({ status: 'ok' });
      stub.end({ status: 'ok' }, skeleton.replyClock());
    });
    blocksOf.shop.push(...shop.take());
    blocksOf.billing.push(...billing.take());
  }
  const pieces = [
    [...blocksOf.shop.slice(0, 15), ...blocksOf.billing.slice(0, 5)],
    [...blocksOf.shop.slice(15), ...blocksOf.billing.slice(5)],
  ];
  const dir = tempDir();
  for (const [n, piece] of pieces.entries()) {
    const { file } = await summarizeInputs([saveBlocks(join(tempDir(), 'records'), piece)], {
      marginUs: 1,
    });
    writeFileSync(join(dir, `${n}.cwsum`), file);
  }
  expect((await mergeSummaries([dir])).sums.top()).toEqual(top(loadBlocks(pieces.flat())));
});
