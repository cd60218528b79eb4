import { halfIdHi, halfIdLo, idToHex, type Id } from '@callweave/records/internal';
import type { IncomingHeaders, Skeleton, Stub } from './api.js';
import type { Bridge, Companion, Half, HalfKind, Identity, Visit } from './bridge-api.js';
import { Chain, SAMPLED, newChain } from './chain.js';
import { currentCall } from './context.js';
import { halfIdHex } from './half.js';
import { randomWord } from './random.js';
import type { Recorder } from './recorder.js';
import { storage } from './runtime.js';
import { SkeletonHalf } from './skeleton.js';
import type { StubHalf } from './stub.js';
import { readHeaders, writeTraceparent, writeTracestate } from './trace-context.js';

/** What a new half needs to know of its parent. Without an id, it is a root of the chain. */
export interface Cause {
  readonly chain: Chain;
  readonly id: Id | undefined;
}

type OwnHalf = SkeletonHalf | StubHalf;

export class TracerBridge implements Bridge {
  companion: Companion | undefined = undefined;
  readonly #recorder: Recorder;

  constructor(recorder: Recorder) {
    this.#recorder = recorder;
  }

  currentCall(): Skeleton | undefined {
    return currentCall();
  }

  currentStub(): Stub | undefined {
    const frame = storage.getStore() as StubHalf | undefined;
    return frame?.ended === false && 'traceparent' in frame ? frame : undefined;
  }

  startLocal(name: string): Skeleton | undefined {
    const recorder = this.#recorder;
    if (!recorder.settings.enabled || recorder.closed) return undefined;
    return recorder.guard(() => SkeletonHalf.local(recorder, name, currentCall(), undefined, 0));
  }

  identify(half: Half): Identity {
    const { chain, recorder, tick } = half as OwnHalf;
    const id = tick === 0 ? null : halfIdHex(recorder, tick);
    return { chain: chain.hex, id, flags: chain.flags };
  }

  visitOf(half: Half): Visit {
    const { chain } = half as OwnHalf;
    return chain.first ?? chain;
  }

  headersOf(half: Half): { traceparent: string; tracestate: string } {
    if ('traceparent' in half) return half;
    const { chain, recorder, tick } = half as SkeletonHalf;
    const id = tick === 0 ? idToHex(randomWord(), randomWord()) : halfIdHex(recorder, tick);
    return {
      traceparent: writeTraceparent(chain, id),
      tracestate: tick === 0 ? chain.foreignState : writeTracestate(chain, id, recorder.clock),
    };
  }

  read(headers: IncomingHeaders): Identity | undefined {
    const incoming = readHeaders(headers);
    if (incoming === undefined) return undefined;
    const { chain, link } = incoming;
    return { chain: chain.hex, id: idToHex(link.hi, link.lo), flags: chain.flags };
  }

  /** Undefined leaves the half to the current call. */
  causeOf(kind: HalfKind): Cause | undefined {
    const origin = this.companion?.originOf(kind);
    if (origin === undefined) return undefined;
    if ('half' in origin) {
      const { chain, recorder, tick } = origin.half as OwnHalf;
      return { chain, id: { hi: halfIdHi(recorder.id, tick), lo: halfIdLo(recorder.id, tick) } };
    }
    if ('headers' in origin) {
      const incoming = readHeaders(origin.headers);
      return incoming && { chain: incoming.chain, id: incoming.link };
    }
    // Nothing says that another tracer's id is random.
    const flags = newChain(this.#recorder.sampleRate(kind, '')).flags & SAMPLED;
    return { chain: new Chain(origin.chain, flags, ''), id: undefined };
  }
}
