import { crc32 } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  BlockScanner,
  FormatError,
  Outcome,
  RecordWriter,
  decodeBlock,
  encodeBlock,
  fileHeader,
  halfIdHi,
  halfIdLo,
  idToHex,
  visitRecords,
  type Damage,
  type RecordView,
} from './internal.js';

const ACTOR = { hi: 0x01020304, lo: -2 };
const PEER = { hi: -5, lo: 77 };
const INFO = { service: 'shöp', host: 'a', pid: 1, thread: 0, originUs: 1.7e15 };
const newChain = (w0 = 1) => ({ w0, w1: -2, w2: 3, w3: 4, block: 0, slot: 0 });
const seal = (writer: RecordWriter, others = [{ ...PEER, tick: 9 }]) =>
  writer.seal(INFO, 0, { tick: writer.tick, partial: false, others });

function read(bytes: Buffer) {
  const block = decodeBlock(bytes);
  const records: RecordView[] = [];
  const keep = (record: RecordView) => records.push(structuredClone(record));
  visitRecords(block, { start: keep, end: keep, progress: keep, attribute: keep });
  return { block, records };
}

function scan(...chunks: Buffer[]) {
  const found: (number | Damage)[] = [];
  const scanner = new BlockScanner({
    block: (block) => found.push(decodeBlock(block).sequence),
    damage: (damage) => found.push(damage),
  });
  for (const chunk of chunks) scanner.push(chunk);
  scanner.finish();
  return found;
}

function oneCall(writer: RecordWriter, timeUs = 10, cpuUs = 700) {
  const half = {
    chain: newChain(),
    tick: writer.tick + 1,
    flags: 1,
    transport: 'grpc',
    name: 'a/B',
  };
  const link = { hi: halfIdHi(PEER, 9), lo: halfIdLo(PEER, 9) };
  writer.start(2, timeUs, half, {
    link,
    receipt: { flags: 0, sender: PEER, senderTick: 9, advanced: [] },
  });
  writer.end(3, half.tick + 1, timeUs + 990, half, {
    outcome: Outcome.Error,
    flags: 0,
    code: 13,
    traffic: { requestMessages: 1, requestBytes: 2 ** 40, replyMessages: 0, replyBytes: -1 },
    receipt: undefined,
    cpuUs,
    heapBytes: 0,
    name: undefined,
  });
  return { half, link };
}

test('a call reads back as it was written', () => {
  const writer = new RecordWriter(ACTOR);
  const { link } = oneCall(writer);
  const { block, records } = read(seal(writer));
  expect(block).toMatchObject({ actor: ACTOR, info: INFO, sequence: 0, strings: ['grpc', 'a/B'] });
  expect([...block.chains]).toEqual([1, -2, 3, 4]);
  expect(records).toMatchObject([
    { kind: 2, tick: 1, timeUs: 10, linkHi: link.hi, linkLo: link.lo, receivedTicks: [9] },
    {
      kind: 3,
      tick: 2,
      halfTick: 1,
      timeUs: 1000,
      code: 13,
      cpuUs: 700,
      requestBytes: 2 ** 40,
      replyBytes: -1,
    },
  ]);
  expect(idToHex(ACTOR.hi, ACTOR.lo)).toBe('01020304fffffffe');
});

test('a later block decodes alone, with its names and its base clock', () => {
  const writer = new RecordWriter(ACTOR);
  const { half } = oneCall(writer);
  seal(writer);
  writer.progress(5000, half, { cpuUs: 3, heapBytes: 64, name: 'better' });
  const { block, records } = read(seal(writer));
  expect(block).toMatchObject({ sequence: 1, baseTick: 2, actors: [{ ...PEER, tick: 9 }] });
  expect(block.strings).toEqual(['better']);
  expect(records).toMatchObject([{ halfTick: 1, timeUs: 5000, cpuUs: 3, heapBytes: 64, chain: 0 }]);
});

test('any figures and attribute values survive', () => {
  const whole = fc.integer({ min: 0, max: 2 ** 50 });
  const value = fc.oneof(
    fc.fullUnicodeString({ maxLength: 300, size: 'max' }),
    fc.double(),
    fc.boolean(),
  );
  const property = fc.property(whole, whole, value, (timeUs, cpuUs, value) => {
    const writer = new RecordWriter(ACTOR);
    writer.attribute(0, oneCall(writer, timeUs, cpuUs).half, 'key', value);
    expect(read(seal(writer)).records).toMatchObject([{ timeUs }, { cpuUs }, { value }]);
  });
  fc.assert(property, { seed: 1 });
});

