import { crc32 } from 'node:zlib';
import { causalOrder, loadBlocks, namedEvents } from '@callweave/analyzer';
import {
  BlockScanner,
  NO_RECORDS,
  decodeBlock,
  encodeBlock,
  fileHeader,
} from '@callweave/records/internal';
import fc from 'fast-check';
import { expect } from 'vitest';
import { goldenBlocks, packRecords, rawRecords, varint } from '../golden/captures.js';
import { anyBytes, edit, edits, fuzz, pick, place, swapValues, swaps } from './fuzzer.js';
import { anyVerb, runVerb } from './reports.js';

const BLOCKS = goldenBlocks(1);
const FRAME_BYTES = 12;
const extreme = fc.noBias(
  fc.constantFrom(0, 1, 2, 5, 128, 2 ** 24, 2 ** 31, 2 ** 32, 2 ** 40, 2 ** 53 - 1),
);
const pieces = fc.oneof(
  anyBytes,
  extreme.map(varint),
  fc.constantFrom(Buffer.of(0x7f, 0xf8), Buffer.of(0x7f, 0xf0)),
);

fuzz(
  'the scanner puts each byte in one block or one damage, however the bytes are cut up',
  { outcomes: ['some blocks'] },
  fc.tuple(
    edits(fc.oneof(pieces, fc.constant('\xc7\x57\x42\x01\0\0\x01'))),
    fc.integer({ min: 1, max: 999 }),
  ),
  ([changes, chunkBytes]) => {
    const bytes = edit(Buffer.concat(BLOCKS), changes);
    const found = [];
    let end = 0;
    const cover = ({ offset, length }) => {
      expect(offset).toBe(end);
      end += length;
    };
    const scanner = new BlockScanner({
      block: (block, offset) => (found.push(block), cover({ offset, length: block.length })),
      damage: cover,
    });
    for (let at = 0; at < bytes.length; at += chunkBytes)
      scanner.push(bytes.subarray(at, at + chunkBytes));
    scanner.finish();
    expect(end).toBe(bytes.length);
    const hex = (blocks) => new Set(blocks.map((block) => block.toString('hex')));
    expect(hex(found)).toEqual(hex(BLOCKS.filter((block) => bytes.includes(block))));
    return found.length > 0 ? 'some blocks' : 'none';
  },
);

/** Loads the blocks, asks for the order of some events, and runs a verb on them. */
async function analyze(blocks, verb) {
  const graph = loadBlocks(blocks);
  const order = causalOrder(graph);
  const events = [...namedEvents(graph)];
  for (const event of events) order.compare(events[0], event);
  expect([...graph.calls()].filter(({ durationUs }) => !(durationUs >= 0))).toEqual([]);
  await runVerb(verb, Buffer.concat([fileHeader(), ...blocks]));
  return graph.warnings.some((warning) => warning.includes('skipped')) ? 'skipped' : 'taken';
}

/** One golden block is changed, and gets a right checksum, so that the change reaches the analyzer. */
function fuzzBlock(what, arbitrary, change) {
  fuzz(
    `a block with ${what} is taken, or skipped with a warning`,
    { runs: 40, outcomes: ['taken', 'skipped'] },
    fc.tuple(place, arbitrary, anyVerb),
    ([at, input, verb]) =>
      analyze(BLOCKS.with(at % BLOCKS.length, change(pick(BLOCKS, at), input)), verb),
  );
}

fuzzBlock('wrong bytes', edits(pieces), (bytes, changes) => {
  const payload = edit(bytes.subarray(FRAME_BYTES), changes);
  const block = Buffer.concat([bytes.subarray(0, FRAME_BYTES), payload]);
  block.writeUInt32BE(payload.length, 4);
  block.writeUInt32BE(crc32(payload), 8);
  return block;
});

const recordChange = fc.oneof(
  edits(pieces).map((changes) => ({ changes })),
  fc
    .tuple(fc.nat(12), extreme)
    .map(([at, value]) => ({ changes: [{ at, removed: 1, added: varint(value) }] })),
  fc.record({ kind: fc.nat(13) }),
  fc.record({ copyOf: place }),
);

fuzzBlock(
  'wrong records',
  fc.array(fc.tuple(place, recordChange), { minLength: 1, maxLength: 4 }),
  (bytes, list) => {
    const block = decodeBlock(bytes);
    const records = rawRecords(block);
    for (const [at, { changes = [], kind, copyOf = at }] of list) {
      const source = pick(records, copyOf);
      records[at % records.length] = {
        kind: kind ?? source.kind,
        body: edit(source.body, changes),
      };
    }
    return encodeBlock({ ...block, ...packRecords(records) });
  },
);

const head = fc.record(
  {
    sequence: extreme,
    lostRecords: extreme,
    baseTick: extreme,
    baseTimeUs: extreme,
    twin: place,
    info: swaps,
  },
  { requiredKeys: [] },
);

fuzzBlock('a wrong head', head, (bytes, { twin, info = [], ...numbers }) => {
  const block = decodeBlock(bytes);
  const { actor } = twin === undefined ? block : decodeBlock(pick(BLOCKS, twin));
  const described = JSON.parse(swapValues({ ...block.info, part: [0, 2] }, info));
  return encodeBlock({ ...block, ...numbers, actor, info: described });
});

const half = {
  chain: 'c1',
  name: 'pay',
  transport: 'http',
  startNs: '1000',
  endNs: '9000',
  code: 200,
};
const STORED_SPANS = [
  { ...half, role: 'stub', id: 'a1', peer: 'bank', status: 'ok', attributes: [['tries', 1]] },
  { ...half, role: 'skeleton', id: 'b2', link: 'a1', cpuUs: 5, requestBytes: 9, oneWay: true },
].map((each) => ({
  actor: { service: each.role, host: 'h', pid: 1, thread: 0, key: 'k' },
  half: each,
}));

fuzzBlock("a collector's spans, with wrong values", swaps, (bytes, changes) => {
  const block = decodeBlock(bytes);
  const strings = JSON.parse(swapValues(STORED_SPANS, changes)).map((span) => JSON.stringify(span));
  const info = { ...block.info, spansToUs: 9 };
  return encodeBlock({ ...block, ...NO_RECORDS, info, strings });
});
