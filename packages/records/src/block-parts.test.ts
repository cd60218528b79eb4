import { expect, test } from 'vitest';
import { partitionBlock, separateChains } from './block-parts.js';
import { decodeBlock, type Block } from './block.js';
import { halfIdHi, halfIdLo } from './ids.js';
import { visitRecords } from './record-reader.js';
import { RecordWriter } from './record-writer.js';

/** With two partitions, the actor's own is 0, and its one chain's is 1. */
function sample(): Buffer {
  const actor = { hi: 1, lo: 2 };
  const writer = new RecordWriter(actor);
  const chain = { w0: 1, w1: 1, w2: 1, w3: 1, block: 0, slot: 0 };
  const half = { hi: halfIdHi(actor, 1), lo: halfIdLo(actor, 1) };
  const event = (name: string) => ({ name, mark: null, fields: [], invalid: false, statedUs: 0 });
  writer.start(2, 0, { chain, tick: 1, flags: 0, transport: 'local', name: 'call' }, {});
  writer.schema(0, 'schema', {});
  writer.event(2, 0, event('outside'), undefined);
  writer.event(3, 0, event('inside'), { chain, half, receipt: undefined });
  writer.declaration(0, { transport: 'http', name: 'declared' });
  writer.runtimeEvent(0, { type: 'stall', detail: '', startUs: 0, durationUs: 1 });
  writer.snapshot(0, 'snapshot', { type: 'counter', total: 1, rejected: 0 });
  const info = { service: 'shop', host: 'web', pid: 1, thread: 0, originUs: 0 };
  return writer.seal(info, 0, { tick: 3, partial: false, others: [] });
}

function namesIn(block: Block): string[] {
  const names: string[] = [];
  visitRecords(block, {
    start: ({ name }) => names.push(block.strings[name]!),
    event: ({ tick }, { name }) => names.push(`${name} ${tick}`),
    schema: (name) => names.push(name),
    snapshot: (name) => names.push(name),
    declaration: ({ name }) => names.push(name),
    runtimeEvent: ({ type }) => names.push(type),
  });
  return names;
}

test('records about no call stay with their actor, whichever chain came before them', () => {
  const ofChain = ['call', 'inside 3'];
  const ofActor = ['schema', 'outside 2', 'declared', 'stall', 'snapshot'];
  const separated = separateChains(decodeBlock(sample()), () => true);
  expect(separated.map(namesIn)).toEqual([ofChain, ofActor]);
  expect(partitionBlock(sample(), 2).map(decodeBlock).map(namesIn)).toEqual([ofActor, ofChain]);
});
