import { createHash } from 'node:crypto';
import { Outcome, StartFlag, hexToWord, type AttributeValue } from '@callweave/records/internal';
import type { Capture } from './capture.js';
import { ENDED, STARTED, State } from './halves.js';
import { InputError } from './input-error.js';

/** A process that another tool traced. Equal descriptions are one actor. */
export interface ImportedActor {
  service: string;
  host?: string | null | undefined;
  pid?: number | undefined;
  thread?: number | undefined;
  /** Anything else that tells it from others, such as an instance id. */
  key?: string | undefined;
}

/** A span. What is left out may come in another fragment, with the same actor, chain and id. */
export interface ImportedHalf {
  /** From `addActor`. */
  actor: number;
  /** A client or producer, a server or consumer, or a span of neither kind. */
  role: 'stub' | 'skeleton' | 'local';
  /** Up to 32 hex digits. */
  chain: string;
  /** Up to 16 hex digits. A stub and a skeleton with one id are one call. */
  id: string;
  /** The id of its parent span. */
  link?: string | undefined;
  name?: string | undefined;
  transport?: string | undefined;
  peer?: string | undefined;
  instance?: string | undefined;
  /** Since 1970. */
  startNs?: bigint | undefined;
  endNs?: bigint | undefined;
  /** The default is `ok` for a half that has an end, and open for one that has none. */
  status?: 'ok' | 'error' | 'cancelled' | undefined;
  oneWay?: boolean | undefined;
  code?: number | undefined;
  requestMessages?: number | undefined;
  requestBytes?: number | undefined;
  replyMessages?: number | undefined;
  replyBytes?: number | undefined;
  /** Exclusive, and only of a half that is no stub. */
  cpuUs?: number | undefined;
  heapBytes?: number | undefined;
  attributes?: Iterable<readonly [string, AttributeValue]> | undefined;
}

const OUTCOMES = { ok: Outcome.Ok, error: Outcome.Error, cancelled: Outcome.Cancelled };
const TEXTS = ['name', 'transport', 'peer', 'instance'] as const;
const COUNTS = ['code', 'requestMessages', 'requestBytes', 'replyMessages', 'replyBytes'] as const;
const HEX = /^[\da-f]+$/i;
/** Looking among the halves of one id takes time, so any more stand alone under ids of their own. */
const MAX_TWINS = 64;

/** Pours other tools' spans into a capture, in any order. A span that comes twice counts once. */
export class HalfLoader {
  readonly #capture: Capture;
  readonly #actors = new Map<string, number>();

  constructor(capture: Capture) {
    this.#capture = capture;
  }

  addActor({ service, host = null, pid = 0, thread = 0, key }: ImportedActor): number {
    const description = JSON.stringify([service, host, pid, thread, key]);
    let actor = this.#actors.get(description);
    if (actor === undefined) {
      this.#capture.halves.widen();
      const place = { id: digest(description), service, host, pid, thread, originUs: 0 };
      const { actors } = this.#capture;
      actor = actors.push({ ...place, imported: true, lostRecords: 0, missingBlocks: 0 }) - 1;
      this.#actors.set(description, actor);
    }
    return actor;
  }

  add(half: ImportedHalf): void {
    const { halves, strings, attributes, actors } = this.#capture;
    if (!actors[half.actor]?.imported) throw new RangeError('the actor is not from addActor');
    const id = padded(half.id, 16, 'span');
    const link = half.link ? padded(half.link, 16, 'parent') : id;
    const row = this.#rowFor(half, id);
    if (row === undefined) return;

    // A fragment that names no kind must not undo the kind that another one named.
    if (half.role !== 'local') halves.startFlags[row]! &= ~StartFlag.Local;
    else if (halves.state[row] === 0) halves.startFlags[row] = StartFlag.Local;
    halves.state[row]! |= State.Imported | (half.role === 'stub' ? State.Stub : 0);
    halves.actor[row] = half.actor;
    if (half.oneWay) halves.startFlags[row]! |= StartFlag.OneWay;
    if (link !== id) {
      halves.linkHi[row] = hexToWord(link, 0);
      halves.linkLo[row] = hexToWord(link, 8);
    }
    for (const field of TEXTS) {
      const text = half[field];
      const weaker = half.role === 'local' && halves[field][row] !== 0;
      if (text && !weaker) halves[field][row] = strings.add(text);
    }
    for (const field of COUNTS) {
      const count = half[field];
      if (count !== undefined && count >= 0) halves[field][row] = count + 1;
    }
    if (half.cpuUs !== undefined && half.cpuUs >= 0) {
      halves.cpuUs[row] = half.cpuUs;
      halves.startFlags[row]! |= StartFlag.Metered;
    }
    if (half.heapBytes !== undefined && half.heapBytes >= 0) {
      halves.heapBytes[row] = half.heapBytes;
      halves.startFlags[row]! |= StartFlag.HeapMetered;
    }
    for (const [key, value] of half.attributes ?? []) {
      halves.attributes[row] = attributes.add(halves.attributes[row]!, strings.add(key), value, 0);
    }
    this.#setTimes(row, half);
    const ended = halves.state[row]! & ENDED ? Outcome.Ok : 0;
    const outcome = half.status ? OUTCOMES[half.status] : ended;
    halves.outcome[row] = Math.max(halves.outcome[row]!, outcome);
  }

