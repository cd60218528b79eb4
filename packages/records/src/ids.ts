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

const DIGITS = Uint8Array.from('0123456789abcdef', (text) => text.charCodeAt(0));
const digit = (word: number, shift: number): number => DIGITS[(word >>> shift) & 15]!;

/** In one step, since joining pieces would make a string for each. */
export function idToHex(hi: number, lo: number): string {
  // prettier-ignore
  return String.fromCharCode(
    digit(hi, 28), digit(hi, 24), digit(hi, 20), digit(hi, 16),
    digit(hi, 12), digit(hi, 8), digit(hi, 4), digit(hi, 0),
    digit(lo, 28), digit(lo, 24), digit(lo, 20), digit(lo, 16),
    digit(lo, 12), digit(lo, 8), digit(lo, 4), digit(lo, 0),
  );
}

export function wordToHex(word: number): string {
  return idToHex(0, word).slice(8);
}

/** Reads eight lower-case hex digits, which the caller has already checked. */
export function hexToWord(text: string, offset: number): number {
  let word = 0;
  for (let i = offset; i < offset + 8; i++) {
    const code = text.charCodeAt(i);
    // A letter has bit 6 set. A branch on random digits would be mispredicted half the time.
    word = (word << 4) | ((code & 15) + 9 * (code >> 6));
  }
  return word;
}
