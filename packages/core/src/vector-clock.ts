import {
  ReceiptFlag,
  hexToWord,
  idToHex,
  type ClockEntry,
  type ClockState,
  type Id,
  type Receipt,
} from '@callweave/records/internal';

/** `1c;<actor>:<tick>;…`: the version, `c` for complete or `p` for partial, the sender first. */
export const CLOCK_PATTERN = '1[cp](?:;[\\da-f]{16}:[1-9]\\d{0,14})+';
export const MAX_CLOCK_CHARS = 256;
const CLOCK = new RegExp(`^${CLOCK_PATTERN}$`);

/** Peers restart under new ids, so an actor must forget some. */
const MAX_ACTORS = 64;

interface Entry extends ClockEntry {
  readonly hex: string;
  /** `;<actor>:`, which is how its entry starts in a header. */
  readonly label: string;
}

/** `join` makes one flat string, where `+` would make a tree that each header had to walk. */
function labelOf(hex: string): string {
  return [';', hex, ':'].join('');
}

export function isClock(text: unknown): text is string {
  return typeof text === 'string' && text.length <= MAX_CLOCK_CHARS && CLOCK.test(text);
}

export class VectorClock implements ClockState {
  readonly hex: string;
  /** The actor's own entry. */
  tick = 0;
  /** Once set it stays, since nothing can show that what was missed has been made up. */
  partial = false;
  /** The freshest first. Those that one receive moved keep the sender's order. */
  readonly others: Entry[] = [];

  readonly #self: Id;
  readonly #label: string;
  readonly #receipt: Receipt;

  constructor(self: Id) {
    this.#self = self;
    this.hex = idToHex(self.hi, self.lo);
    this.#label = labelOf(this.hex);
    this.#receipt = { flags: 0, sender: self, senderTick: 0, advanced: [] };
  }

  /**
   * Takes the element-wise maximum with a clock that `isClock` accepts. Ticking is the probe's
   * job. Undefined when the clock claims to come from this actor's own future.
   */
  receive(text: string): Receipt | undefined {
    const receipt = this.#receipt;
    if (receipt.advanced.length > 0) receipt.advanced = [];
    let moved = 0;
    for (let at = 3; at < text.length; at++) {
      const isSender = at === 3;
      const hi = hexToWord(text, at);
      const lo = hexToWord(text, at + 8);
      let tick = 0;
      for (at += 17; at < text.length && text.charCodeAt(at) !== 59; at++) {
        tick = tick * 10 + text.charCodeAt(at) - 48;
      }

      let actor = this.#self;
      if (hi !== actor.hi || lo !== actor.lo) {
        const index = this.#indexOf(hi, lo);
        const entry = (actor = this.others[index]!);
        if (tick > entry.tick) {
          entry.tick = tick;
          // An actor that a header names twice has been moved already.
          if (index >= moved) this.#move(index, moved++);
          if (!isSender) receipt.advanced.push(entry);
        }
      } else if (isSender && tick > this.tick) {
        return undefined;
      }
      if (isSender) {
        receipt.sender = actor;
        receipt.senderTick = tick;
      }
    }

    const arrivedPartial = text[1] === 'p';
    if (arrivedPartial || this.others.length > MAX_ACTORS) this.partial = true;
    if (this.others.length > MAX_ACTORS) this.others.length = MAX_ACTORS;
    receipt.flags =
      (arrivedPartial ? ReceiptFlag.ArrivedPartial : 0) |
      (this.partial ? ReceiptFlag.NowPartial : 0);
    return receipt;
  }

  /** The actor's own entry always goes in. Of the others, the stalest are left out to fit. */
  encode(maxChars: number): string {
    let entries = this.#label + this.tick;
    let partial = this.partial;
    for (const { label, tick } of this.others) {
      const longer = entries + label + tick;
      if (longer.length + 2 > maxChars) {
        partial = true;
        break;
      }
      entries = longer;
    }
    return (partial ? '1p' : '1c') + entries;
  }

  toObject(): Record<string, number> {
    return Object.fromEntries([this, ...this.others].map(({ hex, tick }) => [hex, tick]));
  }

  /** Adds the actor if it is new. The list is short and the busy peers are at its front. */
  #indexOf(hi: number, lo: number): number {
    const others = this.others;
    for (let i = 0; i < others.length; i++) {
      if (others[i]!.lo === lo && others[i]!.hi === hi) return i;
    }
    const hex = idToHex(hi, lo);
    return others.push({ hi, lo, tick: 0, hex, label: labelOf(hex) }) - 1;
  }

  #move(index: number, to: number): void {
    const others = this.others;
    const entry = others[index]!;
    for (let i = index; i > to; i--) others[i] = others[i - 1]!;
    others[to] = entry;
  }
}