test('a kind of record from a later version is skipped', () => {
  const writer = new RecordWriter(ACTOR);
  writer.begin(200, 0, 5, undefined).string('x'.repeat(500));
  writer.commit();
  oneCall(writer);
  expect(read(seal(writer)).records).toMatchObject([{ kind: 2, timeUs: 10 }, { kind: 3 }]);
});

test('a record that fails half-way leaves nothing behind', () => {
  const writer = new RecordWriter(ACTOR);
  writer.begin(2, 1, 5, newChain(8)).varint(99);
  oneCall(writer);
  expect(read(seal(writer)).records).toMatchObject([{ timeUs: 10, chain: 1 }, { kind: 3 }]);
});

test('the scanner loses only the damaged block, however the bytes are cut up', () => {
  const writer = new RecordWriter(ACTOR);
  const blocks = [0, 1, 2].map(() => (oneCall(writer), seal(writer)));
  const { length } = blocks[1]!;
  const property = fc.property(fc.nat(length - 1), fc.integer({ min: 1, max: 400 }), (at, step) => {
    const bytes = Buffer.concat(blocks);
    bytes[blocks[0]!.length + at]! ^= 0x10;
    const chunks: Buffer[] = [];
    for (let i = 0; i < bytes.length; i += step) chunks.push(bytes.subarray(i, i + step));
    expect(scan(...chunks)).toEqual([0, { offset: blocks[0]!.length, length, torn: false }, 2]);
  });
  fc.assert(property, { seed: 1 });
});

test('files that are joined end to end have no damage between them', () => {
  const writer = new RecordWriter(ACTOR);
  const bytes = Buffer.concat([fileHeader(), seal(writer), fileHeader(), seal(writer)]);
  for (let at = 0; at < bytes.length; at++) {
    expect(scan(bytes.subarray(0, at), bytes.subarray(at))).toEqual([0, 1]);
  }
});

test('a block of a newer version is told from one whose version byte is damaged', () => {
  const block = seal(new RecordWriter(ACTOR));
  const skipped = { offset: 0, length: block.length };
  block[3] = 2;
  expect(scan(block)).toEqual([{ ...skipped, torn: true }]);
  block.writeUInt32BE(crc32(block.subarray(12), 1), 8);
  expect(scan(block)).toEqual([{ ...skipped, torn: false, version: 2 }]);
});

test('false markers cannot hold up the scanner, which would sum half a terabyte', () => {
  const markers = Buffer.alloc(5 << 20, Buffer.from('c757420100100000', 'hex'));
  const block = seal(new RecordWriter(ACTOR));
  expect(scan(markers, block)).toEqual([{ offset: 0, length: markers.length, torn: false }, 0]);
});

test('a block that no reader would take is not made', () => {
  const writer = new RecordWriter(ACTOR);
  writer.declaration(0, { transport: 'x'.repeat(1 << 20), name: 'a' });
  expect(() => seal(writer)).toThrow('larger than 1 MiB');
  expect(scan(seal(writer))).toEqual([1]);
});

test("a later version's type of value costs only its own field", () => {
  const writer = new RecordWriter(ACTOR);
  const out = writer.begin(10, 1, 5, undefined);
  const [name, novel, known] = ['paid', 'novel', 'known'].map((text) => writer.stringSlot(text));
  for (const byte of [0, name, 2, novel, 77, 2, 255, 255, known, 3]) out.byte(byte!);
  writer.commit();
  const events: unknown[] = [];
  visitRecords(decodeBlock(seal(writer)), { event: (_, { fields }) => events.push(fields) });
  expect(events).toEqual([[['known', true]]]);
});

test('a time that no date can hold is refused', () => {
  const block = encodeBlock({
    ...decodeBlock(seal(new RecordWriter(ACTOR))),
    info: { ...INFO, originUs: -1e308 },
  });
  expect(() => decodeBlock(block)).toThrow('does not describe its actor');
});

test('wrong bytes under a right checksum give a FormatError and nothing worse', () => {
  const writer = new RecordWriter(ACTOR);
  oneCall(writer);
  const sound = seal(writer);
  let refused = 0;
  const edits = fc.array(fc.tuple(fc.nat(sound.length - 1), fc.nat(255)), { minLength: 1 });
  const property = fc.property(edits, (edits) => {
    const bytes = Buffer.from(sound);
    for (const [at, byte] of edits) bytes[at] = byte;
    try {
      read(bytes);
    } catch (error) {
      expect(error).toBeInstanceOf(FormatError);
      refused++;
    }
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
  expect(refused).toBeGreaterThan(1000);
});
