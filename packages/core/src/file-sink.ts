import fs from 'node:fs';
import { join, resolve } from 'node:path';
import { FILE_EXTENSION, FILE_HEADER_BYTES, fileHeader } from '@callweave/records/internal';
import type { BlockOrigin, Sink } from './sink.js';

const MAX_QUEUED_BYTES = 32 * 2 ** 20;
/** Not append mode, which ignores the position of a write. */
const OPEN_FLAGS = fs.constants.O_WRONLY | fs.constants.O_CREAT;

interface Queued {
  block: Buffer;
  origin: BlockOrigin;
}

/**
 * Appends blocks to the actor's file from the thread pool, one write at a time, so that a slow
 * disk holds up at most one of the pool's threads.
 *
 * Every write names its position. So `drain` need not wait for the one in flight, which it
 * cannot do: it writes the same bytes to the same place.
 *
 * A file that has been removed or renamed is begun again under its name. People clear the folder
 * while a service runs, and all that it wrote afterwards would be lost without a word.
 */
export class FileSink implements Sink {
  readonly #dir: string;
  readonly #maxQueuedBytes: number;
  #path = '';
  #file: number | undefined;
  /** They are closed only between writes, since a closed file's number goes to the next one opened. */
  readonly #abandoned: number[] = [];
  #position = 0;
  /** The write that the thread pool has, and may carry out at any time. */
  #inFlight: { bytes: Buffer; position: number } | undefined;
  #queue: Queued[] = [];
  #queuedBytes = 0;
  #busy = false;
  #closed = false;
  #done: (() => void) | undefined;
  /** Moves on at each drain, to tell a write in flight that its blocks are dealt with. */
  #epoch = 0;

  constructor(dir: string, maxQueuedBytes = MAX_QUEUED_BYTES) {
    this.#dir = resolve(dir);
    this.#maxQueuedBytes = maxQueuedBytes;
  }

  write(block: Buffer, origin: BlockOrigin): void {
    if (this.#queuedBytes + block.length > this.#maxQueuedBytes) {
      throw new Error(`records are made faster than they can be written to ${this.#dir}`);
    }
    this.#path ||= join(this.#dir, fileName(origin));
    this.#queue.push({ block, origin });
    this.#queuedBytes += block.length;
    this.#pump();
  }

  drain(): void {
    if (this.#queue.length === 0) return;
    this.#epoch++;
    try {
      if (this.#file !== undefined && !fs.statSync(this.#path, { throwIfNoEntry: false }))
        this.#abandon();
    } catch {
      // The open file may still take the write.
    }
    const count = this.#queue.length;
    const bytes = this.#gather();
    try {
      if (this.#file === undefined) {
        fs.mkdirSync(this.#dir, { recursive: true });
        this.#file = fs.openSync(this.#path, OPEN_FLAGS);
      }
      // If its blocks were given up as lost, it would else put them over those that took their place.
      const inFlight = this.#inFlight;
      if (inFlight) bytes.copy(inFlight.bytes, this.#position - inFlight.position);
      this.#settle(count, null, fs.writeSync(this.#file, bytes, 0, bytes.length, this.#position));
    } catch (error) {
      this.#settle(count, error, 0);
    }
  }

  /** Calls `done` once every write is over. */
  close(done?: () => void): void {
    this.#closed = true;
    this.#done = done;
    this.#pump();
  }

  #pump(): void {
    if (this.#busy) return;
    for (const file of this.#abandoned.splice(0)) fs.close(file, () => {});
    if (this.#queue.length > 0) {
      this.#busy = true;
      if (this.#file === undefined) this.#open(() => this.#checkFile());
      else this.#checkFile();
    } else if (this.#closed) {
      const done = this.#done;
      if (this.#file !== undefined) fs.close(this.#file, () => {});
      this.#file = this.#done = undefined;
      done?.();
    }
  }

  #rest(): void {
    this.#busy = false;
    this.#pump();
  }

  #open(then: () => void): void {
    const opened = (error: Error | null, file?: number): void => {
      if (this.#file === undefined && error) this.#settle(this.#queue.length, error, 0);
      else if (this.#file === undefined) this.#file = file;
      else if (file !== undefined) this.#abandoned.push(file);
      then();
    };
    try {
      fs.mkdir(this.#dir, { recursive: true }, (error) => {
        if (error) opened(error);
        else fs.open(this.#path, OPEN_FLAGS, opened);
      });
    } catch (error) {
      // Node's permission model, and a path that no system allows, throw at once.
      opened(error as Error);
    }
  }

  #checkFile(): void {
    const epoch = this.#epoch;
    if (this.#file === undefined) return this.#rest();
    fs.stat(this.#path, (error) => {
      if (error?.code !== 'ENOENT' || epoch !== this.#epoch) return this.#writeQueue();
      this.#abandon();
      // No second check, which would never end on a file system that hides a file until it is closed.
      this.#open(() => this.#writeQueue());
    });
  }

  #abandon(): void {
    this.#abandoned.push(this.#file!);
    this.#file = this.#inFlight = undefined;
    this.#position = 0;
  }

  #writeQueue(): void {
    const epoch = this.#epoch;
    const count = this.#queue.length;
    if (this.#file === undefined || count === 0) return this.#rest();
    const bytes = this.#gather();
    this.#inFlight = { bytes, position: this.#position };
    fs.write(this.#file, bytes, 0, bytes.length, this.#position, (error, written) => {
      this.#inFlight = undefined;
      if (epoch === this.#epoch) this.#settle(count, error, written);
      this.#rest();
    });
  }

  #gather(): Buffer {
    const blocks = this.#queue.map(({ block }) => block);
    return Buffer.concat(this.#position === 0 ? [fileHeader(), ...blocks] : blocks);
  }

  /** Takes `count` blocks off the queue. After a short write, the next one covers the torn block. */
  #settle(count: number, error: unknown, written: number): void {
    let end = this.#position === 0 ? FILE_HEADER_BYTES : 0;
    let kept = 0;
    for (const { block, origin } of this.#queue.splice(0, count)) {
      this.#queuedBytes -= block.length;
      end += block.length;
      if (!error && end <= written) kept = end;
      else origin.lost(error ?? new Error(`there is no room for ${this.#path}`));
    }
    this.#position += kept;
  }
}

export function fileName({ service, actor }: Omit<BlockOrigin, 'lost'>): string {
  const safe = service.replace(/[^\w-]+/g, '_').replace(/^[-_]+/, '');
  return `${safe.slice(0, 64) || 'service'}-${actor}${FILE_EXTENSION}`;
}
