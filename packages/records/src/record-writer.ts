import { BlockBuilder } from './block-builder.js';
import type { ByteWriter } from './byte-writer.js';
import { EventField, Kind, MARKS, StartField, UpdateField } from './format.js';
import { halfIdHi, halfIdLo, mintedAt, type Id } from './ids.js';
import type { EventContent, EventPlace, Schema, Snapshot } from './instrument-types.js';
import { writeSnapshot } from './snapshot-codec.js';
import {
  UNKNOWN,
  type AttributeValue,
  type Books,
  type Declaration,
  type End,
  type HalfRef,
  type Receipt,
  type RuntimeEvent,
  type Start,
  type StartDetail,
  type Update,
} from './types.js';
import { writeValue } from './value-codec.js';

/** Encodes one actor's records. Ticks and times must not run backwards. */
export class RecordWriter extends BlockBuilder {
  start(probe: 1 | 2, timeUs: number, half: Start, detail: StartDetail): void {
    const { link, via, peer, instance, receipt } = detail;
    let fields = 0;
    let ownTick = 0;
    if (link !== undefined) {
      ownTick = mintedAt(this.actor, half.tick, link.hi, link.lo);
      if (ownTick !== 0) fields = StartField.OwnLink;
      else fields = isSender(link, receipt) ? StartField.SenderLink : StartField.ForeignLink;
    }
    if (receipt !== undefined) fields |= StartField.Receipt;
    if (peer !== undefined) fields |= StartField.Peer;
    if (instance !== undefined) fields |= StartField.Instance;
    if (via !== undefined) fields |= StartField.Via;

    const out = this.begin(probe, half.tick, timeUs, half.chain);
    out.varint(fields);
    out.varint(half.flags);
    out.varint(this.stringSlot(half.transport));
    out.varint(this.stringSlot(half.name));
    if (ownTick !== 0) out.varint(half.tick - ownTick);
    if (receipt !== undefined) this.#receipt(out, receipt);
    if (peer !== undefined) out.varint(this.stringSlot(peer));
    if (fields & StartField.ForeignLink) writeId(out, link!);
    if (instance !== undefined) out.varint(this.stringSlot(instance));
    if (via !== undefined) writeId(out, via);
    this.commit();
  }

  end(probe: 3 | 4, tick: number, timeUs: number, half: HalfRef, end: End): void {
    const { code, traffic, receipt } = end;
    let fields = 0;
    if (code !== UNKNOWN) fields |= UpdateField.Code;
    if (traffic !== undefined) fields |= UpdateField.Traffic;
    if (receipt !== undefined) fields |= UpdateField.Receipt;

    const out = this.begin(probe, tick, timeUs, half.chain);
    out.varint(tick - half.tick);
    out.varint(end.outcome | (end.flags << 2));
    this.#update(out, fields, end);
    if (code !== UNKNOWN) out.varint(code);
    if (traffic !== undefined) {
      out.varint(traffic.requestMessages + 1);
      out.varint(traffic.requestBytes + 1);
      out.varint(traffic.replyMessages + 1);
      out.varint(traffic.replyBytes + 1);
    }
    if (receipt !== undefined) this.#receipt(out, receipt);
    this.commit();
  }

  /** For a half that is still open, or that goes on working after its end. */
  progress(timeUs: number, half: HalfRef, update: Update): void {
    this.#update(this.#beginAbout(Kind.Progress, timeUs, half), 0, update);
    this.commit();
  }

  attribute(timeUs: number, half: HalfRef, key: string, value: AttributeValue): void {
    const out = this.#beginAbout(Kind.Attribute, timeUs, half);
    out.varint(this.stringSlot(key));
    writeValue(out, value);
    this.commit();
  }

  books(timeUs: number, { tracingUs, threadUs, processUs }: Books): void {
    const out = this.begin(Kind.Books, this.tick, timeUs, undefined);
    out.varint(tracingUs);
    out.varint(threadUs + 1);
    out.varint(processUs);
    this.commit();
  }