  /** Fragments give the earliest start and the latest end. No half ends before it starts. */
  #setTimes(row: number, { startNs, endNs }: ImportedHalf): void {
    const capture = this.#capture;
    const { halves } = capture;
    let start = this.#startOf(row);
    let end = this.#endOf(row);
    if (startNs !== undefined && startNs >= 0n && !(start! <= startNs)) start = startNs;
    if (endNs !== undefined && endNs >= 0n && !(end! >= endNs)) end = endNs;
    const isStub = (halves.state[row]! & State.Stub) !== 0;
    halves.state[row]! &= ~(STARTED | ENDED);
    if (start !== undefined) {
      halves.state[row]! |= isStub ? State.Probe1 : State.Probe2;
      halves.startUs[row] = Number(start / 1000n);
      halves.startNs[row] = Number(start % 1000n);
      capture.originUs = Math.min(capture.originUs, halves.startUs[row]);
    }
    if (end !== undefined) {
      if (start !== undefined && end < start) end = start;
      halves.state[row]! |= isStub ? State.Probe4 : State.Probe3;
      halves.endUs[row] = Number(end / 1000n);
      halves.endNs[row] = Number(end % 1000n);
      capture.originUs = Math.min(capture.originUs, halves.endUs[row]);
    }
  }

  /** Undefined for a span that is an export of records which are here too. */
  #rowFor(half: ImportedHalf, id: string): number | undefined {
    const { halves, chains, actors } = this.#capture;
    const hex = padded(half.chain, 32, 'trace');
    const word = (at: number): number => hexToWord(hex, at);
    const chain = chains.add(word(0), word(8), word(16), word(24));
    const size = halves.size;
    const first = halves.row(chain, hexToWord(id, 0), hexToWord(id, 8));
    if (first === size) return first;
    if (!actors[halves.actor[first]!]!.imported) return undefined;

    const twins = halves.twins(first);
    const same = twins.find((row) => this.#isPartOf(half, row));
    if (same !== undefined) return same;
    // A call's id is its skeleton's or else its stub's, so two on one side need different ones.
    const taken = twins.some((row) => halves.isStub(row) === (half.role === 'stub'));
    const own = taken ? digest(`${id} ${actors[half.actor]!.id} ${half.startNs}`) : id;
    const [hi, lo] = [hexToWord(own, 0), hexToWord(own, 8)];
    if (taken && twins.length >= MAX_TWINS) return halves.row(chain, hi, lo);
    return halves.addTwin(first, hi, lo);
  }

  #isPartOf({ actor, role, startNs, endNs }: ImportedHalf, row: number): boolean {
    const { halves } = this.#capture;
    if (halves.actor[row] !== actor) return false;
    const kindsKnown = role !== 'local' && !(halves.startFlags[row]! & StartFlag.Local);
    if (kindsKnown && halves.isStub(row) !== (role === 'stub')) return false;
    // Two whole spans with different starts are two spans, whatever their ids say.
    const start = this.#startOf(row);
    const whole = [startNs, endNs, start, this.#endOf(row)].every((ns) => ns !== undefined);
    return !whole || start === startNs;
  }

  #startOf(row: number): bigint | undefined {
    const { state, startUs, startNs } = this.#capture.halves;
    return state[row]! & STARTED
      ? BigInt(startUs[row]!) * 1000n + BigInt(startNs[row]!)
      : undefined;
  }

  #endOf(row: number): bigint | undefined {
    const { state, endUs, endNs } = this.#capture.halves;
    return state[row]! & ENDED ? BigInt(endUs[row]!) * 1000n + BigInt(endNs[row]!) : undefined;
  }
}

function padded(id: string, digits: number, what: string): string {
  if (id.length <= digits && HEX.test(id)) return id.toLowerCase().padStart(digits, '0');
  throw new InputError(`a ${what} id is not up to ${digits} hex digits: ${id.slice(0, 40)}`);
}

function digest(text: string): string {
  return createHash('sha256').update(text).digest('hex').slice(0, 16);
}
