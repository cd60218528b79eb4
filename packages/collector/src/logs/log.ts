import { join } from 'node:path';
import { FILE_HEADER_BYTES } from '@callweave/records/internal';
import { publish, type AcceptedBlock, type AlarmNotice, type Context } from '../context.js';
import { isDiskFull } from '../disk.js';
import { dutyOf } from './schedule.js';
import { Segments } from './segments.js';
import type { LogSettings } from './settings.js';

export interface LogStatus extends LogSettings {
  state: 'active' | 'suspended' | 'off-duty' | 'halted';
  /** Why it is halted. */
  cause: string | null;
  bytes: number;
  /** Its records lie between these, in µs since 1970. */
  fromUs: number | null;
  toUs: number | null;
  /** Since the collector started: blocks that came while it was not active, repeats included. */
  missedBlocks: number;
  /** Since the collector started: what wrapping and age have removed. */
  removedBytes: number;
}

const SEGMENT_BYTES = 16e6;
/** A limit on size or age removes one of this many parts of a log at a time. */
const PARTS = 8;

/** One named log: its segments, kept within its limits. Use it one step at a time. */
export class Log {
  readonly segments: Segments;
  missedBlocks = 0;
  #settings!: LogSettings;
  #onDuty!: (nowMs: number) => boolean;
  #removedBytes = 0;
  /** It reached its size limit, and takes nothing until that changes or something is removed. */
  #full = false;
  /** Why its last write failed. The next is tried all the same. */
  #fault: string | undefined;
  /** By cause: the message last raised, or '' once cleared. */
  readonly #alarms = new Map<string, string>();
  readonly #context: Context;

  constructor(context: Context, settings: LogSettings) {
    const { name } = settings;
    this.#context = context;
    this.segments = new Segments(join(context.dir, name), join(context.state.dir, 'index', name));
    this.settings = settings;
  }

  get settings(): LogSettings {
    return this.#settings;
  }

  set settings(settings: LogSettings) {
    this.#settings = settings;
    this.#onDuty = dutyOf(settings.schedule);
    this.#full = false;
  }

  /** Whether it is meant to take records now, whether or not it can. */
  get wanted(): boolean {
    return !this.#settings.suspended && this.#onDuty(Date.now());
  }

  get full(): boolean {
    return this.#full;
  }

  get haltCause(): string | undefined {
    return this.#full
      ? `it has reached its limit of ${this.#settings.maxBytes} bytes`
      : this.#fault;
  }

  status(): LogStatus {
    const { list, bytes } = this.segments;
    const toUs = list.reduce((us, segment) => Math.max(us, segment.toUs), 0);
    const cause = this.haltCause ?? null;
    const idle = this.#settings.suspended ? 'suspended' : 'off-duty';
    return {
      ...this.#settings,
      state: !this.wanted ? idle : cause ? 'halted' : 'active',
      cause,
      bytes,
      fromUs: toUs ? list.reduce((us, { fromUs }) => Math.min(us, fromUs), Infinity) : null,
      toUs: toUs || null,
      missedBlocks: this.missedBlocks,
      removedBytes: this.#removedBytes,
    };
  }

  /** Stores the blocks that it lacks, which must all differ. False if it halts before the last. */
  async append(blocks: AcceptedBlock[]): Promise<boolean> {
    const rest = blocks.filter(({ block }) => !this.segments.ledger.has(block));
    try {
      while (rest.length > 0 && !this.#full) {
        const count = await this.#makeRoom(rest);
        if (count === 0) break;
        await this.segments.append(rest.slice(0, count));
        rest.splice(0, count);
        this.#fault = undefined;
        this.#announce();
      }
    } catch (error) {
      this.#fault = isDiskFull(error) ? 'the disk is full' : (error as Error).message;
    }
    this.missedBlocks += rest.length;
    this.#announce();
    return rest.length === 0;
  }

  /** Removes what is too old, or past a limit that was lowered. */
  async tidy(): Promise<void> {
    const { segments } = this;
    const { maxAgeMs, maxBytes, whenFull } = this.#settings;
    if (maxAgeMs !== null) {
      const nowMs = Date.now();
      if (segments.open && nowMs - segments.open.startedMs > maxAgeMs / PARTS)
        await segments.seal();
      while (segments.list[0] && nowMs - segments.list[0].writtenMs > maxAgeMs)
        await this.#remove();
    }
    while (whenFull === 'wrap' && segments.bytes > (maxBytes ?? Infinity)) await this.#remove();
    this.#announce();
  }

  async destroy(): Promise<void> {
    await this.segments.removeAll();
    for (const cause of this.#alarms.keys()) this.#alarm(cause, undefined);
  }

  /** Returns how many of the blocks go into one segment, or 0 once it is full. */
  async #makeRoom(blocks: AcceptedBlock[]): Promise<number> {
    const { segments } = this;
    const maxBytes = this.#settings.maxBytes ?? Infinity;
    const wraps = this.#settings.whenFull === 'wrap';
    const segmentBytes = Math.min(SEGMENT_BYTES, maxBytes / PARTS);
    if ((segments.open?.bytes ?? 0) + blocks[0]!.bytes.length > segmentBytes) await segments.seal();

    let bytes = segments.open ? 0 : FILE_HEADER_BYTES;
    let count = 0;
    for (const { bytes: block } of blocks) {
      if (count > 0 && (segments.open?.bytes ?? 0) + bytes + block.length > segmentBytes) break;
      if (!wraps && segments.bytes + bytes + block.length > maxBytes) break;
      bytes += block.length;
      count++;
    }
    this.#full = count === 0;
    while (wraps && segments.bytes > 0 && segments.bytes + bytes > maxBytes) await this.#remove();
    return count;
  }

  async #remove(): Promise<void> {
    const { bytes } = this.segments.list[0]!;
    await this.segments.removeOldest();
    this.#removedBytes += bytes;
    this.#full = false;
  }

  #announce(): void {
    const { name, maxBytes, thresholds, whenFull } = this.#settings;
    const cause = this.haltCause;
    const halted = `the log ${name} is halted: ${cause}`;
    this.#alarm('halted', cause ? { severity: 'critical', message: halted } : undefined);

    // A log that wraps is as full as it gets, though each removal leaves some room for a while.
    const atLimit =
      this.#full || (whenFull === 'wrap' && this.#removedBytes > 0 && this.#nearLimit);
    const percent = atLimit ? 100 : (100 * this.segments.bytes) / (maxBytes ?? Infinity);
    const passed = thresholds.filter((threshold) => percent >= threshold);
    const message = `the log ${name} has reached ${Math.max(...passed)}% of its ${maxBytes} bytes`;
    const severity = passed.length === 1 ? 'warning' : passed.length === 2 ? 'minor' : 'major';
    this.#alarm('capacity', passed.length > 0 ? { severity, message } : undefined);
  }

  get #nearLimit(): boolean {
    return this.segments.bytes > (this.#settings.maxBytes ?? Infinity) / 2;
  }

  #alarm(cause: string, news: Pick<AlarmNotice, 'severity' | 'message'> | undefined): void {
    const before = this.#alarms.get(cause);
    if (before === (news?.message ?? '')) return;
    this.#alarms.set(cause, news?.message ?? '');
    const key = { object: `log:${this.#settings.name}`, cause };
    if (news) {
      this.#context.report(news.message);
      publish(this.#context, 'raise', { ...key, ...news });
    } else {
      if (before) this.#context.report(`this no longer holds: ${before}`);
      publish(this.#context, 'clear', key);
    }
  }
}
