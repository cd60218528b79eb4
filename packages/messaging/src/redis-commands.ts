// The grammar of the stream commands and of their replies.
import { isReplaced, ourName } from './headers.js';
import { sizeOf, type MessageHeaders } from './message.js';

/** What we use of ioredis's `Command`. Its arguments are already strings or buffers. */
export interface Command {
  name: string;
  args: unknown[];
}

/** An id, and names and values in turn. A deleted entry that is still pending has no fields. */
export type Entry = [id: unknown, fields: unknown[] | null];

/** How many arguments each option of XADD takes up, itself included. */
const XADD_OPTIONS = new Map(
  Object.entries({
    ...{ NOMKSTREAM: 1, KEEPREF: 1, DELREF: 1, ACKED: 1 },
    ...{ MAXLEN: 2, MINID: 2, LIMIT: 2, IDMPAUTO: 2, IDMP: 3 },
  }),
);

const word = (arg: unknown): string => String(arg).toUpperCase();

/** `head` runs from the key to the id. `mayGrow` says that more fields leave the meaning as it is. */
export function parseXadd(args: unknown[]): {
  head: unknown[];
  fields: unknown[];
  mayGrow: boolean;
} {
  let at = 1;
  let hashesFields = false;
  for (let width; (width = XADD_OPTIONS.get(word(args[at]))) !== undefined;) {
    hashesFields ||= word(args[at]) === 'IDMPAUTO';
    // In `MAXLEN ~ 100` the threshold comes one later.
    at += width === 2 && ['=', '~'].includes(word(args[at + 1])) ? 3 : width;
  }
  const fields = args.slice(at + 1);
  const valid = fields.length > 0 && fields.length % 2 === 0;
  return { head: args.slice(0, at + 1), fields, mayGrow: valid && !hashesFields };
}

/** Our fields are the headers, and the names and values of the others make up the size. */
export function describeFields(fields: unknown[]): { headers: [string, unknown][]; bytes: number } {
  const headers: [string, unknown][] = [];
  let bytes = 0;
  for (let i = 0; i + 1 < fields.length; i += 2) {
    const name = ourName(fields[i]);
    if (name === undefined) bytes += sizeOf({ body: fields[i] }) + sizeOf({ body: fields[i + 1] });
    else headers.push([name, fields[i + 1]]);
  }
  return { headers, bytes };
}

/** Ours come last, so that code which reads fields by position finds its own. */
export function withOurFields(fields: unknown[], ours: MessageHeaders = {}): unknown[] {
  const added = { ...ours };
  // A field of that name may be the app's data, so it is never changed.
  if (fields.some((field, i) => i % 2 === 0 && ourName(field) === 'baggage')) delete added.baggage;
  const kept = fields.filter((_, i) => !isReplaced(fields[i - (i % 2)], added));
  return kept.concat(Object.entries(added).flat());
}

export interface Read {
  /** Undefined for XREAD. */
  group: string | undefined;
  streams: string[];
  /** Finds the lists of entries in a reply. `key` is the reply's property that leads to each. */
  listsIn(reply: object): { stream: string; entries: unknown; key: string }[];
}

function parseXread(args: unknown[], group: string | undefined): Read {
  // A group or a consumer may be called "streams".
  const from = args.findIndex((arg, i) => word(arg) === 'STREAMS' && (!group || i > 2)) + 1;
  return {
    group,
    streams: args.slice(from, from + (args.length - from) / 2).map(String),
    // Pairs of a stream and its entries, or with RESP3's own shapes, an object.
    listsIn: (reply) =>
      Object.entries(reply).map(([key, value]: [string, unknown]) => {
        const [stream, entries] = Array.isArray(reply) ? (value as unknown[]) : [key, value];
        return { stream: String(stream), entries, key };
      }),
  };
}

function parseClaim(args: unknown[], key: string, entriesIn: (reply: unknown[]) => unknown): Read {
  const stream = String(args[0]);
  return {
    group: String(args[1]),
    streams: [stream],
    listsIn: (reply) => [{ stream, entries: entriesIn(reply as unknown[]), key }],
  };
}

/** The commands that deliver entries. XRANGE only looks at them. */
export const READS = new Map<string, (args: unknown[]) => Read>([
  ['xread', (args) => parseXread(args, undefined)],
  ['xreadgroup', (args) => parseXread(args, String(args[1]))],
  ['xclaim', (args) => parseClaim(args, '0', (reply) => reply)],
  ['xautoclaim', (args) => parseClaim(args, '1', (reply) => reply[1])],
]);

export function isEntry(value: unknown): value is Entry & [unknown, unknown[]] {
  return Array.isArray(value) && Array.isArray(value[1]);
}
