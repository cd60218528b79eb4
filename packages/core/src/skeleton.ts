import {
  StartFlag,
  halfIdHi,
  halfIdLo,
  type AttributeValue,
  type Id,
  type Start,
  type StartDetail,
} from '@callweave/records/internal';
import type { Ending, IncomingHeaders, Skeleton } from './api.js';
import { readBaggage } from './baggage.js';
import { newChain, type Chain } from './chain.js';
import { Frame } from './context.js';
import { clip, receiveFrom, toEnd, writeAttribute, writeError } from './half.js';
import type { AddEventOptions, PayloadPart } from './instruments/api.js';
import { addEventTo } from './instruments/event-writing.js';
import type { Account } from './meter.js';
import type { Recorder } from './recorder.js';
import { readHeaders } from './trace-context.js';
import { MAX_CLOCK_CHARS } from './vector-clock.js';

/** The callee's half: probes 2 and 3. It is also the context that the callee's code runs in. */
export class SkeletonHalf extends Frame implements Skeleton, Account, Start {
  readonly recorder: Recorder;
  chain: Chain;
  readonly transport: string;
  name: string;
  /** 0 in a chain that is not sampled, where a half only carries the chain along. */
  tick = 0;
  flags = 0;
  ended = false;
  wantsReplyClock = false;
  distrusted = false;
  cpuUs = 0.5;
  heapBytes = 0;
  touched = false;
  #laterName: (() => string) | undefined = undefined;
  #attributes = 0;

  private constructor(recorder: Recorder, chain: Chain, transport: string, name: string) {
    super(undefined);
    this.call = this;
    this.recorder = recorder;
    this.chain = chain;
    this.transport = transport;
    this.name = clip(name);
  }

  static remote(
    recorder: Recorder,
    transport: string,
    name: string,
    headers: IncomingHeaders,
    flags: number,
    url: string | undefined,
  ): SkeletonHalf {
    const incoming = readHeaders(headers);
    let chain =
      incoming?.chain ??
      recorder.bridge?.causeOf('skeleton')?.chain ??
      newChain(recorder.sampleRate(transport, name, url));
    chain.arrived = true;
    if (headers.baggage !== undefined) chain.baggage = readBaggage(headers.baggage);
    if (recorder.boundary?.ignores(transport, name, url)) chain = chain.unsampled();
    const half = new SkeletonHalf(recorder, chain, transport, name);
    if (chain.sampled) {
      const clock = incoming?.clock;
      const receipt = clock === undefined ? undefined : recorder.clock.receive(clock);
      half.wantsReplyClock = receipt !== undefined;
      half.#start(flags, { link: incoming?.link, via: incoming?.via, receipt }, url);
    }
    return half;
  }

  static local(
    recorder: Recorder,
    name: string,
    parent: SkeletonHalf | undefined,
    instance: string | undefined,
    flags: number,
  ): SkeletonHalf {
    const cause = recorder.bridge?.causeOf('local') ?? parent;
    const chain = cause?.chain ?? newChain(recorder.sampleRate('local', name));
    const half = new SkeletonHalf(recorder, chain, 'local', name);
    if (chain.sampled) {
      half.#start(flags | StartFlag.Local, {
        link: cause?.id,
        instance: instance === undefined ? undefined : clip(instance),
        receipt: receiveFrom(recorder, parent),
      });
    }
    return half;
  }

  get id(): Id {
    const actor = this.recorder.id;
    return { hi: halfIdHi(actor, this.tick), lo: halfIdLo(actor, this.tick) };
  }

  #start(flags: number, detail: StartDetail, url?: string): void {
    const recorder = this.recorder;
    const own = recorder.meteredFlags;
    this.flags = flags | (recorder.steering?.flags(own, this.transport, this.name, url) ?? own);
    if (this.flags & StartFlag.Metered) this.account = this;
    this.tick = recorder.tick();
    recorder.writer.start(2, recorder.timeUs, this, detail);
  }

  replyClock(): string {
    return this.recorder.clock.encode(MAX_CLOCK_CHARS);
  }

  nameLater(name: () => string): void {
    if (this.tick === 0 || this.ended) return;
    this.#laterName = name;
    if (!this.touched) this.touch();
  }

  end(ending: Ending): void {
    if (this.ended) return;
    this.ended = true;
    if (this.tick === 0) return;
    const recorder = this.recorder;
    const outer = recorder.enter();
    try {
      const end = toEnd(ending);
      end.name = this.#takeName();
      end.cpuUs = this.#takeCpuUs();
      end.heapBytes = this.#takeHeapBytes();
      recorder.writer.end(3, recorder.tick(), recorder.timeUs, this, end);
      writeError(recorder, this, ending.error);
    } catch (error) {
      recorder.fail(error);
    }
    this.#laterName = undefined;
    recorder.leave(outer);
  }

  setAttribute(key: string, value: AttributeValue): void {
    writeAttribute(this.recorder, this, ++this.#attributes, key, value);
  }

  addEvent(name: string, fields?: object, options?: AddEventOptions): void {
    addEventTo(this.recorder, this, name, fields, options);
  }

  /** It does not go by the name, which may be known only later. */
  get capturing(): boolean {
    return this.recorder.payloads.active && this.tick !== 0;
  }

  capture(part: PayloadPart, payload: unknown): void {
    const { payloads } = this.recorder;
    if (payloads.active) payloads.message(this, part, payload);
  }

  bestName(): string {
    return this.#laterName?.() ?? this.name;
  }

  touch(): void {
    this.touched = true;
    this.recorder.touch(this);
  }

  writeProgress(): void {
    const recorder = this.recorder;
    this.touched = false;
    const update = {
      name: this.#takeName(),
      cpuUs: this.#takeCpuUs(),
      heapBytes: this.#takeHeapBytes(),
    };
    if (update.cpuUs + update.heapBytes === 0 && update.name === undefined) return;
    recorder.writer.progress(recorder.timeUs, this, update);
  }

  /** Records hold whole µs. The account starts at a half and keeps the fraction, which rounds. */
  #takeCpuUs(): number {
    const wholeUs = Math.floor(this.cpuUs);
    this.cpuUs -= wholeUs;
    return this.flags & StartFlag.Metered ? wholeUs : 0;
  }

  #takeHeapBytes(): number {
    const bytes = Math.round(this.heapBytes);
    this.heapBytes = 0;
    return this.flags & StartFlag.HeapMetered ? bytes : 0;
  }

  /** Undefined when the name is as last recorded. */
  #takeName(): string | undefined {
    if (this.#laterName === undefined) return undefined;
    try {
      const name = clip(this.#laterName());
      return name === this.name ? undefined : (this.name = name);
    } catch (error) {
      this.recorder.fail(error, 0);
      return undefined;
    }
  }
}
