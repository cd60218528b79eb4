import { decodeBlock, encodeBlock, lossNotice, streamOf } from '@callweave/records/internal';

/** Only a spool that many actors have left behind has more than one. */
const MAX_ACTORS = 1000;

/**
 * Counts the records of blocks that were refused as too large. Each block says what its actor has
 * lost in all, and the latest is believed. So those that follow a refused one must say more.
 */
export class Refusals {
  records = 0;
  readonly #byActor = new Map<string, { records: number; sequence: number }>();

  /** Call it once the notice of its loss is delivered. */
  count(bytes: Buffer): void {
    const block = decodeBlock(bytes);
    const known = this.#byActor.get(streamOf(block)) ?? { records: 0, sequence: -1 };
    // A shipment that failed half-way is sent again from its start.
    if (block.sequence <= known.sequence) return;
    const { records } = lossNotice(bytes);
    this.records += records;
    this.#byActor.set(streamOf(block), {
      records: known.records + records,
      sequence: block.sequence,
    });
    if (this.#byActor.size > MAX_ACTORS) this.#byActor.delete(this.#byActor.keys().next().value!);
  }

  amend(bytes: Buffer): Buffer {
    if (this.records === 0) return bytes;
    const block = decodeBlock(bytes);
    const known = this.#byActor.get(streamOf(block));
    if (!known || block.sequence <= known.sequence) return bytes;
    return encodeBlock({ ...block, lostRecords: block.lostRecords + known.records });
  }
}
