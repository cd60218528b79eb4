// The W3C `traceparent` and `tracestate` headers. All that arrives is untrusted.
import { hexToWord, type Id } from '@callweave/records';
import type { IncomingHeaders } from './api.js';
import { Chain, RANDOM_ID, SAMPLED } from './chain.js';
import { CLOCK_PATTERN, MAX_CLOCK_CHARS, type VectorClock } from './vector-clock.js';

/** The response header, or gRPC trailer, that carries the callee's clock back. */
export const REPLY_CLOCK_HEADER = 'cw-clock';

const TRACEPARENT = /^(?!ff)[\da-f]{2}-(?!0{32})[\da-f]{32}-(?!0{16})[\da-f]{16}-[\da-f]{2}/;
const TRACEPARENT_CHARS = 55;
const MEMBER = /^[a-z\d][a-z\d_\-*/@]{0,255}=[ -+\--<>-~]{0,255}[!-+\--<>-~]$/;
const MAX_MEMBERS = 32;
/** Other tracers may drop a longer `tracestate`, so our entry shrinks to keep within it. */
const SAFE_STATE_CHARS = 512;

/** `cw=<the stub's id>;<clock>` */
const OUR_ENTRY = new RegExp(`^cw=[\\da-f]{16};${CLOCK_PATTERN}$`);
const CLOCK_OFFSET = 'cw='.length + 16 + ';'.length;

export interface Incoming {
  chain: Chain;
  /** The stub that sent the request, whoever traced it. */
  link: Id;
  /** The last stub of ours, if it is not `link`. */
  via: Id | undefined;
  clock: string | undefined;
}

/** Undefined when there is no valid `traceparent`, which voids `tracestate` too. */
export function readHeaders({ traceparent, tracestate }: IncomingHeaders): Incoming | undefined {
  if (typeof traceparent !== 'string') return undefined;
  const parent = traceparent.length === TRACEPARENT_CHARS ? traceparent : trimSpace(traceparent);
  if (!TRACEPARENT.test(parent)) return undefined;
  if (parent.length > TRACEPARENT_CHARS) {
    // A later version may add fields. A comma means that the header came twice.
    const extended = !parent.startsWith('00') && parent[TRACEPARENT_CHARS] === '-';
    if (!extended || parent.includes(',')) return undefined;
  }

  let ours: string | undefined;
  let foreign = '';
  if (typeof tracestate === 'string') {
    if (isOurEntry(tracestate)) ours = tracestate;
    else [ours, foreign] = splitState(tracestate);
  }
  const flags = parseInt(parent[TRACEPARENT_CHARS - 1]!, 16) & (SAMPLED | RANDOM_ID);
  const link = readId(parent, 36);
  const last = ours === undefined ? link : readId(ours, 'cw='.length);
  return {
    chain: new Chain(parent.slice(3, 35), flags, foreign),
    link,
    via: last.hi === link.hi && last.lo === link.lo ? undefined : last,
    clock: ours?.slice(CLOCK_OFFSET),
  };
}

export function writeTraceparent(chain: Chain, stubId: string): string {
  return `00-${chain.hex}-${stubId}-0${chain.flags}`;
}

export function writeTracestate(chain: Chain, stubId: string, clock: VectorClock): string {
  const foreign = chain.foreignState;
  const room = Math.min(MAX_CLOCK_CHARS, SAFE_STATE_CHARS - foreign.length - 1) - CLOCK_OFFSET;
  const ours = `cw=${stubId};${clock.encode(room)}`;
  if (foreign === '') return ours;
  return `${ours},${foreign.split(',', MAX_MEMBERS - 1).join(',')}`;
}

function isOurEntry(member: string): boolean {
  return member.length <= MAX_CLOCK_CHARS && OUR_ENTRY.test(member);
}

/** Returns our entry and all the others. One bad member voids the whole header. */
function splitState(header: string): [ours: string | undefined, foreign: string] {
  const members = new Map<string, string>();
  let count = 0;
  for (const part of header.split(',')) {
    const member = trimSpace(part);
    if (member === '') continue;
    if (++count > MAX_MEMBERS || !MEMBER.test(member)) return [undefined, ''];
    const key = member.slice(0, member.indexOf('='));
    if (!members.has(key)) members.set(key, member);
  }
  const ours = members.get('cw');
  members.delete('cw');
  return [ours && isOurEntry(ours) ? ours : undefined, [...members.values()].join(',')];
}

/** Only spaces and tabs count, and a regular expression for the trailing ones is quadratic. */
function trimSpace(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && (text[start] === ' ' || text[start] === '\t')) start++;
  while (end > start && (text[end - 1] === ' ' || text[end - 1] === '\t')) end--;
  return text.slice(start, end);
}

function readId(text: string, offset: number): Id {
  return { hi: hexToWord(text, offset), lo: hexToWord(text, offset + 8) };
}
