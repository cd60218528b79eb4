import type { Block } from './block.js';
import { ByteReader } from './byte-reader.js';
import { EventField, FormatError, Kind, MARKS, StartField, UpdateField } from './format.js';
import { halfIdHi, halfIdLo } from './ids.js';
import type { EventContent, Schema } from './instrument-types.js';
import { NO_SLOT, RecordView, type RecordVisitor } from './record-view.js';
import { readSnapshot } from './snapshot-codec.js';
import { UNKNOWN } from './types.js';
import { readValue } from './value-codec.js';

const AFTER_RECEIPT =
  StartField.Peer | StartField.ForeignLink | StartField.Instance | StartField.Via;

/** Reads a block's records in order. Kinds and trailing fields that it does not know are skipped. */
export function visitRecords(block: Block, visitor: RecordVisitor): void {
  const input = new ByteReader(block.records);
  const record = new RecordView();
  const text = (): string => block.strings[input.index(block.strings.length)]!;
  const clocks = visitor.skipsClocks !== true;
  record.tick = block.baseTick;
  record.timeUs = block.baseTimeUs;
  for (let i = 0; i < block.recordCount; i++) {
    input.end = block.records.length;
    record.kind = input.byte();
    const length = input.count(1);
    input.end = input.at + length;
    record.tick += input.varint();
    record.timeUs += input.varint();
    const step = input.varint();
    record.chain += (step >>> 1) ^ -(step & 1);

    switch (record.kind) {
      case Kind.StubStart:
      case Kind.SkeletonStart:
        readStart(input, block, record, clocks);
        visitor.start?.(record);
        break;
      case Kind.SkeletonEnd:
      case Kind.StubEnd:
        readEnd(input, block, record, clocks);
        visitor.end?.(record);
        break;
      case Kind.Progress:
        readHalf(block, record, input.varint());
        readUpdate(input, block, record);
        visitor.progress?.(record);
        break;
      case Kind.Attribute:
        readHalf(block, record, input.varint());
        if (readAttribute(input, block, record)) visitor.attribute?.(record);
        break;
      case Kind.Books:
        visitor.books?.(
          { tracingUs: input.varint(), threadUs: input.varint() - 1, processUs: input.varint() },
          record.timeUs,
        );
        break;
      case Kind.RuntimeEvent:
        visitor.runtimeEvent?.({
          type: text(),
          detail: text(),
          startUs: input.varint(),
          durationUs: input.varint(),
        });
        break;
      case Kind.Declaration:
        visitor.declaration?.({ transport: text(), name: text() });
        break;
      case Kind.Event:
        visitor.event?.(record, readEvent(input, block, record, text));
        break;
      case Kind.Snapshot: {
        const [name, snapshot] = [text(), readSnapshot(input)];
        if (snapshot) visitor.snapshot?.(name, snapshot, record.timeUs);
        break;
      }
      case Kind.Schema:
        visitor.schema?.(text(), readSchema(input, text));
        break;
    }
    input.at = input.end;
  }
}

function readHalf(block: Block, record: RecordView, ticksAgo: number): void {
  if (record.chain < 0 || 4 * record.chain >= block.chains.length || ticksAgo >= record.tick) {
    throw new FormatError('a record is about a call that cannot exist');
  }
  record.halfTick = record.tick - ticksAgo;
}