  runtimeEvent(timeUs: number, { type, detail, startUs, durationUs }: RuntimeEvent): void {
    const out = this.begin(Kind.RuntimeEvent, this.tick, timeUs, undefined);
    out.varint(this.stringSlot(type));
    out.varint(this.stringSlot(detail));
    out.varint(startUs);
    out.varint(durationUs);
    this.commit();
  }

  declaration(timeUs: number, { transport, name }: Declaration): void {
    const out = this.begin(Kind.Declaration, this.tick, timeUs, undefined);
    out.varint(this.stringSlot(transport));
    out.varint(this.stringSlot(name));
    this.commit();
  }

  /** `place` is undefined outside any call. */
  event(tick: number, timeUs: number, content: EventContent, place: EventPlace | undefined): void {
    const { name, mark, fields, invalid, statedUs } = content;
    const ownTick = place ? mintedAt(this.actor, tick, place.half.hi, place.half.lo) : 0;
    let mask = Math.max(0, MARKS.indexOf(mark));
    if (place) mask |= ownTick === 0 ? EventField.ForeignHalf : EventField.OwnHalf;
    if (place?.receipt) mask |= EventField.Receipt;
    if (statedUs !== undefined) mask |= EventField.Time;
    if (invalid) mask |= EventField.Invalid;

    const out = this.begin(Kind.Event, tick, timeUs, place?.chain);
    out.varint(mask);
    out.varint(this.stringSlot(name));
    if (ownTick !== 0) out.varint(tick - ownTick);
    else if (place) writeId(out, place.half);
    if (place?.receipt) this.#receipt(out, place.receipt);
    if (statedUs !== undefined) out.double(statedUs);
    out.varint(fields.length);
    for (const [key, value] of fields) {
      out.reserve(24);
      out.varint(this.stringSlot(key));
      writeValue(out, value);
    }
    this.commit();
  }

  snapshot(timeUs: number, name: string, snapshot: Snapshot): void {
    const out = this.begin(Kind.Snapshot, this.tick, timeUs, undefined);
    out.varint(this.stringSlot(name));
    writeSnapshot(out, snapshot);
    this.commit();
  }

  schema(timeUs: number, name: string, schema: Schema): void {
    const fields = Object.entries(schema);
    const out = this.begin(Kind.Schema, this.tick, timeUs, undefined);
    out.varint(this.stringSlot(name));
    out.varint(fields.length);
    out.reserve(16 * fields.length);
    for (const text of fields.flat()) out.varint(this.stringSlot(text));
    this.commit();
  }

  #beginAbout(kind: number, timeUs: number, half: HalfRef): ByteWriter {
    // A half whose own first record was lost may be ahead of the last record written.
    const tick = Math.max(this.tick, half.tick);
    const out = this.begin(kind, tick, timeUs, half.chain);
    out.varint(tick - half.tick);
    return out;
  }

  #update(out: ByteWriter, fields: number, { cpuUs, heapBytes, name }: Update): void {
    if (cpuUs > 0) fields |= UpdateField.Cpu;
    if (name !== undefined) fields |= UpdateField.Name;
    if (heapBytes > 0) fields |= UpdateField.Heap;
    out.varint(fields);
    if (cpuUs > 0) out.varint(cpuUs);
    if (heapBytes > 0) out.varint(heapBytes);
    if (name !== undefined) out.varint(this.stringSlot(name));
  }

  #receipt(out: ByteWriter, { flags, sender, senderTick, advanced }: Receipt): void {
    out.reserve(128 + 16 * advanced.length);
    out.varint((advanced.length << 2) | flags);
    out.varint(this.actorSlot(sender));
    out.varint(senderTick);
    for (const entry of advanced) {
      out.varint(this.actorSlot(entry));
      out.varint(entry.tick);
    }
  }
}

function isSender(link: Id, receipt: Receipt | undefined): boolean {
  return (
    receipt !== undefined &&
    link.lo === halfIdLo(receipt.sender, receipt.senderTick) &&
    link.hi === halfIdHi(receipt.sender, receipt.senderTick)
  );
}

function writeId(out: ByteWriter, id: Id): void {
  out.word(id.hi);
  out.word(id.lo);
}
