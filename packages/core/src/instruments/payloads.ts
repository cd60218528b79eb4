import type { HalfRef } from '@callweave/records/internal';
import type { AnyFunction } from '../api.js';
import type { Running } from '../local-call.js';
import type { Recorder } from '../recorder.js';
import type { SkeletonHalf } from '../skeleton.js';
import type { PayloadPart } from './api.js';
import { decodeBody } from './body.js';
import { parametersOf } from './parameters.js';
import { PayloadSwitches } from './payload-switches.js';
import { preview } from './preview.js';
import { REDACTED, Redactor } from './redactor.js';

/** Of a stream, each way. Its traffic tells how many there were in all. */
const MAX_MESSAGES = 8;

export interface NamedHalf extends HalfRef {
  readonly name: string;
  /** For a half whose name may have become better since it was recorded. */
  bestName?(): string;
}

/** Writes arguments, results, messages and errors as attributes of their halves. */
export class Payloads {
  /** All that a call tests while nothing is captured. */
  active: boolean;
  /** Undefined when redaction is switched off. */
  readonly redactor: Redactor | undefined;
  readonly #recorder: Recorder;
  readonly #switches: PayloadSwitches;
  readonly #messages = new WeakMap<HalfRef, Record<PayloadPart, number>>();

  constructor(recorder: Recorder) {
    const { payloads, allowPayloads, redact } = recorder.settings;
    this.#recorder = recorder;
    this.#switches = new PayloadSwitches(payloads, allowPayloads);
    this.active = this.#switches.anyOn;
    this.redactor = redact === false ? undefined : new Redactor(redact === true ? '' : redact);
  }

  get allowed(): string[] {
    return this.#switches.allowed;
  }

  /** Replaces the collector's switches. */
  steer(switches: { pattern: string; on: boolean }[]): void {
    this.#switches.steer(switches);
    this.active = this.#switches.anyOn;
  }

  switch(pattern: string, on: boolean, remote: boolean): boolean {
    const done = this.#switches.set(pattern, on, remote);
    this.active = this.#switches.anyOn;
    return done;
  }

  message(half: NamedHalf, part: PayloadPart, payload: unknown): void {
    if (payload === undefined || payload === null) return;
    this.#recorder.guard(() => {
      const counts = this.#messages.get(half) ?? { request: 0, reply: 0, error: 0 };
      if (counts[part] >= MAX_MESSAGES || !this.covers(half)) return;
      this.#messages.set(half, counts);
      const count = ++counts[part];
      this.#write(half, count === 1 ? part : `${part}.${count}`, decodeBody(payload));
    });
  }

  /** Call it while the half's end is being written. */
  error(half: NamedHalf, error: unknown): void {
    if (this.covers(half)) this.#write(half, 'error', error);
  }

  /** Captures a local call's arguments now, before it can change them, and its result at its end. */
  watch(call: SkeletonHalf, fn: AnyFunction, args: readonly unknown[]): Running {
    const covered = this.#recorder.guard(() => {
      if (!this.covers(call)) return false;
      if (args.length > 0) this.#write(call, 'arguments', this.#hideArguments(call, fn, args));
      return true;
    });
    if (!covered) return call;
    return {
      apply: (...applied) => call.apply(...applied),
      end: (ending, result) => {
        if (result !== undefined && !call.ended) {
          this.#recorder.guard(() => this.#write(call, 'result', this.#hideText(call, result)));
        }
        call.end(ending);
      },
    };
  }

  #hideArguments(call: NamedHalf, fn: AnyFunction, args: readonly unknown[]): unknown[] {
    const names = parametersOf(fn);
    const rest = names.find((name) => name.startsWith('...')) ?? '';
    return args.map((value, at) =>
      this.redactor?.isSecret(names[at] ?? rest) ? REDACTED : this.#hideText(call, value),
    );
  }

  /** The text that goes into `checkPassword`, or comes out of `issueToken`, has no key to tell by. */
  #hideText({ name }: NamedHalf, value: unknown): unknown {
    return typeof value === 'string' && this.redactor?.isSecret(name) ? REDACTED : value;
  }

  covers(half: NamedHalf): boolean {
    return this.active && half.tick !== 0 && this.#switches.isOn(half.bestName?.() ?? half.name);
  }

  #write(half: HalfRef, part: string, value: unknown): void {
    const { writer, timeUs, settings } = this.#recorder;
    const json = preview(value, settings.payloadChars, this.redactor);
    writer.attribute(timeUs, half, `payload.${part}`, json);
  }
}