function readStart(input: ByteReader, block: Block, record: RecordView, clocks: boolean): void {
  const strings = block.strings.length;
  readHalf(block, record, 0);
  const fields = input.varint();
  record.flags = input.varint();
  record.transport = input.index(strings);
  record.name = input.index(strings);
  record.linkHi = record.linkLo = record.viaHi = record.viaLo = record.received = 0;
  if (fields & StartField.OwnLink) {
    const tick = record.tick - input.varint();
    record.linkHi = halfIdHi(block.actor, tick);
    record.linkLo = halfIdLo(block.actor, tick);
  }
  if (fields & StartField.Receipt) {
    readReceipt(input, block, record, clocks || (fields & AFTER_RECEIPT) !== 0);
    if (fields & StartField.SenderLink) {
      const sender = block.actors[record.receivedActors[0]!]!;
      record.linkHi = halfIdHi(sender, record.receivedTicks[0]!);
      record.linkLo = halfIdLo(sender, record.receivedTicks[0]!);
    }
  }
  record.peer = fields & StartField.Peer ? input.index(strings) : NO_SLOT;
  if (fields & StartField.ForeignLink) {
    record.linkHi = input.word();
    record.linkLo = input.word();
  }
  record.instance = fields & StartField.Instance ? input.index(strings) : NO_SLOT;
  if (fields & StartField.Via) {
    record.viaHi = input.word();
    record.viaLo = input.word();
  }
}

function readEnd(input: ByteReader, block: Block, record: RecordView, clocks: boolean): void {
  readHalf(block, record, input.varint());
  const result = input.varint();
  record.outcome = result & 3;
  record.flags = result >>> 2;
  const fields = readUpdate(input, block, record);
  record.code = fields & UpdateField.Code ? input.varint() : UNKNOWN;
  const counted = (fields & UpdateField.Traffic) !== 0;
  record.requestMessages = counted ? input.varint() - 1 : UNKNOWN;
  record.requestBytes = counted ? input.varint() - 1 : UNKNOWN;
  record.replyMessages = counted ? input.varint() - 1 : UNKNOWN;
  record.replyBytes = counted ? input.varint() - 1 : UNKNOWN;
  record.received = 0;
  if (clocks && fields & UpdateField.Receipt) readReceipt(input, block, record, true);
}

function readUpdate(input: ByteReader, block: Block, record: RecordView): number {
  const fields = input.varint();
  record.cpuUs = fields & UpdateField.Cpu ? input.varint() : 0;
  record.heapBytes = fields & UpdateField.Heap ? input.varint() : 0;
  record.name = fields & UpdateField.Name ? input.index(block.strings.length) : NO_SLOT;
  return fields;
}

/** Unless `whole`, it stops after the sender's entry. */
function readReceipt(input: ByteReader, block: Block, record: RecordView, whole: boolean): void {
  const head = input.varint();
  record.receiptFlags = head & 3;
  record.received = whole ? 1 + (head >>> 2) : 1;
  for (let i = 0; i < record.received; i++) {
    record.receivedActors[i] = input.index(block.actors.length);
    record.receivedTicks[i] = input.varint();
  }
}

/** False for a type of value that this version does not know. */
function readAttribute(input: ByteReader, block: Block, record: RecordView): boolean {
  record.key = input.index(block.strings.length);
  const value = readValue(input);
  record.value = value ?? '';
  return value !== undefined;
}

function readEvent(
  input: ByteReader,
  block: Block,
  record: RecordView,
  text: () => string,
): EventContent {
  const mask = input.varint();
  const name = text();
  record.linkHi = record.linkLo = record.received = 0;
  if (mask & EventField.OwnHalf) {
    readHalf(block, record, input.varint());
    record.linkHi = halfIdHi(block.actor, record.halfTick);
    record.linkLo = halfIdLo(block.actor, record.halfTick);
  } else if (mask & EventField.ForeignHalf) {
    readHalf(block, record, 0);
    record.linkHi = input.word();
    record.linkLo = input.word();
  }
  if (mask & EventField.Receipt) readReceipt(input, block, record, true);
  const statedUs = mask & EventField.Time ? input.double() : undefined;
  const fields: EventContent['fields'] = [];
  for (let left = input.count(2); left > 0; left--) {
    const [key, value] = [text(), readValue(input)];
    if (value !== undefined) fields.push([key, value]);
  }
  const invalid = (mask & EventField.Invalid) !== 0;
  return { name, mark: MARKS[mask & 3] ?? null, fields, invalid, statedUs };
}

function readSchema(input: ByteReader, text: () => string): Schema {
  const fields = Array.from({ length: input.count(2) }, () => [text(), text()]);
  return Object.fromEntries(fields) as Schema;
}
