import { hexToWord, idToHex, type ChainId } from '@callweave/records/internal';
import { randomWord } from './random.js';

/** The W3C trace flags that we understand, and so pass on. */
export const SAMPLED = 1;
export const RANDOM_ID = 2;

/** What the calls of one chain share within an actor. */
export class Chain implements ChainId {
  readonly w0: number;
  readonly w1: number;
  readonly w2: number;
  readonly w3: number;
  block = 0;
  slot = 0;
  /** A transport delivered the chain's first call in this actor. */
  arrived = false;
  /** The chain that this one is a changed copy of. */
  first: Chain | undefined = undefined;
  readonly flags: number;
  /** Other vendors' `tracestate` entries. */
  readonly foreignState: string;
  /** The `baggage` header to pass on, or empty. */
  baggage = '';
  #hex: string | undefined;

  /** Without `hex`, the id is random. */
  constructor(hex: string | undefined, flags: number, foreignState: string) {
    this.w0 = hex === undefined ? randomWord() : hexToWord(hex, 0);
    this.w1 = hex === undefined ? randomWord() : hexToWord(hex, 8);
    this.w2 = hex === undefined ? randomWord() : hexToWord(hex, 16);
    this.w3 = hex === undefined ? randomWord() : hexToWord(hex, 24);
    this.flags = flags;
    this.foreignState = foreignState;
    this.#hex = hex;
  }

  get hex(): string {
    return (this.#hex ??= idToHex(this.w0, this.w1) + idToHex(this.w2, this.w3));
  }

  get sampled(): boolean {
    return (this.flags & SAMPLED) !== 0;
  }

  /** The same chain with other baggage. Calls that hold this one keep theirs. */
  withBaggage(baggage: string): Chain {
    return this.#copy(this.flags, baggage);
  }

  /** The same chain, of which nothing more is recorded, here or downstream. */
  unsampled(): Chain {
    return this.#copy(this.flags & ~SAMPLED, this.baggage);
  }

  #copy(flags: number, baggage: string): Chain {
    const chain = new Chain(this.hex, flags, this.foreignState);
    chain.baggage = baggage;
    chain.first = this.first ?? this;
    return chain;
  }
}

/** The one place where sampling is decided. Every later call of the chain follows its flag. */
export function newChain(sampleRate: number): Chain {
  const sampled = sampleRate >= 1 || (randomWord() >>> 0) / 2 ** 32 < sampleRate;
  return new Chain(undefined, sampled ? RANDOM_ID | SAMPLED : RANDOM_ID, '');
}
