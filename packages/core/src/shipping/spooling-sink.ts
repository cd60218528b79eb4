import { join } from 'node:path';
import { performance } from 'node:perf_hooks';
import { clearInterval, setImmediate, setInterval } from 'node:timers';
import { setTimeout as sleep } from 'node:timers/promises';
import { decodeBlock, idToHex, lossNotice, partitionBlock } from '@callweave/records/internal';
import { OUTSIDE } from '../context.js';
import type { Settings } from '../options.js';
import { storage } from '../runtime.js';
import { atDeath } from '../shutdown.js';
import type { BlockOrigin, Sink } from '../sink.js';
import { warn } from '../warning.js';
import type { Courier, Shipment } from './courier.js';
import { Refusals } from './refusals.js';
import { Spool } from './spool.js';

const FIRST_RETRY_MS = 100;
const MAX_RETRY_MS = 5000;
const ADOPT_MS = 5000;
/** The most that a dying process spends on shipping. The rest is left for the next run. */
const FAREWELL_MS = 2000;
const FAREWELL_BYTES = 4e6;

/** The wait after so many failures in a row. Chance spreads out the services of one outage. */
export function backoffMs(failures: number, chance = Math.random()): number {
  return Math.min(MAX_RETRY_MS, FIRST_RETRY_MS * 2 ** (failures - 1)) * (1 - chance / 2);
}

/** Hands its spool to a courier. None of its timers or sockets keeps a process alive. */
export class SpoolingSink implements Sink {
  readonly spool: Spool;
  readonly #courier: Courier;
  readonly #refusals = new Refusals();
  readonly #adopting: NodeJS.Timeout;
  readonly #forget: () => void;
  #shipping = false;
  /** In a row. */
  #failures = 0;
  #closed = false;
  #lastCause = '';

  constructor(courier: Courier, { dir, spoolSize }: Settings) {
    this.#courier = courier;
    this.spool = new Spool(join(dir, 'spool'), spoolSize);
    this.#forget = atDeath(() => this.farewell(performance.now() + FAREWELL_MS));
    this.#adopting = storage.run(OUTSIDE, () => {
      this.#wake();
      return setInterval(() => {
        // In an outage, others' files would only take up this actor's room.
        if (this.#failures === 0) void this.spool.adopt().then(() => this.#wake());
      }, ADOPT_MS).unref();
    });
  }

  get droppedRecords(): number {
    return this.spool.droppedRecords + this.#refusals.records;
  }

  write(block: Buffer, origin: BlockOrigin): void {
    this.spool.add(block, origin);
    this.#wake();
  }

  drain(): void {
    this.spool.drain();
  }

  /** It goes on until the spool is empty, or until the first failure. */
  close(): void {
    this.#closed = true;
    clearInterval(this.#adopting);
    storage.run(OUTSIDE, () => this.#wake());
  }

  protected farewell(deadlineMs: number): void {
    const { spool } = this;
    spool.drain();
    while (!spool.isEmpty && performance.now() < deadlineMs) {
      const bundles = spool.oldest(FAREWELL_BYTES);
      const shipment = this.#shipment(bundles.flatMap((bundle) => spool.readNow(bundle)));
      if (!this.#courier.deliverNow?.(shipment, deadlineMs - performance.now())) return;
      spool.remove(bundles, true);
      spool.drain();
    }
  }

  /** Runs once, when a closed sink has done what it can. */
  protected finish(): Promise<void> | void {
    this.#courier.close?.();
  }

  #wake(): void {
    if (this.#shipping) return;
    this.#shipping = true;
    // The probe that filled a block must not wait for a request to be built.
    setImmediate(() => void this.#ship());
  }

  async #ship(): Promise<void> {
    const { spool } = this;
    while (!spool.isEmpty) {
      const bundles = spool.oldest(this.#failures > 0 ? 1 : undefined);
      try {
        const blocks: Buffer[] = [];
        for (const bundle of bundles) blocks.push(...(await spool.read(bundle)));
        if (blocks.length > 0) await this.#deliver(blocks);
        spool.remove(bundles);
        this.#failures = 0;
      } catch (error) {
        // One failure may be no more than an idle connection that was closed.
        if (++this.#failures > 1) this.#complain(causeOf(error));
        if (this.#closed) break;
        await sleep(backoffMs(this.#failures), undefined, { ref: false });
      }
    }
    this.#shipping = this.#closed;
    if (!this.#closed) return;
    spool.close();
    try {
      await this.finish();
    } catch (error) {
      warn(`The courier could not be closed: ${causeOf(error)}.`);
    }
    this.#forget();
  }

  /** The far end, or a proxy before it, may take less at once than a spool's file holds. */
  async #deliver(blocks: Buffer[]): Promise<void> {
    const shipment = this.#shipment(blocks);
    try {
      await this.#courier.deliver(shipment);
    } catch (error) {
      if (!(error as { tooLarge?: boolean } | undefined)?.tooLarge) throw error;
      if (blocks.length === 1) return this.#giveUp(shipment.blocks[0]!, causeOf(error));
      await this.#deliver(blocks.slice(0, blocks.length >> 1));
      await this.#deliver(blocks.slice(blocks.length >> 1));
    }
  }

  /** Where even the notice is refused, size was not the cause, and the block stays. */
  async #giveUp(block: Buffer, cause: string): Promise<void> {
    await this.#courier.deliver(toShipment([lossNotice(block).notice]));
    if (this.#refusals.records === 0) {
      warn(`Records were lost: ${cause}. Further losses are counted, but not printed.`);
    }
    this.#refusals.count(block);
  }

  #shipment(blocks: Buffer[]): Shipment {
    return toShipment(blocks.map((block) => this.#refusals.amend(block)));
  }

  #complain(cause: string): void {
    if (cause === this.#lastCause) return;
    this.#lastCause = cause;
    warn(`Records wait in the spool: ${cause}.`);
  }
}

/** A courier may be the app's own, and throw anything. */
function causeOf(error: unknown): string {
  return error instanceof Error ? error.message : 'unknown cause';
}

function toShipment(blocks: Buffer[]): Shipment {
  return {
    blocks,
    partition: (count) =>
      blocks.flatMap((block) => {
        const { actor: id, info, baseTimeUs } = decodeBlock(block);
        const actor = idToHex(id.hi, id.lo);
        const timeMs = Math.floor((info.originUs + baseTimeUs) / 1000);
        const parts = partitionBlock(block, count);
        return parts.map((bytes, partition) => ({ partition, bytes, actor, timeMs }));
      }),
  };
}
