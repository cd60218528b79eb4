import { clearTimeout, setTimeout } from 'node:timers';
import { inspect } from 'node:util';
import type { Unwritten } from '../backlog.js';
import type { Recorder } from '../recorder.js';
import { storage } from '../runtime.js';
import { shutdown } from '../shutdown.js';
import { warn } from '../warning.js';
import type { Instrument, InstrumentOptions } from './api.js';
import type { Member } from './member.js';
import { NameTree } from './name-tree.js';

const MAX_INSTRUMENTS = 10_000;
const MAX_NAME_CHARS = 256;
const NAME = /^[^\s.,*+-][^\s.,*]*(\.[^\s.,*]+)*$/;
/** A process that is ending may run no timer, but a busy one cannot afford a write for each update. */
const MAX_LAST_WRITES = 1000;

/** One actor's instruments, their switches, and the timer that snapshots them. */
export class Registry implements Unwritten {
  readonly ended = false;
  readonly recorder: Recorder;
  readonly #tree: NameTree;
  readonly #members = new Map<string, Member>();
  #changed: Member[] = [];
  #timer: NodeJS.Timeout | undefined;
  #lastWrites = 0;
  #full = false;

  constructor(recorder: Recorder) {
    this.recorder = recorder;
    this.#tree = new NameTree(recorder.settings.instruments);
  }

  /** `shape` is the schema or the buckets, as text. A declaration without one takes the first's. */
  declare<M extends Member>(
    type: Instrument['type'],
    name: string,
    options: InstrumentOptions | undefined,
    shape: string | undefined,
    create: () => M,
  ): M {
    const known = this.#members.get(name);
    if (known !== undefined) {
      if (known.type !== type) {
        throw new TypeError(`The ${type} ${name} is already declared with the type ${known.type}.`);
      }
      if (shape === undefined || shape === known.shape) return known as M;
      throw new TypeError(`The ${type} ${name} is already declared with ${known.shape}.`);
    }
    if (typeof name !== 'string' || name.length > MAX_NAME_CHARS || !NAME.test(name)) {
      throw new TypeError(
        `An instrument's name is words joined by dots, such as db.pool.size, not ${inspect(name)}.`,
      );
    }
    const member = create();
    if (this.#members.size >= MAX_INSTRUMENTS) {
      this.#overflow(name);
      return member;
    }
    this.#members.set(name, member);
    member.enabled = this.isOn(name);
    if (options?.enabled === false) {
      this.#tree.offByDefault(name);
      this.refresh();
    }
    return member;
  }

  list(): Instrument[] {
    return Array.from(this.#members.values(), ({ name, type, enabled }) => ({
      name,
      type,
      enabled,
    }));
  }

  isOn(name: string): boolean {
    const { settings, closed } = this.recorder;
    return settings.enabled && !closed && this.#tree.isOn(name);
  }

  switch(subtree: string, on: boolean): void {
    if (this.#tree.set(String(subtree).slice(0, MAX_NAME_CHARS), Boolean(on))) this.refresh();
    else this.#overflow(subtree);
  }

  /** Replaces the collector's switches. */
  steer(switches: [subtree: string, on: boolean][]): void {
    this.#tree.steer(switches);
    this.refresh();
  }

  /** Works out each member's flag here, so that an update need test nothing else. */
  refresh(): void {
    for (const member of this.#members.values()) member.enabled = this.isOn(member.name);
  }

  /** For a member's first update since its last snapshot. */
  noteChange(member: Member): void {
    member.changed = true;
    this.#changed.push(member);
    const { recorder } = this;
    if (shutdown.pending > 0 && this.#lastWrites++ < MAX_LAST_WRITES) return this.#snapshot();
    if (this.#timer !== undefined) return;
    recorder.guard(() => {
      recorder.startFlushing();
      const start = () => setTimeout(() => this.#snapshot(), recorder.settings.snapshotMs).unref();
      this.#timer = storage.run(undefined, start);
    });
  }

  /** For when earlier records may be gone. */
  repeatAll(): void {
    this.#changed = [...this.#members.values()].filter((member) => member.used);
    this.recorder.touch(this);
  }

  writeProgress(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    for (const member of this.#changed.splice(0)) {
      member.changed = false;
      this.recorder.writeProgress(member);
    }
  }

  #snapshot(): void {
    this.recorder.guard(() => this.writeProgress());
  }

  #overflow(name: string): void {
    if (!this.#full)
      warn(`There are too many instrument names, so ${name} and later ones are ignored.`);
    this.#full = true;
    this.recorder.countLost(1);
  }
}
