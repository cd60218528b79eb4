import {
  EndFlag,
  StartFlag,
  idToHex,
  type AttributeValue,
  type Start,
} from '@callweave/records/internal';
import type { Ending, Scope, Stub, StubOptions } from './api.js';
import { newChain, type Chain } from './chain.js';
import { LeasedFrame, OUTSIDE } from './context.js';
import { clip, halfIdHex, receiveFrom, toEnd, writeAttribute, writeError } from './half.js';
import type { AddEventOptions, PayloadPart } from './instruments/api.js';
import { addEventTo } from './instruments/event-writing.js';
import { randomWord } from './random.js';
import type { Recorder } from './recorder.js';
import type { SkeletonHalf } from './skeleton.js';
import { readHeaders, writeTraceparent, writeTracestate } from './trace-context.js';
import { isClock } from './vector-clock.js';

/** The caller's half: probes 1 and 4. Its CPU is its parent's. */
export class StubHalf extends LeasedFrame implements Stub, Start {
  readonly caller: Scope;
  readonly chain: Chain;
  readonly transport: string;
  readonly name: string;
  traceparent: string;
  tracestate: string;
  baggage: string;
  readonly propagates: boolean = true;
  /** 0 in a chain that is not sampled. */
  readonly tick: number = 0;
  readonly flags: number;
  readonly recorder: Recorder;
  ended = false;
  #endFlags = 0;
  #attributes = 0;

  constructor(
    recorder: Recorder,
    parent: SkeletonHalf | undefined,
    transport: string,
    name: string,
    options: StubOptions | undefined,
  ) {
    super(parent);
    const cause = recorder.bridge?.causeOf('stub') ?? parent;
    let chain = cause?.chain ?? newChain(recorder.sampleRate(transport, name, options?.url));
    const { boundary } = recorder;
    if (boundary !== undefined) {
      this.propagates = boundary.propagatesTo(transport, options?.peer, options?.url);
      // A call that some request makes is part of that request's story, whatever its name.
      if (!parent && boundary.ignores(transport, name, options?.url)) chain = chain.unsampled();
    }
    this.baggage = chain.baggage;
    this.recorder = recorder;
    this.caller = parent ?? OUTSIDE;
    this.chain = chain;
    this.transport = transport;
    this.name = clip(name);
    this.flags = options?.oneWay ? StartFlag.OneWay : 0;
    if (!chain.sampled) {
      this.traceparent = writeTraceparent(chain, idToHex(randomWord(), randomWord()));
      this.tracestate = chain.foreignState;
      return;
    }
    if (recorder.steering !== undefined) {
      this.flags |=
        recorder.steering.flags(0, transport, this.name, options?.url) & StartFlag.Untimed;
    }
    const receipt = receiveFrom(recorder, parent);
    const peer = options?.peer === undefined ? undefined : clip(options.peer);
    this.tick = recorder.tick();
    recorder.writer.start(1, recorder.timeUs, this, { link: cause?.id, peer, receipt });
    const id = halfIdHex(recorder, this.tick);
    this.traceparent = writeTraceparent(chain, id);
    this.tracestate = writeTracestate(chain, id, recorder.clock);
  }

  get accompanied(): boolean {
    return this.recorder.bridge?.companion !== undefined;
  }

  sendAs(traceparent: unknown, tracestate?: unknown): void {
    const { recorder, tick } = this;
    const sender = readHeaders({ traceparent, tracestate: tracestate ?? this.tracestate });
    if (sender === undefined) return;
    const { chain, link } = sender;
    this.traceparent = writeTraceparent(chain, idToHex(link.hi, link.lo));
    this.tracestate =
      tick !== 0 && chain.hex === this.chain.hex
        ? writeTracestate(chain, halfIdHex(recorder, tick), recorder.clock)
        : chain.foreignState;
  }

  deliver<R>(fn: () => R): R {
    const parent = this.call;
    const waiting = parent?.ended === false;
    try {
      return this.caller.run(fn);
    } finally {
      if (waiting && parent.ended) this.#endFlags = EndFlag.Awaited;
    }
  }

  setAttribute(key: string, value: AttributeValue): void {
    writeAttribute(this.recorder, this, ++this.#attributes, key, value);
  }

  addEvent(name: string, fields?: object, options?: AddEventOptions): void {
    addEventTo(this.recorder, this, name, fields, options);
  }

  get capturing(): boolean {
    return this.recorder.payloads.covers(this);
  }

  capture(part: PayloadPart, payload: unknown): void {
    const { payloads } = this.recorder;
    if (payloads.active) payloads.message(this, part, payload);
  }

  end(ending: Ending, replyClock?: unknown): void {
    if (this.ended) return;
    this.ended = true;
    this.release();
    if (this.tick === 0) return;
    const recorder = this.recorder;
    const outer = recorder.enter();
    try {
      const end = toEnd(ending);
      end.flags = this.#endFlags;
      if (this.propagates && isClock(replyClock)) end.receipt = recorder.clock.receive(replyClock);
      recorder.writer.end(4, recorder.tick(), recorder.timeUs, this, end);
      writeError(recorder, this, ending.error);
    } catch (error) {
      recorder.fail(error);
    }
    recorder.leave(outer);
  }
}
