// The W3C `traceparent` and `tracestate` headers. All that arrives is untrusted.
import { hexToWord, type Id } from '@callweave/records/internal';
import type { IncomingHeaders } from './api.js';
import { Chain, RANDOM_ID, SAMPLED } from './chain.js';
import { keyOf, membersOf, trimSpace } from './header-list.js';
import { CLOCK_PATTERN, MAX_CLOCK_CHARS, type VectorClock } from './vector-clock.js';

/** The response header, or gRPC trailer, that carries the callee's clock back. */
export const REPLY_CLOCK_HEADER = 'cw-clock';

const TRACEPARENT = /^(?!ff)[\da-f]{2}-(?!0{32})[\da-f]{32}-(?!0{16})[\da-f]{16}-[\da-f]{2}/;
const TRACEPARENT_CHARS = 55;
const FLAGS = ['-00', '-01', '-02', '-03'];
const MEMBER = /^[a-z\d][a-z\d_\-*/@]{0,255}=[ -+\--<>-~]{0,255}[!-+\--<>-~]$/;
const MAX_MEMBERS = 32;
/** Other tracers may drop a longer `tracestate`, so our entry shrinks to keep within it. */
const SAFE_STATE_CHARS = 512;
/** The grammar allows 16 KB, for which the next server would refuse the app's request. */
const MAX_FOREIGN_CHARS = 2048;
const LONG_MEMBER_CHARS = 128;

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
  return `00-${chain.hex}-${stubId}${FLAGS[chain.flags]}`;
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
  const members = membersOf(header);
  if (members.length > MAX_MEMBERS || !members.every((member) => MEMBER.test(member))) {
    return [undefined, ''];
  }
  // Of two members with one key, the one on the left is the later.
  const byKey = new Map<string, string>();
  for (const member of members) if (!byKey.has(keyOf(member))) byKey.set(keyOf(member), member);
  const ours = byKey.get('cw');
  byKey.delete('cw');
  return [ours && isOurEntry(ours) ? ours : undefined, truncate([...byKey.values()])];
}

/** Drops whole members in the standard's order: the long ones first, then from the end. */
function truncate(members: string[]): string {
  for (;;) {
    const header = members.join(',');
    if (header.length <= MAX_FOREIGN_CHARS) return header;
    // With no long member left, the index is -1, which is the last.
    members.splice(
      members.findLastIndex(({ length }) => length > LONG_MEMBER_CHARS),
      1,
    );
  }
}

function readId(text: string, offset: number): Id {
  return { hi: hexToWord(text, offset), lo: hexToWord(text, offset + 8) };
}
