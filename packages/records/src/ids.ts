/** A 64-bit id as two signed 32-bit words, which V8 holds without allocating. Zero is "none". */
export interface Id {
  hi: number;
  lo: number;
}

const TWO_32 = 2 ** 32;
const SCATTER = 0x9e3779b1 | 0;

/*
 * A half's id is a function of its actor's random id and the tick of its first probe. So minting
 * one needs no randomness, and a record can name a half of its own actor in a byte or two.
 * The high word is scattered so that neighbouring ids differ from their first digit.
 */
export function halfIdHi(actor: Id, tick: number): number {
  return (actor.hi + Math.imul(tick, SCATTER) + Math.floor(tick / TWO_32)) | 0;
}

export function halfIdLo(actor: Id, tick: number): number {
  return (actor.lo + tick) | 0;
}

/** The tick at which `actor` minted an id, if within 2^32 ticks up to `latestTick`; else 0. */
export function mintedAt(actor: Id, latestTick: number, hi: number, lo: number): number {
  const tick = latestTick - ((halfIdLo(actor, latestTick) - lo) >>> 0);
  return tick > 0 && halfIdHi(actor, tick) === hi ? tick : 0;
}

const HEX_BYTES = Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, '0'));

export function wordToHex(word: number): string {
  return (
    HEX_BYTES[word >>> 24]! +
    HEX_BYTES[(word >>> 16) & 255]! +
    HEX_BYTES[(word >>> 8) & 255]! +
    HEX_BYTES[word & 255]!
  );
}

export function idToHex(hi: number, lo: number): string {
  return wordToHex(hi) + wordToHex(lo);
}

/** Reads eight lower-case hex digits, which the caller has already checked. */
export function hexToWord(text: string, offset: number): number {
  let word = 0;
  for (let i = offset; i < offset + 8; i++) {
    const code = text.charCodeAt(i);
    word = (word << 4) | (code > 57 ? code - 87 : code - 48);
  }
  return word;
}
