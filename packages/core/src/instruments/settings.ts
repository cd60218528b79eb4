import { parseBytes } from '@callweave/records/internal';
import { toggle, type OptionTable, type ValueType } from '../value-types.js';

export interface InstrumentSettings {
  /** Switches, such as `-db,+debug.sql`. `CALLWEAVE_INSTRUMENTS`. */
  instruments?: string | undefined;
  /** How often an aggregate that changes is written. `CALLWEAVE_SNAPSHOT_MS`, else 1000. */
  snapshotMs?: number | undefined;
  /** Captures the payloads of all calls, or of names such as `price,shop.Cart/*`. `CALLWEAVE_PAYLOADS`. */
  payloads?: boolean | string | undefined;
  /** The calls whose capture remote control may switch on. `CALLWEAVE_ALLOW_PAYLOADS`, else none. */
  allowPayloads?: boolean | string | undefined;
  /** The longest that one payload may be. `CALLWEAVE_PAYLOAD_CHARS`, else 1024. */
  payloadChars?: number | undefined;
  /** More keys to redact, such as `email,address`, or false for none at all. `CALLWEAVE_REDACT`. */
  redact?: boolean | string | undefined;
  /** Keeps records in a ring of this size, such as `8MB`, until a trigger. `CALLWEAVE_FLIGHT`. */
  flight?: boolean | string | undefined;
  /** The triggers, such as `error,slow:500ms,SIGUSR2`. `CALLWEAVE_FLIGHT_ON`, else `error`. */
  flightOn?: string | undefined;
}

export interface Triggers {
  error: boolean;
  /** Infinite when no call is too slow. */
  slowUs: number;
  signals: NodeJS.Signals[];
}

const DEFAULT_RING_BYTES = 4e6;
const MIN_RING_BYTES = 64e3;
/** A whole ring must fit in a sink's queue. */
const MAX_RING_BYTES = 24e6;
const UNITS_US: Record<string, number> = { us: 1, ms: 1e3, s: 1e6, m: 6e7 };

/** NaN for a size that is malformed or out of range. */
export function ringBytes(size: true | string): number {
  if (size === true) return DEFAULT_RING_BYTES;
  const bytes = parseBytes(size) ?? NaN;
  return bytes >= MIN_RING_BYTES && bytes <= MAX_RING_BYTES ? bytes : NaN;
}

export function parseTriggers(text: string): Triggers | undefined {
  const triggers: Triggers = { error: false, slowUs: Infinity, signals: [] };
  for (const entry of text.split(',').map((part) => part.trim().toLowerCase())) {
    const slow = /^slow[:=] ?(\d+(?:\.\d+)?) ?(us|ms|s|m)$/.exec(entry);
    if (slow) triggers.slowUs = Number(slow[1]) * UNITS_US[slow[2]!]!;
    else if (entry === 'error') triggers.error = true;
    else if (/^sig(usr2|quit|break|urg)$/.test(entry)) {
      triggers.signals.push(entry.toUpperCase() as NodeJS.Signals);
    } else if (entry !== 'demand') return undefined;
  }
  return triggers;
}

function checkedText(expected: string, isValid: (text: string) => boolean): ValueType<string> {
  return {
    expected,
    parse: (text) => text,
    accepts: (value): value is string => typeof value === 'string' && isValid(value),
  };
}

function orToggle(type: ValueType<string>): ValueType<boolean | string> {
  return {
    expected: `true, false or ${type.expected}`,
    parse: (text) => toggle.parse(text) ?? text,
    accepts: (value) => toggle.accepts(value) || type.accepts(value),
  };
}

function whole(least: number, most: number): ValueType<number> {
  return {
    expected: `a whole number from ${least} to ${most}`,
    parse: Number,
    accepts: (value): value is number =>
      Number.isInteger(value) && (value as number) >= least && (value as number) <= most,
  };
}

const list = orToggle(checkedText('a list with commas', () => true));
const switches = checkedText('a list such as -db,+debug.sql', (text) =>
  text.split(',').every((entry) => /^(|[-+]?(\*|[^\s*]+(\.\*)?))$/.test(entry.trim())),
);
const size = checkedText('a size from 64KB to 24MB', (text) => ringBytes(text) > 0);
const triggers = checkedText(
  'a list such as error,slow:500ms,SIGUSR2',
  (text) => parseTriggers(text) !== undefined,
);

export const INSTRUMENT_OPTIONS: OptionTable<InstrumentSettings> = {
  instruments: { type: switches, fallback: '' },
  snapshotMs: { type: whole(10, 3_600_000), fallback: 1000 },
  payloads: { type: list, fallback: false },
  allowPayloads: { type: list, fallback: false },
  payloadChars: { type: whole(64, 16_384), fallback: 1024 },
  redact: { type: list, fallback: true },
  flight: { type: orToggle(size), fallback: false },
  flightOn: { type: triggers, fallback: 'error' },
};
